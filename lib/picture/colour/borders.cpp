#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

// In pixels of border.
struct BorderTally {
  double all = 0;
  double shown = 0;
  double drawn = 0;  // all the edges between lit and unlit dots
  double stray = 0;  // those of them that are near no border
};

// Tallies the borders that one line of pixels crosses, against the line of dots that it lies in.
template <class RegionAt, class IsLit>
void tallyLine(int length, RegionAt regionAt, const std::vector<double>& edges, IsLit isLit,
               double reach, BorderTally& tally) {
  std::vector<double> drawn;
  const int dots = static_cast<int>(edges.size()) - 1;
  for (int dot = 0; dot <= dots; ++dot) {
    if ((dot > 0 && isLit(dot - 1)) != (dot < dots && isLit(dot))) drawn.push_back(edges[dot]);
  }
  std::vector<bool> used(drawn.size());
  for (int at = 0; at <= length; ++at) {
    if (regionAt(at - 1) == regionAt(at)) continue;
    bool shown = false;
    for (size_t i = 0; i < drawn.size(); ++i) {
      if (std::abs(drawn[i] - at) <= reach) shown = used[i] = true;
    }
    ++tally.all;
    tally.shown += shown ? 1 : 0;
  }
  tally.drawn += drawn.size();
  tally.stray += std::ranges::count(used, false);
}

int dotAt(const std::vector<double>& edges, int pixel) {
  const auto after = std::ranges::upper_bound(edges, pixel + 0.5);
  return after == edges.end() ? -1 : static_cast<int>(after - edges.begin()) - 1;
}

}  // namespace

double bordersShown(const Regions& regions, const Picture& dots, const std::vector<double>& columns,
                    const std::vector<double>& rows) {
  constexpr double strayCost = 0.5;
  constexpr double clutterCost = 0.15;  // of two readings that show the same, the plainer is better
  const double reach = 0.9 * regions.dot;
  // The filling of a bold outline is the shape that is meant, so only its own border counts.
  const auto regionAt = [&](int x, int y) {
    const int region = regions.at(x, y);
    const Region& each = regions.all[region];
    return each.isOutline && each.thickness() >= regions.dot ? Regions::background : region;
  };
  BorderTally tally;
  for (int y = 0; y < regions.height; ++y) {
    const int row = dotAt(rows, y);
    tallyLine(
        regions.width, [&](int x) { return regionAt(x, y); }, columns,
        [&](int column) { return row >= 0 && dots.dot(column, row); }, reach, tally);
  }
  for (int x = 0; x < regions.width; ++x) {
    const int column = dotAt(columns, x);
    tallyLine(
        regions.height, [&](int y) { return regionAt(x, y); }, rows,
        [&](int row) { return column >= 0 && dots.dot(column, row); }, reach, tally);
  }
  return (tally.shown - strayCost * tally.stray - clutterCost * tally.drawn) /
         std::max(1.0, tally.all);
}

}  // namespace glyphc::picture
