// Turns a drawing into pixels, and those into PNG and GIF files.
#pragma once

#include "base/diagnostic.h"
#include "model/font.h"
#include "preview/draw/drawing.h"

namespace glyphc::preview {

struct Raster {
  int width;
  int height;
  std::vector<Colour> palette;  // it starts with the levels of a dot
  std::vector<uint8_t> pixels;  // indexes into it

  // Every panel shows its first step. Labels are set in the dots of `font`.
  Raster(const Drawing& drawing, const Font& font);

  uint8_t* row(int y) { return &pixels[static_cast<size_t>(y) * width]; }
  void fill(Rect rect, uint8_t index);
};

// These throw Refusal for a drawing that is over a limit, such as one that glyphc would not read.

std::string toPng(const Drawing& drawing, const Font& font);
// Plays every panel, for as long as the longest takes.
std::string toGif(const Drawing& drawing, const Font& font, const Progress& progress = {});

}  // namespace glyphc::preview
