#include "examples/expected_dots.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/firmware_project.h"

namespace glyphc::test {

TEST_CASE("a LiquidCrystal sketch shows the same dots through an Lcd, and sends as much") {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  const auto runWith = [&](const std::string& flag) {
    sim::Lcd lcd({.size = {16, 2}}, *rom);
    return runFirmware(buildTestFirmware("thermostat", {.flags = {flag}, .arduino = true}), lcd);
  };
  const AvrRun before = runWith("-DBEFORE");
  const AvrRun after = runWith("-DAFTER");
  REQUIRE(before.checkpoints.size() == 13);
  REQUIRE(after.checkpoints.size() == 13);
  for (size_t i = 0; i < before.checkpoints.size(); ++i) {
    CHECK(after.checkpoints[i].dots == before.checkpoints[i].dots);
  }
  Picture first = textDots({16, 2}, {"Temp: 20.5°C →", "  Humidity 45% a"});
  first.cell(0, 1) = {4, 4, 10, 10, 17, 17, 14};
  CHECK(after.checkpoints[1].dots == first);
  CHECK(after.violations.empty());
  CHECK(after.lcdBytes >= before.lcdBytes);
  CHECK(after.lcdBytes * 10 <= before.lcdBytes * 11);
}

}  // namespace glyphc::test
