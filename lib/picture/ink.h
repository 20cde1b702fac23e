// Tells ink from paper.
#pragma once

#include <array>
#include <cstdint>

#include "picture/view.h"

namespace glyphc::picture {

struct InkModel {
  Ink ink = Ink::dark;
  Pixel paper{fullTone, fullTone, fullTone, fullTone};
  int contrast = fullTone;  // how far full ink is from the paper
  bool tonal = false;       // a photograph, where brightness counts and hue does not
  bool cutOut = false;      // the transparent part is the ink
  bool doubtful = false;
  bool dropsMost = false;  // of a shape on transparency, by taking it for a filling

  // How far a pixel is from the paper, towards the ink. Any one channel will do, so that red on
  // black and yellow on white are as strong as they look.
  int distance(const Pixel& pixel) const {
    if (cutOut) return fullTone - pixel.alpha;
    return tonal ? lumaDistance(pixel) : channelDistance(pixel);
  }

  uint8_t lumaDistance(const Pixel& pixel) const {
    return faded(away(luma(pixel), luma(paper)), pixel.alpha);
  }

  uint8_t channelDistance(const Pixel& pixel) const {
    const uint8_t most =
        std::max(std::max(away(pixel.red, paper.red), away(pixel.green, paper.green)),
                 away(pixel.blue, paper.blue));
    return faded(most, pixel.alpha);
  }

  // Dark ink is light ink in the negative.
  uint8_t away(uint8_t tone, uint8_t paperTone) const {
    const uint8_t negative = ink == Ink::light ? 0 : fullTone;
    const uint8_t own = tone ^ negative;
    const uint8_t base = paperTone ^ negative;
    return (own > base ? own : base) - base;
  }
};

// From 0 for paper to 255 for full ink.
struct Plane {
  int width = 0;
  int height = 0;
  std::vector<uint8_t> values;  // row by row

  // Zero outside the plane.
  int at(int x, int y) const {
    const bool inside = x >= 0 && y >= 0 && x < width && y < height;
    return inside ? values[static_cast<size_t>(y) * width + x] : 0;
  }
};

// One model for all the frames. With `trustBorder`, a plain border outvotes the commoner tone.
InkModel guessInk(const Views& views, Ink wanted, bool trustBorder);
// For a picture to be scaled. A filled shape may touch every side, but seldom all four corners.
InkModel guessInkOfShape(const Views& views, Ink wanted);
// For the dots of a display whose background is known, and which may all be unlit.
InkModel inkOnPaper(const Views& dots, const Pixel& paper, Ink wanted);

Plane inkPlane(const View& view, const InkModel& model);
// The most ink that any frame has in each place.
Plane overlay(const std::vector<Plane>& planes);
Plane partOf(const Plane& plane, Box box);
// The smallest box around the values of at least `least`. Empty if there are none.
Box inkBox(const Plane& plane, int least);

using Histogram = std::array<int64_t, fullTone + 1>;
// The value that this share of those from `from` up do not exceed.
int toneQuantile(const Histogram& histogram, double share, int from = 0);
// Otsu's method: the lowest value of the upper of the two classes that differ most.
int splitTones(const Histogram& histogram);

}  // namespace glyphc::picture
