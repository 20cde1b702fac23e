// Runs the runtime into the simulator, and reports what it shows.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "compile/render/host_tables.h"
#include "compile/tables/encoding.h"
#include "glyphc/canvas.h"
#include "model/rendering.h"
#include "model/rom.h"

namespace glyphc::compile {

// The runtime's Screen, wired to something that remembers what it was sent.
class VirtualDisplay {
 public:
  // It has `size` cells. If no controller can drive that size, a plain grid stands in for the
  // simulator.
  static std::unique_ptr<VirtualDisplay> create(const Tables& tables, const Display& display,
                                                const Rom& rom, int slots, Size size);

  VirtualDisplay() = default;
  virtual ~VirtualDisplay() = default;
  VirtualDisplay(const VirtualDisplay&) = delete;
  VirtualDisplay& operator=(const VirtualDisplay&) = delete;

  virtual Canvas<HostTables>& canvas() = 0;
  // Starts afresh, as Screen::begin() does.
  virtual void begin() = 0;
  // Flushes, and reads back the codes, slots and dots.
  virtual Frame flush() = 0;
};

// Draws as firmware does, and notes each character that does not show as it was typed.
class Renderer {
 public:
  // The encoding must outlive this.
  Renderer(const Encoding& encoding, Size size) : Renderer(encoding, size, encoding.target.slots) {}
  Renderer(const Encoding& encoding, Size size, int slots);

  Canvas<HostTables>& canvas() { return display_->canvas(); }
  // Forgets everything, so that the next flush does not depend on what came before.
  void begin();

  // Text is in display order, composed, and on one line.
  void print(std::u32string_view text, const Location& location);
  // The same, inverted. The tables have these patterns for the text of screens.
  void printInverse(std::u32string_view text, const Location& location);
  void put(const std::vector<Cell>& cells, Size size);

  // Starts from an unknown display, and shows a line in each row.
  Frame showLines(std::span<const std::string> lines, const Location& location);
  // The same for any number of lines, with a frame for each page.
  Rendering showPages(const std::vector<std::string>& lines, const Location& location);

  Frame flush();
  std::vector<Cell> cells();
  // Those of every flush since begin(), each listed once.
  const std::vector<Substitution>& substitutions() const { return substitutions_; }
  void forgetSubstitutions();

 private:
  // A unit that may be substituted, and the cells of the buffer that it was printed to.
  struct Printed {
    Unit unit;
    size_t first = 0;
    size_t end = 0;
    Location location;
    bool isInverse = false;
  };

  // What one cell of the buffer became.
  struct Outcome {
    std::vector<size_t> positions;  // on the display; a spelling may take several, or none
    bool spelled = false;
    bool alwaysSpelled = false;  // however many slots there are
  };

  int patternsNeeded();
  std::vector<Outcome> outcomes();
  uint8_t codeAt(size_t at, const Frame& frame) const;
  static void markAlwaysSpelled(const detail::CellBuffer<HostTables>& buffer,
                                std::span<Outcome> all);
  std::string shownAs(const text::Part& part, const Outcome& outcome, const Frame& frame) const;
  void reviewInverse(const Printed& printed, const std::vector<Outcome>& all, Frame& frame);
  void review(const Printed& printed, const std::vector<Outcome>& all, Frame& frame);

  const Encoding& encoding_;
  Size size_;
  std::unique_ptr<VirtualDisplay> display_;
  std::vector<Printed> printed_;
  std::vector<Substitution> substitutions_;
  std::set<std::pair<std::u32string, std::string>> reported_;
};

// Breaks text into lines as the runtime does.
std::vector<std::string> wrapped(const std::string& text, int width, const Encoding& encoding);
// In cells.
int widestLine(std::string_view text, const Encoding& encoding);
// The pattern that a cell needs a slot for, unless it degrades. Nothing if the ROM shows it.
std::optional<Cell> patternIn(Cell cell, const HostTables& tables);

// Takes off the spaces that a renderer left beyond the `width` of a row's own text.
void trimRow(std::vector<uint8_t>& codes, size_t width);

inline bool lacksSlot(const Substitution& each) {
  return each.reason == Substitution::Reason::noSlot;
}

// Keeps only the substitutions that are for want of slots, and moves them to this place.
Rendering slotShortagesIn(Rendering result, const Location& location);

// One message for each reason that occurs, at its first place: a warning, or with `strict` an
// error.
void reportSubstitutions(const Rendering& result, int slots, bool strict, Diagnostics& diagnostics,
                         const std::string& opening = {});

}  // namespace glyphc::compile
