// Reads captures whose dots have lost their edges, and checks any lattice against its picture.
#include <cmath>

#include "picture/detect/display.h"

namespace glyphc::picture {
namespace {

// The dot that a place lies in, if it is no further outside than `slack`, or else -1.
int dotNear(const Axis& axis, double place, double slack) {
  const int cell =
      static_cast<int>(std::floor((place - axis.origin + axis.gap / 2) / axis.cellPitch()));
  const double within = place - axis.origin - cell * axis.cellPitch();
  const int dot =
      cell * axis.perCell + std::clamp(static_cast<int>(within / axis.pitch), 0, axis.perCell - 1);
  const bool isNear =
      cell >= 0 && dot < axis.dots && std::abs(place - axis.centre(dot)) <= axis.pitch / 2 + slack;
  return isNear ? dot : -1;
}

// How much lighter the unlit dots of some cells are than the gaps beside them. None if the cells
// reach outside the picture.
std::optional<double> faintnessOf(const View& view, const Grid& grid, const InkModel& ink) {
  if (std::min(grid.x.origin, grid.y.origin) < 0 ||
      grid.x.centre(grid.x.dots - 1) >= view.width() ||
      grid.y.centre(grid.y.dots - 2) >= view.height())
    return std::nullopt;
  std::array<double, 2> sum{};
  std::array<int, 2> count{};
  const double left = grid.x.origin - grid.x.gap;
  const double right = grid.x.origin + grid.x.cells() * grid.x.cellPitch();
  for (int y = static_cast<int>(grid.y.origin);
       y < view.height() && y < grid.y.centre(grid.y.dots - 1); ++y) {
    if (dotNear(grid.y, y + 0.5, 0) < 0) continue;
    for (int x = std::max(0, static_cast<int>(left)); x < view.width() && x < right; ++x) {
      if (ink.distance(view.at(x, y)) * 3 > ink.contrast) continue;
      const int kind = dotNear(grid.x, x + 0.5, 0) < 0 ? 0 : 1;
      sum[kind] += luma(view.at(x, y));
      ++count[kind];
    }
  }
  if (count[0] == 0 || count[1] == 0) return std::nullopt;
  return sum[1] / count[1] - sum[0] / count[0];
}

// By brightness, which a dither keeps better than hue. The paper is the commonest tone.
std::optional<InkModel> inkOfGlass(const View& view) {
  Histogram tones{};
  const int step = 1 + view.height() / 200;
  for (int y = 0; y < view.height(); y += step) {
    for (int x = 0; x < view.width(); x += step) ++tones[luma(view.at(x, y))];
  }
  const int paper = toneQuantile(tones, 0.5);
  const int darker = paper - toneQuantile(tones, 0.005);
  const int lighter = toneQuantile(tones, 0.995) - paper;
  if (std::max(darker, lighter) < strongTone) return std::nullopt;
  const auto grey = static_cast<uint8_t>(paper);
  return InkModel{.ink = lighter > darker ? Ink::light : Ink::dark,
                  .paper = {grey, grey, grey, fullTone},
                  .contrast = std::max(darker, lighter),
                  .tonal = true};
}

// The ink as opacity, with the noise of the paper gone and the edges made steep again.
Image marksOf(const View& view, const InkModel& ink) {
  const Plane plane = inkPlane(view, ink);
  Image marks{plane.width, plane.height};
  marks.pixels.reserve(plane.values.size());
  for (const int value : plane.values) {
    marks.pixels.push_back(
        {0, 0, 0, static_cast<uint8_t>(std::clamp((value - 96) * 4, 0, fullTone))});
  }
  return marks;
}

}  // namespace

bool drawsBack(const View& view, const Grid& grid, const InkModel& ink) {
  const Image centres = sampleDots(view, grid);
  const Plane dots = inkPlane(View(centres), ink);
  // The middle of a lit dot must be ink, and ink must be at most a pixel from a lit dot.
  int checked = 0;
  int wrong = 0;
  for (int y = 0; y < view.height(); y += 1 + static_cast<int>(grid.y.pitch / 8)) {
    for (int x = 0; x < view.width(); x += 1 + static_cast<int>(grid.x.pitch / 8)) {
      const auto isLit = [&](Point off, double slack) {
        const int column = dotNear(grid.x, x + 0.5 + off.x, slack * grid.x.pitch);
        return dots.at(column, dotNear(grid.y, y + 0.5 + off.y, slack * grid.y.pitch)) >= halfTone;
      };
      const int value = ink.distance(view.at(x, y)) * fullTone / ink.contrast;
      if (value < fullTone / 4 && isLit({}, -0.35)) ++wrong;
      if (value < fullTone * 2 / 3) continue;
      ++checked;
      const double reach = 0.5 + 0.15 * grid.x.pitch;
      if (!isLit({}, 0) && !isLit({-reach, -reach}, 0) && !isLit({reach, -reach}, 0) &&
          !isLit({-reach, reach}, 0) && !isLit({reach, reach}, 0))
        ++wrong;
    }
  }
  return wrong * 200 <= checked;
}

Grid withFaintCells(const View& view, Grid grid, const InkModel& ink) {
  const double known = faintnessOf(view, grid, ink).value_or(0);
  if (std::abs(known) < 1) return grid;
  for (const auto part : {&Grid::x, &Grid::y}) {
    Axis& axis = grid.*part;
    // One row does not show the gap between rows, which is about that between columns.
    const double gap = axis.cells() > 1 ? axis.gap : grid.x.gap;
    for (const bool before : {true, false}) {
      for (;;) {
        Grid next = grid;
        const double step = axis.perCell * axis.pitch + gap;
        (next.*part).origin += before ? -step : axis.cells() * step;
        (next.*part).dots = axis.perCell;
        if (faintnessOf(view, next, ink).value_or(0) / known < 0.4) break;
        axis.gap = gap;
        axis.origin -= before ? step : 0;
        axis.dots += axis.perCell;
      }
    }
  }
  return grid;
}

std::optional<FoundDisplay> findSoftDisplay(const Views& views, const std::vector<Pane>& panes,
                                            int cellHeight) {
  for (const Pane& pane : panes) {
    const Views parts = partsOf(views, pane.box);
    const auto ink = inkOfGlass(parts[0]);
    if (!ink) continue;
    std::vector<Image> marks;
    for (const View& part : someOf(parts)) marks.push_back(marksOf(part, *ink));
    const Profiles profiles = profilesOf(viewsOf(marks), Pixel{});
    for (Lattice lattice : likelyLitCells(View(marks[0]), profiles, cellHeight, 0.25)) {
      if (!drawsBack(parts[0], lattice.grid, *ink)) continue;
      lattice.grid = withFaintCells(parts[0], lattice.grid, *ink);
      return FoundDisplay{lattice, pane.box, *ink};
    }
  }
  return std::nullopt;
}

}  // namespace glyphc::picture
