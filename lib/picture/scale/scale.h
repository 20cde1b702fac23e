// Lays a picture on a display's glass, and decides which dots it lights.
#pragma once

#include "picture/convert.h"
#include "picture/fit/search.h"
#include "picture/grid.h"
#include "picture/ink.h"

namespace glyphc::picture {

// Trims the margins that all frames leave empty, and places the rest in its cells.
void scaleToCells(const Views& views, const InkModel& tone, const ImageOptions& options,
                  const Destination& destination, Conversion& result);

// The glass has a gap between cells, so three cells are as wide as 17 dots. Art that is no wider
// gives up the columns or rows that are most like their neighbours. Art with room to spare is
// centred.
std::vector<Picture> tightened(const std::vector<Picture>& frames);

// Decides from each dot's ink whether it is lit.
struct Halftone {
  int threshold = halfTone;
  Dither dither = Dither::none;
  // If set, lines with at least this much ink are kept though they are under the threshold.
  std::optional<int> faintestLine;
};

constexpr int toneOf(int percent) { return (percent * fullTone + 99) / 100; }

// There is no dither unless it is asked for: it makes every cell different, for only eight slots.
inline Halftone halftoneOf(const ImageOptions& options) {
  return {toneOf(options.threshold.value_or(50)),
          options.dither == Dither::automatic ? Dither::none : options.dither};
}

// The planes are placed at the top left of pictures of that size.
std::vector<Picture> lightDots(const Planes& frames, const Halftone& halftone, Size size,
                               int cellHeight);

// The mean ink between each two neighbouring edges, which are in pixels. Beyond `source` is paper.
Plane resample(const Plane& source, const std::vector<double>& columnEdges,
               const std::vector<double>& rowEdges);

// Pins a pixel's edge to a place on the glass. Between pins the picture is stretched evenly.
struct Pin {
  double pixel = 0;
  double mm = 0;
};

// How a picture lies on the glass in one direction.
struct Span {
  Axis glass;             // in millimetres
  std::vector<Pin> pins;  // its two ends, and between them the ends of any pieces that have moved
  bool isSymmetric = false;

  double length() const { return pins.back().mm - pins.front().mm; }
  // The same picture, stretched evenly between these places.
  Span between(double from, double to) const {
    return {glass, {{0, from}, {pins.back().pixel, to}}, isSymmetric};
  }
  Span centred(double mm) const {
    return between((glass.length() - mm) / 2, (glass.length() + mm) / 2);
  }
  // Where each dot begins, and where the last one ends, in millimetres. A dot also answers for half
  // of a gap beside it, or a thin line could vanish there.
  std::vector<double> dotEdges() const;
  // The same in pixels.
  std::vector<double> pixelEdges() const;
};

struct Placement {
  Span x;
  Span y;

  Plane inkOfDots(const Plane& picture) const;
  // Notes in which directions the picture is its own mirror image, at the size of these dots.
  void findSymmetry(const Plane& picture);
  // As lightDots(), but a tie between two dots does not spoil a symmetry.
  std::vector<Picture> light(const Planes& dots, const Halftone& halftone) const;
};

struct Placed {
  Placement placement;
  double error = 0;  // relative to the ink
  int slots = 0;
};

struct PlacementProblem {
  Planes frames;      // a few, without margins, and a few pixels to a dot
  Placement natural;  // as large as it fits, in the middle
  Halftone halftone;
  const StandIns* standIns = nullptr;
  int slots = 0;
};

// Moves and resizes a picture within its cells until, once fitted, it looks most like itself. A
// quick search is good enough to compare sizes.
Placed searchPlacement(const PlacementProblem& problem, Effort effort);

}  // namespace glyphc::picture
