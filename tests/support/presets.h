// The HD44780 modules whose own datasheets the presets follow.
#pragma once

#include "builtin/builtin.h"

namespace glyphc::test {

inline const std::vector<Display>& datasheetPresets() {
  static const std::vector<Display> five(builtin::presets().begin(),
                                         builtin::presets().begin() + 5);
  return five;
}

}  // namespace glyphc::test
