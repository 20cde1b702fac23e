#include "picture/scale/scaler.h"

#include <cmath>
#include <numeric>

namespace glyphc::picture {
namespace {

constexpr int iconRows = 2;
constexpr int percent = 100;
constexpr int mostSearchedCells = 160;  // the largest display
constexpr double pixelsToADot = 4;      // enough to place an edge

// How many strokes a line across the picture meets, on average.
double strokesAcross(const Plane& plane) {
  const int step = 1 + plane.height / 32;
  int strokes = 0;
  int lines = 0;
  for (int y = 0; y < plane.height; y += step, ++lines) {
    for (int x = 0; x < plane.width; ++x) {
      if (plane.at(x, y) >= halfTone && plane.at(x - 1, y) < halfTone) ++strokes;
    }
  }
  return 1.0 * strokes / lines;
}

// A simple, compact shape gets few enough cells to be exact. Anything else gets all it can use.
Size defaultCells(const Plane& plane, bool tonal, const Display& display) {
  const double shape = 1.0 * plane.width / plane.height;
  Size room = display.size;
  if (!tonal && shape < 1.7 && strokesAcross(plane) < 3.5) {
    room = {std::min(room.columns, 4), std::min(room.rows, iconRows)};
  }
  const Grid glass = glassGrid(display, room);
  const double height = std::min(glassLength(glass.y), glassLength(glass.x) / shape);
  // Shrinking a little is better than a sliver in one more cell.
  const auto cellsFor = [](const Axis& axis, double length) {
    const double cells = (length + axis.gap) / axis.cellPitch();
    return std::clamp(static_cast<int>(std::ceil(cells * 0.88)), 1, axis.cells());
  };
  const auto cellsAcross = [&](double length) {
    const double cells = (length + glass.x.gap) / glass.x.cellPitch();
    return std::clamp(static_cast<int>(std::ceil(cells - 0.5)), 1, glass.x.cells());
  };
  const int rows = cellsFor(glass.y, height);
  const double fitted = std::min(height, glassLength(glassGrid(display, {1, rows}).y));
  return {cellsAcross(fitted * shape), rows};
}

// A photograph has no natural half way between paper and ink.
int photoThreshold(const std::vector<Plane>& frames) {
  Histogram histogram{};
  for (const Plane& plane : frames) {
    for (const uint8_t value : plane.values) ++histogram[value];
  }
  histogram[0] = 0;  // mostly the padding around it
  return std::clamp(splitTones(histogram) * percent / fullTone, 1, percent - 1);
}

// The dots that the fit changed, for each that should be lit.
double wrongShare(const PackedPicture& wanted, const PackedPicture& shown) {
  int wrong = 0;
  int lit = 1;
  for (size_t i = 0; i < wanted.cells.size(); ++i) {
    wrong += dotsApart(wanted.cells[i], shown.cells[i]);
    lit += dotsApart(wanted.cells[i], 0);
  }
  return 1.0 * wrong / lit;
}

}  // namespace

std::vector<size_t> framesToSearch(size_t frames) {
  std::vector<size_t> some(std::min<size_t>(frames, 3));
  for (size_t i = 0; i < some.size(); ++i) some[i] = (2 * i + 1) * frames / (2 * some.size());
  return some;
}

Scaler::Scaler(std::vector<Plane> planes, bool tonal, const ImageOptions& options,
               const Destination& destination)
    : planes_(std::move(planes)),
      tonal_(tonal),
      options_(options),
      destination_(destination),
      display_(destination.display) {
  if (!tonal_) trimmed_ = inkBox(overlay(planes_), fullTone / 4);
  if (!trimmed_.empty()) {
    for (Plane& plane : planes_) plane = partOf(plane, trimmed_);
  }
  // Greys have no strokes to put on the cells.
  if (destination.rom == nullptr || tonal_ || halftoneOf(options).dither != Dither::none) return;
  const Palette palette = options.fit.palette;
  standIns_.emplace(*destination.rom, display_.cellHeight,
                    palette == Palette::automatic ? Palette::alike : palette);
}

Size Scaler::usualSize() const { return defaultCells(planes_[0], tonal_, display_); }

std::vector<Size> Scaler::rankSizes(Size usual) const {
  constexpr double slotCost = 0.012;
  constexpr double cellCost = 0.09;    // for twice as many
  constexpr double usualBonus = 0.02;  // another size must be plainly better
  if (!standIns_) return {};
  std::vector<std::pair<double, Size>> scored;
  for (const Size size : likelySizes(usual)) {
    const Placed placed = searchPlacement(problemFor(size), Effort::quick);
    scored.emplace_back(placed.error + slotCost * placed.slots +
                            cellCost * std::log2(size.cells()) - (size == usual ? usualBonus : 0),
                        size);
  }
  std::ranges::stable_sort(scored, {}, &std::pair<double, Size>::first);
  std::vector<Size> sizes;
  sizes.reserve(scored.size());
  for (const auto& entry : scored) sizes.push_back(entry.second);
  return sizes;
}

Scaled Scaler::run(Size size, Effort effort) {
  Scaled scaled{.threshold = options_.threshold};
  PlacementProblem problem = problemFor(size);
  placement_ = isSearched(size) ? searchPlacement(problem, effort).placement : problem.natural;
  std::vector<Plane> dots;
  for (const Plane& plane : planes_) dots.push_back(inkOfDots(reduced(plane, size), placement_));
  if (tonal_ && problem.halftone.dither == Dither::none && !options_.threshold) {
    scaled.threshold = photoThreshold(dots);
    problem.halftone.threshold = toneOf(*scaled.threshold);
  }
  scaled.frames = lightPlacedDots(dots, problem.halftone, placement_);
  const double strokes = strokesAcross(planes_[0]);
  scaled.crowded = !tonal_ && strokes > 6 && strokes > 2 * strokesAcross(dots[0]);
  return scaled;
}

double Scaler::merit(Size size, const std::vector<Regions>& regions) {
  const std::vector<Picture> frames = run(size, Effort::quick).frames;
  const auto edges = [](const Span& span, const Axis& glass, int first, int length) {
    std::vector<double> all = pixelEdges(span, glass);
    for (double& edge : all) edge = first + edge * length / span.pins.back().pixel;
    return all;
  };
  const auto columns = edges(placement_.x, placement_.glass.x, trimmed_.x, planes_[0].width);
  const auto rows = edges(placement_.y, placement_.glass.y, trimmed_.y, planes_[0].height);
  double sum = 0;
  for (size_t i = 0; i < frames.size(); ++i) {
    const PackedPicture wanted = packPicture(frames[i]);
    const PackedPicture shown =
        isSearched(size) ? fitByEye(wanted, *standIns_, destination_.slots, Effort::quick).shown
                         : wanted;
    // Wrong dots are noise, which crosses borders by chance.
    const double borders = bordersShown(regions[i], unpackPicture(shown), columns, rows);
    sum += borders - std::abs(borders) * std::min(1.0, wrongShare(wanted, shown));
  }
  return sum / frames.size();
}

bool Scaler::isSearched(Size size) const { return standIns_ && size.cells() <= mostSearchedCells; }

double Scaler::pixelsPerDot(Size size) const {
  const Placement whole = centred(planes_[0], glassGrid(display_, size), options_.stretch);
  return std::min(planes_[0].width / whole.x.length() * whole.glass.x.pitch,
                  planes_[0].height / whole.y.length() * whole.glass.y.pitch);
}

// The search samples a picture hundreds of times, so it gets a small copy.
Plane Scaler::reduced(const Plane& plane, Size size) const {
  const double factor = pixelsPerDot(size) / pixelsToADot;
  if (!standIns_ || factor < 1.5) return plane;
  const auto edges = [&](int length) {
    std::vector<double> all(static_cast<size_t>(std::ceil(length / factor)) + 1);
    for (size_t i = 0; i < all.size(); ++i) all[i] = 1.0 * i * length / (all.size() - 1);
    return all;
  };
  return resample(plane, edges(plane.width), edges(plane.height));
}

PlacementProblem Scaler::problemFor(Size size) const {
  PlacementProblem problem{
      .natural = centred(planes_[0], glassGrid(display_, size), options_.stretch),
      .halftone = halftoneOf(options_),
      .slots = destination_.slots};
  if (!tonal_ && problem.halftone.dither == Dither::none && !options_.threshold) {
    // The ink that a line one pixel wide leaves in a dot, at least.
    problem.halftone.faintestLine =
        std::max(1, static_cast<int>(0.35 * fullTone / std::max(1.0, pixelsPerDot(size))));
  }
  if (!standIns_) return problem;
  problem.standIns = &*standIns_;
  for (const size_t i : framesToSearch(planes_.size()))
    problem.frames.push_back(reduced(planes_[i], size));
  problem.natural.x.pins.back().pixel = problem.frames[0].width;
  problem.natural.y.pins.back().pixel = problem.frames[0].height;
  if (planes_.size() == 1) findSymmetry(problem.frames[0], problem.natural);
  return problem;
}

// For each height, the two widths that are nearest to the picture's shape.
std::vector<Size> Scaler::likelySizes(Size usual) const {
  std::vector<Size> sizes;
  if (usual.cells() <= mostSearchedCells) sizes.push_back(usual);
  for (int rows = 1; rows <= display_.size.rows; ++rows) {
    const Grid glass = glassGrid(display_, {1, rows});
    const double width = glassLength(glass.y) * planes_[0].width / planes_[0].height;
    const int fewest = static_cast<int>((width + glass.x.gap) / glass.x.cellPitch());
    for (const int columns : {fewest, fewest + 1}) {
      const Size size{std::clamp(columns, 1, display_.size.columns), rows};
      if (std::ranges::count(sizes, size) == 0) sizes.push_back(size);
    }
  }
  return sizes;
}

}  // namespace glyphc::picture
