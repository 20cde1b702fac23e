// Writes a drawing as SVG.
#pragma once

#include <string>

#include "preview/draw/drawing.h"

namespace glyphc::preview {

// Panels play by SMIL. A viewer without it shows their first steps. Throws Refusal if the file
// would be too large.
std::string toSvg(const Drawing& drawing);

}  // namespace glyphc::preview
