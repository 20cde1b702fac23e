// Reads pictures and animations.
#pragma once

#include <optional>
#include <string_view>

#include "core/diagnostic.h"
#include "core/image.h"
#include "read/files.h"

namespace glyphc::read {

size_t pixelsOf(const Clip& clip);

// PNG, APNG, GIF, JPEG, BMP, PBM, PGM, PPM or XBM, recognised by content. `heldPixels` are
// those of the pictures that are already in memory, which count towards the limit for a project.
std::optional<Clip> decodeClip(std::string_view bytes, const Location& file,
                               Diagnostics& diagnostics, size_t heldPixels = 0);

// One file, or numbered frame files: a name with `*`, `%d` or `%03d` that does not itself exist.
// `wanted` is the place that names it.
std::optional<Clip> readClip(const Path& path, const Location& wanted, Files& files,
                             Diagnostics& diagnostics, size_t heldPixels = 0);

}  // namespace glyphc::read
