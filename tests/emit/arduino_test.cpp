#include <fmt/format.h>

#include "base/strings.h"
#include "emit/code_scenes.h"
#include "support/arduino_builder.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// Builds demo/demo.ino with the library's double, and a probe that looks at these times in ms.
Firmware buildExportedSketch(const TempDir& parent, const std::vector<int>& times) {
  const std::filesystem::path folder = parent / "demo";
  std::filesystem::copy(codePath("LiquidCrystal.h"), folder);
  // Angle brackets would look among the installed libraries only.
  parent.write("demo/demo.ino", replaceAll(parent.read("demo/demo.ino"), "<LiquidCrystal.h>",
                                           "\"LiquidCrystal.h\""));
  for (const char* file : {"examples/probe/probe.cpp", "runtime/avr/firmware/rig.h",
                           "runtime/avr/firmware/pin_bus.h"}) {
    std::filesystem::copy(sourcePath("tests") / file, folder);
  }
  writeFile(
      folder / "times.cpp",
      fmt::format("extern const unsigned long probeTimes[] = {{{}, 0}};", fmt::join(times, ", ")));
  return buildSketch(folder);
}

std::vector<Checkpoint> watchExportedSketch(const Firmware& firmware, const CodeProject& project) {
  sim::Lcd lcd(project.display(), *project.built.compiled->encoding->target.rom);
  const AvrRun result = runFirmware(firmware, lcd);
  CHECK(result.violations.empty());
  return result.checkpoints;
}

}  // namespace

TEST_CASE("the sketch plays a screen, then shows the next") {
  const CodeProject project(scenesProject(GENERATE(from_range(awkwardDisplays()))));
  CHECK_THAT(project.write("arduino", "demo/demo.ino"),
             ContainsSubstring("warning") && ContainsSubstring("fields"));
  // The sketch's clock starts after the 100 ms of setup().
  const auto seen =
      watchExportedSketch(buildExportedSketch(project.folder, {150, 300, 2250}), project);
  REQUIRE(seen.size() == 3);
  CHECK(seen[0].dots == project.built.frame("home").dots);
  CHECK(seen[1].dots == project.built.item("home").result.frames[1].dots);
  CHECK(seen[2].dots == project.built.frame("filled").dots);
}

TEST_CASE("a sketch with any names compiles, and keeps many patterns out of RAM") {
  std::string yaml = hostileCodeProject();
  for (int i = 0; i < 80; ++i) yaml.insert(8, fmt::format("  g{}: [{}, {}]\n", i, i % 32, i / 32));
  const CodeProject project(yaml);
  project.write("arduino", "demo/demo.ino");
  const Firmware firmware = buildExportedSketch(project.folder, {200});
  CHECK(firmware.ramBytes < 200);
  CHECK(watchExportedSketch(firmware, project).at(0).dots == project.built.frame("int").dots);
}

TEST_CASE("a sketch has plain createChar arrays, from encode too") {
  const CodeProject project("glyphs: {box: [31, 17]}");
  project.write("arduino", "demo.ino");
  CHECK_THAT(project.folder.read("demo.ino"),
             ContainsSubstring("\nuint8_t glyph_box[8] = {\n  0b11111,  // #####\n  0b10001,"));
  CHECK_THAT(runGlyphc({"encode", "21°C", "-f", "arduino"}).out,
             ContainsSubstring("0x32, 0x31, 0xDF, 0x43"));
  CHECK_THROWS_WITH(
      CodeProject("display: 20x4").write("arduino", "demo.ino"),
      ContainsSubstring("ui.yaml") && ContainsSubstring("error") && ContainsSubstring("sketch"));
}

}  // namespace glyphc::test
