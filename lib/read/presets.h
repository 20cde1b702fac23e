// The built-in display modules.
#pragma once

#include <vector>

#include "core/display.h"

namespace glyphc::read {

const std::vector<Display>& presets();

}  // namespace glyphc::read
