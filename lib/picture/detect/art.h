// Pixel art: a picture whose pixels, or blocks of them, are dots.
#pragma once

#include <optional>

#include "picture/detect/display.h"
#include "picture/grid.h"
#include "picture/ink.h"

namespace glyphc::picture {

// A grid without gaps, and the ink of its dots in all frames.
struct Art {
  Grid grid;
  InkModel ink;
  Plane dots;
  bool crisp = false;

  bool isPixelArt() const { return crisp || grid.x.pitch > 1; }
};

Art artOf(const Views& views, const Grid& grid, Ink wanted);

bool isWholeCells(const Grid& grid);

// The parts of the art that could be meant as the picture, likeliest first.
std::vector<Grid> framingsOf(const Art& art);

// A grid without gaps over the whole view. The factor need not be whole, and there may be grid
// lines between the dots.
std::optional<Grid> findEnlargement(const View& view, const Profiles& profiles, int cellHeight);

// Finds gaps and margins that are whole dots, as in font sheets.
struct SpacedCells {
  Grid grid;
  int lost = 0;  // lit dots in the gaps
};

// Both take the ink of each dot of `grid`, which has no gaps, and give the grid of the cells.

std::optional<SpacedCells> withoutGaps(const Grid& grid, const Plane& dots);
// An even, blank margin around whole cells.
std::optional<Grid> withoutMargin(const Grid& grid, const Plane& dots);

// The part of a grid without gaps that a box of its dots covers.
Grid partOfGrid(Grid grid, Box dots);

}  // namespace glyphc::picture
