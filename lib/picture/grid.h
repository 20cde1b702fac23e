// Where the dots of a picture lie among its pixels.
#pragma once

#include <cmath>

#include "picture/view.h"

namespace glyphc::picture {

// One direction of a grid. Lengths are in pixels, or on the glass in millimetres.
struct Axis {
  double origin = 0;
  double pitch = 1;
  double gap = 0;
  int perCell = cellWidth;
  int dots = 0;

  double cellPitch() const { return perCell * pitch + gap; }
  int cells() const { return (dots + perCell - 1) / perCell; }
  double length() const { return cells() * cellPitch() - gap; }
  double centre(int dot) const {
    const int cell = dot / perCell;
    return origin + cell * cellPitch() + (dot % perCell + 0.5) * pitch;
  }
};

struct Grid {
  Axis x;
  Axis y;

  Size size() const { return {x.cells(), y.cells()}; }
  bool isWholeCells() const { return x.dots % x.perCell == 0 && y.dots % y.perCell == 0; }
};

// One pixel for each dot, from its centre. Dots outside the view are transparent.
inline Image sampleDots(const View& view, const Grid& grid) {
  Image dots{grid.x.dots, grid.y.dots};
  for (int row = 0; row < dots.height; ++row) {
    const double y = grid.y.centre(row);
    for (int column = 0; column < dots.width; ++column) {
      const double x = grid.x.centre(column);
      const bool inside = x >= 0 && y >= 0 && x < view.width && y < view.height;
      dots.pixels.push_back(inside ? view.at(static_cast<int>(x), static_cast<int>(y)) : Pixel{});
    }
  }
  return dots;
}

inline std::vector<Image> sampleDots(const Views& views, const Grid& grid) {
  return mapped(views, [&](const View& view) { return sampleDots(view, grid); });
}

}  // namespace glyphc::picture
