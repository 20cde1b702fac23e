// Decides whether a picture is a grid of dots, and which.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/display.h"
#include "picture/grid.h"
#include "picture/ink.h"

namespace glyphc::picture {

struct Reading {
  std::optional<Grid> grid;  // none if the picture is to be scaled
  InkModel ink;
  Box panel;  // the picture without its bezel
  std::vector<std::string> doubts;
};

Reading detect(const Views& views, const ImageOptions& options, const Display& display);

}  // namespace glyphc::picture
