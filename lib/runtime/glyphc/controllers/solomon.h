// The US2066 or SSD1311 of character OLEDs, and the SSD1803A of small LCDs. Each has three ROMs.
#pragma once

#include "sitronix.h"

namespace glyphc {
namespace detail {

// While Function Set has `extendedSet`, the instructions after it mean other things.
enum : uint8_t {
  extendedSet = 0x02,
  setLines = 0x08,
  fourLines = 0x01,
  usualView = 0x06,
  selectRom = 0x72,
};

template <class Glass, class Wires>
void sendLinesAndRom(Wires wires) {
  wires.command(setLines | (Glass::rows > 2 ? fourLines : 0));
  wires.command(usualView);
  wires.command(selectRom);
  wires.data(Glass::romPage << 2);  // the low bits leave eight slots
}

}  // namespace detail

template <class Glass>
class Us2066 : public detail::UnknownOscillator {
 public:
  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"us2066", Chip::i2c, 4, 0x20, 40, false, true, "us2066-a us2066-b us2066-c"};
  }

  // Sets the regulator for the supply, the lines, the ROM and the drive of the dots.
  template <class Wires>
  void start(Wires wires) {
    // A reset of the processor may have left it in the OLED set, even waiting for a value.
    wires.command(leaveOledSet);
    wires.command(leaveOledSet);
    wires.command(function());
    wires.command(detail::setControl);
    wires.command(function() | detail::extendedSet);
    wires.command(setRegulator);
    wires.data(Glass::lowVoltage ? 0x00 : 0x5C);
    detail::sendLinesAndRom<Glass>(wires);
    wires.command(enterOledSet);
    // Newhaven's values for the clock, the segments' order, the pins, the phases and VCOMH.
    set(wires, 0xD5, 0x70);
    set(wires, 0xDA, 0x10);
    set(wires, 0xDC, 0x00);
    set(wires, 0xD9, 0xF1);
    set(wires, 0xDB, 0x40);
    finishWithBrightness(wires);
    wires.pause(settleMs);
  }

  // From 0 to 255. start() sends it again.
  template <class Wires>
  void setBrightness(Wires wires, uint8_t brightness) {
    brightness_ = brightness;
    wires.command(function() | detail::extendedSet);
    wires.command(enterOledSet);
    finishWithBrightness(wires);
  }

 private:
  enum : uint8_t { setRegulator = 0x71, leaveOledSet = 0x78, enterOledSet = 0x79, settleMs = 100 };

  // With four lines, the two-line flag chooses between three rows and four.
  static constexpr uint8_t function() {
    return detail::setFunction | (Glass::rows % 2 == 0 ? detail::twoLineMode : 0);
  }

  template <class Wires>
  static void set(Wires wires, uint8_t setting, uint8_t value) {
    wires.command(setting);
    wires.command(value);
  }

  template <class Wires>
  void finishWithBrightness(Wires wires) {
    set(wires, 0x81, brightness_);
    wires.command(leaveOledSet);
    wires.command(function());
  }

  uint8_t brightness_ = 0x7F;
};

// The bias, contrast and follower are those of Electronic Assembly's DOGM204, DOGS164 and DOGS104.
template <class Glass>
struct Ssd1803a : detail::UnknownOscillator, detail::ContrastDrive<true> {
  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"ssd1803a", Chip::i2c, 4, 0x20, 40, false, true, "us2066-a us2066-b us2066-c"};
  }

  // Sets the lines and the ROM, and turns on the contrast voltage.
  template <class Wires>
  void start(Wires wires) {
    wires.command(wires.function() | detail::extendedSet);
    detail::sendLinesAndRom<Glass>(wires);
    wires.command(0x1E);  // one half of the bias
    this->startDrive(wires, 0x1B, Glass::columns > 16 ? 50 : 42,
                     Glass::columns == 16 ? 0x6C : 0x6E);
  }
};

}  // namespace glyphc
