// A rectangle of an image's pixels, and comparisons of colours.
#pragma once

#include "model/image.h"
#include "picture/lists.h"

namespace glyphc::picture {

constexpr int fullTone = 255;
constexpr int halfTone = 128;
constexpr int noiseTone = 12;   // colours this near count as one
constexpr int strongTone = 48;  // colours this far apart are ink and paper, not shading

struct View {
  const Image* image;
  int left = 0;
  int top = 0;
  int width = image->width;
  int height = image->height;

  explicit View(const Image& whole) : image(&whole) {}
  View(const View& whole, Box part)
      : image(whole.image),
        left(whole.left + part.x),
        top(whole.top + part.y),
        width(part.width),
        height(part.height) {}

  Box bounds() const { return {0, 0, width, height}; }
  const Pixel* row(int y) const { return &image->at(left, top + y); }
  const Pixel& at(int x, int y) const { return row(y)[x]; }
};

// The frames of one picture, all of one size.
using Views = std::vector<View>;

inline Views viewsOf(const std::vector<Image>& images) { return {images.begin(), images.end()}; }

inline Views partsOf(const Views& views, Box box) {
  return mapped(views, [&](const View& view) { return View(view, box); });
}

// A few frames that are quick to study: about a million pixels.
inline Views someOf(const Views& views) {
  return thinnedOut(views, std::max(4, 1'000'000 / views[0].width / views[0].height));
}

// These three keep to narrow types, so that a loop over pixels takes many at a time.

inline int luma(const Pixel& pixel) {
  return static_cast<uint16_t>(2 * pixel.red + 5 * pixel.green + pixel.blue) / 8;
}

// What remains of a tone at this opacity.
inline uint8_t faded(uint8_t tone, uint8_t alpha) {
  return static_cast<uint16_t>(tone * alpha) / fullTone;
}

// The largest difference in any channel. The colour of a transparent pixel does not count.
inline int difference(const Pixel& a, const Pixel& b) {
  const auto larger = [](uint8_t x, uint8_t y) -> uint8_t { return x > y ? x : y; };
  const auto smaller = [](uint8_t x, uint8_t y) -> uint8_t { return x < y ? x : y; };
  const auto apart = [&](uint8_t x, uint8_t y) -> uint8_t { return larger(x, y) - smaller(x, y); };
  const uint8_t colour =
      larger(larger(apart(a.red, b.red), apart(a.green, b.green)), apart(a.blue, b.blue));
  return larger(faded(colour, smaller(a.alpha, b.alpha)), apart(a.alpha, b.alpha));
}

// The pixel that differs most from a colour, or that colour if none differs.
inline Pixel farthestFrom(const Pixel& colour, const std::vector<Pixel>& pixels) {
  Pixel farthest = colour;
  for (const Pixel& pixel : pixels) {
    if (difference(pixel, colour) > difference(farthest, colour)) farthest = pixel;
  }
  return farthest;
}

// The smallest box around the values that `counts` accepts in any frame; empty if there are none.
template <class Frame, class Counts>
Box boxAround(const std::vector<Frame>& frames, Counts counts) {
  int left = frames[0].width;
  int right = 0;
  int top = frames[0].height;
  int bottom = 0;
  for (const Frame& frame : frames) {
    for (int y = 0; y < frame.height; ++y) {
      const auto* row = frame.row(y);
      const int first = std::find_if(row, row + frame.width, counts) - row;
      if (first == frame.width) continue;
      int last = frame.width;
      while (last > right && !counts(row[last - 1])) --last;
      left = std::min(left, first);
      right = std::max(right, last);
      top = std::min(top, y);
      bottom = std::max(bottom, y + 1);
    }
  }
  return bottom == 0 ? Box{} : Box{left, top, right - left, bottom - top};
}

inline Box boxOfOtherColours(const Views& views, const Pixel& colour, int tolerance) {
  return boxAround(views, [&](const Pixel& pixel) {
    return pixel != colour && difference(pixel, colour) > tolerance;
  });
}

}  // namespace glyphc::picture
