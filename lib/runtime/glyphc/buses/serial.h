// Buses that shift bytes out: to a controller's SPI port, or to a 74HC595 on a parallel module.
//
// Pins has these members, static or not:
//   begin()                makes the pins outputs, with the clock and the select line high
//   setData(high), setClock(high), setSelect(high)
//   setRs(high)            only for SPI
//   delayNanoseconds(ns)
#pragma once

#include "parallel.h"

namespace glyphc {
namespace detail {

const uint32_t halfClockNs = 250;

// The highest bit first. Each is taken as the clock rises, and a 74HC595 shows the byte as the
// select line rises.
template <class Pins>
void shiftByte(Pins& pins, uint8_t value) {
  pins.setSelect(false);
  for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
    pins.setClock(false);
    pins.setData((value & bit) != 0);
    pins.delayNanoseconds(halfClockNs);
    pins.setClock(true);
    pins.delayNanoseconds(halfClockNs);
  }
  pins.setSelect(true);
}

template <class Pins, class Chosen>
class SpiLink : private Pins, public NoFaults {
 public:
  typedef Chosen Controller;

  SpiLink() = default;
  constexpr explicit SpiLink(const Pins& wired) : Pins(wired) {}

 protected:
  static constexpr uint8_t kind = Chip::spi;
  static constexpr bool eightBit = true;
  static constexpr uint8_t clearMs = Controller::clearMs;

  static void open() {}
  static void send() {}
  static void strobe(uint8_t /*value*/) {}
  static void light(bool /*lit*/) {}
  void rest(bool /*lit*/) { Pins::begin(); }
  void pause(uint8_t ms) { delayMilliseconds<Pins>(*this, ms); }

  void transfer(uint8_t value, bool isData) {
    Pins::setRs(isData);
    shiftByte<Pins>(*this, value);
    Pins::delayNanoseconds(Controller::writeNs);
  }
};

// A parallel bus's pins, as Adafruit's backpack has them on its 74HC595.
template <class Pins>
class ShiftedPins : private Pins {
 public:
  static constexpr uint8_t width = 4;

  ShiftedPins() = default;
  // NOLINTNEXTLINE(google-explicit-constructor): a bus is constructed from the plain pins
  constexpr ShiftedPins(const Pins& wired) : Pins(wired) {}

  void begin(bool lit) {
    Pins::begin();
    levels_ = 0;
    setBacklight(lit);
  }

  void setRs(bool high) {
    if (high != ((levels_ & rs) != 0)) show(rs, high);
  }
  void setEnable(bool high) { show(enable, high); }
  void setBacklight(bool lit) { show(backlight, lit); }

  // D4 to D7 are on Q6 to Q3. They go out with the rise of E.
  void setData(uint8_t value) {
    levels_ = (levels_ & (rs | enable | backlight)) | (value & 0x10) << 2 | (value & 0x20) |
              (value & 0x40) >> 2 | (value & 0x80) >> 4;
  }

  GLYPHC_INLINE void delayNanoseconds(uint32_t ns) { Pins::delayNanoseconds(ns); }

 private:
  enum : uint8_t { rs = 0x02, enable = 0x04, backlight = 0x80 };

  void show(uint8_t line, bool high) {
    levels_ = static_cast<uint8_t>(high ? levels_ | line : levels_ & ~line);
    shiftByte<Pins>(*this, levels_);
  }

  uint8_t levels_ = 0;
};

}  // namespace detail

// A controller's own SPI port, on pins that you supply.
template <class Pins, class Controller>
using SpiBus = Bus<detail::SpiLink<Pins, Controller>>;

// Adafruit's 74HC595 backpack, on pins that you supply.
template <class Pins, class Clock = SlowOscillator>
using ShiftRegisterBus = TimedBus<detail::ShiftedPins<Pins>, Clock>;

}  // namespace glyphc
