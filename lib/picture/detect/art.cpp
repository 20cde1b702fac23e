#include "picture/detect/art.h"

namespace glyphc::picture {
namespace {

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

}  // namespace

bool isWholeCells(const Grid& grid) {
  return grid.x.dots % grid.x.perCell == 0 && grid.y.dots % grid.y.perCell == 0;
}

Art artOf(const Views& views, const Grid& grid, Ink wanted) {
  const std::vector<Image> images = sampleDots(views, grid);
  const Views dots = viewsOf(images);
  // In one or two cells a plain border is as likely a drawn box.
  Art art{grid, guessInk(dots, wanted, grid.size().cells() > 2 && !isWholeCells(grid))};
  std::vector<Plane> planes;
  for (const View& view : dots) planes.push_back(inkPlane(view, art.ink));
  art.dots = overlay(planes);
  art.crisp = !art.ink.tonal && isCrisp(planes[0]);
  return art;
}

std::vector<Grid> framingsOf(const Art& art) {
  const Box ink = inkBox(art.dots, halfTone);
  std::vector<Grid> choices{art.grid, ink.empty() ? art.grid : partOfGrid(art.grid, ink)};
  // A margin that is not whole dots says nothing about where cells begin.
  if (art.grid.x.origin + art.grid.y.origin > art.grid.x.pitch / 2)
    std::swap(choices[0], choices[1]);
  const auto framed = withoutMargin(art.grid, art.dots);
  if (framed && art.isPixelArt()) choices.insert(choices.begin(), *framed);
  return choices;
}

}  // namespace glyphc::picture
