// Turns an image or a clip into dots.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "model/decision.h"
#include "model/display.h"
#include "model/rom.h"
#include "picture/view.h"

namespace glyphc::picture {

// What a picture will be shown with.
struct Destination {
  Display display;           // for the cell height, the dots' shape and the largest default size
  const Rom* rom = nullptr;  // if none, a picture is only centred
  int slots = 8;
};

struct Conversion {
  std::vector<Picture> frames;
  std::vector<int> ms;  // from the clip; 0 for the tiles of a sheet
  Decision decision;
  std::vector<PictureWarning> warnings;

  void warn(Topic topic, std::string message) { warnings.push_back({topic, std::move(message)}); }
};

// Unless `forAnimation`, only the first frame or tile is converted. Throws Refusal over a limit.
std::optional<Conversion> convert(const Clip& clip, const ImageOptions& options,
                                  const Destination& destination, bool forAnimation,
                                  const Location& file, Diagnostics& diagnostics);
// Pictures of one size, as the frames of one animation.
std::optional<Conversion> convertStills(const Views& stills, const ImageOptions& options,
                                        const Destination& destination, const Location& file,
                                        Diagnostics& diagnostics);

}  // namespace glyphc::picture
