// Finds where the cells of pixel art lie: its margins, and gaps of whole dots.
#include <tuple>

#include "picture/detect/detect.h"

namespace glyphc::picture {
namespace {

constexpr int widestGap = 4;  // dots

// Pixel art has next to no greys; a smooth drawing has them all along its outline.
bool isCrisp(const Plane& plane) {
  size_t grey = 0;
  size_t outline = 0;
  int before = 0;
  for (const int value : plane.values) {
    if ((value >= halfTone) != (before >= halfTone)) ++outline;
    if (value > fullTone / 3 && value < fullTone * 2 / 3) ++grey;
    before = value;
  }
  return grey * 12 <= outline;
}

// Cells that begin at `start` and repeat every `period` dots.
struct DotSpacing {
  int start = 0;
  int period = 0;
  int cells = 0;
  int lost = 0;        // lit dots in no cell
  int gapsSeen = 0;    // gaps with ink close by on both sides
  bool fills = false;  // the margins are no more than a gap, or equal

  Axis on(const Axis& axis) const {
    return {axis.origin + start * axis.pitch, axis.pitch,
            cells > 1 ? (period - axis.perCell) * axis.pitch : 0, axis.perCell,
            cells * axis.perCell};
  }
};

// Every way to lay cells over lines that have these numbers of lit dots.
std::vector<DotSpacing> spacingsOf(const std::vector<int>& lit, int perCell) {
  const int length = static_cast<int>(lit.size());
  const auto isInked = [&](int at) { return lit[at] + lit[at + 1] > 0; };
  std::vector<DotSpacing> all;
  for (int period = perCell; period <= perCell + widestGap; ++period) {
    for (int start = 0; start < period && start + perCell <= length; ++start) {
      DotSpacing spacing{start, period, (length - start - perCell) / period + 1};
      const int end = start + (spacing.cells - 1) * period + perCell;
      for (int at = 0; at < length; ++at) {
        if (at < start || at >= end || (at - start) % period >= perCell) spacing.lost += lit[at];
      }
      for (int next = start + period; next < end; next += period) {
        if (isInked(next) && isInked(next - period + perCell - 2)) ++spacing.gapsSeen;
      }
      spacing.fills = start == length - end || (start == 0 && length - end == period - perCell);
      all.push_back(spacing);
    }
  }
  return all;
}

Grid partOfGrid(Grid grid, Box dots) {
  grid.x.origin += dots.x * grid.x.pitch;
  grid.y.origin += dots.y * grid.y.pitch;
  grid.x.dots = dots.width;
  grid.y.dots = dots.height;
  return grid;
}

}  // namespace

Art artOf(const Views& views, const Grid& grid, Ink wanted) {
  const std::vector<Image> dots = sampleDots(views, grid);
  // In one or two cells a plain border is as likely a drawn box.
  const InkModel ink =
      guessInk(viewsOf(dots), wanted, grid.size().cells() > 2 && !grid.isWholeCells());
  Art art{grid, ink, inkPlane(View(dots[0]), ink)};
  art.isPixelArt = grid.x.pitch > 1 || (!ink.tonal && isCrisp(art.dots));
  for (const Plane& plane : inkPlanes(viewsOf(dots), ink))
    std::ranges::transform(art.dots.values, plane.values, art.dots.values.begin(),
                           [](uint8_t one, uint8_t other) { return std::max(one, other); });
  return art;
}

std::vector<Grid> framingsOf(const Art& art) {
  const auto& [grid, model, dots, isPixelArt] = art;
  const Box ink = inkBox({dots}, halfTone);
  std::vector<Grid> choices{grid, ink.empty() ? grid : partOfGrid(grid, ink)};
  // A margin that is not whole dots says nothing about where cells begin.
  if (grid.x.origin + grid.y.origin > grid.x.pitch / 2) std::swap(choices[0], choices[1]);
  // The likeliest of all is an even, blank margin around whole cells.
  const int blank =
      std::min({ink.x, ink.y, dots.width - ink.x - ink.width, dots.height - ink.y - ink.height});
  for (int margin = 0; isPixelArt && margin <= blank; ++margin) {
    const Grid inner =
        partOfGrid(grid, {margin, margin, dots.width - 2 * margin, dots.height - 2 * margin});
    if (inner.isWholeCells()) return {inner, choices[0], choices[1]};
  }
  return choices;
}

std::optional<SpacedCells> withoutGaps(const Art& art) {
  const int cellHeight = art.grid.y.perCell;
  std::vector<int> columns(art.dots.width);
  std::vector<int> rows(std::max(art.dots.height, cellHeight));  // even for a strip of 5x7 letters
  int total = 0;
  for (int at = 0; at < std::ssize(art.dots.values); ++at) {
    if (art.dots.values[at] < halfTone) continue;
    ++columns[at % art.dots.width];
    ++rows[at / art.dots.width];
    ++total;
  }
  std::vector<DotSpacing> across = spacingsOf(columns, cellWidth);
  std::erase_if(across, [&](const DotSpacing& s) {
    if (s.period == cellWidth || s.lost > 0) return true;
    // A size that the cells explain is evidence; one that needs no gaps is evidence against.
    if (art.grid.isWholeCells()) return s.gapsSeen < 4 || !s.fills;
    const bool snug = s.fills && s.start == 0 && s.period == cellWidth + 1;
    return s.gapsSeen < (snug && columns.size() % s.period != 0 ? 1 : snug ? 2 : s.fills ? 3 : 5);
  });
  // Sheets of 5x10 characters have a few descenders in what are otherwise gaps.
  std::vector<DotSpacing> down = spacingsOf(rows, cellHeight);
  std::erase_if(down,
                [&](const DotSpacing& s) { return s.lost > (s.cells >= 4 ? total / 40 : 0); });
  if (across.empty() || down.empty()) return std::nullopt;
  const DotSpacing x = *std::ranges::max_element(across, {}, &DotSpacing::gapsSeen);
  const DotSpacing y = *std::ranges::max_element(down, {}, [&](const DotSpacing& s) {
    const bool isSeen = s.period > cellHeight && s.cells > 1 && s.gapsSeen * 2 >= s.cells - 1;
    return std::tuple(isSeen, -s.lost, s.fills, s.start == x.start);
  });
  if (x.gapsSeen < 3 && !y.fills) return std::nullopt;
  return SpacedCells{{x.on(art.grid.x), y.on(art.grid.y)}, y.lost};
}

}  // namespace glyphc::picture
