// Runs or compiles every sample in the manual. ui.yaml here defines the names that they take as
// given.
#include <map>

#include "docs/manual.h"
#include "read/yaml/yaml.h"
#include "release/consumer.h"
#include "support/avr_build.h"
#include "support/catch.h"
#include "support/firmware_project.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

namespace fs = std::filesystem;

void addSampleFiles(const TempDir& folder) {
  fs::copy(sourcePath("tests/docs/ui.yaml"), folder.path());
  fs::copy(sourcePath("tests/runtime/avr/firmware/menu/pl.po"), folder.path());
  fs::copy(sourcePath("glyphs/samples/sun.png"), folder / "logo.png");
  fs::copy(sourcePath("examples/hello"), folder / "hello");
  folder.write("sketch.ino", "byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};\n");
  folder.write("font.h", "const uint8_t font[][5] = {{0xFE, 0x90, 0x90, 0x90, 0x80}};\n");
}

// As ESPHome would use it: the lambda is given the component's display.
void checkEsphomeSample(const ManualSample& sample, const TempDir& folder) {
  runScript("glyphc build ui.yaml --format esphome -o lcd.yaml", folder.path());
  const std::string included = replaceAll(folder.read("lcd.yaml"), "\n", "\n    ");
  const std::string yaml = replaceAll(sample.code, "<<: !include lcd.yaml", included);
  Diagnostics diagnostics;
  const read::NodePtr root = read::parseYaml(std::make_shared<Source>("", yaml), diagnostics);
  REQUIRE_FALSE(diagnostics.hasErrors());
  const read::Node& display = *root->find("display")->items.at(0);
  REQUIRE(display.find("lambda") != nullptr);
  if (display.find("platform")->text != "glyphc_pcf8574") return;  // emit/esphome runs the export's
  unpackLibrary("-esphome.zip", folder);
  fs::create_directory_symlink(".", folder / "esphome");
  const auto main = folder.write("main.cpp", R"(
      #include "components/glyphc_pcf8574/pcf8574_display.h"
      using namespace esphome;
      void draw(glyphc_pcf8574::Pcf8574Display<glyphc_base::Ready<16, 2, glyphc::RomAny>, 50>& it) {
      )" + display.find("lambda")->text + "}\n");
  runChecked({"g++", "-fsyntax-only", "-Wall", "-Werror", "-I", folder.path(), "-I",
              sourcePath("tests/esphome/stand_in"), main});
}

void checkYamlSample(const ManualSample& sample, const TempDir& folder) {
  if (sample.has("platform:")) return checkEsphomeSample(sample, folder);
  const std::string yaml = sample.code + (sample.has("$schema") ? "display: 16x2\n" : "");
  CHECK_THAT(build(yaml, folder / "example.yaml").messages,
             !ContainsSubstring("error") && !ContainsSubstring("warning"));
}

void checkShellSample(const ManualSample& sample, const TempDir& folder) {
  // A test cannot build glyphc within its time, so these are only parsed.
  if (sample.has("tools/") || sample.has("cpack")) {
    runChecked({"sh", "-n", "-c", sample.code});
    for (const std::string_view word : splitWords(sample.code)) {
      if (word.starts_with("tools/")) CHECK(fs::exists(sourcePath(word)));
    }
    return;
  }
  if (sample.has("-o ui.yaml")) fs::remove(folder / "ui.yaml");
  if (sample.has("msginit")) {
    fs::remove(folder / "pl.po");
    folder.write("sketch.ino", sample.before);
  }
  runScript(replaceAll(sample.code, "/dev/lcd", "lcd"), folder.path());
}

void checkPrintedSample(const ManualSample& sample, const TempDir& folder) {
  CHECK_THAT(runScript(sample.before, folder.path()), ContainsSubstring(sample.code));
}

const char* const driverDouble = R"(#pragma once
  struct NAME {
    template <class... Pins> explicit NAME(Pins...) {}
    void init() {} void backlight() {} void begin(uint8_t, uint8_t) {} void print(const char*) {}
    void createChar(uint8_t, uint8_t*) {} void setCursor(uint8_t, uint8_t) {} void write(uint8_t) {}
  };)";

// A sketch as it is; declarations at file scope; statements in a function with the usual names.
std::string asSketch(const ManualSample& sample) {
  const std::string start = "#include <Arduino.h>\n#include <Wire.h>\n";
  const std::string missing = std::string(sample.has("void setup") ? "" : "void setup() {}\n") +
                              (sample.has("void loop") ? "" : "void loop() {}\n");
  if (sample.has("#include")) return start + sample.code + missing;
  const std::string usual = start + "#include <LiquidCrystal.h>\n#include \"ui.h\"\n";
  if (sample.has("> lcd")) return usual + sample.code + missing;
  return usual +
         "LiquidCrystal lcd; ui::Screen<LiquidCrystal> screen(lcd);\n"
         "uint8_t glyph_bell[8], rows[8];\n"
         "int n, start, ms, column, row, percent, hours, minutes;\n"
         "void loop() {}\nvoid setup() {\n" +
         sample.code + "}\n";
}

void checkCppSample(const ManualSample& sample, const TempDir& folder) {
  if (sample.has("GLYPHC_LINUX")) {
    folder.write("main.cpp", sample.code);
    runScript("glyphc build ui.yaml -o ui.h; glyphc runtime -o .; g++ -fsyntax-only main.cpp",
              folder.path());
    return;
  }
  const std::string& code = sample.code;
  if (const size_t at = code.find("built with display:"); at != std::string::npos)
    folder.write("ui.yaml", code.substr(at + 11, code.find('\n', at) - at - 11));
  for (const std::string name : {"LiquidCrystal", "LiquidCrystal_I2C"})
    folder.write(name + ".h", replaceAll(driverDouble, "NAME", name));
  if (sample.has("glyphc_pl.h")) unpackLibrary("-dropin.zip", folder);
  if (sample.has("glyphc_ready.h")) unpackLibrary("-arduino.zip", folder);
  const FirmwareOptions options{
      .sources = {folder.write("example.cpp", asSketch(sample))},
      .includeDirs = {folder / "glyphc_dropin/src", folder.path(), folder / "glyphc/src"},
      .arduino = true};
  buildWithProject(folder / "ui.yaml", options);
}

void checkCSample(const ManualSample& sample, const TempDir& folder) {
  folder.write("main.c", "void lcd_data(int); void lcd_command(int);\n" + sample.code);
  if (sample.has("// glyphc:")) {
    const Build imported = build(runScript("glyphc import main.c", folder.path()));
    CHECK(imported.item("logo").size == Size{3, 1});
    CHECK(imported.item("ring").plays == 1);
  }
  runScript(
      "glyphc build ui.yaml --format c -o ui.h; gcc -std=c99 -Wall -Werror -fsyntax-only main.c",
      folder.path());
}

void checkPythonSample(const ManualSample& sample, const TempDir& folder) {
  fs::copy(sourcePath("tests/emit/code/lcds.py"), folder.path());
  folder.write("main.py", "import lcds\nlcd = lcds.Rplcd(20, 4)\n" + sample.code);
  runScript("glyphc build ui.yaml -o ui.py; python3 main.py", folder.path());
}

void checkRustSample(const ManualSample& sample, const TempDir& folder) {
  // These calls have the signatures of hd44780-driver's.
  folder.write("main.rs", R"(mod ui; struct Delay; struct Lcd; type Sent = Result<(), ()>;
    impl Lcd {
      fn write_command(&mut self, _: u8, _: &mut Delay) -> Sent { Ok(()) }
      fn write_bytes(&mut self, _: &[u8], _: &mut Delay) -> Sent { Ok(()) }
      fn set_cursor_xy(&mut self, _: (u8, u8), _: &mut Delay) -> Sent { Ok(()) }
    }
    fn main() -> Sent { let (mut lcd, delay) = (Lcd, &mut Delay);
    )" + sample.code + "Ok(()) }\n");
  runScript("glyphc build ui.yaml -o ui.rs; rustc --edition=2021 --emit=metadata main.rs",
            folder.path());
}

void checkCmakeSample(const ManualSample& sample, const TempDir& folder) {
  folder.write("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.20)\nproject(p CXX)\n" + sample.code);
  folder.write("main.cpp", "#include \"ui.h\"\nint main() {}\n");
  runScript(
      "cmake -B out -DCMAKE_PREFIX_PATH='" + installedPrefix().string() + "'; cmake --build out",
      folder.path());
}

void checkMakeSample(const ManualSample& sample, const TempDir& folder) {
  folder.write("Makefile", sample.code);
  runScript("make ui.h; grep -q turn_off ui.h; grep -q pl.po ui.d", folder.path());
}

void checkSheetSample(const ManualSample& sample, const TempDir& folder) {
  folder.write("texts.csv", sample.code);
  runScript("glyphc check texts.csv --strict", folder.path());
}

void checkRomSample(const ManualSample& sample, const TempDir& folder) {
  folder.write("my.rom", sample.code);
  runScript("glyphc rom my.rom", folder.path());
}

// Their samples depend on one another, or need a rig of their own.
const std::map<fs::path, std::string> pagesTestedElsewhere{
    {"first-project.md", "tests/docs/first_project_test.cpp"},
    {"python.md", "tests/release/python_package_test.cpp"},
    {"testing-firmware.md", "tests/testing/display_test.cpp"}};

const std::map<std::string, void (*)(const ManualSample&, const TempDir&)> checksByLanguage{
    {"yaml", checkYamlSample},     {"sh", checkShellSample},  {"json", checkPrintedSample},
    {"cpp", checkCppSample},       {"c", checkCSample},       {"text", checkPrintedSample},
    {"python", checkPythonSample}, {"rust", checkRustSample}, {"cmake", checkCmakeSample},
    {"make", checkMakeSample},     {"csv", checkSheetSample}, {"rom", checkRomSample}};

}  // namespace

TEST_CASE("every sample in the manual runs or compiles") {
  for (const fs::path& page : manualPages()) {
    if (const auto other = pagesTestedElsewhere.find(page.filename());
        other != pagesTestedElsewhere.end()) {
      CHECK(readFile(sourcePath(other->second)).find(other->first) != std::string::npos);
      continue;
    }
    for (const ManualSample& sample : samplesOf(page)) {
      INFO(page << "\n" << sample.code);
      REQUIRE(checksByLanguage.contains(sample.language));
      const TempDir folder;
      addSampleFiles(folder);
      CHECK_NOTHROW(checksByLanguage.at(sample.language)(sample, folder));
    }
  }
}

}  // namespace glyphc::test
