// The search goes in steps, each of which starts from the best few of the one before: the height,
// the width, and then each piece by itself. Every trial is fitted, so strokes that share glyphs
// win. docs/figures.md measures the weights on word marks.
#include "picture/scale/scale.h"

namespace glyphc::picture {
namespace {

constexpr double smallestScale = 0.78;
constexpr double mostDistortion = 0.16;
constexpr double farthestMove = 1.6;  // dots
constexpr size_t mostPieces = 12;
// The fit's own measures, which count in full there, against a wrong dot here.
constexpr double flawWeight = 0.3;
constexpr double strayWeight = 0.4;

// The ends of the stretches of columns that have ink.
std::vector<double> pieceEnds(const Plane& picture) {
  std::vector<double> ends;
  for (int x = 0; x <= picture.width; ++x) {
    bool inked = false;
    for (int y = 0; y < picture.height && !inked; ++y) inked = picture.at(x, y) >= fullTone / 4;
    if (inked == (ends.size() % 2 == 0)) ends.push_back(x);
  }
  return ends;
}

// Some spans with a length in this range whose ends are the edges of dots, near the middle.
std::vector<Span> spansOf(const Span& natural, double least, double most, size_t count) {
  const std::vector<double> edges = natural.dotEdges();
  const double farthest =
      natural.isSymmetric ? natural.glass.pitch / 8 : natural.glass.cellPitch() * 0.51;
  std::vector<Span> spans;
  for (const double from : edges) {
    for (const double to : edges) {
      if (to - from >= least && to - from <= most &&
          std::abs(from + to - edges.back()) / 2 <= farthest)
        spans.push_back(natural.between(from, to));
    }
  }
  return thinnedOut(spans, count);
}

double evenPlaceOf(const Span& span, double pixel) {
  return span.pins.front().mm + span.length() * pixel / span.pins.back().pixel;
}

// Also whether it is on the glass, and no piece or gap has lost half its width.
bool isNear(const Span& moved, const Span& even) {
  for (size_t i = 0; i < moved.pins.size(); ++i) {
    const Pin& pin = moved.pins[i];
    const Pin& before = moved.pins[std::max<size_t>(i, 1) - 1];
    const double place = evenPlaceOf(even, pin.pixel);
    if (pin.mm < 0 || pin.mm > even.glass.length()) return false;
    if (std::abs(pin.mm - place) > farthestMove * even.glass.pitch) return false;
    if (2 * (pin.mm - before.mm) < place - evenPlaceOf(even, before.pixel)) return false;
  }
  return true;
}

// What shrinking, squeezing and moving pieces add to the error, in units of the picture's ink. A
// small or squeezed icon shows more than a small or squeezed word.
double costOfPlace(const Placement& placement, const Placement& natural) {
  const bool isWord = natural.x.length() > 2 * natural.y.length();
  const double across = placement.x.length() / natural.x.length();
  const double down = placement.y.length() / natural.y.length();
  double moved = 0;
  for (const Pin& pin : placement.x.pins)
    moved += std::abs(pin.mm - evenPlaceOf(placement.x, pin.pixel));
  return (isWord ? 0.8 : 1.5) * std::max(0.0, 1 - (across + down) / 2) +
         (isWord ? 0.25 : 1) * (std::max(across / down, down / across) - 1) +
         0.3 * moved / placement.x.length();
}

// In dots: how far what is shown is from the ink, and how much ink there is.
std::pair<double, double> inkApart(const Plane& dots, const PackedPicture& shown) {
  int apart = 0;
  int all = 0;
  const uint8_t* ink = dots.values.data();
  for (int y = 0; y < dots.height; ++y) {
    const PackedDots* cells = &shown.cells[y / shown.cellHeight * shown.size.columns];
    for (int column = 0; column < shown.size.columns; ++column) {
      const PackedDots row = cells[column] >> (y % shown.cellHeight * cellWidth);
      for (int x = cellWidth - 1; x >= 0; --x, ++ink) {
        apart += (row >> x & 1) != 0 ? fullTone - *ink : *ink;
        all += *ink;
      }
    }
  }
  return {1.0 * apart / fullTone, 1.0 * all / fullTone};
}

struct PlacementJudge {
  const PlacementProblem& problem;
  std::vector<Topology> topologies = mapped(problem.frames, [](const Plane& frame) {
    const Size cells{frame.width / cellWidth + 1, frame.height / shortCell + 1};
    return topologyOf(packed(lightDots({frame}, {}, cells, shortCell)[0]));
  });

  Placed operator()(const Placement& placement, Effort effort = Effort::quick) const {
    Placed result{placement};
    double ink = 1;
    for (size_t i = 0; i < problem.frames.size(); ++i) {
      const Plane dots = placement.inkOfDots(problem.frames[i]);
      const PackedPicture target = packed(placement.light({dots}, problem.halftone)[0]);
      const auto [shown, flaws] = fitByEye(target, *problem.standIns, problem.slots, effort);
      const auto [apart, all] = inkApart(dots, shown);
      result.error += flawWeight * flaws + strayWeight * strayCost * topologies[i].straysIn(shown);
      result.error += apart;
      ink += all;
      result.slots = std::max<int>(result.slots, glyphsOf(shown, problem.standIns->index).size());
    }
    result.error = result.error / ink + costOfPlace(placement, problem.natural);
    return result;
  }
};

// Moves the pieces of a picture, such as the letters of a word, and their edges.
Placed withPiecesMoved(Placed best, const Planes& frames, const PlacementJudge& judge) {
  const std::vector<double> ends = pieceEnds(frames.front());
  const Span even = best.placement.x;
  if (frames.size() > 1 || even.isSymmetric || ends.size() < 4 || ends.size() > 2 * mostPieces)
    return best;
  best.placement.x.pins = mapped(ends, [&](double end) {
    return Pin{end, evenPlaceOf(even, end)};
  });
  for (const double step : {1.0, 0.5, 1.0}) {
    for (size_t first = 0; first < ends.size(); first += 2) {
      for (const auto& [left, right] :
           {std::pair(-1, -1), {1, 1}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
        Placement trial = best.placement;
        trial.x.pins[first].mm += left * step * even.glass.pitch;
        trial.x.pins[first + 1].mm += right * step * even.glass.pitch;
        if (isNear(trial.x, even)) best = std::ranges::min(best, judge(trial), {}, &Placed::error);
      }
    }
  }
  return best;
}

}  // namespace

Placed searchPlacement(const PlacementProblem& problem, Effort effort) {
  const bool isFull = effort == Effort::full;
  const PlacementJudge judge{problem};
  const Placement& natural = problem.natural;
  const double height = natural.y.length();
  const auto trueWidth = [&](const Span& y) { return y.length() * natural.x.length() / height; };
  std::vector<Placed> trials{judge(natural)};
  const auto keepBest = [&](size_t count) {
    std::ranges::stable_sort(trials, {}, &Placed::error);
    trials.resize(std::min(trials.size(), isFull ? count : 1));
    return trials;
  };
  for (const Span& y :
       spansOf(natural.y, height * smallestScale, height * (1 + mostDistortion), isFull ? 40 : 10))
    trials.push_back(
        judge({natural.x.centred(std::min(natural.x.glass.length(), trueWidth(y))), y}));
  for (const Placed& trial : keepBest(3)) {
    const double width = trueWidth(trial.placement.y);
    for (const Span& x : spansOf(natural.x, width / (1 + mostDistortion),
                                 width * (1 + mostDistortion), isFull ? 50 : 14))
      trials.push_back(judge({x, trial.placement.y}));
  }
  const std::vector<Placed> best = keepBest(4);
  if (!isFull) return best.front();
  for (size_t i = 0; i < std::min<size_t>(best.size(), 2); ++i)
    trials.push_back(withPiecesMoved(best[i], problem.frames, judge));
  for (Placed& trial : trials) trial = judge(trial.placement, Effort::full);
  return keepBest(1).front();
}

}  // namespace glyphc::picture
