// Which of the ROM's patterns may stand in for a cell that gets no slot.
#include <limits>
#include <tuple>

#include "picture/fit/search.h"
#include "text/unicode.h"

namespace glyphc::picture {
namespace {

constexpr int dotsOfMark = 4;         // too few to be legible
constexpr int dotsOfSimpleSign = 11;  // brackets and "*" have this many; "%" and "&" have more

// A bar, a block or stripes.
bool repeatsOneRow(const Pattern& pattern) {
  const uint8_t widest = std::ranges::max(pattern);
  return std::ranges::all_of(pattern, [&](uint8_t row) { return row == 0 || row == widest; });
}

// Nothing, or one solid rectangle from side to side or from top to bottom.
bool isBar(const Pattern& pattern) {
  const uint8_t row = std::ranges::max(pattern);
  const int rows = std::ranges::count(pattern, row);
  const bool isSolid = std::search_n(pattern.begin(), pattern.end(), rows, row) != pattern.end();
  const bool spans = row == fullRow || (rows >= shortCell - 1 && ((row + (row & -row)) & row) == 0);
  return row == 0 || (repeatsOneRow(pattern) && isSolid && spans);
}

}  // namespace

bool readsAsShape(const RomEntry& entry, int cellHeight) {
  const Pattern pattern = cropped(entry.pattern, cellHeight);
  const int lit = differingDots(pattern, {});
  if (lit <= dotsOfMark || repeatsOneRow(pattern)) return true;
  // What a table leaves unnamed is mostly ligatures and small figures.
  if (entry.characters.empty()) return false;
  const char32_t first = entry.characters.front();
  // Unicode's arrows, box drawing, block elements and geometric shapes.
  if ((first >= U'←' && first <= U'⇿') || (first >= U'─' && first <= U'◿')) return true;
  return lit <= dotsOfSimpleSign && !text::isLegible(first) && first != U'?' && first != U'¿';
}

StandIns::StandIns(const Rom& rom, int cellHeight, Palette palette) : index(rom, cellHeight) {
  for (const auto& [pattern, code] : index.patterns()) {
    // The space is always allowed, so that no table leaves the palette empty.
    const bool isShape = code == spaceCode || readsAsShape(rom.entries[code], cellHeight);
    if (!isShape && palette == Palette::shapes) continue;
    allowed.push_back({packDots(pattern), isShape, palette == Palette::alike && !isBar(pattern)});
  }
  std::ranges::sort(allowed, {}, [](const StandIn& each) {
    return std::tuple(!each.isShape, countDots(each.dots), each.dots);
  });
}

StandIn StandIns::nearest(const Demand& cell, bool onlySymmetric) const {
  StandIn best;
  int least = std::numeric_limits<int>::max();
  for (size_t i = 0; i < allowed.size() && least > 0; ++i) {
    const PackedDots dots = allowed[i].dots;
    if (allowed[i].onlyIfAlike && 6 * countDots(dots ^ cell.dots) > countDots(dots)) continue;
    if (cell.costOf(dots) >= least || (onlySymmetric && dots != mirrored(dots))) continue;
    best = allowed[i];
    least = cell.costOf(dots);
  }
  return best;
}

std::vector<PackedDots> glyphsOf(const PackedPicture& picture, const RomIndex& rom) {
  std::vector<PackedDots> glyphs = picture.cells;
  std::ranges::sort(glyphs);
  glyphs.erase(std::unique(glyphs.begin(), glyphs.end()), glyphs.end());
  std::erase_if(glyphs, [&](PackedDots dots) { return rom.codeOf(unpackDots(dots)).has_value(); });
  return glyphs;
}

}  // namespace glyphc::picture
