#include <algorithm>

#include "picture/fit/search.h"

namespace glyphc::picture {
namespace {

constexpr int fullRounds = 20;
constexpr int mostPolishedCells = 160;  // the largest display; polishing is quadratic

class EyeFitter {
 public:
  EyeFitter(const PackedPicture& target, const StandIns& standIns, int slots)
      : target_(target),
        rom_(standIns.index()),
        slots_(slots),
        isSymmetric_(target == mirrored(target)),
        weights_(weightsOf(target)),
        corners_(cornersOf(target)),
        shown_(target) {
    for (const StandIn& standIn : standIns.allowed()) {
      if (!isSymmetric_ || standIn.dots == mirrored(standIn.dots)) standIns_.push_back(standIn);
    }
    for (size_t cell = 0; cell < target.cells.size(); ++cell)
      fromRom_.push_back(nearestInRom(cell));
  }

  FitByEye run(Effort effort) {
    GlyphProblem problem{.demands = demands(), .slots = slots_};
    problem.rounds = effort == Effort::full ? fullRounds : 0;
    // The mirror image of a glyph takes a slot too, unless it is the same.
    do {
      glyphs_ = searchGlyphs(problem);
      assignCells();
      --problem.slots;
    } while (isSymmetric_ && slotsNeeded(shown_, rom_) > slots_);
    const bool mayPolish = !isSymmetric_ && target_.size.cells() <= mostPolishedCells;
    if (effort == Effort::full && mayPolish) polish();
    int flaws = newCornersCost();
    for (size_t cell = 0; cell < shown_.cells.size(); ++cell) {
      flaws += weights_[cell].extraFor(shown_.cells[cell] ^ target_.cells[cell]);
    }
    return {shown_, flaws};
  }

 private:
  int costOf(size_t cell, PackedDots dots) const {
    const PackedDots wrong = dots ^ target_.cells[cell];
    return dotsApart(wrong, 0) + weights_[cell].extraFor(wrong);
  }

  size_t opposite(size_t cell) const {
    const size_t columns = target_.size.columns;
    return cell + columns - 1 - 2 * (cell % columns);
  }

  PackedDots nearestInRom(size_t cell) const {
    PackedDots best = 0;
    int least = costOf(cell, best);
    for (size_t i = 0; i < standIns_.size() && least > 0; ++i) {
      if (!standIns_[i].mayReplace(target_.cells[cell])) continue;
      const int cost = costOf(cell, standIns_[i].dots);
      if (cost < least) best = standIns_[i].dots;
      least = std::min(least, cost);
    }
    return best;
  }

  std::vector<Demand> demands() const {
    std::vector<Demand> all;
    for (size_t cell = 0; cell < target_.cells.size(); ++cell) {
      const int romCost = costOf(cell, fromRom_[cell]);
      if (romCost == 0 || (isSymmetric_ && opposite(cell) < cell)) continue;
      all.push_back({.dots = target_.cells[cell],
                     .romCost = romCost,
                     .cells = isSymmetric_ && opposite(cell) > cell ? 2 : 1,
                     .weights = weights_[cell]});
    }
    return all;
  }

  void assignCells() {
    std::vector<PackedDots> choices = glyphs_;
    for (size_t i = 0; isSymmetric_ && i < glyphs_.size(); ++i)
      choices.push_back(mirrored(glyphs_[i]));
    for (size_t cell = 0; cell < shown_.cells.size(); ++cell) {
      PackedDots& best = shown_.cells[cell] = fromRom_[cell];
      const bool isOnAxis = isSymmetric_ && opposite(cell) == cell;
      for (const PackedDots glyph : choices) {
        if (isOnAxis && glyph != mirrored(glyph)) continue;
        if (costOf(cell, glyph) < costOf(cell, best)) best = glyph;
      }
      if (isSymmetric_ && opposite(cell) < cell) best = mirrored(shown_.cells[opposite(cell)]);
    }
  }

  int newCornersCost() const {
    const PackedPicture corners = cornersOf(shown_);
    int count = 0;
    for (size_t cell = 0; cell < corners.cells.size(); ++cell) {
      count += dotsApart(corners.cells[cell] & ~corners_.cells[cell], 0);
    }
    return cornerCost * count;
  }

  int strayCostNow() const {
    return wanted_.isCountable() ? strayCost * topologyOf(shown_).strayFrom(wanted_) : 0;
  }

  // Shows `dots` in these cells, if the whole then looks better.
  bool tryShowing(const std::vector<size_t>& cells, PackedDots dots) {
    constexpr int mostCornersSaved = 4;  // in a cell
    const PackedDots before = shown_.cells[cells.front()];
    int change = 0;
    for (const size_t cell : cells) change += costOf(cell, dots) - costOf(cell, before);
    const int mostSaved = std::min(strays_, 2 * strayCost) +
                          cornerCost * mostCornersSaved * static_cast<int>(cells.size());
    if (dots == before || change >= mostSaved) return false;
    for (const size_t cell : cells) shown_.cells[cell] = dots;
    const int corners = newCornersCost();
    change += corners - newCorners_;
    const int strays = change < strays_ ? strayCostNow() : strays_;
    if (change + strays < strays_) {
      strays_ = strays;
      newCorners_ = corners;
      return true;
    }
    for (const size_t cell : cells) shown_.cells[cell] = before;
    return false;
  }

  bool polishCell(size_t cell) {
    bool improved = tryShowing({cell}, 0);
    improved = tryShowing({cell}, fromRom_[cell]) || improved;
    for (const PackedDots glyph : glyphs_) improved = tryShowing({cell}, glyph) || improved;
    return improved;
  }

  bool polishGlyph(PackedDots& glyph) {
    bool improved = false;
    for (int dot = 0; dot < cellWidth * target_.cellHeight; ++dot) {
      std::vector<size_t> cells;
      for (size_t cell = 0; cell < shown_.cells.size(); ++cell) {
        if (shown_.cells[cell] == glyph) cells.push_back(cell);
      }
      const PackedDots changed = glyph ^ PackedDots { 1 } << dot;
      if (cells.empty() || !tryShowing(cells, changed)) continue;
      glyph = changed;
      improved = true;
    }
    return improved;
  }

  // The search sees each cell alone. This sees how they meet.
  void polish() {
    wanted_ = topologyOf(target_);
    strays_ = strayCostNow();
    newCorners_ = newCornersCost();
    for (bool improved = true; improved;) {
      improved = false;
      for (size_t cell = 0; cell < shown_.cells.size(); ++cell)
        improved = polishCell(cell) || improved;
      for (PackedDots& glyph : glyphs_) improved = polishGlyph(glyph) || improved;
    }
  }

  const PackedPicture& target_;
  const RomIndex& rom_;
  int slots_;
  bool isSymmetric_;
  std::vector<DotWeights> weights_;
  PackedPicture corners_;
  std::vector<StandIn> standIns_;
  std::vector<PackedDots> fromRom_;  // for each cell
  std::vector<PackedDots> glyphs_;
  PackedPicture shown_;
  Topology wanted_;
  int strays_ = 0;
  int newCorners_ = 0;
};

}  // namespace

FitByEye fitByEye(const PackedPicture& target, const StandIns& standIns, int slots, Effort effort) {
  if (slotsNeeded(target, standIns.index()) <= slots) return {target};
  return EyeFitter(target, standIns, slots).run(effort);
}

int slotsNeeded(const PackedPicture& picture, const RomIndex& rom) {
  std::vector<PackedDots> cells = picture.cells;
  std::ranges::sort(cells);
  const auto end = std::unique(cells.begin(), cells.end());
  return static_cast<int>(std::count_if(
      cells.begin(), end, [&](PackedDots dots) { return !rom.codeOf(unpackDots(dots)); }));
}

}  // namespace glyphc::picture
