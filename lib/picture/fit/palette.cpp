#include <algorithm>
#include <tuple>

#include "picture/fit/search.h"
#include "text/unicode.h"

namespace glyphc::picture {
namespace {

constexpr int dotsOfMark = 4;         // too few to be legible
constexpr int dotsOfSimpleSign = 11;  // brackets and "*" have this many; "%" and "&" have more

// A bar, a block or stripes.
bool repeatsOneRow(const Pattern& pattern) {
  const uint8_t widest = *std::max_element(pattern.begin(), pattern.end());
  return std::all_of(pattern.begin(), pattern.end(),
                     [&](uint8_t row) { return row == 0 || row == widest; });
}

// Nothing, or one solid rectangle from side to side or from top to bottom.
bool isBar(const Pattern& pattern) {
  const uint8_t row = std::ranges::max(pattern);
  const auto rows = std::ranges::count(pattern, row);
  const auto* first = std::find(pattern.data(), pattern.data() + tallCell, row);
  const bool isSolid = std::count(first, first + rows, row) == rows;
  const bool spans = row == fullRow || (rows >= shortCell - 1 && ((row + (row & -row)) & row) == 0);
  return row == 0 || (repeatsOneRow(pattern) && isSolid && spans);
}

// Unicode's arrows, box drawing, block elements and geometric shapes.
bool isDrawingCharacter(char32_t character) {
  return (character >= U'←' && character <= U'⇿') || (character >= U'─' && character <= U'◿');
}

bool isLegibleCharacter(char32_t character) {
  return text::isLegible(character) || character == U'?' || character == U'¿';
}

}  // namespace

bool readsAsShape(const RomEntry& entry, int cellHeight) {
  const Pattern pattern = cropped(entry.pattern, cellHeight);
  const int lit = differingDots(pattern, {});
  if (lit <= dotsOfMark || repeatsOneRow(pattern)) return true;
  // What a table leaves unnamed is mostly ligatures and small figures.
  if (entry.characters.empty()) return false;
  const char32_t detection = entry.characters.front();
  return isDrawingCharacter(detection) ||
         (!isLegibleCharacter(detection) && lit <= dotsOfSimpleSign);
}

StandIns::StandIns(const Rom& rom, int cellHeight, Palette palette) : index_(rom, cellHeight) {
  for (const auto& [pattern, code] : index_.patterns()) {
    // The space is always allowed, so that no table leaves the palette empty.
    const bool shape = code == spaceCode || readsAsShape(rom.entries[code], cellHeight);
    if (!shape && palette == Palette::shapes) continue;
    allowed_.push_back({packDots(pattern), shape, palette == Palette::alike && !isBar(pattern)});
  }
  const auto rank = [](const StandIn& standIn) {
    return std::tuple(!standIn.shape, dotsApart(standIn.dots, 0), standIn.dots);
  };
  std::sort(allowed_.begin(), allowed_.end(),
            [&](const StandIn& a, const StandIn& b) { return rank(a) < rank(b); });
}

StandIn StandIns::nearest(const Pattern& cell) const {
  const PackedDots dots = packDots(cell);
  if (index_.codeOf(cell)) return {dots, true};
  StandIn best;
  int least = packedDotCount + 1;
  for (const StandIn& standIn : allowed_) {
    const int wrong = dotsApart(dots, standIn.dots);
    if (wrong < least && standIn.mayReplace(dots)) {
      least = wrong;
      best = standIn;
    }
  }
  return best;
}

}  // namespace glyphc::picture
