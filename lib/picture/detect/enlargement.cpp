// Finds by how much pixel art was enlarged. Of all evenly spaced lines that pass near every change
// of colour, it takes those that are least likely to do so by chance.
#include "picture/detect/detect.h"

namespace glyphc::picture {
namespace {

// Evidence is the logarithm of the odds against a fit by chance. There are far more fractional
// factors than whole ones to fit by chance, and few that divide an image into whole cells.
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
  const int least = std::max(noiseTone, std::ranges::max(profile.sharpest) / 4);
  Boundaries found;
  for (int at = 0; at < std::ssize(profile.sharpest); ++at) {
    if (profile.sharpest[at] >= least) found.push_back(at);
  }
  return found;
}

// The middles of edges that smoothing or JPEG has blurred.
Boundaries softBoundaries(const Profile& profile) {
  const std::vector<int>& edges = profile.edges;
  const int least = std::ranges::max(edges) / 4;
  Boundaries found;
  for (size_t at = 1; at + 1 < edges.size(); ++at) {
    if (edges[at] <= least || edges[at] <= edges[at - 1]) continue;
    size_t last = at;
    while (last + 2 < edges.size() && std::abs(1.0 * edges[last + 1] / edges[at] - 1) < 0.1) ++last;
    if (edges[last + 1] < edges[last]) found.push_back((at + last) / 2);
    at = last;
  }
  return found;
}

std::optional<Comb> combThrough(const Boundaries& boundaries, double pitch) {
  // A wrong comb can pass near many neighbours, but soon misses one of a few distant boundaries.
  constexpr uint64_t stride = 1'000'003;  // a prime above any count, so each is taken once
  // Rounding moves a boundary by up to a pixel, and a grid line has two sides.
  const double allowed = pitch < 2.4 ? 0.9 : std::max(1.1, 0.3 * pitch);
  if (boundaries.empty()) return Comb{pitch};
  double low = 0;
  double high = 0;
  for (size_t i = 0; i < boundaries.size(); ++i) {
    const double distance = boundaries[i * stride % boundaries.size()] - boundaries[0];
    const double off = distance - std::floor(distance / pitch + 0.5) * pitch;
    low = std::min(low, off);
    high = std::max(high, off);
    if (high - low > allowed) return std::nullopt;
  }
  return Comb{pitch, boundaries[0] + (low + high) / 2, high - low,
              (boundaries.size() - 1.0) * std::log(pitch / (high - low + 1))};
}

// The whole ones, and then in steps that move the farthest line by a fifth of a pixel.
std::vector<double> pitchesToTry(const View& view, int smallest) {
  const double largest = (std::min(view.width, view.height) + 0.6) / fewestDots;
  const double fifths = 5.0 * std::max(view.width, view.height);
  std::vector<double> pitches;
  for (int pitch = smallest; pitch <= largest; ++pitch) pitches.push_back(pitch);
  const auto steps = static_cast<int>(fifths * std::log(largest / smallest));
  for (int step = 1; step <= steps; ++step) pitches.push_back(smallest * std::exp(step / fifths));
  return pitches;
}

Boundaries betweenEnds(Boundaries inner, int length) {
  inner.insert(inner.begin(), 0);
  inner.push_back(length);
  return inner;
}

// Dots are square, or a whole number of pixels each way and a little taller than wide.
std::optional<std::pair<Comb, Comb>> bestCombs(const View& view, const Boundaries& across,
                                               const Boundaries& down, bool soft, int cellHeight) {
  std::optional<std::pair<Comb, Comb>> best;
  double most = soft ? fractionalEvidence : 0;
  const std::vector<double> pitches = pitchesToTry(view, soft ? 3 : 2);
  for (const bool withEnds : {true, false}) {  // the image's own edges may be those of dots
    const Boundaries columns = withEnds ? betweenEnds(across, view.width) : across;
    const Boundaries rows = withEnds ? betweenEnds(down, view.height) : down;
    for (const double pitch : pitches) {
      const auto x = combThrough(columns, pitch);
      const bool whole = pitch == std::floor(pitch);
      for (int taller = 0; x && taller <= (whole ? pitch / 3 : 0); ++taller) {
        const auto y = combThrough(rows, pitch + taller);
        if (!y) continue;
        const bool exact = whole && taller == 0 && x->spread + y->spread == 0;
        const bool tidy = withEnds && pitch >= 3 &&
                          std::lround(view.width / pitch) % cellWidth == 0 &&
                          std::lround(view.height / pitch) % cellHeight == 0;
        const double surplus = x->evidence + y->evidence -
                               (exact ? wholeEvidence : fractionalEvidence) +
                               (tidy ? wholeCellsEvidence : 0);
        if (surplus > most) best = {*x, *y};
        most = std::max(most, surplus);
      }
    }
  }
  return best;
}

// What is left of a dot at either end is margin.
Axis axisOfComb(const Comb& comb, int length, int perCell) {
  const double first = comb.phase - std::floor(comb.phase / comb.pitch + 0.3) * comb.pitch;
  return {std::max(0.0, first), comb.pitch, 0, perCell,
          static_cast<int>((length - first) / comb.pitch + 0.3)};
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

std::optional<Grid> findEnlargement(const View& view, const Glass& glass, int cellHeight) {
  for (const bool soft : {false, true}) {
    const Boundaries across = soft ? softBoundaries(glass.x) : sharpBoundaries(glass.x);
    const Boundaries down = soft ? softBoundaries(glass.y) : sharpBoundaries(glass.y);
    // A few strong edges say nothing about the weaker ones that were passed over.
    if (soft ? std::min(across.size(), down.size()) < fewestSoftEdges
             : across.empty() && down.empty())
      break;
    const auto combs = bestCombs(view, across, down, soft, cellHeight);
    if (!combs) continue;
    const auto& [x, y] = *combs;
    const Grid grid{axisOfComb(x, view.width, cellWidth), axisOfComb(y, view.height, cellHeight)};
    if (soft && !(isCalmWithin(glass.x, grid.x) && isCalmWithin(glass.y, grid.y))) break;
    if ((!soft && x.spread + y.spread == 0) || hasCleanDots(view, grid, soft)) return grid;
  }
  return std::nullopt;
}

}  // namespace glyphc::picture
