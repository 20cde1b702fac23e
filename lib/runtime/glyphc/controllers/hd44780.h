// The HD44780 and its clones. Each other controller derives from this, and hides what differs.
//
// A controller is a template argument of a bus, which keeps one and calls it with its Wires:
//   eightBit, function()             the interface width, and the Function Set for the display
//   command(byte), data(byte)        whole writes
//   strobe(byte)                     one pulse of E on a parallel bus, with no waiting
//   pause(ms)
#pragma once

#include "../buses/timing.h"
#include "chip.h"

namespace glyphc {

// `kilohertz` is the slowest clock that a timed bus allows for. Datasheet times are for 270 kHz.
template <uint16_t kilohertz>
struct Oscillator {
  static_assert(kilohertz >= 50 && kilohertz <= 1000, "give the oscillator in kHz, such as 270");
  static constexpr uint32_t writeNs = (43000UL * 270 + kilohertz - 1) / kilohertz;
  static constexpr uint8_t clearMs = (1530UL * 270 / kilohertz + 999) / 1000;
  static constexpr bool hasBusyFlag = true;

  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"hd44780", Chip::parallel, 4, 0, 40, true, false, "jp et a02 ru he"};
  }

  // Waits out the controller's own reset.
  template <class Wires>
  static void waitForPower(Wires wires) {
    wires.pause(detail::timing::powerOnMs);
  }

  // Three times "8-bit" gets there from any state. If a byte was half sent, the first completes
  // it, perhaps as the slow Home, and the other two make one instruction.
  template <class Wires>
  static void synchronise(Wires wires) {
    for (uint8_t left = Wires::eightBit ? 3 : 4; left > 0; --left) {
      wires.strobe(detail::setFunction | (Wires::eightBit || left > 1 ? detail::eightBitBus : 0));
      wires.pause(clearMs > detail::timing::wakeMs ? +clearMs : detail::timing::wakeMs);
    }
  }

  // Sends the first settings. The bus goes on with Clear, the entry mode and Display On.
  template <class Wires>
  static void start(Wires wires) {
    wires.command(wires.function());
  }
};

// The default. It waits 61 us after a write, which is 42% longer than a typical controller needs.
typedef Oscillator<190> SlowOscillator;

namespace detail {

// For a controller whose datasheet gives no execution times: twice an HD44780's.
typedef Oscillator<135> UnknownOscillator;

}  // namespace detail

// What a generated header tells a controller of its module. `page` counts Chip::roms.
template <uint8_t columnCount, uint8_t rowCount, uint8_t page = 0, bool threeVolts = false>
struct Module {
  static constexpr uint8_t columns = columnCount;
  static constexpr uint8_t rows = rowCount;
  static constexpr uint8_t romPage = page;
  static constexpr bool lowVoltage = threeVolts;
};

}  // namespace glyphc
