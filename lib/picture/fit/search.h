// Searches for the few glyphs and ROM patterns that serve many cells best.
#pragma once

#include "model/image.h"
#include "model/rom.h"
#include "picture/fit/packed_dots.h"

namespace glyphc::picture {

// A ROM pattern that may be shown in place of a cell.
struct StandIn {
  PackedDots dots = 0;
  bool isShape = true;
  bool onlyIfAlike = false;
};

// Cells that want the same dots. Costs are counted in wrong dots.
struct Demand {
  // A cell whose target stands still changes only if that saves more than this.
  static constexpr int shimmerCost = 4;

  PackedDots dots = 0;
  PackedDots held = noDots;  // what they show now, if they should go on showing it
  DotWeights weights;
  StandIn fromRom;  // what they show if no glyph serves them
  int cells = 1;

  int costOf(PackedDots shown) const {
    return countDots(dots ^ shown) + weights.extraFor(dots ^ shown) +
           (held == noDots || shown == held ? 0 : shimmerCost);
  }
  int romCost() const { return costOf(fromRom.dots); }
};

// Whether the eye takes this code for a stroke, block or mark rather than for text.
bool readsAsShape(const RomEntry& entry, int cellHeight);

struct StandIns {
  RomIndex index;
  std::vector<StandIn> allowed;  // shapes first, and then those with fewer lit dots

  StandIns(const Rom& rom, int cellHeight, Palette palette);
  bool isInRom(PackedDots dots) const { return index.codeOf(unpackDots(dots)).has_value(); }
  // The first of the cheapest.
  StandIn nearest(const Demand& cell, bool onlySymmetric = false) const;
};

// The distinct cells that are not in the ROM, in the order of their values.
std::vector<PackedDots> glyphsOf(const PackedPicture& picture, const RomIndex& rom);

// At most `slots` glyphs, with the least total cost found. Each demand takes its cheapest choice.
// `rounds` is how often to shake the solution and improve it again. `loaded` are the glyphs of the
// frame before, which are preferred to new ones.
std::vector<PackedDots> searchGlyphs(const std::vector<Demand>& demands, int slots, int rounds,
                                     const std::vector<PackedDots>& loaded = {});

// In wrong dots at the edge of a stroke, for each piece or hole too many or too few.
constexpr int strayCost = 24;

enum class Effort { quick, full };

struct FitByEye {
  PackedPicture shown;
  int flaws = 0;  // what its weighty dots and new corners cost, on top of the wrong dots
};

// A symmetric target gives a symmetric result.
FitByEye fitByEye(const PackedPicture& target, const StandIns& standIns, int slots, Effort effort);

}  // namespace glyphc::picture
