// Writes glyphc_icons.h: the library's icons as dots, for firmware that has no project.
#pragma once

#include <string>

#include "compile/compiled.h"

namespace glyphc::emit {

// The header's text, from the compiled library.
std::string iconsHeader(const compile::Compiled& library);

}  // namespace glyphc::emit
