// Lays a picture on the glass, and decides which dots it lights.
#pragma once

#include <optional>

#include "model/display.h"
#include "picture/fit/search.h"
#include "picture/grid.h"
#include "picture/ink.h"

namespace glyphc::picture {

// The dots of that many cells, in millimetres.
Grid glassGrid(const Display& display, Size size);
double glassLength(const Axis& axis);
// From the start of the first dot to the end of the last. A dot also answers for half of a gap
// beside it, or a thin line could vanish there.
std::vector<double> dotEdges(const Axis& glass);

// The mean ink between each two neighbouring edges, which are in pixels. Beyond `source` is paper.
Plane resample(const Plane& source, const std::vector<double>& columnEdges,
               const std::vector<double>& rowEdges);

// Decides from each dot's ink whether it is lit.
struct Halftone {
  int threshold = halfTone;
  Dither dither = Dither::none;
  // If set, lines with at least this much ink are kept though they are under the threshold.
  std::optional<int> faintestLine;
};

constexpr int toneOf(int percent) { return (percent * fullTone + 99) / 100; }
Halftone halftoneOf(const ImageOptions& options);

// The planes are placed at the top left of pictures of that size.
std::vector<Picture> lightDots(const std::vector<Plane>& frames, const Halftone& halftone,
                               Size size, int cellHeight);

// Pins a pixel's edge to a place on the glass. Between pins the picture is stretched evenly.
struct Pin {
  double pixel = 0;
  double mm = 0;
};

// One direction: the picture's two ends, and between them the ends of any pieces that have moved.
struct Span {
  std::vector<Pin> pins;
  bool isSymmetric = false;

  double start() const { return pins.front().mm; }
  double length() const { return pins.back().mm - start(); }
};

struct Placement {
  Grid glass;
  Span x;
  Span y;
};

// As large as it fits, in the middle. The plane is the picture without margins.
Placement centred(const Plane& picture, const Grid& glass, bool stretch);

// The pixel at which each dot begins, and at which the last one ends.
std::vector<double> pixelEdges(const Span& span, const Axis& glass);
// The ink of each dot.
Plane inkOfDots(const Plane& picture, const Placement& placement);

// Notes in which directions the picture is its own mirror image, at the size of these dots.
void findSymmetry(const Plane& picture, Placement& placement);

// As lightDots(), but a tie between two dots does not spoil a symmetry.
std::vector<Picture> lightPlacedDots(const std::vector<Plane>& dots, const Halftone& halftone,
                                     const Placement& placement);

// Moves and resizes a picture within its cells until, once fitted, it looks most like itself.
struct PlacementProblem {
  std::vector<Plane> frames;  // a few, without margins, and a few pixels to a dot
  Placement natural;
  Halftone halftone;
  const StandIns* standIns = nullptr;
  int slots = 0;
};

struct Placed {
  Placement placement;
  double error = 0;  // relative to the ink
  int slots = 0;
};

// A quick search is good enough to compare sizes.
Placed searchPlacement(const PlacementProblem& problem, Effort effort);

}  // namespace glyphc::picture
