// The AiP31068 of the Grove, Waveshare and DFRobot modules: an HD44780 with an I2C port.
#pragma once

#include "hd44780.h"

namespace glyphc {

template <class Glass = Module<16, 2>>
struct Aip31068 : SlowOscillator {
  // What the compiler and the buses know of it.
  static constexpr Chip chip() { return {"aip31068", Chip::i2c, 4, 0, 40, true, false, "jp"}; }
};

}  // namespace glyphc
