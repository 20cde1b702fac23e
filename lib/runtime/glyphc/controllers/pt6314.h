// The PT6314 of vacuum fluorescent displays.
#pragma once

#include "hd44780.h"

namespace glyphc {

template <class Glass = Module<20, 2>>
class Pt6314 : public detail::UnknownOscillator {
 public:
  static constexpr bool hasBusyFlag = false;

  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"pt6314", Chip::parallel, 2, 0, 40, true, false, "pt6314-001 pt6314-002 pt6314-007"};
  }

  // Sends Function Set, which holds the brightness.
  template <class Wires>
  void start(Wires wires) {
    wires.command(wires.function() | dimming_);
  }

  // From 0 to 255. It has four steps, from a quarter to full.
  template <class Wires>
  void setBrightness(Wires wires, uint8_t brightness) {
    dimming_ = 3 - brightness / 64;
    start(wires);
  }

 private:
  uint8_t dimming_ = 0;
};

}  // namespace glyphc
