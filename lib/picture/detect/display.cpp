// Takes a lattice for a display only if its dots, drawn back, agree with the picture.
#include "picture/detect/detect.h"

namespace glyphc::picture {
namespace {

// The dot that a place lies in, or else -1. `inset` is a share of the dot to leave out each side.
int dotAt(const Axis& axis, double place, double inset = 0) {
  const int cell =
      static_cast<int>(std::floor((place - axis.origin + axis.gap / 2) / axis.cellPitch()));
  const double within = place - axis.origin - cell * axis.cellPitch();
  const int dot =
      cell * axis.perCell + std::clamp(static_cast<int>(within / axis.pitch), 0, axis.perCell - 1);
  const double reach = axis.pitch / 2 - inset * axis.pitch;
  return cell >= 0 && dot < axis.dots && std::abs(place - axis.centre(dot)) <= reach ? dot : -1;
}

// The middle of a lit dot must be ink, and ink must be at most a pixel from a lit dot.
bool drawsBack(const View& view, const Grid& grid, const InkModel& ink) {
  const Plane dots = inkPlane(View(sampleDots(view, grid)), ink);
  const double reach = 0.5 + 0.15 * grid.x.pitch;
  int checked = 0;
  int wrong = 0;
  for (int y = 0; y < view.height; y += 1 + static_cast<int>(grid.y.pitch / 8)) {
    for (int x = 0; x < view.width; x += 1 + static_cast<int>(grid.x.pitch / 8)) {
      const auto isLit = [&](Point off, double inset = 0) {
        return dots.at(dotAt(grid.x, x + 0.5 + off.x, inset),
                       dotAt(grid.y, y + 0.5 + off.y, inset)) >= halfTone;
      };
      const int value = ink.distance(view.at(x, y)) * fullTone / ink.contrast;
      if (value < fullTone / 4 && isLit({}, 0.35)) ++wrong;
      if (value < fullTone * 2 / 3) continue;
      ++checked;
      if (!isLit({}) && !isLit({-reach, -reach}) && !isLit({reach, -reach}) &&
          !isLit({-reach, reach}) && !isLit({reach, reach}))
        ++wrong;
    }
  }
  return wrong * 200 <= checked;
}

// How much lighter the unlit dots of some cells are than the gaps beside them. It is 0 if the cells
// reach outside the picture.
double faintnessOf(const View& view, const Grid& grid, const InkModel& ink) {
  const auto& [across, down] = grid;
  if (std::min(across.origin, down.origin) < 0 || across.centre(across.dots - 1) >= view.width ||
      down.centre(down.dots - 2) >= view.height)
    return 0;
  std::array<double, 2> sum{};  // in the gaps, and in the dots
  std::array<int, 2> count{};
  const int left = std::max(0, static_cast<int>(across.origin - across.gap));
  const double right =
      std::min<double>(view.width, across.origin + across.cells() * across.cellPitch());
  for (int y = static_cast<int>(down.origin); y < view.height && y < down.centre(down.dots - 1);
       ++y) {
    if (dotAt(down, y + 0.5) < 0) continue;
    for (int x = left; x < right; ++x) {
      if (ink.distance(view.at(x, y)) * 3 > ink.contrast) continue;
      const int kind = dotAt(across, x + 0.5) < 0 ? 0 : 1;
      sum[kind] += luma(view.at(x, y));
      ++count[kind];
    }
  }
  return count[0] == 0 || count[1] == 0 ? 0 : sum[1] / count[1] - sum[0] / count[0];
}

// Adds the blank cells around a lattice of lit dots, as far as their unlit dots show.
void addFaintCells(const View& view, Grid& grid, const InkModel& ink) {
  const double known = faintnessOf(view, grid, ink);
  for (const auto part : {&Grid::x, &Grid::y}) {
    Axis& axis = grid.*part;
    // One row does not show the gap between rows, which is about that between columns.
    const double gap = axis.cells() > 1 ? axis.gap : grid.x.gap;
    const double step = axis.perCell * axis.pitch + gap;
    for (const bool before : {true, false}) {
      while (std::abs(known) >= 1) {
        Grid next = grid;
        (next.*part).origin += before ? -step : axis.cells() * step;
        (next.*part).dots = axis.perCell;
        if (faintnessOf(view, next, ink) / known < 0.4) break;
        axis = {axis.origin - (before ? step : 0), axis.pitch, gap, axis.perCell,
                axis.dots + axis.perCell};
      }
    }
  }
}

// The first lattice that explains the frames. `marks` is the first frame with sharp dots.
std::optional<Lattice> fromLitDots(const Views& views, const View& marks, const Glass& glass,
                                   std::optional<InkModel> ink, int cellHeight, double leastScore) {
  constexpr int fewestColumns = 4;  // fewer gaps could be chance
  for (Lattice lattice : likelyLattices(glass, false, cellHeight, leastScore)) {
    Grid& grid = lattice.grid;
    if (grid.x.cells() < fewestColumns || grid.x.pitch < 2.5 || !hasCleanDots(marks, grid))
      continue;
    lattice.ink = ink ? *ink : guessInk(views, Ink::automatic, true);
    if (!drawsBack(views[0], grid, lattice.ink)) continue;
    addFaintCells(views[0], grid, lattice.ink);
    return lattice;
  }
  return std::nullopt;
}

std::optional<Lattice> displayOn(const Views& views, const Glass& glass, int cellHeight,
                                 Ink wanted) {
  const Pixel& paper = *glass.paper;
  for (Lattice lattice : likelyLattices(glass, true, cellHeight, 0.15)) {
    // Nearly every dot must show: some simulators draw the faint part of a cell a little short.
    const Image first = sampleDots(views[0], lattice.grid);
    const size_t missing = std::ranges::count_if(
        first.pixels, [&](const Pixel& dot) { return difference(dot, paper) < 2; });
    if (missing * 16 > first.pixels.size() || !hasCleanDots(views[0], lattice.grid)) continue;
    const std::vector<Image> dots = sampleDots(views, lattice.grid);
    if (!drawsBack(views[0], lattice.grid, inkOnPaper(dots, paper, Ink::automatic))) break;
    lattice.ink = inkOnPaper(dots, paper, wanted);
    return lattice;
  }
  auto found = fromLitDots(views, views[0], glass, {}, cellHeight, 0.55);
  if (found) found->ink = guessInk(views, wanted, true);
  return found;
}

// By brightness, which a dither keeps better than hue. The paper is the middle tone.
InkModel inkOfGlass(const View& view) {
  Histogram tones{};
  const int step = 1 + view.height / 200;
  for (int y = 0; y < view.height; y += step) {
    for (int x = 0; x < view.width; x += step) ++tones[luma(view.at(x, y))];
  }
  const auto grey = static_cast<uint8_t>(toneQuantile(tones, 0.5));
  const int darker = grey - toneQuantile(tones, 0.005);
  const int lighter = toneQuantile(tones, 0.995) - grey;
  return {.ink = lighter > darker ? Ink::light : Ink::dark,
          .paper = {grey, grey, grey, fullTone},
          .contrast = std::max(darker, lighter),
          .tonal = true};
}

}  // namespace

bool hasCleanDots(const View& view, const Grid& grid, bool areSquares) {
  const std::vector<Pixel> dots = sampleDots(view, grid).pixels;
  const Pixel one = farthestFrom(dots[0], dots);
  const Pixel other = farthestFrom(one, dots);
  const int tolerance = std::max(strongTone, difference(one, other) * 2 / 5);
  size_t unclean = std::ranges::count_if(dots, [&](const Pixel& dot) {
    return std::min(difference(dot, one), difference(dot, other)) > tolerance;
  });
  std::vector<Point> shifts{{-0.15, -0.15}, {0.15, 0.15}};
  if (areSquares) shifts = {{-0.3, 0}, {0.3, 0}, {0, -0.3}, {0, 0.3}};
  if (std::min(grid.x.pitch, grid.y.pitch) < 8) shifts.clear();
  for (const Point shift : shifts) {
    Grid moved = grid;
    moved.x.origin += shift.x * grid.x.pitch;
    moved.y.origin += shift.y * grid.y.pitch;
    const Image beside = sampleDots(view, moved);
    for (size_t i = 0; i < dots.size(); ++i)
      unclean += difference(dots[i], beside.pixels[i]) > tolerance ? 1 : 0;
  }
  return unclean * 50 <= dots.size();
}

std::optional<Lattice> findDisplay(const Views& views, const std::vector<Glass>& glasses,
                                   int cellHeight, Ink wanted) {
  // Faint dots are evidence that lit ones alone cannot match. And against its bezel, a nearly blank
  // glass would pass for one lit cell, so more cells count for more.
  const auto merit = [](const Lattice& each) {
    return each.score + (each.showsUnlit ? 2 : 0) + 0.5 * std::log(each.grid.size().cells());
  };
  std::optional<Lattice> best;
  for (const Glass& glass : glasses) {
    if (!glass.paper) continue;
    const auto found = displayOn(partsOf(views, glass.box), glass, cellHeight, wanted);
    if (found && (!best || merit(*found) > merit(*best) + 0.05)) best = found;
  }
  return best;
}

std::optional<Lattice> findSoftDisplay(const Views& views, const std::vector<Pane>& panes,
                                       int cellHeight) {
  for (const Pane& pane : panes) {
    const Views parts = partsOf(views, pane.box);
    const InkModel ink = inkOfGlass(parts[0]);
    if (ink.contrast < strongTone) continue;
    // The ink as opacity, with the noise of the paper gone and the edges made steep again.
    const auto steep = [](uint8_t value) {
      return Pixel{0, 0, 0, static_cast<uint8_t>(std::clamp((value - 96) * 4, 0, fullTone))};
    };
    const std::vector<Image> marks = mapped(someOf(parts), [&](const View& part) {
      return Image{part.width, part.height, mapped(inkPlane(part, ink).values, steep)};
    });
    Glass glass = glassOn(viewsOf(marks), parts[0].bounds(), Pixel{});
    glass.box = pane.box;
    if (auto found = fromLitDots(parts, View(marks[0]), glass, ink, cellHeight, 0.25)) return found;
  }
  return std::nullopt;
}

}  // namespace glyphc::picture
