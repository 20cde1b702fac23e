// Encodes plain text into just the cells that it needs.
#pragma once

#include <optional>

#include "compile/compile.h"

namespace glyphc::compile {

// Each row of the result is as long as its own text.
std::optional<Item> compilePassage(const Passage& passage, const Context& context,
                                   Diagnostics& diagnostics);

}  // namespace glyphc::compile
