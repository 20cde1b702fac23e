// What `glyphc build --sizes` prints.
#pragma once

#include <string>

#include "compile/compile.h"

namespace glyphc::commands {

// The parts of the C++ header, then what each language, the catalogs and the widgets add to them.
// Those share patterns, so each is measured by compiling the project again without it.
std::string sizeReport(const Project& project, const compile::Compiled& compiled);

}  // namespace glyphc::commands
