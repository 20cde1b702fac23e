// Defines `lcd`, as the bus that the build names, and runs setup() where there is no Arduino core.
#pragma once

#include "rig.h"
#include "ui.h"

#if defined(WIRE_BUS)
#include <Wire.h>
static WIRE_BUS lcd(Wire, 0x27);
#elif defined(TWI_BUS)
static glyphc::AvrTwi twi;
static TWI_BUS lcd(twi, 0x27);
#elif defined(PIN_BUS)
static PIN_BUS lcd;
#else
// Costs next to nothing: each write is two checkpoints, from which the benchmark replays it.
struct FreeBus {
  static void begin(uint8_t /*columns*/, uint8_t /*rows*/) {}
  static void command(uint8_t instruction) { record(1, instruction); }
  static void data(uint8_t value) { record(2, value); }

  static void record(uint8_t kind, uint8_t value) {
    GPIOR0 = kind;
    GPIOR0 = value;
  }
};
static FreeBus lcd;
#endif

// NOLINTBEGIN(misc-definitions-in-headers): each firmware is one file
// Sizes are taken from a build without STOP, so that they include nothing of the rig.
void loop() {
#ifdef STOP
  rig::checkpoint();
  rig::finish();
#endif
}

#ifndef ARDUINO
void setup();

int main() {
  setup();
  for (;;) loop();
}
#endif
// NOLINTEND(misc-definitions-in-headers)
