// Where the dots of a picture lie among its pixels.
#pragma once

#include "picture/view.h"

namespace glyphc::picture {

// One direction of a grid. Lengths are in pixels.
struct Axis {
  double origin = 0;
  double pitch = 1;
  double gap = 0;
  int perCell = cellWidth;
  int dots = 0;

  double cellPitch() const { return perCell * pitch + gap; }
  int cells() const { return (dots + perCell - 1) / perCell; }
  double centre(int dot) const {
    const int cell = dot / perCell;
    return origin + cell * cellPitch() + (dot % perCell + 0.5) * pitch;
  }
};

struct Grid {
  Axis x;
  Axis y;

  Size size() const { return {x.cells(), y.cells()}; }
};

// Each pixel is a dot.
Grid pixelGrid(const View& view, int cellHeight);
// How many dots have their centre within that many pixels.
int dotsWithin(const Axis& axis, int length);
// One pixel for each dot, from its centre. Dots outside the view are transparent.
Image sampleDots(const View& view, const Grid& grid);
std::vector<Image> sampleDots(const Views& views, const Grid& grid);

// Whether the dots are of two tones and, if they are large enough to tell, even within. Squares,
// as of pixel art, must be so nearly to their edges.
bool hasCleanDots(const View& view, const Grid& grid, bool areSquares = false);

}  // namespace glyphc::picture
