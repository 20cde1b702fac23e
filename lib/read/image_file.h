// Reads pictures and animations.
#pragma once

#include <optional>
#include <string_view>

#include "core/diagnostic.h"
#include "core/image.h"
#include "read/files.h"

namespace glyphc::read {

// PNG, APNG, GIF, JPEG, BMP, PBM, PGM, PPM or XBM, recognised by content.
std::optional<Clip> decodeClip(std::string_view bytes, const Location& file,
                               Diagnostics& diagnostics);

// One file, or numbered frame files: a name with `*`, `%d` or `%03d` that does not itself exist.
// `wanted` is the place that names it.
std::optional<Clip> readClip(const Path& path, const Location& wanted, Files& files,
                             Diagnostics& diagnostics);

}  // namespace glyphc::read
