// An I2C bus at 400 kHz, to the board's expanders.
#pragma once

#include "Arduino.h"

class TwoWire {
 public:
  static void begin() {}
  void beginTransmission(uint8_t address) { address_ = address; }
  void write(uint8_t lines) const {
    delayMicroseconds(45);
    board.expanders.at(address_)(lines);
  }
  static void endTransmission() {}

 private:
  uint8_t address_ = 0;
};

inline TwoWire Wire;  // NOLINT(readability-identifier-naming)
