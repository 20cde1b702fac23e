// Writes a drawing as SVG.
#pragma once

#include <string>

#include "preview/drawing.h"

namespace glyphc::preview {

// Panels play by SMIL. A viewer without it shows their first shots.
std::string toSvg(const Drawing& drawing);

}  // namespace glyphc::preview
