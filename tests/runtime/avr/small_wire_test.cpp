#include "builtin/rom_table.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/paths.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("a backpack keeps within a small Wire buffer, and reports a byte that it cannot send") {
  const bool isMcp = GENERATE(false, true);
  FirmwareOptions options{.sources = {sourcePath("tests/runtime/avr/firmware/small_wire.cpp")},
                          .includeDirs = {sourcePath("lib/runtime")}};
  if (isMcp) options.flags = {"-DBACKPACK=Mcp23008", "-DMAP=AdafruitMap", "-DADDRESS=0x20"};
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({}, *rom);
  const AvrRun run =
      runFirmware(buildFirmware(options), lcd,
                  {.backpack = isMcp ? sim::backpacks::adafruit : sim::backpacks::common});
  REQUIRE(run.checkpoints.size() == 10);
  CHECK(run.violations.empty());

  const std::string letters = "ABCDEFGHIJKLMNOPQRS";
  for (size_t i = 0; i < 4; ++i) {
    CAPTURE(isMcp, i);
    const std::string cells = letters.substr(i, 16) + std::string(16, ' ');
    CHECK(run.checkpoints[2 * i].value == 1);
    CHECK(run.checkpoints[2 * i].dots.cells == romDots("jp", {cells.begin(), cells.end()}).cells);
  }
  CHECK(run.checkpoints[1].value == 0);  // ATTinyCore's 31 bytes are never overrun
  CHECK(run.checkpoints[8].value == 0);  // a Wire that takes nothing
}

}  // namespace glyphc::test
