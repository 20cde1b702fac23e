// Follows the first pages as a reader does, and looks at the display of a simulated Uno.
#include "docs/manual.h"
#include "examples/expected_dots.h"
#include "release/consumer.h"
#include "support/arduino_builder.h"
#include "support/art.h"
#include "support/avr_run.h"
#include "support/catch.h"

namespace glyphc::test {

TEST_CASE("the first sample of each way in shows its accents in the simulator that users have") {
  const TempDir folder;
  const auto topRowOf = [&](const char* page, const char* name, std::vector<std::string> options) {
    const auto file = folder.write(name, samplesOf(sourcePath(page)).at(0).code);
    options.insert(options.begin(), {buildPath("bin/simulate"), file, "--art"});
    const std::string art = runChecked(options);
    return art.substr(0, art.find("\n\n") + 1);
  };
  const std::string polish = toArt(textDots({16, 1}, {"Łódź 21°C"}, "any"));
  CHECK(topRowOf("README.md", "first/first.ino", {"--backpack", "0x27"}) == polish);
  CHECK(topRowOf("docs/esphome.md", "device.yaml", {}) == polish);
  CHECK(topRowOf("docs/python.md", "main.py", {"--ms", "20000"}) ==
        toArt(textDots({20, 1}, {"Łódź 21°C"}, "any")));
}

TEST_CASE("the first project becomes a thermostat with a menu in two languages") {
  const TempDir parent;
  const std::filesystem::path folder = parent / "thermostat";
  // The button is pressed twice, and then the switch is closed. 44 counts of 1024 are 21.5 degrees.
  const std::string inputs =
      "#define analogRead(pin) 44\n"
      "#define digitalRead(pin) !(pin == 6 ? millis() / 100 == 3 || millis() / 100 == 5 "
      ": millis() > 700)\n";
  std::string project;
  for (const ManualSample& step : samplesOf(sourcePath("docs/first-project.md"))) {
    if (step.language == "sh") {
      runScript(step.code, std::filesystem::exists(folder) ? folder : parent.path());
    } else if (step.language == "yaml") {
      writeFile(folder / "ui.yaml", project += step.code);
    } else if (step.language == "csv") {
      writeFile(folder / "texts.csv", step.code);
    } else {
      writeFile(folder / "thermostat.ino", inputs + step.code);
    }
  }
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {16, 2}}, *rom);
  const TempDir libraries;
  unpackLibrary("-dropin.zip", libraries);  // without the added line, a plain LiquidCrystal
  const AvrRun seen = runFirmware(buildProbedSketch(folder, {280, 480, 680, 880}, libraries.path()),
                                  lcd, {.conditions = {.warm = true}});
  const std::vector<std::string> menu{"→ Heating", "→ Cooling", "→ Turn off", "→ Wyłącz"};
  for (size_t i = 0; i < menu.size(); ++i) {
    Picture expected = textDots({16, 2}, {"   21.5°C", menu[i]});
    expected.cell(0, 0) = patternFromArt("..#.. .###. ##### #...# #.#.# #.#.# #####");
    CHECK(toArt(seen.checkpoints.at(i).dots) == toArt(expected));
  }
}

}  // namespace glyphc::test
