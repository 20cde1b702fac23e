// Runs or compiles the examples in the manual. A page's own project, if it has a whole one, serves
// its sketches; ui.yaml here serves everything else.
#include <regex>

#include "base/strings.h"
#include "read/project/project_file.h"
#include "support/avr_build.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/firmware_project.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

namespace fs = std::filesystem;

struct Example {
  fs::path page;
  std::string code;

  bool has(std::string_view text) const { return code.find(text) != std::string::npos; }
};

std::vector<fs::path> manualPages() {
  std::vector<fs::path> pages{sourcePath("README.md"), sourcePath("examples/README.md"),
                              sourcePath("glyphs/README.md")};
  for (const auto& file : fs::directory_iterator(sourcePath("docs"))) {
    if (file.path().extension() == ".md") pages.push_back(file);
  }
  return pages;
}

std::vector<Example> examplesIn(const std::string& language) {
  std::vector<Example> examples;
  const std::string fence = "```" + language + "\n";
  for (const fs::path& page : manualPages()) {
    const std::string text = readFile(page);
    for (size_t at = text.find(fence); at != std::string::npos; at = text.find(fence, at + 1)) {
      const size_t start = at + fence.size();
      examples.push_back({page, text.substr(start, text.find("```", start) - start)});
    }
  }
  REQUIRE_FALSE(examples.empty());
  return examples;
}

void addSampleFiles(const TempDir& folder) {
  fs::copy(sourcePath("tests/docs/ui.yaml"), folder.path());
  fs::copy(sourcePath("tests/runtime/avr/firmware/menu/pl.po"), folder.path());
  for (const char* name : {"sun.png", "logo.png"})
    fs::copy(sourcePath("glyphs/samples/sun.png"), folder / name);
  folder.write("sketch.ino", "byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};\n");
  folder.write("font.h", "const uint8_t font[][5] = {{0xFE, 0x90, 0x90, 0x90, 0x80}};\n");
}

const char* const driverDouble = R"(#pragma once
  struct NAME {
    template <class... Pins> explicit NAME(Pins...) {}
    void init() {} void backlight() {} void begin(uint8_t, uint8_t) {} void print(const char*) {}
    void createChar(uint8_t, uint8_t*) {} void setCursor(uint8_t, uint8_t) {} void write(uint8_t) {}
  };)";

// A sketch as it is; declarations at file scope; statements in a function with the usual names.
std::string asSketch(const Example& example) {
  const std::string start = "#include <Arduino.h>\n#include <Wire.h>\n";
  if (example.has("void setup"))
    return start + example.code + (example.has("void loop") ? "" : "void loop() {}\n");
  const std::string usual =
      start + "#include <LiquidCrystal.h>\n#include \"ui.h\"\nvoid loop() {}\n";
  if (example.code.starts_with("struct ") || example.has("#include") || example.has("> lcd"))
    return usual + example.code + "void setup() {}\n";
  return usual +
         "LiquidCrystal lcd; ui::Screen<LiquidCrystal> screen(lcd);\n"
         "uint8_t glyph_bell[8], rows[8]; int n, start, ms, column, row, percent, hours, "
         "minutes;\nvoid "
         "setup() {\n" +
         example.code + "}\n";
}

}  // namespace

TEST_CASE("the manual's projects build") {
  const TempDir folder;
  addSampleFiles(folder);
  for (const Example& example : examplesIn("yaml")) {
    if (example.has("platform:") || example.has("$schema")) continue;  // no project of ours
    INFO(example.code);
    const Build result = build(example.code, folder / "example.yaml");
    CHECK_THAT(result.messages, !ContainsSubstring("error") && !ContainsSubstring("warning"));
  }
}

TEST_CASE("the manual's commands succeed") {
  const std::string path = "PATH='" + glyphcPath().parent_path().string() + "':$PATH; ";
  for (const Example& example : examplesIn("sh")) {
    for (const std::string_view typed : splitLines(example.code)) {
      const Example line{example.page, replaceAll(std::string(typed), "/dev/lcd", "lcd")};
      const bool runsOn = line.has("--watch") || typed.starts_with("glyphc studio");
      if (runsOn || !(typed.starts_with("glyphc ") || line.has("| glyphc "))) continue;
      const TempDir folder;
      addSampleFiles(folder);
      if (line.has("-o ui.yaml")) fs::remove(folder / "ui.yaml");
      if (line.has("--check"))
        runGlyphc({"build", "ui.yaml", "-o", "ui.h"}, {.cwd = folder.path()});
      const RunResult result = run({"sh", "-c", path + line.code}, {.cwd = folder.path()});
      INFO(line.code << "\n" << result.err);
      CHECK(result.status == 0);
    }
  }
}

TEST_CASE("the manual's firmware compiles for an Uno") {
  for (const Example& example : examplesIn("cpp")) {
    if (example.page.filename() == "simulator.md") continue;  // host code: see tests/testing
    if (example.has("GLYPHC_LINUX")) continue;                // see tests/runtime/avr/controllers
    const TempDir folder;
    addSampleFiles(folder);
    for (const Example& project : examplesIn("yaml")) {
      if (project.page == example.page && example.has("void setup") && project.has("screens:"))
        folder.write("ui.yaml", project.code);
    }
    if (const size_t at = example.code.find("built with display:"); at != std::string::npos)
      folder.write("ui.yaml", example.code.substr(at + 11, example.code.find('\n', at) - at - 11));
    for (const std::string name : {"LiquidCrystal", "LiquidCrystal_I2C"})
      folder.write(name + ".h", replaceAll(driverDouble, "NAME", name));
    if (example.has("glyphc_pl.h"))
      runGlyphc({"runtime", "--dropin", "--force", "-o", folder.path()});
    if (example.has("glyphc_ready.h")) runGlyphc({"runtime", "--ready", "-o", folder.path()});
    INFO(example.code);
    const FirmwareOptions options{.sources = {folder.write("example.cpp", asSketch(example))},
                                  .includeDirs = {folder.path()},
                                  .arduino = true};
    CHECK_NOTHROW(buildWithProject(folder / "ui.yaml", options));
  }
}

TEST_CASE("the manual's C compiles and its Python runs") {
  const TempDir folder;
  const RunOptions here{.cwd = folder.path()};
  addSampleFiles(folder);
  runChecked({glyphcPath(), "build", "ui.yaml", "--format", "c", "-o", "ui.h"}, here);
  runChecked({glyphcPath(), "build", "ui.yaml", "-o", "ui.py"}, here);
  for (const Example& example : examplesIn("c")) {
    folder.write("main.c", "void lcd_data(int); void lcd_command(int);\n" + example.code);
    CHECK_NOTHROW(
        runChecked({"gcc", "-std=c99", "-Wall", "-Werror", "-fsyntax-only", "main.c"}, here));
  }
  fs::copy(sourcePath("tests/emit/code/lcds.py"), folder.path());
  for (const Example& example : examplesIn("python")) {
    if (example.page.filename() == "python.md") continue;  // release/python_package runs these
    folder.write("main.py", "import lcds\nlcd = lcds.Rplcd(20, 4)\n" + example.code);
    CHECK_NOTHROW(runChecked({"python3", "main.py"}, here));
  }
}

TEST_CASE("the manual's Rust compiles") {
  const TempDir folder;
  addSampleFiles(folder);
  runChecked({glyphcPath(), "build", "ui.yaml", "-o", "ui.rs"}, {.cwd = folder.path()});
  for (const Example& example : examplesIn("rust")) {
    // These calls have the signatures of hd44780-driver's.
    folder.write("main.rs", R"(mod ui; struct Delay; struct Lcd; type Sent = Result<(), ()>;
      impl Lcd {
        fn write_command(&mut self, _: u8, _: &mut Delay) -> Sent { Ok(()) }
        fn write_bytes(&mut self, _: &[u8], _: &mut Delay) -> Sent { Ok(()) }
        fn set_cursor_xy(&mut self, _: (u8, u8), _: &mut Delay) -> Sent { Ok(()) }
      }
      fn main() -> Sent { let (mut lcd, delay) = (Lcd, &mut Delay);
      )" + example.code + "Ok(()) }\n");
    CHECK_NOTHROW(runChecked({"rustc", "--edition=2021", "--emit=metadata", "main.rs"},
                             {.cwd = folder.path()}));
  }
}

TEST_CASE("the manual's links lead somewhere") {
  const std::regex link(R"(\]\(([^)#]*)#?([^)]*)\))");
  const std::regex punctuation("[^-a-z0-9 #\n]");
  for (const fs::path& page : manualPages()) {
    const std::string text = readFile(page);
    for (std::sregex_iterator match(text.begin(), text.end(), link), end; match != end; ++match) {
      if (match->str(1).starts_with("https://")) continue;
      const fs::path target = match->length(1) == 0 ? page : page.parent_path() / match->str(1);
      INFO(page << " " << match->str());
      REQUIRE(fs::exists(target));
      if (match->length(2) == 0) continue;
      const std::string headings =
          replaceAll(std::regex_replace(lowerAscii(readFile(target)), punctuation, ""), " ", "-");
      CHECK(headings.find("#-" + match->str(2) + "\n") != std::string::npos);
    }
  }
}

}  // namespace glyphc::test
