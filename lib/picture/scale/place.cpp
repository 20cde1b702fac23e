// The search goes in steps, each of which starts from the best few of the one before: the height,
// the width, and then each piece by itself. Every trial is fitted, so strokes that share glyphs
// win.
#include "picture/scale/placement.h"

#include <cmath>

namespace glyphc::picture {
namespace {

constexpr double smallestScale = 0.78;
constexpr double mostDistortion = 0.16;
constexpr double farthestMove = 1.6;  // dots
// What each adds to the error, in units of the picture's ink. A small or squeezed icon shows more
// than a small or squeezed word.
struct PlaceCosts {
  double shrink = 0;      // to nothing
  double distortion = 0;  // to twice the width
};
constexpr PlaceCosts wordCosts{0.8, 0.25};
constexpr PlaceCosts iconCosts{1.5, 1};
constexpr double moveCost = 0.3;  // of one edge, by the picture's width
// The fit's own measures, which count in full there, against a wrong dot here.
constexpr double flawWeight = 0.3;
constexpr double strayWeight = 0.4;
constexpr size_t mostPieces = 12;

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

// The spans with a length in this range whose ends are the edges of dots, near the middle.
std::vector<Span> spansOf(const Span& natural, const Axis& glass, double least, double most) {
  const std::vector<double> edges = dotEdges(glass);
  std::vector<Span> spans;
  for (size_t first = 0; first < edges.size(); ++first) {
    for (size_t last = first + 1; last < edges.size(); ++last) {
      const double length = edges[last] - edges[first];
      const double offCentre = std::abs(edges[first] + edges[last] - edges.back()) / 2;
      const double farthest = natural.isSymmetric ? glass.pitch / 8 : glass.cellPitch() * 0.51;
      if (length < least || length > most || offCentre > farthest) continue;
      spans.push_back(natural);
      spans.back().pins.front().mm = edges[first];
      spans.back().pins.back().mm = edges[last];
    }
  }
  return spans;
}

// At most that many, evenly spread.
std::vector<Span> thinnedOut(const std::vector<Span>& spans, size_t most) {
  std::vector<Span> some;
  const size_t count = std::min(spans.size(), most);
  for (size_t i = 0; i < count; ++i) some.push_back(spans[i * spans.size() / count]);
  return some;
}

double evenPlaceOf(const Span& span, double pixel) {
  return span.start() + span.length() * pixel / span.pins.back().pixel;
}

void keepBest(std::vector<Placed>& trials, size_t count) {
  std::ranges::stable_sort(trials, {}, &Placed::error);
  trials.resize(std::min(trials.size(), count));
}

class PlacementSearch {
 public:
  explicit PlacementSearch(const PlacementProblem& problem)
      : problem_(problem), natural_(problem.natural), glass_(natural_.glass) {
    for (const Plane& frame : problem.frames) {
      const Size cells{frame.width / cellWidth + 1, frame.height / shortCell + 1};
      topologies_.push_back(topologyOf(packPicture(lightDots({frame}, {}, cells, shortCell)[0])));
    }
  }

  Placed run(Effort effort) {
    const bool isFull = effort == Effort::full;
    std::vector<Placed> best = tryHeights(isFull ? 40 : 10);
    keepBest(best, isFull ? 3 : 1);
    for (size_t i = 0, count = best.size(); i < count; ++i) {
      tryWidths(best[i].placement, isFull ? 50 : 14, best);
    }
    keepBest(best, isFull ? 4 : 1);
    if (!isFull) return best.front();
    for (size_t i = 0, count = std::min<size_t>(best.size(), 2); i < count; ++i) {
      best.push_back(withPiecesMoved(best[i]));
    }
    for (Placed& trial : best) trial = judged(trial.placement, Effort::full);
    keepBest(best, 1);
    return best.front();
  }

 private:
  double trueWidthAt(double height) const {
    return height * natural_.x.length() / natural_.y.length();
  }

  std::vector<Placed> tryHeights(size_t most) const {
    std::vector<Placed> trials{judged(natural_)};
    const double height = natural_.y.length();
    const double room = glassLength(glass_.x);
    for (const Span& y : thinnedOut(
             spansOf(natural_.y, glass_.y, height * smallestScale, height * (1 + mostDistortion)),
             most)) {
      Placement trial{glass_, natural_.x, y};
      const double width = std::min(room, trueWidthAt(y.length()));
      trial.x.pins.front().mm = (room - width) / 2;
      trial.x.pins.back().mm = (room + width) / 2;
      trials.push_back(judged(trial));
    }
    return trials;
  }

  void tryWidths(Placement trial, size_t most, std::vector<Placed>& trials) const {
    const double width = trueWidthAt(trial.y.length());
    for (const Span& x : thinnedOut(spansOf(natural_.x, glass_.x, width / (1 + mostDistortion),
                                            width * (1 + mostDistortion)),
                                    most)) {
      trial.x = x;
      trials.push_back(judged(trial));
    }
  }

  Placed withPiecesMoved(Placed best) const {
    const std::vector<double> ends = pieceEnds(problem_.frames.front());
    const bool mayMove = problem_.frames.size() == 1 && !natural_.x.isSymmetric;
    if (!mayMove || ends.size() < 4 || ends.size() > 2 * mostPieces) return best;
    const Span even = best.placement.x;
    best.placement.x.pins.clear();
    for (const double end : ends) best.placement.x.pins.push_back({end, evenPlaceOf(even, end)});
    for (const double step : {1.0, 0.5, 1.0}) {
      for (size_t first = 0; first < ends.size(); first += 2) {
        for (const auto& [left, right] :
             {std::pair(-1, -1), {1, 1}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
          Placement trial = best.placement;
          trial.x.pins[first].mm += left * step * glass_.x.pitch;
          trial.x.pins[first + 1].mm += right * step * glass_.x.pitch;
          if (!isNear(trial.x, even)) continue;
          const Placed moved = judged(trial);
          if (moved.error < best.error) best = moved;
        }
      }
    }
    return best;
  }

  // Also whether it is on the glass, and no piece or gap has lost half its width.
  bool isNear(const Span& moved, const Span& even) const {
    for (size_t i = 0; i < moved.pins.size(); ++i) {
      const Pin& pin = moved.pins[i];
      const double place = evenPlaceOf(even, pin.pixel);
      if (pin.mm < 0 || pin.mm > glassLength(glass_.x)) return false;
      if (std::abs(pin.mm - place) > farthestMove * glass_.x.pitch) return false;
      const Pin& before = moved.pins[std::max<size_t>(i, 1) - 1];
      if (2 * (pin.mm - before.mm) < place - evenPlaceOf(even, before.pixel)) return false;
    }
    return true;
  }

  double costOfPlace(const Placement& placement) const {
    const double across = placement.x.length() / natural_.x.length();
    const double down = placement.y.length() / natural_.y.length();
    const PlaceCosts costs = natural_.x.length() > 2 * natural_.y.length() ? wordCosts : iconCosts;
    double moved = 0;
    for (const Pin& pin : placement.x.pins) {
      moved += std::abs(pin.mm - evenPlaceOf(placement.x, pin.pixel));
    }
    return costs.shrink * std::max(0.0, 1 - (across + down) / 2) +
           costs.distortion * (std::max(across / down, down / across) - 1) +
           moveCost * moved / placement.x.length();
  }

  Placed judged(const Placement& placement, Effort effort = Effort::quick) const {
    Placed result{placement};
    double error = 0;
    double ink = 1;
    for (size_t i = 0; i < problem_.frames.size(); ++i) {
      const Plane dots = inkOfDots(problem_.frames[i], placement);
      const PackedPicture target =
          packPicture(lightPlacedDots({dots}, problem_.halftone, placement)[0]);
      const auto [shown, flaws] = fitByEye(target, *problem_.standIns, problem_.slots, effort);
      const int strays = topologyOf(shown).strayFrom(topologies_[i]);
      error += flawWeight * flaws +
               (topologies_[i].isCountable() ? strayWeight * strayCost * strays : 0);
      const auto [apart, all] = inkApart(dots, shown);
      error += apart;
      ink += all;
      result.slots = std::max(result.slots, slotsNeeded(shown, problem_.standIns->index()));
    }
    result.error = error / ink + costOfPlace(placement);
    return result;
  }

  // In dots: how far what is shown is from the ink, and how much ink there is.
  static std::pair<double, double> inkApart(const Plane& dots, const PackedPicture& shown) {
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

  const PlacementProblem& problem_;
  const Placement& natural_;
  const Grid& glass_;
  std::vector<Topology> topologies_;
};

}  // namespace

Placed searchPlacement(const PlacementProblem& problem, Effort effort) {
  return PlacementSearch(problem).run(effort);
}

}  // namespace glyphc::picture
