// The ST7032 and ST7036, which make their own contrast voltage.
#pragma once

#include "hd44780.h"

namespace glyphc {
namespace detail {

// While Function Set has its lowest bit, these take the place of the CGRAM addresses.
enum : uint8_t { secondTable = 0x01, setPower = 0x50, boosterOn = 0x04, setLowContrast = 0x70 };
const uint8_t mostContrast = 0x3F;
const uint8_t followerMs = 200;

template <bool boosts>
class ContrastDrive {
 public:
  // From 0 to 63. A later start-up sends it again.
  template <class Wires>
  void setContrast(Wires wires, uint8_t contrast) {
    contrast_ = contrast < mostContrast ? contrast : mostContrast;
    wires.command(wires.function() | secondTable);
    sendContrast(wires);
    wires.command(wires.function());
  }

 protected:
  template <class Wires>
  void startDrive(Wires wires, uint8_t bias, uint8_t usualContrast, uint8_t follower) {
    if (contrast_ > mostContrast) contrast_ = usualContrast;
    wires.command(wires.function() | secondTable);
    wires.command(bias);
    sendContrast(wires);
    wires.command(follower);
    wires.pause(followerMs);
    wires.command(wires.function());
  }

 private:
  template <class Wires>
  void sendContrast(Wires wires) {
    wires.command(setLowContrast | (contrast_ & 0x0F));
    wires.command(setPower | (boosts ? boosterOn : 0) | contrast_ >> 4);
  }

  uint8_t contrast_ = 0xFF;
};

// They take 26.3 microseconds and 1.08 ms at their typical clock. The times of an HD44780 at
// 270 kHz leave at least the usual margin over those.
typedef Oscillator<270> SitronixOscillator;

}  // namespace detail

template <class Glass>
struct St7032 : detail::SitronixOscillator, detail::ContrastDrive<Glass::lowVoltage> {
  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"st7032", Chip::parallel | Chip::i2c | Chip::spi, 2, 0, 40, false, false, "st7032"};
  }

  // Turns on a contrast voltage of 4.5 V. It is the supply, times (contrast + 36) / 100, times the
  // ratio of the follower, which is 2.
  template <class Wires>
  void start(Wires wires) {
    this->startDrive(wires, 0x14, Glass::lowVoltage ? 32 : 9, 0x6C);
  }
};

// The bias, contrast and follower are those of Electronic Assembly's DOGM modules.
template <class Glass>
struct St7036 : detail::SitronixOscillator, detail::ContrastDrive<Glass::lowVoltage> {
  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"st7036", Chip::parallel | Chip::i2c | Chip::spi, 3, 0x10, 40, false, false, "st7032"};
  }

  // Turns on the contrast voltage that suits the rows and the supply.
  template <class Wires>
  void start(Wires wires) {
    if (Glass::lowVoltage) {
      this->startDrive(wires, byRows(0x14, 0x14, 0x15), byRows(28, 24, 18),
                       byRows(0x6D, 0x6D, 0x6E));
    } else {
      this->startDrive(wires, byRows(0x1C, 0x1C, 0x1D), byRows(20, 36, 12),
                       byRows(0x6A, 0x69, 0x6C));
    }
  }

 private:
  static constexpr uint8_t byRows(uint8_t one, uint8_t two, uint8_t three) {
    return Glass::rows == 1 ? one : Glass::rows == 2 ? two : three;
  }
};

}  // namespace glyphc
