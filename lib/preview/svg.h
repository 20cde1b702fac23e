// Writes a drawing as SVG.
#pragma once

#include <string>

#include "preview/drawing.h"

namespace glyphc::preview {

// Whether its dots change no more often than the limit allows.
bool fitsSvg(const Drawing& drawing);

// Panels play by SMIL. A viewer without it shows their first shots.
std::string toSvg(const Drawing& drawing);

}  // namespace glyphc::preview
