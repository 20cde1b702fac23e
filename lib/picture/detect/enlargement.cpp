#include <cmath>
#include <functional>

#include "picture/detect/art.h"

namespace glyphc::picture {
namespace {

// Evidence is the logarithm of the odds against a fit by chance. There are far more fractional
// factors than whole ones to fit by chance.
constexpr double wholeEvidence = 3.4;
constexpr double fractionalEvidence = 8;
constexpr double wholeCellsEvidence = 3;
constexpr int fewestDots = 5;
constexpr size_t fewestSoftEdges = 5;

using Boundaries = std::vector<int>;

// Evenly spaced lines that pass near every boundary.
struct Comb {
  double pitch = 0;
  double phase = 0;
  double spread = 0;
  double evidence = 0;
};

Boundaries sharpBoundaries(const Profile& profile) {
  const int most = *std::max_element(profile.sharpest.begin(), profile.sharpest.end());
  Boundaries found;
  for (size_t at = 0; at < profile.sharpest.size(); ++at) {
    if (profile.sharpest[at] >= std::max(noiseTone, most / 4)) found.push_back(at);
  }
  return found;
}

// The middles of edges that smoothing or JPEG has blurred.
Boundaries softBoundaries(const Profile& profile) {
  const std::vector<double>& edges = profile.edges;
  const double least = *std::max_element(edges.begin(), edges.end()) / 4;
  Boundaries found;
  for (size_t at = 1; at + 1 < edges.size(); ++at) {
    if (edges[at] <= least || edges[at] <= edges[at - 1]) continue;
    size_t last = at;
    while (last + 2 < edges.size() && std::abs(edges[last + 1] / edges[at] - 1) < 0.1) ++last;
    if (edges[last + 1] < edges[last]) found.push_back((at + last) / 2);
    at = last;
  }
  return found;
}

// The first stays first. A wrong comb misses one of a few distant boundaries, but can pass near
// many neighbours, so in this order it is ruled out at once.
Boundaries scattered(const Boundaries& boundaries) {
  constexpr uint64_t stride = 1'000'003;  // a prime above any count, so each is taken once
  Boundaries mixed(boundaries.size());
  for (size_t i = 0; i < mixed.size(); ++i) mixed[i] = boundaries[i * stride % mixed.size()];
  return mixed;
}

std::optional<Comb> combThrough(const Boundaries& boundaries, double pitch) {
  // Rounding moves a boundary by up to a pixel, and a grid line has two sides.
  const double allowed = pitch < 2.4 ? 0.9 : std::max(1.1, 0.3 * pitch);
  double low = 0;
  double high = 0;
  for (const int at : boundaries) {
    const double distance = at - boundaries[0];
    const double off = distance - std::floor(distance / pitch + 0.5) * pitch;
    low = std::min(low, off);
    high = std::max(high, off);
    if (high - low > allowed) return std::nullopt;
  }
  if (boundaries.empty()) return Comb{pitch};
  const double spread = high - low;
  return Comb{pitch, boundaries[0] + (low + high) / 2, spread,
              (boundaries.size() - 1.0) * std::log(pitch / (spread + 1))};
}

struct CombPair {
  Comb x;
  Comb y;
  double surplus = 0;  // evidence beyond what is needed
};

std::vector<double> pitchesToTry(const View& view, double smallest) {
  const double largest = (std::min(view.width(), view.height()) + 0.6) / fewestDots;
  const double length = std::max(view.width(), view.height());
  std::vector<double> pitches;
  for (int pitch = static_cast<int>(smallest); pitch <= largest; ++pitch) pitches.push_back(pitch);
  // Each step moves the farthest line by a fifth of a pixel.
  if (largest <= smallest) return pitches;
  const auto steps = static_cast<int>(5 * length * std::log(largest / smallest));
  for (int step = 1; step <= steps; ++step) {
    pitches.push_back(smallest * std::exp(step / (5 * length)));
  }
  return pitches;
}

// Dots are square, or a whole number of pixels each way and a little taller than wide.
void tryCombs(const Boundaries& across, const Boundaries& down, const std::vector<double>& pitches,
              const std::function<double(double)>& prior, CombPair& best) {
  const Boundaries columns = scattered(across);
  const Boundaries rows = scattered(down);
  for (const double pitch : pitches) {
    const auto x = combThrough(columns, pitch);
    if (!x) continue;
    const bool whole = pitch == std::floor(pitch);
    for (int taller = 0; taller <= (whole ? pitch / 3 : 0); ++taller) {
      const auto y = combThrough(rows, pitch + taller);
      if (!y) continue;
      const bool exact = whole && taller == 0 && x->spread + y->spread == 0;
      const double needed = exact ? wholeEvidence : fractionalEvidence;
      const double surplus = x->evidence + y->evidence - needed + prior(pitch);
      if (surplus > best.surplus) best = {*x, *y, surplus};
    }
  }
}

Boundaries withEnds(Boundaries boundaries, int length) {
  boundaries.insert(boundaries.begin(), 0);
  boundaries.push_back(length);
  return boundaries;
}

// What is left of a dot at either end is margin.
Axis axisOfComb(const Comb& comb, int length, int perCell) {
  const double first = comb.phase - std::floor(comb.phase / comb.pitch + 0.3) * comb.pitch;
  return {.origin = std::max(0.0, first),
          .pitch = comb.pitch,
          .perCell = perCell,
          .dots = static_cast<int>((length - first) / comb.pitch + 0.3)};
}

// Whether the colour changes much less in the middle half of the dots than around their edges.
bool isCalmWithin(const Profile& profile, const Axis& axis) {
  double middle = 0;
  double all = 0;
  for (size_t at = 0; at < profile.edges.size(); ++at) {
    const double place = (at - axis.origin) / axis.pitch;
    if (std::abs(place - std::floor(place) - 0.5) < 0.25) middle += profile.edges[at];
    all += profile.edges[at];
  }
  return middle < 0.3 * all;
}

}  // namespace

std::optional<Grid> findEnlargement(const View& view, const Profiles& profiles, int cellHeight) {
  for (const bool soft : {false, true}) {
    const Boundaries across = soft ? softBoundaries(profiles.x) : sharpBoundaries(profiles.x);
    const Boundaries down = soft ? softBoundaries(profiles.y) : sharpBoundaries(profiles.y);
    if (across.empty() && down.empty()) return std::nullopt;
    // A few strong edges say nothing about the weaker ones that were passed over.
    if (soft && std::min(across.size(), down.size()) < fewestSoftEdges) break;
    const std::vector<double> pitches = pitchesToTry(view, soft ? 3 : 2);
    const double handicap = soft ? fractionalEvidence : 0;
    const auto plain = [&](double /*pitch*/) { return -handicap; };
    // Few factors divide the whole image into whole cells.
    const auto tidy = [&](double pitch) {
      const bool cells = std::lround(view.width() / pitch) % cellWidth == 0 &&
                         std::lround(view.height() / pitch) % cellHeight == 0;
      return (cells && pitch >= 3 ? wholeCellsEvidence : 0) - handicap;
    };
    CombPair best;
    tryCombs(withEnds(across, view.width()), withEnds(down, view.height()), pitches, tidy, best);
    tryCombs(across, down, pitches, plain, best);
    if (best.surplus == 0) continue;
    const Grid grid{axisOfComb(best.x, view.width(), cellWidth),
                    axisOfComb(best.y, view.height(), cellHeight)};
    if (soft && !(isCalmWithin(profiles.x, grid.x) && isCalmWithin(profiles.y, grid.y))) break;
    if ((!soft && best.x.spread + best.y.spread == 0) || hasCleanDots(view, grid, soft))
      return grid;
  }
  return std::nullopt;
}

}  // namespace glyphc::picture
