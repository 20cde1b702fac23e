// Builds a sketch as the Arduino IDE does, runs it under simavr, and prints what the display shows.
// tools/simulate.sh offers this to users.
#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <filesystem>

#include "read/project/project_file.h"
#include "support/arduino_builder.h"
#include "support/avr_run.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

namespace fs = std::filesystem;

struct Request {
  std::string sketch;
  std::string libraries;
  std::string display = "16x2";
  std::string rom = "jp";
  std::vector<int> pins{12, 11, 5, 4, 3, 2};
  int backpack = 0;
  uint64_t ms = 2000;
  bool isMega = false;
};

void describeOptions(CLI::App& app, Request& request) {
  app.option_defaults()->always_capture_default();
  app.add_option("sketch", request.sketch,
                 "The sketch's folder, which holds an .ino file of its name")
      ->required()
      ->check(CLI::ExistingDirectory);
  app.add_option("--libraries", request.libraries, "A folder of Arduino libraries, besides ours")
      ->check(CLI::ExistingDirectory);
  app.add_option("--display", request.display, "The module's preset or size");
  app.add_option("--rom", request.rom, "Its ROM");
  app.add_option("--pins", request.pins, "RS, E and D4 to D7")->expected(6);
  app.add_option("--backpack", request.backpack, "A PCF8574's address, in place of pins")
      ->check(CLI::Range(0x08, 0x77));
  app.add_option("--ms", request.ms, "How long the sketch runs");
  app.add_flag("--mega", request.isMega, "Use a Mega in place of an Uno");
}

Target moduleOf(const Request& request) {
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics diagnostics;
  const Project project =
      read::emptyProject("ui", {request.display, request.rom}, files, diagnostics);
  if (diagnostics.hasErrors())
    throw std::runtime_error(messageAndFix(diagnostics.sorted().front()));
  return project.target;
}

Firmware firmwareOf(const Request& request) {
  const TempDir libraries;
  for (const auto& file : fs::directory_iterator(buildPath())) {
    const std::string name = file.path().filename();
    if (name.ends_with("-dropin.zip") || name.ends_with("-arduino.zip"))
      runChecked({"cmake", "-E", "tar", "xf", file.path()}, {.cwd = libraries.path()});
  }
  if (!request.libraries.empty()) {
    for (const auto& own : fs::directory_iterator(fs::absolute(request.libraries))) {
      const fs::path link = libraries / own.path().filename();
      if (own.is_directory() && !fs::exists(link)) fs::create_directory_symlink(own, link);
    }
  }
  return buildSketch(fs::canonical(request.sketch), libraries.path(),
                     request.isMega ? atmega2560 : atmega328p, Warnings::allowed);
}

// The status is 1 if the sketch was too quick for the display, or never reached it.
int simulate(const Request& request) {
  const Target module = moduleOf(request);
  const std::vector<int>& pins = request.pins;
  AvrOptions options;
  options.wiring.rs = pins[0];
  options.wiring.enable = pins[1];
  std::copy(pins.begin() + 2, pins.end(), options.wiring.data.begin() + 4);
  if (request.backpack != 0) options.backpack = {.address = static_cast<uint8_t>(request.backpack)};
  options.conditions.warm = true;  // an Arduino spends 65 ms in reset
  options.cycleLimit = request.ms * (avrHertz / 1000);
  options.endsAtLimit = true;
  sim::Lcd lcd(module.display, *module.rom);
  const AvrRun run = runFirmware(firmwareOf(request), lcd, options);
  if (run.lcdBytes == 0)
    throw std::runtime_error("the sketch sent the display nothing; give its --pins or --backpack");
  fmt::print("{}", toArt(lcd.dots()));
  if (!run.violations.empty()) fmt::print(stderr, "error: {}\n", describe(run.violations.front()));
  return run.violations.empty() ? 0 : 1;
}

}  // namespace
}  // namespace glyphc::test

int main(int count, char** arguments) try {
  CLI::App app("Run an Arduino sketch with a simulated display", "tools/simulate.sh");
  glyphc::test::Request request;
  glyphc::test::describeOptions(app, request);
  CLI11_PARSE(app, count, arguments);
  return glyphc::test::simulate(request);
} catch (const std::exception& error) {
  fmt::print(stderr, "error: {}\n", error.what());
  return 1;
}
