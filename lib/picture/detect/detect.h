// Decides whether a picture is a grid of dots, and which.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/decision.h"
#include "model/display.h"
#include "picture/grid.h"
#include "picture/ink.h"

namespace glyphc::picture {

struct Detection {
  std::optional<Grid> grid;  // none if the picture is to be scaled
  InkModel ink;
  Box unframed;  // the picture without its bezel
  std::vector<PictureWarning> warnings;
};

Detection detect(const Views& views, const ImageOptions& options, const Display& display);

}  // namespace glyphc::picture
