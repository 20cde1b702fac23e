// A rectangle of an image's pixels, and comparisons of colours.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <vector>

#include "core/image.h"
#include "core/image_options.h"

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

inline int luma(const Pixel& pixel) { return (2 * pixel.red + 5 * pixel.green + pixel.blue) / 8; }

// The largest difference in any channel. The colour of a transparent pixel does not count.
inline int difference(const Pixel& a, const Pixel& b) {
  const int colour =
      std::max({std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)});
  return std::max(colour * std::min(a.alpha, b.alpha) / fullTone, std::abs(a.alpha - b.alpha));
}

// The colour of the outermost pixels, if nearly all have the same.
std::optional<Pixel> borderColour(const View& view);

// What lies inside a bezel or mount, if the picture has one.
std::optional<Box> findPanel(const Views& views);

}  // namespace glyphc::picture
