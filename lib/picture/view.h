// A rectangle of an image's pixels, and comparisons of colours.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "model/image.h"

namespace glyphc::picture {

constexpr int fullTone = 255;
constexpr int halfTone = 128;
constexpr int noiseTone = 12;   // colours this near count as one
constexpr int strongTone = 48;  // colours this far apart are ink and paper, not shading

class View {
 public:
  explicit View(const Image& image) : image_(&image), box_{0, 0, image.width, image.height} {}

  int width() const { return box_.width; }
  int height() const { return box_.height; }
  Box bounds() const { return {0, 0, box_.width, box_.height}; }
  const Pixel* row(int y) const { return &image_->at(box_.x, box_.y + y); }
  const Pixel& at(int x, int y) const { return row(y)[x]; }
  View part(Box box) const;

 private:
  const Image* image_;
  Box box_;
};

// The frames of one picture, all of one size.
using Views = std::vector<View>;

Views viewsOf(const std::vector<Image>& images);
Views partsOf(const Views& views, Box box);
// An even choice of the frames that is quick to study.
Views someOf(const Views& views);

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

// The smallest box around the values that `counts` accepts; empty if there are none. `rowAt(y)`
// points to a row of values.
template <class RowAt, class Counts>
Box boxAround(int width, int height, RowAt rowAt, Counts counts) {
  int left = width;
  int right = 0;
  int top = height;
  int bottom = 0;
  for (int y = 0; y < height; ++y) {
    const auto* row = rowAt(y);
    int first = 0;
    while (first < width && !counts(row[first])) ++first;
    if (first == width) continue;
    int last = width;
    while (last > right && !counts(row[last - 1])) --last;
    left = std::min(left, first);
    right = std::max(right, last);
    top = std::min(top, y);
    bottom = y + 1;
  }
  return bottom == 0 ? Box{} : Box{left, top, right - left, bottom - top};
}

}  // namespace glyphc::picture
