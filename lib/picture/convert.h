// Turns an image or a clip into dots.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/diagnostic.h"
#include "core/display.h"
#include "core/image.h"
#include "core/image_options.h"
#include "picture/view.h"

namespace glyphc::picture {

struct Conversion {
  std::vector<Picture> frames;
  std::vector<int> ms;  // from the clip; 0 for the tiles of a sheet
  bool dotForDot = false;
  std::string decision;             // one line, in the words of the flags
  std::vector<std::string> doubts;  // each names the option that settles it
};

// `display` gives the cell height, the shape of dots and gaps, and the largest default size.
// Unless `forAnimation`, only the first frame or tile is converted.
std::optional<Conversion> convert(const Clip& clip, const ImageOptions& options,
                                  const Display& display, bool forAnimation, const Location& file,
                                  Diagnostics& diagnostics);
// Pictures of one size, as the frames of one animation.
std::optional<Conversion> convertStills(const Views& stills, const ImageOptions& options,
                                        const Display& display, const Location& file,
                                        Diagnostics& diagnostics);

}  // namespace glyphc::picture
