// The levels that a processor or a backpack puts on the module's connector. Users include this, as
// C++17.
#pragma once

#include <cstdint>

namespace glyphc::sim {

struct Pins {
  bool rs = false;  // high for data, low for instructions and the busy flag
  bool rw = false;  // high to read
  bool enable = false;
  uint8_t data = 0xFF;  // D7 to D0; the controller pulls open lines high
};

}  // namespace glyphc::sim
