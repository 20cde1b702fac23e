#include "preview/draw/raster.h"

#include <algorithm>

#include "base/limits.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::preview {

Raster::Raster(const Drawing& drawing, const Font& font)
    : width_(drawing.width), height_(drawing.height) {
  const std::string what = "a picture of " + toString({width_, height_}) + " pixels is";
  forDrawing(limits::imagePixels).check(static_cast<uint64_t>(width_) * height_, {}, what);
  for (int level = 0; level <= fullLevel; ++level) {
    palette_.push_back(dotColour(drawing.look, level));
  }
  pixels_.assign(static_cast<size_t>(width_) * height_, indexOf(drawing.background));
  for (const auto& [rect, colour] : drawing.fills) fill(rect, indexOf(colour));
  for (const Panel& panel : drawing.panels) {
    const std::vector<uint8_t>& levels = panel.timeline.steps.front().levels;
    for (size_t i = 0; i < levels.size(); ++i) fill(panel.dot(i), levels[i]);
  }
  for (const Label& label : drawing.labels) write(label, font);
}

void Raster::fill(Rect rect, uint8_t index) {
  const int right = std::min(rect.x + rect.width, width_);
  for (int y = rect.y; y < std::min(rect.y + rect.height, height_) && rect.x < right; ++y) {
    std::fill_n(&pixels_[static_cast<size_t>(y) * width_ + rect.x], right - rect.x, index);
  }
}

uint8_t Raster::indexOf(Colour colour) {
  const size_t index = std::find(palette_.begin(), palette_.end(), colour) - palette_.begin();
  if (index == palette_.size()) palette_.push_back(colour);
  return index;
}

void Raster::write(const Label& label, const Font& font) {
  constexpr Pattern unknown{0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F};
  const uint8_t ink = indexOf(label.colour);
  int left = label.x;
  // Labels are English, even where they start with a Hebrew or Arabic letter.
  const std::string marked =
      (text::hasRightToLeft(toUtf32(label.text)) ? "\u200E" : "") + label.text;
  for (const text::Cluster& cluster : text::inDisplayOrder(text::clustersOf(marked))) {
    const auto found = font.find(cluster.text.front());
    const Pattern& pattern = found == font.end() ? unknown : found->second;
    for (int y = 0; y < tallCell; ++y) {
      for (int x = 0; x < cellWidth; ++x) {
        if ((pattern[y] >> (cellWidth - 1 - x) & 1) == 0) continue;
        fill({left + x * label.size, label.y + (y + 1) * label.size, label.size, label.size}, ink);
      }
    }
    left += Label::advance * label.size;
  }
}

}  // namespace glyphc::preview
