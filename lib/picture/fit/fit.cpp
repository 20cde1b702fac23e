#include "picture/fit/fit.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "picture/fit/search.h"

namespace glyphc::picture {
namespace {

// A cell whose target stands still changes only if that saves more wrong dots than this.
constexpr int shimmerCost = 4;

// Search effort. Later frames of a clip start from the glyphs of the one before.
constexpr int roundsForFirstFrame = 400;
constexpr int roundsForLaterFrame = 40;
constexpr int fullEffortDemands = 400;  // above this, fewer rounds keep the time down
constexpr int fewestRounds = 20;

struct CellToFit {
  Demand demand;
  StandIn standIn;
};

std::vector<PackedDots> glyphsOf(const Picture& picture, const RomIndex& rom) {
  std::set<PackedDots> glyphs;
  for (const Pattern& cell : picture.cells) {
    if (!rom.codeOf(cell)) glyphs.insert(packDots(cell));
  }
  return {glyphs.begin(), glyphs.end()};
}

// `held` is what the cell showed in the frame before, if its target is still the same.
CellToFit cellToFit(const Pattern& target, const Pattern* held, const StandIns& standIns) {
  CellToFit cell{{.dots = packDots(target)}, standIns.nearest(target)};
  if (held != nullptr) {
    cell.demand.held = packDots(*held);
    cell.demand.changeCost = shimmerCost;
    if (standIns.index().codeOf(*held)) cell.standIn.dots = cell.demand.held;
  }
  cell.demand.romCost = cell.demand.costOf(cell.standIn.dots);
  return cell;
}

// Merges equal cells, and leaves out those that no glyph could help.
std::vector<Demand> demandsOf(const std::vector<CellToFit>& cells) {
  std::vector<Demand> demands;
  std::map<std::pair<PackedDots, PackedDots>, size_t> places;
  for (const CellToFit& cell : cells) {
    const Demand& demand = cell.demand;
    const bool holdsGlyph = demand.held != noDots && demand.held != cell.standIn.dots;
    if (!holdsGlyph && demand.romCost <= demand.costOf(demand.dots)) continue;
    const auto [place, added] = places.try_emplace({demand.dots, demand.held}, demands.size());
    if (added) {
      demands.push_back(demand);
    } else {
      ++demands[place->second].cells;
    }
  }
  return demands;
}

// A tie goes to what the cell showed before, then to a ROM shape, a glyph, and last a letter.
PackedDots cheapestFor(const CellToFit& cell, const std::vector<PackedDots>& glyphs) {
  const auto rank = [&](PackedDots dots, int order) {
    return std::pair(cell.demand.costOf(dots), dots == cell.demand.held ? 0 : order);
  };
  PackedDots best = cell.standIn.dots;
  auto least = rank(best, cell.standIn.shape ? 1 : 3);
  for (const PackedDots glyph : glyphs) {
    if (rank(glyph, 2) < least) {
      least = rank(glyph, 2);
      best = glyph;
    }
  }
  return best;
}

int roundsFor(const GlyphProblem& problem, bool firstFrame) {
  const int rounds = firstFrame ? roundsForFirstFrame : roundsForLaterFrame;
  const int demands = std::max(static_cast<int>(problem.demands.size()), fullEffortDemands);
  return std::max(rounds * fullEffortDemands / demands, fewestRounds);
}

struct FrameBefore {
  const Picture* target = nullptr;
  const Picture* shown = nullptr;
};

Picture fitFrame(const Picture& target, FrameBefore before, const StandIns& standIns, int slots) {
  if (slotsNeeded(target, standIns.index()) <= slots) return target;
  const bool follows = before.target != nullptr && before.target->size == target.size;
  std::vector<CellToFit> cells;
  cells.reserve(target.cells.size());
  for (size_t i = 0; i < target.cells.size(); ++i) {
    const bool still = follows && before.target->cells[i] == target.cells[i];
    cells.push_back(
        cellToFit(target.cells[i], still ? &before.shown->cells[i] : nullptr, standIns));
  }

  GlyphProblem problem{.demands = demandsOf(cells), .slots = slots};
  if (follows) problem.loaded = glyphsOf(*before.shown, standIns.index());
  problem.rounds = roundsFor(problem, !follows);
  const std::vector<PackedDots> glyphs = searchGlyphs(problem);

  Picture shown = target;
  for (size_t i = 0; i < cells.size(); ++i) {
    shown.cells[i] = unpackDots(cheapestFor(cells[i], glyphs));
  }
  return shown;
}

int wrongDotsOf(const Picture& target, const Picture& shown) {
  int wrong = 0;
  for (size_t i = 0; i < target.cells.size(); ++i) {
    wrong += dotsApart(packDots(target.cells[i]), packDots(shown.cells[i]));
  }
  return wrong;
}

}  // namespace

Fit fit(const std::vector<Picture>& frames, const Rom& rom, int slots, Palette palette,
        const Progress& progress) {
  Fit result{.palette = palette == Palette::automatic ? Palette::all : palette};
  if (frames.empty()) return result;
  const StandIns standIns(rom, frames.front().cellHeight, result.palette);
  const auto byCells = [&](size_t a, size_t b) { return frames[a].cells < frames[b].cells; };
  std::set<size_t, decltype(byCells)> distinct(byCells);

  result.frames.reserve(frames.size());
  for (size_t i = 0; i < frames.size(); ++i) {
    const size_t original = *distinct.insert(i).first;
    if (original < i) {
      result.frames.push_back(frames[i]);
      result.frames[i].cells = result.frames[original].cells;
    } else {
      const auto before =
          i == 0 ? FrameBefore{} : FrameBefore{&frames[i - 1], &result.frames[i - 1]};
      result.frames.push_back(fitFrame(frames[i], before, standIns, slots));
    }
    result.wrongDots.push_back(wrongDotsOf(frames[i], result.frames[i]));
    if (progress) progress(i + 1, frames.size());
  }
  return result;
}

Fit fitScaled(const std::vector<Picture>& frames, const Rom& rom, int slots, Palette palette,
              const Progress& progress) {
  if (palette == Palette::automatic) palette = Palette::alike;
  if (frames.size() != 1) return fit(frames, rom, slots, palette, progress);
  const Picture& target = frames.front();
  const StandIns standIns(rom, target.cellHeight, palette);
  const Picture shown =
      unpackPicture(fitByEye(packPicture(target), standIns, slots, Effort::full).shown);
  return {{shown}, {wrongDotsOf(target, shown)}, palette};
}

int slotsNeeded(const Picture& picture, const RomIndex& rom) {
  return static_cast<int>(glyphsOf(picture, rom).size());
}

}  // namespace glyphc::picture
