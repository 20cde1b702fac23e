// Reads pictures and animations.
#pragma once

#include <optional>
#include <string_view>

#include "base/diagnostic.h"
#include "model/image.h"
#include "read/inputs.h"

namespace glyphc::read {

// PNG, APNG, GIF, JPEG, BMP, PBM, PGM, PPM or XBM, recognised by content. JPEG's EXIF rotation is
// applied, and PNG's gamma is not. A truncated or damaged file is refused, as far as it can be
// told: only PNG has checksums.
std::optional<Clip> decodeClip(std::string_view bytes, const Location& file,
                               Diagnostics& diagnostics);

// One file, or numbered frame files: a name with `*`, `%d` or `%03d` that does not itself exist.
// `wanted` is the place that names it.
std::optional<Clip> readClip(const Path& path, const Location& wanted, Inputs& files,
                             Diagnostics& diagnostics);

}  // namespace glyphc::read
