// Stands in for ESPHome's clock and pins. The test defines the functions.
#pragma once

#include <cstdint>

namespace esphome {

uint32_t millis();
uint32_t micros();
void delayMicroseconds(uint32_t us);

class GPIOPin {
 public:
  virtual ~GPIOPin() = default;
  virtual void setup() = 0;
  virtual void digital_write(bool value) = 0;
};

}  // namespace esphome
