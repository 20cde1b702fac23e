#include <numeric>
#include <tuple>

#include "picture/detect/art.h"

namespace glyphc::picture {
namespace {

constexpr int widestGap = 4;  // dots

// Cells that begin at `start` and repeat every `period` dots.
struct DotSpacing {
  int start = 0;
  int period = 0;
  int cells = 0;
  int lost = 0;        // lit dots in no cell
  int gapsSeen = 0;    // gaps with ink close by on both sides
  bool fills = false;  // the margins are no more than a gap, or equal
};

DotSpacing measureSpacing(const std::vector<int>& lit, int perCell, int start, int period) {
  const int length = static_cast<int>(lit.size());
  DotSpacing spacing{start, period, (length - start + period - perCell) / period};
  const int end = start + (spacing.cells - 1) * period + perCell;
  for (int at = 0; at < length; ++at) {
    if (at < start || at >= end || (at - start) % period >= perCell) spacing.lost += lit[at];
  }
  for (int cell = 1; cell < spacing.cells; ++cell) {
    const auto next = lit.begin() + start + cell * period;
    const auto inked = [](auto from) { return std::accumulate(from, from + 2, 0) > 0; };
    if (inked(next) && inked(next - period + perCell - 2)) ++spacing.gapsSeen;
  }
  spacing.fills = start == length - end || (start == 0 && length - end == period - perCell);
  return spacing;
}

std::optional<DotSpacing> columnSpacing(const std::vector<int>& lit, bool wholeCells) {
  std::optional<DotSpacing> best;
  for (int period = cellWidth + 1; period <= cellWidth + widestGap; ++period) {
    for (int start = 0; start < period; ++start) {
      const DotSpacing spacing = measureSpacing(lit, cellWidth, start, period);
      if (spacing.cells < 2 || spacing.lost > 0) continue;
      // A size that the cells explain is evidence; one that needs no gaps is evidence against.
      const bool snug = spacing.fills && start == 0 && period == cellWidth + 1;
      const bool bare = snug && lit.size() % period != 0;
      const int needed = wholeCells ? 4 : bare ? 1 : snug ? 2 : spacing.fills ? 3 : 5;
      if (spacing.gapsSeen < needed || (wholeCells && !spacing.fills)) continue;
      if (!best || spacing.gapsSeen > best->gapsSeen) best = spacing;
    }
  }
  return best;
}

// Sheets of 5x10 characters have a few descenders in what are otherwise gaps.
std::optional<DotSpacing> rowSpacing(const std::vector<int>& lit, int cellHeight, int leftMargin) {
  const int total = std::accumulate(lit.begin(), lit.end(), 0);
  const auto rank = [&](const DotSpacing& s) {
    const bool seen = s.period > cellHeight && s.cells > 1;
    return std::tuple(seen && s.gapsSeen * 2 >= s.cells - 1, -s.lost, s.fills,
                      s.start == leftMargin);
  };
  std::optional<DotSpacing> best;
  for (int period = cellHeight; period <= cellHeight + widestGap; ++period) {
    for (int start = 0; start < period; ++start) {
      const DotSpacing spacing = measureSpacing(lit, cellHeight, start, period);
      if (spacing.cells < 1 || spacing.lost > (spacing.cells >= 4 ? total / 40 : 0)) continue;
      if (!best || rank(spacing) > rank(*best)) best = spacing;
    }
  }
  return best;
}

Axis spacedAxis(Axis axis, const DotSpacing& spacing) {
  axis.origin += spacing.start * axis.pitch;
  axis.gap = spacing.cells > 1 ? (spacing.period - axis.perCell) * axis.pitch : 0;
  axis.dots = spacing.cells * axis.perCell;
  return axis;
}

}  // namespace

std::optional<SpacedCells> withoutGaps(const Grid& grid, const Plane& dots) {
  std::vector<int> columns(dots.width);
  std::vector<int> rows(dots.height);
  for (int y = 0; y < dots.height; ++y) {
    for (int x = 0; x < dots.width; ++x) {
      if (dots.at(x, y) < halfTone) continue;
      ++columns[x];
      ++rows[y];
    }
  }
  const int cellHeight = grid.y.perCell;
  const auto x =
      columnSpacing(columns, dots.width % cellWidth == 0 && dots.height % cellHeight == 0);
  if (!x) return std::nullopt;
  rows.resize(std::max(dots.height, cellHeight));  // a strip of 5x7 characters
  const auto y = rowSpacing(rows, cellHeight, x->start);
  if (!y || (x->gapsSeen < 3 && !y->fills)) return std::nullopt;
  return SpacedCells{{spacedAxis(grid.x, *x), spacedAxis(grid.y, *y)}, y->lost};
}

std::optional<Grid> withoutMargin(const Grid& grid, const Plane& dots) {
  const Box ink = inkBox(dots, halfTone);
  const int blank =
      std::min({ink.x, ink.y, dots.width - ink.x - ink.width, dots.height - ink.y - ink.height});
  for (int margin = 0; margin <= blank; ++margin) {
    const Box inner{margin, margin, dots.width - 2 * margin, dots.height - 2 * margin};
    if (inner.width % cellWidth == 0 && inner.height % grid.y.perCell == 0) {
      return partOfGrid(grid, inner);
    }
  }
  return std::nullopt;
}

Grid partOfGrid(Grid grid, Box dots) {
  grid.x.origin += dots.x * grid.x.pitch;
  grid.y.origin += dots.y * grid.y.pitch;
  grid.x.dots = dots.width;
  grid.y.dots = dots.height;
  return grid;
}

}  // namespace glyphc::picture
