// The one form in which the writers get a project's pictures, and what a format cannot express.
//
// A format takes no options. A variant is a further entry in formats.h, such as `c-zephyr`,
// which build, image and encode then all offer through --format.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

// What `convert` gives for each element.
template <class List, class Convert>
auto mapped(const List& list, Convert convert) {
  std::vector<decltype(convert(*list.begin()))> results;
  results.reserve(list.size());
  for (const auto& element : list) results.push_back(convert(element));
  return results;
}

template <class List>
bool allEqual(const List& list) {
  return std::ranges::adjacent_find(list, std::not_equal_to()) == list.end();
}

enum class ItemKind { glyph, text, animation, screen };  // text comes from `encode`

struct LoweredFrame {
  std::vector<Pattern> slots;   // to upload from slot 0; every frame has the same number
  std::vector<uint8_t> codes;   // for each cell, row by row
  std::vector<uint8_t> packed;  // a two-byte index into `patterns` per slot, then the codes
};

// A cell that shows a pattern, by its index in a list of them, or else a code.
struct LoweredCell {
  bool isPattern = false;
  size_t value = 0;
};

struct LoweredItem {
  ItemKind kind = ItemKind::glyph;
  const compile::CompiledItem* item = nullptr;
  const compile::CompiledScreen* screen = nullptr;  // if it is one
  std::vector<LoweredFrame> frames;
  std::vector<uint32_t> ms;        // for each frame
  std::vector<uint32_t> ends;      // of each frame, in ms; none for a still picture
  std::vector<Pattern> patterns;   // each once, in the order of their first use
  std::vector<LoweredCell> cells;  // of all frames, indexing `patterns`

  const LocatedText& name() const { return item->name; }
  Size size() const { return item->size; }
  size_t slotCount() const { return frames.front().slots.size(); }
  size_t packedBytes() const { return frames.size() * frames.front().packed.size(); }
  size_t frameBytes() const { return packedBytes() + ends.size() * sizeof(uint32_t); }
  bool isScreen() const { return kind == ItemKind::screen; }
  // "glyph", "animation" or "screen", for generated names. Text counts as a glyph.
  std::string kindName() const;
};

// A glyph or animation of one cell always takes slot 0, since its user will write that slot's code.
LoweredItem lowerItem(ItemKind kind, const compile::CompiledItem& item, const Target& target);
// Glyphs or texts, animations, then screens.
std::vector<LoweredItem> lowerItems(const compile::Compiled& compiled);

std::vector<std::vector<uint8_t>> rowsOfCodes(const std::vector<uint8_t>& codes, Size size);

// A set's patterns from the lowest slot up, and a bit for each slot that it has.
std::vector<Pattern> patternsOf(const compile::CompiledSet& set);
unsigned slotMaskOf(const compile::CompiledSet& set);

// The slot of each pattern of a glyph, from the first set that holds it.
std::optional<std::map<Pattern, int>> slotsInSets(const std::vector<compile::CompiledSet>& sets,
                                                  const LoweredItem& item);
// A slot with this pattern, other than the barred ones; else a free one, which is given it.
std::optional<int> takeSlot(std::map<int, Pattern>& slots, const Pattern& pattern,
                            const std::set<int>& barred = {});

// Each form of a message in each language. The text "\x01" tells firmware to use the first
// language. Without `sharesTexts` only plurals have that mark, and other messages repeat the first
// text.
std::vector<std::vector<std::string>> lowerMessage(const compile::CompiledMessage& message,
                                                   const compile::CompiledMessages& all,
                                                   bool sharesTexts);

// The ROM code of a fully lit cell, or 0 if there is none.
uint8_t solidCodeOf(const compile::Tables& tables);

// The size that a driver is given. A split row is two lines of half the length.
Size drivenSize(const Display& display);

// The project's display, or for `image` and `encode` the largest that the item could be on.
Size roomFor(const compile::Compiled& compiled, const LoweredItem& item);
// Warns if the item is larger than `room`.
void reportOversize(const LoweredItem& item, Size room, Diagnostics& diagnostics);
// Warns if `bytes` of data are more than the `most` that `board` takes.
void reportMemory(size_t bytes, size_t most, std::string_view board, const Location& location,
                  Diagnostics& diagnostics);

// What a format can express beyond fixed patterns and codes.
struct Abilities {
  bool catalogs = false;
  bool fields = false;     // at least their places
  bool tallCells = false;  // 5x10
  bool keptSlots = false;  // codes of slots that the project keeps for itself
  bool widgets = false;
  // The controllers that its code or its driver can start and address. If empty, all.
  std::string_view controllers = "hd44780 pt6314";
  bool twoControllers = false;
  // It plays a screen as one list of frames, so its animations can only start again together.
  bool playsScreens = true;
};

// For code that leaves the start-up to the user's driver, but knows only an HD44780's addresses.
constexpr std::string_view hd44780Addressed = "hd44780 pt6314 aip31068 ws0010";

// Warns of the widgets, catalogs, fields and motion that `format` leaves out. Modules, 5x10 cells
// and kept slots that it cannot express are errors. False if the run now has any error.
bool reportLeftOut(const compile::Compiled& compiled, std::string_view format, Abilities abilities,
                   Diagnostics& diagnostics);

}  // namespace glyphc::emit
