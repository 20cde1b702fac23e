// Klipper's display_glyph sections: their names and slots, beside those of its stock glyphs.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "emit/common/lowered.h"

namespace glyphc::emit {

struct KlipperSection {
  std::string name;
  int slot = 0;
  Pattern pattern{};
};

// The slots of the glyphs that Klipper defines for this controller, by name.
const std::map<std::string, int>& klipperStockSlots();
// The stock glyphs, other than this one, that it cannot be on a screen with: "sd and usb".
std::string klipperRivals(const KlipperSection& section);
std::string klipperSectionText(const KlipperSection& section);

// Klipper loads a glyph when it draws it, so slots need only differ within one frame.
class KlipperGlyphs {
 public:
  // No section that is named after its owner and a number gets one of `names`.
  explicit KlipperGlyphs(std::set<std::string> names) : names_(std::move(names)) {}

  const std::vector<KlipperSection>& all() const { return sections_; }
  // Makes a slot the later choice for others.
  void reserve(int slot) { ++uses_.at(slot); }

  // Starts a picture, set or screen. With `single` its one section is named just `name`. With
  // `borrows` it may use the sections of earlier owners.
  void beginOwner(std::string name, bool single, bool borrows);
  // A section with this pattern in this slot, by its index.
  size_t sectionAt(int slot, const Pattern& pattern);
  // A section for each of at most eight patterns, each in another slot.
  std::vector<size_t> sectionsFor(const std::vector<Pattern>& patterns);

 private:
  // The first that the owner may use.
  std::optional<size_t> findSection(int slot, const Pattern& pattern) const;

  std::set<std::string> names_;
  std::vector<KlipperSection> sections_;
  std::map<std::pair<Pattern, int>, std::vector<size_t>> byPatternAndSlot_;  // each ascending
  std::array<int, detail::maxSlots> uses_{};
  std::vector<int> order_;  // the owner's choice of slots
  std::string owner_;
  bool single_ = false;
  size_t firstUsable_ = 0;
  int number_ = 0;
};

}  // namespace glyphc::emit
