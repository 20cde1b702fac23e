#include "builtin/rom_table.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/paths.h"

namespace glyphc::test {
namespace {

Firmware twiBusFirmware(int kilohertz) {
  return buildFirmware({.sources = {sourcePath("tests/runtime/avr/firmware/twi_bus.cpp")},
                        .includeDirs = {sourcePath("lib/runtime")},
                        .flags = {"-DKILOHERTZ=" + std::to_string(kilohertz)}});
}

std::vector<int> twiBusResults(const AvrRun& run) {
  std::vector<int> results;
  for (const Checkpoint& checkpoint : run.checkpoints) results.push_back(checkpoint.value);
  return results;
}

}  // namespace

TEST_CASE("AvrTwi drives a backpack at the clock that it is given") {
  const int kilohertz = GENERATE(20, 400);
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({}, *rom);
  const AvrRun run =
      runFirmware(twiBusFirmware(kilohertz), lcd, {.backpack = sim::backpacks::adafruit});
  REQUIRE(twiBusResults(run) == std::vector{0, 1, 1, 1});
  CHECK(run.violations.empty());
  CHECK((lcd.code(0, 0) == 'H' && lcd.code(1, 0) == 'i' && lcd.controller().modes().cursorOn));

  const Checkpoint& from = run.checkpoints[1];
  const Checkpoint& to = run.checkpoints[2];
  const uint64_t onWire = (to.i2cBytes - from.i2cBytes) * 9 * avrHertz / 1000 / kilohertz;
  CHECK(to.cycle - from.cycle > onWire);
  CHECK(to.cycle - from.cycle < onWire * 5 / 4);
}

TEST_CASE("Wire and AvrTwi keep the sketch's clock, which does not hurry the display") {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({}, *rom);
  const AvrRun run = runFirmware(
      buildFirmware({.sources = {sourcePath("tests/runtime/avr/firmware/shared_clock.cpp")},
                     .includeDirs = {sourcePath("lib/runtime")},
                     .arduino = true}),
      lcd, {.backpack = sim::backpacks::common, .conditions = {.oscillatorHz = 190'000}});
  // A clock is 16 + 2 * TWBR cycles.
  REQUIRE(twiBusResults(run) == std::vector{1, 12, 1, 152, 1, 12, 1, 152});
  CHECK(run.violations.empty());
  CHECK(lcd.code(15, 0) == 'P');
  for (const int slow : {2, 6}) {
    const Checkpoint& from = run.checkpoints[slow - 1];
    const Checkpoint& to = run.checkpoints[slow];
    CHECK(to.cycle - from.cycle > (to.i2cBytes - from.i2cBytes) * 9 * avrHertz / 50'000);
  }
}

TEST_CASE("AvrTwi gives up on a stalled step, and at once on a missing backpack") {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({}, *rom);
  const AvrRun run = runFirmware(twiBusFirmware(100), lcd, {.backpack = sim::backpacks::common});
  REQUIRE(twiBusResults(run) == std::vector{0, 0, 0, 0});
  CHECK(avrNs(run.checkpoints[0].cycle) < 70'000'000);
  CHECK(avrNs(run.checkpoints[2].cycle - run.checkpoints[1].cycle) < 200'000);
}

}  // namespace glyphc::test
