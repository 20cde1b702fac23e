// Encodes plain text into just the cells that it needs.
#pragma once

#include <optional>

#include "compile/compile.h"

namespace glyphc::compile {

// Whether a renderer holds text of this size, with the room that transliteration may take.
bool fitsRenderer(Size size);

// Each row of the result is as long as its own text.
std::optional<CompiledItem> compilePlainText(const PlainText& plain, const Encoding& encoding,
                                             Diagnostics& diagnostics);

}  // namespace glyphc::compile
