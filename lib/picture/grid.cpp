#include "picture/grid.h"

#include <cmath>

namespace glyphc::picture {
namespace {

std::vector<int> centrePixels(const Axis& axis) {
  std::vector<int> pixels(axis.dots);
  for (int dot = 0; dot < axis.dots; ++dot) {
    pixels[dot] = static_cast<int>(std::floor(axis.centre(dot)));
  }
  return pixels;
}

Pixel farthestFrom(const Image& image, const Pixel& colour) {
  return *std::max_element(image.pixels.begin(), image.pixels.end(),
                           [&](const Pixel& a, const Pixel& b) {
                             return difference(a, colour) < difference(b, colour);
                           });
}

}  // namespace

Grid pixelGrid(const View& view, int cellHeight) {
  return {{.dots = view.width()}, {.perCell = cellHeight, .dots = view.height()}};
}

int dotsWithin(const Axis& axis, int length) {
  int dots = 0;
  while (axis.centre(dots) < length) ++dots;
  return dots;
}

Image sampleDots(const View& view, const Grid& grid) {
  Image dots{grid.x.dots, grid.y.dots};
  dots.pixels.reserve(static_cast<size_t>(dots.width) * dots.height);
  const std::vector<int> columns = centrePixels(grid.x);
  for (const int y : centrePixels(grid.y)) {
    for (const int x : columns) {
      const bool inside = x >= 0 && y >= 0 && x < view.width() && y < view.height();
      dots.pixels.push_back(inside ? view.at(x, y) : Pixel{});
    }
  }
  return dots;
}

std::vector<Image> sampleDots(const Views& views, const Grid& grid) {
  std::vector<Image> frames;
  for (const View& view : views) frames.push_back(sampleDots(view, grid));
  return frames;
}

bool hasCleanDots(const View& view, const Grid& grid, bool areSquares) {
  const Image dots = sampleDots(view, grid);
  const Pixel one = farthestFrom(dots, dots.pixels[0]);
  const Pixel other = farthestFrom(dots, one);
  const int tolerance = std::max(strongTone, difference(one, other) * 2 / 5);
  size_t unclean = std::count_if(dots.pixels.begin(), dots.pixels.end(), [&](const Pixel& pixel) {
    return std::min(difference(pixel, one), difference(pixel, other)) > tolerance;
  });
  if (std::min(grid.x.pitch, grid.y.pitch) >= 8) {
    std::vector<Point> shifts{{-0.15, -0.15}, {0.15, 0.15}};
    if (areSquares) shifts = {{-0.3, 0}, {0.3, 0}, {0, -0.3}, {0, 0.3}};
    for (const Point shift : shifts) {
      Grid moved = grid;
      moved.x.origin += shift.x * grid.x.pitch;
      moved.y.origin += shift.y * grid.y.pitch;
      const Image beside = sampleDots(view, moved);
      for (size_t i = 0; i < dots.pixels.size(); ++i) {
        if (difference(dots.pixels[i], beside.pixels[i]) > tolerance) ++unclean;
      }
    }
  }
  return unclean * 50 <= dots.pixels.size();
}

}  // namespace glyphc::picture
