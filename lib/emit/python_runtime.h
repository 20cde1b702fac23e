// The Python package: the modules of lib/python/glyphc, and ready tables.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

// By file name. Each of `roms` has the icons and widgets that the package offers.
std::map<std::string, std::string> pythonPackage(const std::vector<compile::Compiled>& roms);

}  // namespace glyphc::emit
