// An Arduino sketch that writes to a common PCF8574 backpack through Wire, and reads back.
#include <Arduino.h>
#include <Wire.h>

#include "rig.h"

namespace {

constexpr uint8_t address = 0x27;

void nibble(uint8_t value, uint8_t rs) {
  const uint8_t port = value << 4 | 0x08 | rs;
  const uint8_t bytes[] = {port, static_cast<uint8_t>(port | 0x04), port};
  Wire.beginTransmission(address);
  Wire.write(bytes, sizeof bytes);
  Wire.endTransmission();
  delay(5);
}

uint8_t put(uint8_t target, uint8_t port) {
  Wire.beginTransmission(target);
  Wire.write(port);
  return Wire.endTransmission();
}

}  // namespace

void setup() {
  Wire.begin();
  Wire.setClock(CLOCK);
  delay(40);
  const uint8_t steps[] = {0x3, 0x3, 0x3, 0x2, 0x2, 0x8, 0x0, 0x1};
  for (const uint8_t step : steps) nibble(step, 0);
  nibble(0x4, 1);
  nibble(0xC, 1);

  rig::checkpoint();
  rig::checkpoint(put(address, 0xA0));
  rig::checkpoint(put(address + 1, 0x08));
  Wire.requestFrom(address, uint8_t{2});
  rig::checkpoint(Wire.read());
  rig::finish();
}

void loop() {}
