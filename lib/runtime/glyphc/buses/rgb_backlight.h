// The colour backlight of the Grove, Waveshare and DFRobot modules, which is a chip of its own.
#pragma once

#include "../flash.h"

namespace glyphc {

// Its address tells which chip it is: 0x62 or 0x60, 0x30, 0x6B, or 0x2D. Start the display's bus
// first, and commit() what that has queued. Each call returns whether the chip answered.
template <class I2c>
class RgbBacklight {
 public:
  // Without an address, begin() takes the first of those that answers. Give it if other devices
  // on the wires may have one of them.
  constexpr explicit RgbBacklight(I2c& i2c, uint8_t address = 0) : i2c_(i2c), address_(address) {}

  // Wakes the chip, and lights it white.
  bool begin() {
    if (address_ != 0) return lightWhite();
    const uint8_t usual[] = {0x62, 0x30, 0x60, 0x6B, 0x2D};
    for (const uint8_t address : usual) {
      address_ = address;
      if (lightWhite()) return true;
    }
    address_ = 0;
    return false;
  }

  // Sets the colour. Each part goes from 0 to 255.
  bool setRGB(uint8_t red, uint8_t green, uint8_t blue) {
    switch (address_) {
      case 0x30:  // its currents go up to 192
        return set(6, red * 3 / 4) && set(7, green * 3 / 4) && set(8, blue * 3 / 4);
      case 0x6B:  // a write to register 7 applies them
        return set(6, red) && set(5, green) && set(4, blue) && set(7, 0xFF);
      case 0x2D:
        return set(1, red) && set(2, green) && set(3, blue);
      default:
        return set(4, red) && set(3, green) && set(2, blue);
    }
  }

 private:
  bool lightWhite() { return wake() && setRGB(255, 255, 255); }

  bool wake() {
    switch (address_) {
      case 0x30:
        return set(1, 0x00) && set(2, 0xFF) && set(4, 0x15);
      case 0x6B:
        return set(0x2F, 0x00) && set(0, 0x20) && set(1, 0x00) && set(2, 0x01) && set(3, 0x04);
      case 0x2D:
        return true;
      default:
        return set(0, 0x00) && set(8, 0xFF) && set(1, 0x20);
    }
  }

  bool set(uint8_t number, unsigned value) {
    if (address_ == 0) return false;  // address 0 would reach every device
    i2c_.beginTransmission(address_);
    i2c_.write(number);
    i2c_.write(static_cast<uint8_t>(value));
    return i2c_.endTransmission() == 0;
  }

  I2c& i2c_;
  uint8_t address_;
};

}  // namespace glyphc
