// Turns a drawing into pixels, and those into PNG and GIF files.
#pragma once

#include <string>
#include <vector>

#include "core/font.h"
#include "core/progress.h"
#include "preview/drawing.h"

namespace glyphc::preview {

// Pixels as indexes into a palette, which starts with the levels of a dot.
class Raster {
 public:
  // Every panel shows its first shot. Labels are set in the dots of `font`.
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

// Whether the drawing is within the size that glyphc itself reads. The encoders require it.
bool fitsRaster(const Drawing& drawing);
// Whether its frames are within the limits too, as toGif() requires.
bool fitsGif(const Drawing& drawing);

std::string toPng(const Drawing& drawing, const Font& font);
// Plays every panel, for as long as the longest takes.
std::string toGif(const Drawing& drawing, const Font& font, const Progress& progress = {});

}  // namespace glyphc::preview
