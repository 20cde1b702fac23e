// Builds a sketch as the Arduino IDE does, and runs it under simavr.
#include <iostream>
#include <stdexcept>

#include "read/project/project_file.h"
#include "simulate/simulate.h"
#include "support/arduino_builder.h"
#include "support/avr_run.h"

namespace glyphc::test {
namespace {

namespace fs = std::filesystem;

Target moduleOf(const Simulation& request) {
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics diagnostics;
  const Project project =
      read::emptyProject("ui", {request.display, request.rom}, files, diagnostics);
  if (diagnostics.hasErrors())
    throw std::runtime_error(messageAndFix(diagnostics.sorted().front()));
  return project.target;
}

Firmware firmwareOf(const Simulation& request) {
  const TempDir libraries;
  unpackBuilt("-dropin.zip", libraries);
  unpackBuilt("-arduino.zip", libraries);
  if (!request.libraries.empty()) {
    for (const auto& own : fs::directory_iterator(fs::absolute(request.libraries))) {
      const fs::path link = libraries / own.path().filename();
      if (own.is_directory() && !fs::exists(link)) fs::create_directory_symlink(own, link);
    }
  }
  const fs::path given = fs::canonical(request.program);
  return buildSketch(fs::is_directory(given) ? given : given.parent_path(), libraries.path(),
                     request.isMega ? atmega2560 : atmega328p, Warnings::allowed);
}

}  // namespace

std::string simulateSketch(const Simulation& request) {
  const Target module = moduleOf(request);
  AvrOptions options;
  options.wiring.rs = request.pins[0];
  options.wiring.enable = request.pins[1];
  std::copy(request.pins.begin() + 2, request.pins.end(), options.wiring.data.begin() + 4);
  if (request.backpack != 0) options.backpack = {.address = static_cast<uint8_t>(request.backpack)};
  options.conditions.warm = true;  // an Arduino spends 65 ms in reset
  options.cycleLimit = request.ms * (avrHertz / 1000);
  options.endsAtLimit = true;
  sim::Lcd lcd(module.display, *module.rom);
  const AvrRun seen = runFirmware(firmwareOf(request), lcd, options);
  if (seen.lcdBytes == 0)
    throw std::runtime_error("the sketch sent the display nothing; give its --pins or --backpack");
  if (!seen.violations.empty()) std::cerr << "warning: " << seen.violations.front() << '\n';
  return toArt(lcd.dots());
}

}  // namespace glyphc::test
