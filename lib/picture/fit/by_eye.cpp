// Fits a scaled picture as the eye would judge it. A shifted edge counts for little; a speck, a
// broken stroke, a filled counter or a corner that the target does not have counts for more.
#include "picture/fit/search.h"

namespace glyphc::picture {
namespace {

constexpr int fullRounds = 20;
constexpr int mostPolishedCells = 160;  // the largest display; polishing is quadratic

int newCorners(const PackedPicture& shown, const PackedPicture& wantedCorners) {
  PackedPicture corners = cornersOf(shown);
  for (size_t i = 0; i < corners.cells.size(); ++i) corners.cells[i] &= ~wantedCorners.cells[i];
  return corners.lit();
}

// The search sees each cell alone. This sees how they meet.
struct Polisher {
  const PackedPicture& target;
  const std::vector<Demand>& cells;
  PackedPicture& shown;
  PackedPicture wantedCorners = cornersOf(target);
  Topology wanted = topologyOf(target);
  int corners = newCorners(shown, wantedCorners);
  int strays = strayCost * wanted.straysIn(shown);

  // Shows `dots` in these cells, if the whole then looks better.
  bool tryShowing(const std::vector<size_t>& places, PackedDots dots) {
    constexpr int mostCornersSaved = 4;  // in a cell
    const PackedDots before = shown.cells[places.front()];
    int change = 0;
    for (const size_t i : places) change += cells[i].costOf(dots) - cells[i].costOf(before);
    const int mostSaved = std::min(strays, 2 * strayCost) + mostCornersSaved * std::ssize(places);
    if (dots == before || change >= mostSaved) return false;
    for (const size_t i : places) shown.cells[i] = dots;
    const int cornersNow = newCorners(shown, wantedCorners);
    change += cornersNow - corners;
    const int straysNow = change < strays ? strayCost * wanted.straysIn(shown) : strays;
    if (change + straysNow >= strays) {
      for (const size_t i : places) shown.cells[i] = before;
      return false;
    }
    strays = straysNow;
    corners = cornersNow;
    return true;
  }

  // Tries each choice in each cell, and each dot of each glyph the other way. Says if any helped.
  bool improve(std::vector<PackedDots>& glyphs) {
    bool improved = false;
    for (size_t i = 0; i < cells.size(); ++i) {
      improved |= tryShowing({i}, 0);
      improved |= tryShowing({i}, cells[i].fromRom.dots);
      for (const PackedDots glyph : glyphs) improved |= tryShowing({i}, glyph);
    }
    for (PackedDots& glyph : glyphs) {
      for (int dot = 0; dot < cellWidth * target.cellHeight; ++dot) {
        std::vector<size_t> places;
        for (size_t i = 0; i < cells.size(); ++i) {
          if (shown.cells[i] == glyph) places.push_back(i);
        }
        if (places.empty() || !tryShowing(places, glyph ^ (PackedDots{1} << dot))) continue;
        glyph = shown.cells[places.front()];
        improved = true;
      }
    }
    return improved;
  }
};

// For each cell, the one that must be its mirror image. None unless the picture is symmetric.
std::vector<size_t> mirrorCells(const PackedPicture& picture) {
  const size_t columns = picture.size.columns;
  std::vector<size_t> opposite;
  for (size_t i = 0; i < picture.cells.size(); ++i) {
    opposite.push_back(i + columns - 1 - 2 * (i % columns));
    if (picture.cells[opposite[i]] != mirrored(picture.cells[i])) return {};
  }
  return opposite;
}

// Gives each cell its cheapest choice, and keeps a symmetry.
std::vector<PackedDots> assigned(const std::vector<Demand>& cells, std::vector<PackedDots> glyphs,
                                 const std::vector<size_t>& opposite) {
  const bool isSymmetric = !opposite.empty();
  for (size_t i = 0, count = glyphs.size(); isSymmetric && i < count; ++i)
    glyphs.push_back(mirrored(glyphs[i]));
  std::vector<PackedDots> shown;
  for (size_t i = 0; i < cells.size(); ++i) {
    PackedDots best = cells[i].fromRom.dots;
    for (const PackedDots glyph : glyphs) {
      if (isSymmetric && opposite[i] == i && glyph != mirrored(glyph)) continue;
      if (cells[i].costOf(glyph) < cells[i].costOf(best)) best = glyph;
    }
    shown.push_back(isSymmetric && opposite[i] < i ? mirrored(shown[opposite[i]]) : best);
  }
  return shown;
}

}  // namespace

FitByEye fitByEye(const PackedPicture& target, const StandIns& standIns, int slots, Effort effort) {
  if (std::ssize(glyphsOf(target, standIns.index)) <= slots) return {target};
  const std::vector<size_t> opposite = mirrorCells(target);
  const bool isSymmetric = !opposite.empty();
  std::vector<Demand> cells;
  std::vector<Demand> demands;  // of a symmetric picture, its left half speaks for both
  for (const DotWeights& weights : weightsOf(target)) {
    const size_t i = cells.size();
    Demand& cell = cells.emplace_back(Demand{.dots = target.cells[i], .weights = weights});
    cell.fromRom = standIns.nearest(cell, isSymmetric);
    if (isSymmetric && opposite[i] > i) cell.cells = 2;
    if (cell.romCost() > 0 && (!isSymmetric || opposite[i] >= i)) demands.push_back(cell);
  }
  PackedPicture shown = target;
  std::vector<PackedDots> glyphs;
  // The mirror image of a glyph takes a slot too, unless it is the same.
  int searched = slots;
  do {
    glyphs = searchGlyphs(demands, searched--, effort == Effort::full ? fullRounds : 0);
    shown.cells = assigned(cells, glyphs, opposite);
  } while (isSymmetric && std::ssize(glyphsOf(shown, standIns.index)) > slots);
  if (effort == Effort::full && !isSymmetric && target.size.cells() <= mostPolishedCells) {
    Polisher polisher{target, cells, shown};
    while (polisher.improve(glyphs)) continue;
  }
  int flaws = newCorners(shown, cornersOf(target));
  for (size_t i = 0; i < cells.size(); ++i)
    flaws += cells[i].weights.extraFor(shown.cells[i] ^ cells[i].dots);
  return {shown, flaws};
}

}  // namespace glyphc::picture
