// The WS0010 of character OLEDs with an HD44780's pins. It has four ROMs, and no reset pin.
#pragma once

#include "hd44780.h"

namespace glyphc {

template <class Glass>
struct Ws0010 : SlowOscillator {
  static constexpr uint8_t clearMs = 9;  // 6.2, with the usual margin

  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"ws0010", Chip::parallel, 4, 0, 64, true, true, "ws0010-jp ws0010-we1 ws0010-ru et"};
  }

  // Waits out the controller's own reset.
  template <class Wires>
  static void waitForPower(Wires wires) {
    wires.pause(255);  // twice, for 500
    wires.pause(255);
  }

  // Five zero nibbles bring it back to the start of a byte, and to 8-bit mode.
  template <class Wires>
  static void synchronise(Wires wires) {
    static_assert(Wires::eightBit || Glass::romPage % 2 == 0,
                  "a WS0010 shows ws0010-we1 and et only on an 8-bit bus");
    for (uint8_t left = Wires::eightBit ? 0 : 6; left > 0; --left) {
      wires.strobe(left > 1 ? 0 : detail::setFunction);
      wires.pause(clearMs);
    }
  }

  // Selects the ROM and text mode, and turns on the converter.
  template <class Wires>
  static void start(Wires wires) {
    const uint8_t textModeAndPower = 0x17;
    wires.command(wires.function() | Glass::romPage);
    wires.command(textModeAndPower);
  }
};

}  // namespace glyphc
