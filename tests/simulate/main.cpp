// For the browser tests: builds the sketch in a folder, runs it under simavr with a 16x2 module on
// the usual pins, and prints the dots.
#include <fmt/core.h>

#include "builtin/rom_table.h"
#include "support/arduino_builder.h"
#include "support/avr_run.h"

int main(int count, char** arguments) {
  using namespace glyphc;
  constexpr int settledMs = 300;
  try {
    const builtin::RomPtr rom = builtin::builtInRom("jp");
    sim::Lcd lcd({}, *rom);
    const auto run =
        test::runFirmware(test::buildProbedSketch(arguments[count - 1], {settledMs}), lcd);
    fmt::print("{}", toArt(run.checkpoints.at(0).dots));
    return run.violations.empty() ? 0 : 1;
  } catch (const std::exception& error) {
    fmt::print(stderr, "error: {}\n", error.what());
    return 1;
  }
}
