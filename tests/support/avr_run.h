// Runs firmware under simavr, with the simulated module wired to the chip's pins or its TWI.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/picture.h"
#include "sim/backpack_wiring.h"
#include "sim/lcd.h"
#include "sim/pin_interface.h"
#include "sim/pins.h"
#include "support/avr_build.h"

namespace glyphc::test {

constexpr uint32_t avrHertz = 16'000'000;
constexpr int notWired = -1;

constexpr uint64_t avrNs(uint64_t cycles) { return cycles * 1000 / (avrHertz / 1'000'000); }

// Pin numbers of the chip's Arduino board. The default is the wiring of Arduino's example sketches.
struct Wiring {
  int rs = 12;
  int rw = notWired;  // then tied to ground
  int enable = 11;
  std::array<int, 8> data{notWired, notWired, notWired, notWired, 5, 4, 3, 2};  // D0 first
  int secondEnable = notWired;
  // A serial line has its clock on `enable`, its select on `rw` and its data on D7.
  std::optional<sim::SerialLink> serial;

  static Wiring fourBitWithRw() { return {.rw = 10}; }
  static Wiring eightBit() { return {.rw = 10, .data = {9, 8, 7, 6, 5, 4, 3, 2}}; }
};

struct AvrOptions {
  Wiring wiring;
  uint64_t cycleLimit = uint64_t{5} * avrHertz;
  bool endsAtLimit = false;                     // for firmware that never finishes
  std::optional<sim::BackpackWiring> backpack;  // on the TWI, in place of `wiring`
  sim::Conditions conditions;
  std::map<uint64_t, std::string>
      serialInput;  // for the first UART at 9600 baud, from these cycles
};

// The moment of a write to GPIOR0 (tests/runtime/avr/firmware/rig.h).
struct Checkpoint {
  uint8_t value = 0;
  uint64_t cycle = 0;
  Picture dots;
  uint64_t lcdBytes = 0;  // these three as in AvrRun, so far
  uint64_t i2cBytes = 0;
  bool backlight = true;
};

struct AvrRun {
  std::vector<Checkpoint> checkpoints;
  uint64_t cycles = 0;
  std::vector<sim::Violation> violations;
  uint64_t lcdBytes = 0;  // instructions and data that the controller took
  uint64_t i2cBytes = 0;  // on the wire, addresses included
  bool backlight = true;  // only a backpack can turn it off
};

// Runs until the firmware sleeps with interrupts off, and leaves the final state in `lcd`.
// Throws if it crashes, reaches the cycle limit or drives a data line against the module.
AvrRun runFirmware(const Firmware& firmware, sim::Lcd& lcd, const AvrOptions& options = {});

}  // namespace glyphc::test
