#include <nlohmann/json.hpp>

#include "builtin/rom_table.h"
#include "examples/expected_dots.h"
#include "release/consumer.h"
#include "support/arduino_builder.h"
#include "support/art.h"
#include "support/avr_run.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

// On PATH, or else installed into the build folder. Empty if neither is possible.
std::string findPlatformIo() {
  if (run({"sh", "-c", "command -v pio"}).status == 0) return "pio";
  const auto program = buildPath("platformio/bin/pio");
  if (!std::filesystem::exists(program)) {
    run({"env", "micromamba", "create", "-y", "-p", buildPath("platformio"), "-c", "conda-forge",
         "platformio"});
  }
  return std::filesystem::exists(program) ? program : "";
}

}  // namespace

TEST_CASE("the Arduino library's examples build as they come, and hello shows its heart") {
  const TempDir libraries;
  unpackLibrary("-arduino.zip", libraries);
  const auto examples = libraries / "glyphc/examples";
  for (const char* name : {"animation", "big_clock", "game", "hello", "icons_and_bars", "languages",
                           "plot", "radio"}) {
    INFO(name);
    CHECK(std::filesystem::exists(examples / name / (std::string(name) + ".ino")));
    CHECK_FALSE(std::filesystem::exists(examples / name / "glyphc.h"));
    CHECK(
        runGlyphc({"build", "ui.yaml", "-o", "ui.h", "--check"}, {.cwd = examples / name}).status ==
        0);
  }
  CHECK(buildSketch(examples / "languages", libraries.path()).flashBytes > 0);

  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {16, 2}}, *rom);
  runFirmware(buildProbedSketch(examples / "hello", {300}, libraries.path()), lcd);
  CHECK(lcd.dots().cell(0, 0) == patternFromArt("..... .#.#. ##### ##### .###. ..#.."));
}

TEST_CASE("the Arduino library's ready tables need no tool, and cost only what a sketch names") {
  const TempDir libraries;
  unpackLibrary("-arduino.zip", libraries);
  const auto shownOn = [](const std::string& name, const Firmware& firmware) {
    const builtin::RomPtr rom = builtin::builtInRom(name);
    sim::Lcd lcd({.size = {16, 2}}, *rom);
    runFirmware(firmware, lcd);
    return toArt(lcd.dots());
  };
  const Firmware latin =
      buildProbedSketch(libraries / "glyphc/examples/no_tool", {300}, libraries.path());
  Picture expected = textDots({16, 2}, {"Kühlen → 21°C", "Łódź, 0 s"});
  const Font letters = builtin::fallbackFont(builtin::builtInRom("any")->baseline);
  for (const auto& [column, sign] : {std::pair{1, U'ü'}, {7, U'→'}, {11, U'°'}}) {
    expected.cell(column, 0) = letters.at(sign);
  }
  CHECK(shownOn("jp", latin) == toArt(expected));

  const auto withOptions = [&](const std::string& options, const std::string& text) {
    const TempDir parent;
    parent.write("ready/ready.ino", R"(#include <glyphc_ready.h>
      using namespace glyphc;
      Parallel4<12, 11, 5, 4, 3, 2> device;
      ReadyLcd<decltype(device), )" + options +
                                        R"(> lcd(device);
      void setup() { lcd.begin(16, 2); lcd.print(")" +
                                        text + R"("); }
      void loop() {})");
    return buildProbedSketch(parent / "ready", {300}, libraries.path());
  };
  const Firmware kana = withOptions("Kana, RomJp", "コンニチハ");
  CHECK(shownOn("jp", kana) == toArt(textDots({16, 2}, {"ｺﾝﾆﾁﾊ"})));
  CHECK(shownOn("jp", withOptions("RomJp, Cyrillic, Cells<16, 2>", "Добрый день")) ==
        toArt(textDots({16, 2}, {"Добрый день"})));
  // The header has dozens of tables, of about 2 KB each.
  CHECK(latin.flashBytes < 8000);
  CHECK(kana.flashBytes < 9200);
}

TEST_CASE("the one-line library's examples build as they come, and one shows its Polish") {
  const TempDir libraries;
  unpackLibrary("-dropin.zip", libraries);
  const auto examples = libraries / "glyphc_dropin/examples";
  CHECK(buildSketch(examples / "backpack", libraries.path()).flashBytes > 0);

  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {16, 2}}, *rom);
  runFirmware(buildProbedSketch(examples / "parallel", {300}, libraries.path()), lcd,
              {.conditions = {.warm = true}});  // an Uno spends 65 ms in reset
  const Font letters = builtin::fallbackFont(builtin::builtInRom("any")->baseline);
  for (const auto& [column, letter] : {std::pair{0, U'Ł'}, {1, U'ó'}, {3, U'ź'}, {7, U'°'}}) {
    CHECK(lcd.dots().cell(column, 0) == letters.at(letter));
  }
}

TEST_CASE("the ESPHome component compiles from its zip alone, as the C++11 of an ESP32") {
  const TempDir folder;
  unpackLibrary("-esphome.zip", folder);
  std::filesystem::create_directory_symlink(".", folder / "esphome");
  for (const char* name : {"glyphc_pcf8574", "glyphc_gpio"}) {
    CHECK(std::filesystem::exists(folder / "components" / name / "display.py"));
  }
  const auto main = folder.write("main.cpp", R"(
      #include "components/glyphc_gpio/gpio_display.h"
      #include "components/glyphc_pcf8574/pcf8574_display.h"
      using namespace esphome;
      glyphc_gpio::GpioDisplay<glyphc_base::Ready<16, 1, glyphc::RomAny>, 4> pins({}, {}, {}, {});
      glyphc_pcf8574::Pcf8574Display<glyphc_base::Ready<40, 2, glyphc::RomRu>, 100> backpack;)");
  CHECK_NOTHROW(runChecked({"g++", "-std=gnu++11", "-fsyntax-only", "-Wall", "-Werror", "-I",
                            folder.path(), "-I", sourcePath("tests/esphome/stand_in"), main}));
}

TEST_CASE("PlatformIO accepts its library, and packs all of it") {
  const std::string pio = findPlatformIo();
  SKIP_UNLESS(!pio.empty(), "no pio, and no micromamba that could install it");
  const TempDir library;
  const TempDir work;
  unpackLibrary("-platformio.tar.gz", library);
  // With no licence to look up, a new core folder and no telemetry, it stays off the network.
  const auto manifest = nlohmann::json::parse(library.read("library.json"));
  REQUIRE_FALSE(manifest.contains("license"));
  runChecked({"env", "PLATFORMIO_CORE_DIR=" + work.path().string(),
              "PLATFORMIO_SETTING_ENABLE_TELEMETRY=No", pio, "pkg", "pack", library.path(), "-o",
              work / "packed.tar.gz"});
  const std::string packed = runChecked({"tar", "tf", work / "packed.tar.gz"});
  const std::string script = manifest["build"]["extraScript"];
  CHECK_THAT(packed, ContainsSubstring(script) && ContainsSubstring("src/glyphc/screen.h") &&
                         ContainsSubstring("examples/hello/ui.h"));
}

TEST_CASE("the PlatformIO script generates headers in SCons, and stops it after an error") {
  const TempDir project;
  // These are the parts of PlatformIO's environment that the script uses.
  project.write("SConstruct", R"(
env = DefaultEnvironment(tools=[])
env.Replace(PROJECT_DIR=Dir(".").abspath, PROJECT_SRC_DIR="$PROJECT_DIR/src")
env.AddMethod(lambda _, key, default: ARGUMENTS.get(key, default), "GetProjectOption")
SConscript(ARGUMENTS["script"])
)");
  const auto scons = [&](const std::string& option) {
    return run(
        {"scons", "script=" + sourcePath("tools/release/platformio/generate_headers.py").string(),
         "custom_glyphc=" + glyphcPath().string(), option},
        {.cwd = project.path()});
  };
  CHECK(scons("-Q").status == 0);
  project.write("src/ui.yaml", "screens: {home: “Hi”}\n");
  CHECK(scons("-Q").status == 0);
  CHECK_THAT(project.read("src/ui.h"), ContainsSubstring("namespace ui"));
  project.write("my art/menu.yaml", "screens: {top: Menu}\n");
  CHECK(scons("custom_glyphc_projects=\nsrc/ui.yaml\nmy art/menu.yaml").status == 0);
  CHECK_THAT(project.read("src/menu.h"), ContainsSubstring("namespace menu"));
  CHECK(scons("custom_glyphc_flags=--strict").status != 0);
  CHECK_THAT(scons("custom_glyphc=./absent").err, ContainsSubstring("install glyphc"));
}

}  // namespace glyphc::test
