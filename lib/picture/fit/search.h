// Searches for the few glyphs and ROM patterns that serve many cells best.
#pragma once

#include <vector>

#include "model/image.h"
#include "model/rom.h"
#include "picture/fit/packed_dots.h"

namespace glyphc::picture {

// Whether the eye takes this code for a stroke, block or mark rather than for text.
bool readsAsShape(const RomEntry& entry, int cellHeight);

struct StandIn {
  PackedDots dots = 0;
  bool shape = false;
  bool onlyIfAlike = false;

  bool mayReplace(PackedDots cell) const {
    return !onlyIfAlike || 6 * dotsApart(dots, cell) <= dotsApart(dots, 0);
  }
};

class StandIns {
 public:
  StandIns(const Rom& rom, int cellHeight, Palette palette);

  const RomIndex& index() const { return index_; }
  const std::vector<StandIn>& allowed() const { return allowed_; }
  // Among equally near ones a shape, and then the one with the fewest lit dots.
  StandIn nearest(const Pattern& cell) const;

 private:
  RomIndex index_;
  std::vector<StandIn> allowed_;  // in order of preference
};

// Cells that want the same dots. Costs are counted in wrong dots.
struct Demand {
  PackedDots dots = 0;
  PackedDots held = noDots;  // what they show now, if they should go on showing it
  int changeCost = 0;        // for showing anything but `held`
  int romCost = 0;           // the cost of one cell if no glyph serves it
  int cells = 1;
  DotWeights weights;

  int costOf(PackedDots shown) const {
    return dotsApart(dots, shown) + weights.extraFor(dots ^ shown) +
           (shown == held ? 0 : changeCost);
  }
};

struct GlyphProblem {
  std::vector<Demand> demands;
  std::vector<PackedDots> loaded;  // the glyphs of the frame before, preferred to new ones
  int slots = 0;
  int rounds = 0;  // how often to shake the solution and improve it again
};

// At most `slots` glyphs, with the least total cost found. Each demand takes its cheapest choice.
std::vector<PackedDots> searchGlyphs(const GlyphProblem& problem);

// In wrong dots at the edge of a stroke.
constexpr int strayCost = 24;  // for each piece or hole too many or too few
constexpr int cornerCost = 1;  // for each corner that the target does not have

enum class Effort { quick, full };

struct FitByEye {
  PackedPicture shown;
  int flaws = 0;  // what its weighty dots and new corners cost, on top of the wrong dots
};

// A symmetric target gives a symmetric result.
FitByEye fitByEye(const PackedPicture& target, const StandIns& standIns, int slots, Effort effort);

int slotsNeeded(const PackedPicture& picture, const RomIndex& rom);

}  // namespace glyphc::picture
