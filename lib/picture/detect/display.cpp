#include "picture/detect/display.h"

#include <cmath>
#include <numeric>

namespace glyphc::picture {
namespace {

// Faint dots are evidence that lit ones alone cannot match. And against its bezel, a nearly blank
// glass would pass for one lit cell, so more cells count for more.
double meritOf(const FoundDisplay& display) {
  return display.lattice.score + (display.showsUnlit ? 2 : 0) +
         0.5 * std::log(display.lattice.grid.size().cells());
}

std::optional<FoundDisplay> displayOn(const Views& views, const Glass& glass, int cellHeight,
                                      Ink wanted) {
  const View& view = views[0];
  if (const auto lattice = findVisibleCells(view, glass.profiles, *glass.paper, cellHeight)) {
    const std::vector<Image> dots = sampleDots(views, lattice->grid);
    if (drawsBack(view, lattice->grid, inkOnPaper(viewsOf(dots), *glass.paper, Ink::automatic))) {
      return FoundDisplay{*lattice, glass.box, inkOnPaper(viewsOf(dots), *glass.paper, wanted),
                          true};
    }
  }
  for (Lattice lattice : likelyLitCells(view, glass.profiles, cellHeight, 0.55)) {
    const InkModel ink = guessInk(views, Ink::automatic, true);
    if (!drawsBack(view, lattice.grid, ink)) continue;
    lattice.grid = withFaintCells(view, lattice.grid, ink);
    return FoundDisplay{lattice, glass.box, guessInk(views, wanted, true)};
  }
  return std::nullopt;
}

// The part of a profile's ink from the first mark to the last.
class MarkedLine {
 public:
  explicit MarkedLine(const Profile& profile) {
    const double least = std::ranges::max(profile.ink) / 16;
    const auto counts = [&](double ink) { return ink > least; };
    const auto first = std::ranges::find_if(profile.ink, counts);
    if (first == profile.ink.end()) return;
    ink_.assign(first, std::find_if(profile.ink.rbegin(), profile.ink.rend(), counts).base());
    mean_ = std::accumulate(ink_.begin(), ink_.end(), 0.0) / length();
  }

  int length() const { return static_cast<int>(ink_.size()); }

  // The most gaps with ink close by on both sides, where every gap at this period is clear.
  int gapsAt(double period) const {
    constexpr int phases = 8;
    int most = 0;
    for (int phase = 0; phase < phases; ++phase) {
      most = std::max(most, gapsFrom(period * (0.6 + 0.4 * phase / (phases - 1)), period));
    }
    return most;
  }

 private:
  int gapsFrom(double first, double period) const {
    const int reach = static_cast<int>(std::ceil(period / 4));
    int seen = 0;
    for (int gap = 0; first + gap * period + reach < length(); ++gap) {
      const auto at = ink_.begin() + static_cast<int>(first + gap * period);
      if (*at > 0.4 * mean_) return 0;
      const double beside =
          std::min(*std::max_element(at - reach, at), *std::max_element(at, at + reach + 1));
      if (beside > 0.5 * mean_ && beside > 2.5 * *at) ++seen;
    }
    return seen;
  }

  std::vector<double> ink_;
  double mean_ = 0;
};

}  // namespace

Glass glassIn(const Views& views, Box box) {
  const Views parts = partsOf(views, box);
  const auto paper = borderColour(parts[0]);
  return {box, paper, profilesOf(parts, paper.value_or(Pixel{}))};
}

std::optional<FoundDisplay> findDisplay(const Views& views, const std::vector<Glass>& candidates,
                                        int cellHeight, Ink wanted) {
  std::optional<FoundDisplay> best;
  for (const Glass& glass : candidates) {
    if (!glass.paper) continue;
    const auto found = displayOn(partsOf(views, glass.box), glass, cellHeight, wanted);
    if (found && (!best || meritOf(*found) > meritOf(*best) + 0.05)) best = found;
  }
  return best;
}

bool looksLikeDisplay(const Glass& glass) {
  // The letters of one line of any text may be evenly spaced by chance.
  constexpr int gapsInRows = 7;
  constexpr int gapsInOneRow = 11;
  constexpr double smallestCell = 5;  // pixels
  if (!glass.paper) return false;
  const MarkedLine across(glass.profiles.x);
  const MarkedLine down(glass.profiles.y);
  for (double period = std::max(smallestCell, across.length() / 42.0);
       period * gapsInRows < across.length();) {
    const int gaps = across.gapsAt(period);
    const double shape = down.length() / period;  // a cell is 1.3 to 2 times as tall as wide
    if (gaps >= gapsInOneRow && shape > 1 && shape < 2) return true;
    for (int twentieths = 26; gaps >= gapsInRows && shape < 9 && twentieths <= 40; ++twentieths) {
      if (down.gapsAt(period * twentieths / 20) > 0) return true;
    }
    period *= 1.002;
  }
  return false;
}

}  // namespace glyphc::picture
