#include <algorithm>

#include "bench.h"
#include "builtin/builtin.h"
#include "sim/pin_interface.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

using sim::Limit;
using Violations = std::vector<sim::Violation>;

// The times, in ns, that a driver keeps.
struct Pace {
  uint64_t cycle, high, addressSetup, dataSetup, powerOn, firstReset, secondReset;
  uint64_t instruction = 39'000;
  uint64_t data = 43'000;
  uint64_t clear = 1'530'000;
};

struct Sheet {
  std::string preset;
  Pace limits;
};

const std::vector<Sheet> sheets{
    {"CFAH1602B-TMC-JP", {500, 230, 40, 80, 15'000'000, 4'100'000, 100'000}},
    {"CFAH1604B-TMI-ET", {1200, 140, 0, 40, 40'000'000, 39'000, 39'000}},
    {"CFAH2004L-YYH-JP", {400, 150, 30, 40, 15'000'000, 4'100'000, 100'000}},
    {"FDCC1602L-FLYYBW-51LR", {500, 230, 40, 80, 40'000'000, 4'100'000, 100'000}},
    {"generic-12x2", {1200, 140, 0, 40, 40'000'000, 39'000, 39'000}}};

Display sheetDisplay(const Sheet& sheet) {
  const auto& all = builtin::presets();
  const auto found = std::find_if(all.begin(), all.end(),
                                  [&](const Display& one) { return one.name == sheet.preset; });
  REQUIRE(found != all.end());
  return *found;
}

// Initialises a module in 4-bit mode and writes "Hi", with every edge as late or early as it may.
struct PacedRun {
  sim::Lcd lcd;
  sim::PinInterface connector;
  Pace pace;
  sim::Pins pins;
  uint64_t lastFall = 0;

  PacedRun(const Sheet& sheet, const Pace& kept, const sim::Conditions& conditions = {})
      : lcd(sheetDisplay(sheet), benchRom()), connector(lcd, conditions), pace(kept) {
    nibble(pace.powerOn, false, 0x3);
    nibble(pace.firstReset, false, 0x3);
    nibble(pace.secondReset, false, 0x3);
    nibble(pace.instruction, false, 0x2);
    for (const uint8_t step : {0x28, 0x0C, 0x01}) byte(pace.instruction, false, step);
    byte(pace.clear, true, 'H');
    byte(pace.data, true, 'i');
  }

  void byte(uint64_t wait, bool rs, uint8_t value) {
    nibble(wait, rs, value >> 4);
    nibble(pace.cycle, rs, value);
  }

  void nibble(uint64_t wait, bool rs, uint8_t value) {
    lastFall += wait;
    pins.rs = rs;
    connector.change(pins, lastFall - pace.high - pace.addressSetup);
    pins.enable = true;
    connector.change(pins, lastFall - pace.high);
    pins.data = value << 4;
    connector.change(pins, lastFall - pace.dataSetup);
    pins.enable = false;
    connector.change(pins, lastFall);
  }

  std::string text() const { return rowText(lcd).substr(0, 3); }
};

TEST_CASE("a driver exactly at a module's limits passes") {
  const Sheet sheet = GENERATE(from_range(sheets));
  CAPTURE(sheet.preset);
  const PacedRun run(sheet, sheet.limits);
  CHECK(run.connector.violations() == noViolations);
  CHECK(run.text() == "Hi ");
}

TEST_CASE("a driver one nanosecond under any limit is caught") {
  const Sheet sheet = GENERATE(from_range(sheets));
  auto [time, kind] =
      GENERATE(table<uint64_t Pace::*, Limit>({{&Pace::cycle, Limit::enableCycle},
                                               {&Pace::high, Limit::enableHigh},
                                               {&Pace::addressSetup, Limit::addressSetup},
                                               {&Pace::dataSetup, Limit::dataSetup},
                                               {&Pace::powerOn, Limit::powerOn},
                                               {&Pace::firstReset, Limit::firstReset},
                                               {&Pace::secondReset, Limit::secondReset},
                                               {&Pace::instruction, Limit::busy},
                                               {&Pace::data, Limit::busy},
                                               {&Pace::clear, Limit::busy}}));
  const uint64_t needed = sheet.limits.*time;
  if (needed == 0) return;
  if (needed == sheet.limits.instruction) kind = Limit::busy;  // some reset waits are no longer
  CAPTURE(sheet.preset, needed);
  Pace pace = sheet.limits;
  pace.*time = needed - 1;
  const Violations seen = PacedRun(sheet, pace).connector.violations();
  REQUIRE_FALSE(seen.empty());
  CHECK(seen[0] == sim::Violation{kind, seen[0].timeNs, needed, needed - 1});
}

TEST_CASE("a violation says when it happened") {
  Pace pace = sheets[0].limits;
  pace.high = 100;
  CHECK(describe(PacedRun(sheets[0], pace).connector.violations().at(0)) ==
        "at 15000000 ns: the E pulse was 100 ns, and the module needs 230 ns");
}

TEST_CASE("a write while the controller is busy is lost") {
  Pace pace = sheets[0].limits;
  pace.data = 30'000;
  const PacedRun run(sheets[0], pace);
  CHECK(run.text() == "H  ");
  CHECK(run.connector.violations().size() == 2);  // one for each nibble
}

TEST_CASE("a slower oscillator stretches the busy period") {
  Pace pace = sheets[0].limits;
  const sim::Conditions halfSpeed{.oscillatorHz = 135'000};
  CHECK(PacedRun(sheets[0], pace, halfSpeed).connector.violations().at(0).neededNs == 78'000);
  pace.instruction *= 2;
  pace.data *= 2;
  pace.clear *= 2;
  CHECK(PacedRun(sheets[0], pace, halfSpeed).connector.violations() == noViolations);
  CHECK_THROWS_WITH(PacedRun(sheets[0], pace, {.oscillatorHz = 0}), ContainsSubstring("0 Hz"));
}

TEST_CASE("the busy flag may be read while busy, but data may not") {
  PacedRun run(sheets[0], sheets[0].limits);
  const bool rs = GENERATE(false, true);
  run.connector.change({rs, true, false}, run.lastFall + 1000);
  run.connector.change({rs, true, true}, run.lastFall + 2000);
  CHECK(run.connector.output().has_value() == !rs);
  CHECK(run.connector.violations() ==
        (rs ? Violations{{Limit::busy, run.lastFall + 2000, 43'000, 2000}} : Violations{}));
}

TEST_CASE("after a loss of power the module is uninitialised and needs its wait again") {
  PacedRun run(sheets[0], sheets[0].limits);
  run.connector.powerOn(run.lastFall);
  run.nibble(1'000'000, false, 0x2);
  CHECK(run.lcd.controller().modes().eightBit);
  CHECK(run.lcd.dots() == Picture::blank({16, 2}));
  CHECK(run.connector.violations() ==
        Violations{{Limit::powerOn, run.lastFall, 15'000'000, 1'000'000}});
}

TEST_CASE("a lost pulse pairs the wrong nibbles") {
  PacedRun run(sheets[0], sheets[0].limits);
  run.connector.losePulse(1);
  for (const uint8_t value : {0x4, 0x1, 0x5}) run.nibble(50'000, true, value);
  CHECK(run.text() == "HiE");
}

}  // namespace
}  // namespace glyphc::test
