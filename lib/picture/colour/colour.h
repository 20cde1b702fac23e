// Reads a colour picture as regions, and decides which of them are ink. The figures in this folder
// were set by eye, on about 130 app icons, emoji, logos and sprites, and on half of the logos that
// docs/figures.md measures.
#pragma once

#include <cmath>
#include <map>

#include "picture/ink.h"

namespace glyphc::picture {

// Opaque, or not there at all.
inline Pixel solid(const Pixel& pixel) {
  return pixel.alpha < halfTone ? Pixel{} : Pixel{pixel.red, pixel.green, pixel.blue, fullTone};
}

// Of two solid pixels. The channels count as they do to the eye, roughly.
inline int contrastOf(const Pixel& a, const Pixel& b) {
  if (a == b) return 0;
  if (a.alpha != b.alpha) return fullTone;
  const int red = a.red - b.red;
  const int green = a.green - b.green;
  const int blue = a.blue - b.blue;
  return static_cast<int>(std::sqrt(0.1 * (3 * red * red + 5 * green * green + 2 * blue * blue)));
}

// Where a colour lies on the way from one to another, from 0 to fullTone.
int shareOfWay(const Pixel& pixel, const Pixel& from, const Pixel& to);

// Each square of that many pixels a side becomes one.
Image reducedBy(const View& view, int side);

// A picture at a few pixels to a dot.
struct Artwork {
  Image image;
  double dot = 1;  // pixels
};

// The frames without the margins that all leave empty, as they would lie on that many dots.
std::vector<Artwork> artworksOf(const Views& views, Point dots);
// Whether there is one ink on one paper, with nothing but their blends at its edges.
bool hasOneColour(const std::vector<Artwork>& frames, const InkModel& tone);

// Solid pixels, with each edge that is smoothed over that many pixels made a step.
Image withSharpEdges(Image image, int smoothing);
// For each pixel of such an image, a number that only its region has; 0 if it is transparent.
std::vector<int> segment(const Image& sharp, int leastContrast, double leastArea);

// A part of a picture that differs clearly from its neighbours, however it is shaded.
struct Region {
  int area = 0;
  int perimeter = 0;
  std::map<int, int> borders;  // its neighbours, and for how many pixels
  bool hasPaperColour = false;
  bool isOutline = false;  // it runs around a filling, which is the shape that is meant

  // In pixels. Steps make a slanted border a quarter longer, on average.
  double thickness() const { return 2.5 * area / std::max(1, perimeter); }
};

struct Regions {
  static constexpr int background = 0;

  int width = 0;
  int height = 0;
  double dot = 1;            // pixels
  std::vector<int> ofPixel;  // row by row
  // For each pixel at a smoothed edge, the region beside it and that region's share of fullTone.
  std::vector<std::pair<int, int>> blends;
  std::vector<Region> all;

  int at(int x, int y) const {
    return x >= 0 && y >= 0 && x < width && y < height ? ofPixel[y * width + x] : background;
  }
};

Regions regionsOf(const Artwork& artwork);

// For Ink::parts or Ink::mark.
Plane inkOfRegions(const Regions& regions, Ink reading);

// How well the dots show the borders, up to 1. The two lists give the pixel at which each column
// and each row of dots begins, and at which the last one ends.
double bordersShown(const Regions& regions, const Picture& dots, const std::vector<double>& columns,
                    const std::vector<double>& rows);

}  // namespace glyphc::picture
