#include "picture/fit/fit.h"

#include <map>

#include "picture/fit/search.h"

namespace glyphc::picture {
namespace {

// Search effort. Later frames of a clip start from the glyphs of the one before.
constexpr int roundsForFirstFrame = 400;
constexpr int roundsForLaterFrame = 40;
constexpr int fullEffortDemands = 400;  // above this, fewer rounds keep the time down
constexpr int fewestRounds = 20;

// Merges equal cells, and leaves out those that no glyph could help.
std::vector<Demand> mergedDemands(const std::vector<Demand>& cells) {
  std::vector<Demand> demands;
  std::map<std::pair<PackedDots, PackedDots>, size_t> places;
  for (const Demand& cell : cells) {
    const bool holdsGlyph = cell.held != noDots && cell.held != cell.fromRom.dots;
    if (!holdsGlyph && cell.romCost() <= cell.costOf(cell.dots)) continue;
    const auto [place, isNew] = places.try_emplace({cell.dots, cell.held}, demands.size());
    if (isNew) demands.push_back(cell);
    if (!isNew) ++demands[place->second].cells;
  }
  return demands;
}

// A tie goes to what the cell showed before, then to a ROM shape, a glyph, and last a letter.
PackedDots cheapestFor(const Demand& cell, const std::vector<PackedDots>& glyphs) {
  const auto rank = [&](PackedDots dots) {
    const int order = dots != cell.fromRom.dots ? 2 : cell.fromRom.isShape ? 1 : 3;
    return std::pair(cell.costOf(dots), dots == cell.held ? 0 : order);
  };
  PackedDots best = cell.fromRom.dots;
  for (const PackedDots glyph : glyphs) best = rank(glyph) < rank(best) ? glyph : best;
  return best;
}

// `before` and `shown` are the target and the result of the frame before, if there is one.
std::vector<PackedDots> fitFrame(const PackedPicture& target, const PackedPicture& before,
                                 const PackedPicture& shown, const StandIns& standIns, int slots) {
  if (std::ssize(glyphsOf(target, standIns.index)) <= slots) return target.cells;
  const bool follows = before.size == target.size;
  std::vector<Demand> cells = mapped(target.cells, [](PackedDots dots) { return Demand{dots}; });
  for (size_t i = 0; i < cells.size(); ++i) {
    Demand& cell = cells[i];
    cell.fromRom = standIns.isInRom(cell.dots) ? StandIn{cell.dots} : standIns.nearest(cell);
    if (!follows || before.cells[i] != cell.dots) continue;
    cell.held = shown.cells[i];
    if (standIns.isInRom(cell.held)) cell.fromRom.dots = cell.held;
  }
  const std::vector<Demand> demands = mergedDemands(cells);
  const int rounds = (follows ? roundsForLaterFrame : roundsForFirstFrame) * fullEffortDemands /
                     std::max<int>(demands.size(), fullEffortDemands);
  const auto glyphs = searchGlyphs(demands, slots, std::max(rounds, fewestRounds),
                                   glyphsOf(follows ? shown : PackedPicture{}, standIns.index));
  return mapped(cells, [&](const Demand& cell) { return cheapestFor(cell, glyphs); });
}

}  // namespace

Fit fit(const std::vector<Picture>& frames, const Rom& rom, int slots, Palette palette,
        const Progress& progress) {
  Fit result{.palette = palette == Palette::automatic ? Palette::all : palette};
  if (frames.empty()) return result;
  const StandIns standIns(rom, frames.front().cellHeight, result.palette);
  std::map<std::vector<PackedDots>, std::vector<PackedDots>> fitted;
  PackedPicture before;
  PackedPicture shown;
  for (const PackedPicture& target : mapped(frames, packed)) {
    const auto [known, isNew] = fitted.try_emplace(target.cells);
    if (isNew) known->second = fitFrame(target, before, shown, standIns, slots);
    before = target;
    shown = {target.size, target.cellHeight, known->second};
    result.frames.push_back(shown.unpacked());
    result.wrongDots.push_back((shown ^ target).lit());
    if (progress) progress(result.frames.size(), frames.size());
  }
  return result;
}

Fit fitScaled(const std::vector<Picture>& frames, const Rom& rom, int slots, Palette palette,
              const Progress& progress) {
  if (palette == Palette::automatic) palette = Palette::alike;
  if (frames.size() != 1) return fit(frames, rom, slots, palette, progress);
  const PackedPicture target = packed(frames.front());
  const PackedPicture shown =
      fitByEye(target, {rom, target.cellHeight, palette}, slots, Effort::full).shown;
  return {{shown.unpacked()}, {(shown ^ target).lit()}, palette};
}

int slotsNeeded(const Picture& picture, const RomIndex& rom) {
  return static_cast<int>(glyphsOf(packed(picture), rom).size());
}

}  // namespace glyphc::picture
