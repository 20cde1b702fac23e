// Turns an image into dots.
#pragma once

#include <optional>

#include "core/project.h"

namespace glyphc::picture {

// Takes each pixel as a dot.
std::optional<Picture> convert(const ImageSource& source, int cellHeight, Diagnostics& diagnostics);

}  // namespace glyphc::picture
