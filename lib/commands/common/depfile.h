// Tells a build system what a project was compiled from.
#pragma once

#include <set>
#include <string>

#include "base/files.h"

namespace glyphc::commands {

// A rule in Make's syntax, as `cc -MD -MP` writes it, which Ninja and CMake also read.
std::string depfileText(const Path& target, const std::set<Path>& prerequisites);

}  // namespace glyphc::commands
