// Turns a drawing into pixels, and those into PNG and GIF files.
#pragma once

#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "model/font.h"
#include "preview/draw/drawing.h"

namespace glyphc::preview {

// Pixels as indexes into a palette, which starts with the levels of a dot.
class Raster {
 public:
  // Every panel shows its first step. Labels are set in the dots of `font`. Throws Refusal
  // for a size that glyphc itself would not read.
  Raster(const Drawing& drawing, const Font& font);

  int width() const { return width_; }
  int height() const { return height_; }
  const std::vector<Colour>& palette() const { return palette_; }
  const uint8_t* row(int y) const { return &pixels_[static_cast<size_t>(y) * width_]; }
  void fill(Rect rect, uint8_t index);

 private:
  uint8_t indexOf(Colour colour);
  void write(const Label& label, const Font& font);

  int width_;
  int height_;
  std::vector<Colour> palette_;
  std::vector<uint8_t> pixels_;
};

// These throw Refusal for a drawing that is over a limit.

std::string toPng(const Drawing& drawing, const Font& font);
// Plays every panel, for as long as the longest takes.
std::string toGif(const Drawing& drawing, const Font& font, const Progress& progress = {});

}  // namespace glyphc::preview
