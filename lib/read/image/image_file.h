// Reads pictures and animations.
#pragma once

#include <optional>
#include <string_view>

#include <vector>
#include "base/diagnostic.h"
#include "model/image.h"
#include "read/inputs.h"

namespace glyphc::read {

// The files that a name with `*`, `%d` or `%03d` stands for, in the order of their numbers, or
// nothing after an error. Any other name, or one that exists, stands for itself.
std::vector<Path> findFrameFiles(const Path& path, const Location& wanted, Inputs& files,
                                 Diagnostics& diagnostics);

// PNG, APNG, GIF, JPEG, BMP, PBM, PGM, PPM or XBM, recognised by content.
std::optional<Clip> decodeClip(std::string_view bytes, const Location& file,
                               Diagnostics& diagnostics);

// One file, or numbered frame files: a name with `*`, `%d` or `%03d` that does not itself exist.
// `wanted` is the place that names it.
std::optional<Clip> readClip(const Path& path, const Location& wanted, Inputs& files,
                             Diagnostics& diagnostics);

}  // namespace glyphc::read
