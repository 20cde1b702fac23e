// Chooses the pixels to convert: the crop, the tiles of a sprite sheet, the frames of a clip.
#pragma once

#include "picture/convert.h"

namespace glyphc::picture {

// Thrown for options that do not suit the picture. convert() reports it as an error.
struct Unsuitable {
  std::string message;
  std::string fix;
};

// The most pixels that selectFrames() and the conversion after it will go through.
size_t pixelsToSelect(const Clip& clip, const ImageOptions& options, bool forAnimation);

// Keeps the result's times in step with the frames. A sheet as a whole shows its ink better than
// one tile does, so it may settle that option.
Views selectFrames(Views frames, ImageOptions& options, bool forAnimation, const Location& file,
                   Conversion& result);

}  // namespace glyphc::picture
