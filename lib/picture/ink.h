// Tells ink from paper, by tone.
#pragma once

#include <array>
#include <optional>

#include "picture/view.h"

namespace glyphc::picture {

struct InkModel {
  Ink ink = Ink::dark;
  Pixel paper{fullTone, fullTone, fullTone, fullTone};
  int contrast = fullTone;  // how far full ink is from the paper
  bool tonal = false;       // a photograph, where brightness counts and hue does not
  bool cutOut = false;      // the transparent part is the ink
  bool doubtful = false;    // dark and light are about as common
  bool dropsMost = false;   // most of a shape on transparency is taken for an unlit filling

  // How far a pixel is from the paper, towards the ink.
  int distance(const Pixel& pixel) const {
    if (cutOut) return fullTone - pixel.alpha;
    return tonal ? faded(away(luma(pixel), luma(paper)), pixel.alpha) : channelDistance(pixel);
  }

  // Any one channel will do, so that red on black and yellow on white are as strong as they look.
  uint8_t channelDistance(const Pixel& pixel) const {
    const uint8_t most = std::max(away(pixel.red, paper.red), away(pixel.green, paper.green));
    return faded(std::max(most, away(pixel.blue, paper.blue)), pixel.alpha);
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
  std::vector<uint8_t> values = std::vector<uint8_t>(static_cast<size_t>(width) * height);

  uint8_t* row(int y) { return values.data() + static_cast<size_t>(y) * width; }
  const uint8_t* row(int y) const { return values.data() + static_cast<size_t>(y) * width; }
  // Zero outside the plane.
  int at(int x, int y) const { return x >= 0 && y >= 0 && x < width && y < height ? row(y)[x] : 0; }
};

using Planes = std::vector<Plane>;

// The colour of the outermost pixels, if nearly all have the same.
std::optional<Pixel> borderColour(const View& view);

// One model for all the frames. The paper is transparency, or with `trustBorder` the colour of a
// plain border, or else the commoner tone.
InkModel guessInk(const Views& views, Ink wanted, bool trustBorder);
// For a picture to be scaled. A filled shape may touch every side, but seldom all four corners.
InkModel guessInkOfShape(const Views& views, Ink wanted);
// For the dots of a display whose background is known, and which may all be unlit.
InkModel inkOnPaper(const std::vector<Image>& dots, const Pixel& paper, Ink wanted);

Plane inkPlane(const View& view, const InkModel& model);

inline Planes inkPlanes(const Views& views, const InkModel& model) {
  return mapped(views, [&](const View& view) { return inkPlane(view, model); });
}

inline Box inkBox(const Planes& planes, int least) {
  return boxAround(planes, [&](uint8_t value) { return value >= least; });
}

using Histogram = std::array<int64_t, fullTone + 1>;
// The value that this share of those from `from` up do not exceed.
int toneQuantile(const Histogram& histogram, double share, int from = 0);
// Otsu's method: the lowest value of the upper of the two classes that differ most.
int splitTones(const Histogram& histogram);

}  // namespace glyphc::picture
