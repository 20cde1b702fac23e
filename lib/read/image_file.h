// Decodes image files.
#pragma once

#include <optional>
#include <string_view>

#include "core/diagnostic.h"
#include "core/image.h"

namespace glyphc::read {

std::optional<Image> decodeImage(std::string_view bytes, const Location& file,
                                 Diagnostics& diagnostics);

}  // namespace glyphc::read
