#include <fmt/core.h>

#include "support/avr_build.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

void generate(const TempDir& folder, const std::string& stem, const std::string& yaml) {
  const RunOptions here{.cwd = folder.path()};
  folder.write(stem + ".yaml", yaml);
  runChecked({glyphcPath(), "build", stem + ".yaml", "-o", stem + ".h"}, here);
  runChecked({glyphcPath(), "runtime", "-o", "."}, here);
}

RunResult compileWith(std::vector<std::string> compiler, const TempDir& folder,
                      const std::string& code) {
  folder.write("use.cpp", code);
  compiler.insert(compiler.end(), {"-std=c++11", "-Wall", "-Wextra", "-Wpedantic", "-Wshadow",
                                   "-Werror", "-fno-exceptions", "-Os", "-c", "use.cpp"});
  return run(compiler, {.cwd = folder.path()});
}

const char* const nullBus = "struct Bus { void command(uint8_t) {} void data(uint8_t) {} } bus;\n";

}  // namespace

TEST_CASE("a header compiles for the host and for ARM without warnings") {
  const TempDir folder;
  generate(folder, "ui", readFile(sourcePath("tests/runtime/projects/small.yaml")));
  const std::string code = std::string("#include \"ui.h\"\n") + nullBus + R"(
    ui::Screen<Bus> screen(bus);
    void show(int n) {
      screen.print(ui::screens::home);
      screen.print(n > 0 ? ui::glyphs::g1 : ui::glyphs::square);
      screen.fill(ui::fields::home::left, n / 3.0, 1);
      screen.flush();
      char codes[8];
      ui::Encoder().encode("text", codes);
      glyphc::upload(bus, ui::sets::status);
    })";
  using Words = std::vector<std::string>;
  for (const Words& compiler : {Words{"clang++"}, Words{"g++"},
                                Words{"arm-none-eabi-g++", "-mcpu=cortex-m0", "-ffreestanding"}}) {
    const RunResult result = compileWith(compiler, folder, code);
    CHECK(result.err.empty());
    CHECK(result.status == 0);
  }
}

TEST_CASE("any name and text compile after Arduino.h, in several files and beside another header") {
  const TempDir folder;
  std::string yaml = "characters: '\\ ?\?/'\nglyphs:\n";
  for (const char* name :
       {"degrees", "bit",   "class", "1st",    "wifi-off", "größe",    "HIGH", "LOGO",
        "B0",      "PORTB", "min",   "Tables", "data",     "glyphc",   "ui",   "uint8_t",
        "a*/b",    "q\"x",  "end\\", "t?\?/",  "%s",       "<script>", "{{",   "лампа"}) {
    yaml += fmt::format("  '{}': [1, 2]\n", name);
  }
  generate(
      folder, "ui",
      yaml + "sets: {SP: [bit, HIGH, uint8_t]}\nscreens: {DISPLAY: '{bit} {max:3}{PI:2}*/\\'}\n");
  generate(folder, "main", "glyphs: {bit: [3]}\n");
  const std::string includes = "#include <Arduino.h>\n#include \"ui.h\"\n#include \"main.h\"\n";
  const auto first = folder.write("a.cpp", includes + nullBus + R"(
    void setup() {
      ui::Screen<Bus> screen(bus);
      namespace g = ui::glyphs;
      const glyphc::Glyph<ui::Tables> all[] = {g::degrees, g::bit, g::class_, g::_1st, g::wifi_off,
                                               g::grosse, g::HIGH_, g::LOGO, g::LOGO_, g::min};
      screen.print(all[millis() % 10]);
      screen.print(F("flash"));
      screen.print(String("heap") + 1);
      screen.fill(ui::fields::DISPLAY_::max, ui::codes::SP_::bit, HEX);
      glyphc::upload(bus, 0, main_::glyphs::bit);
    })");
  const auto second = folder.write("b.cpp", includes + "void loop() {}\n");
  CHECK_NOTHROW(buildFirmware({.sources = {first, second}, .arduino = true}));
}

TEST_CASE("a project of 4,096 glyphs builds, and shows its last one") {
  const TempDir folder;
  std::string yaml = "glyphs:\n";
  for (int i = 0; i < 4096; ++i)
    yaml += fmt::format("  g{}: [{}, {}, {}, 21, 1]\n", i, i / 1024, i / 32 % 32, i % 32);
  generate(folder, "ui", yaml);
  const std::string code = R"(#include <stdio.h>
    #include "ui.h"
    struct Bus { void command(uint8_t) {} void data(uint8_t byte) { printf("%d ", byte); } } bus;
    ui::Screen<Bus> screen(bus);
    int main() { screen.print(ui::glyphs::g4095); screen.print("u\u0308"); screen.flush(); })";
  CHECK(compileWith({"avr-g++", "-mmcu=atmega2560"}, folder, code).err.empty());
  runChecked({"clang++", "use.cpp", "-o", "use"}, {.cwd = folder.path()});
  CHECK_THAT(runChecked({folder / "use"}), StartsWith("3 31 31 21 1 0 0 0 0 245 32 "));
}

TEST_CASE("two names for one identifier are an error that names both") {
  const RunResult result = runGlyphc({"build", "-"}, {.input = "glyphs: {a-b: [1], a_b: [2]}"});
  CHECK(result.status == 1);
  CHECK_THAT(result.err, ContainsSubstring("<stdin>:1:20: error") && ContainsSubstring("'a-b'") &&
                             ContainsSubstring("'a_b'"));
}

TEST_CASE("misuse stops the build with a reason") {
  const TempDir folder;
  generate(folder, "ui", "glyphs: {a: [1]}\nwidgets: [big2]");
  generate(folder, "other", "glyphs: {a: [2]}");
  const auto failure = [&](const std::string& code) {
    return compileWith({"clang++"}, folder, "#include \"ui.h\"\n" + code).err;
  };
  CHECK_THAT(failure("#undef GLYPHC_RUNTIME_VERSION\n#define GLYPHC_RUNTIME_VERSION 0\n#include "
                     "\"other.h\"\n"),
             ContainsSubstring("different versions"));
  CHECK_THAT(failure(std::string("#include \"other.h\"\n") + nullBus +
                     "void f() { ui::Screen<Bus>(bus).print(other::glyphs::a); }"),
             ContainsSubstring("belongs to another generated header"));
  CHECK_THAT(failure("void f(int& x) { glyphc::upload(x, 0, ui::glyphs::a); }"),
             ContainsSubstring("needs a driver with createChar"));
  CHECK_THAT(failure("auto cut = ui::widgets::big2(21.5f);"),
             ContainsSubstring("choose the decimals"));
}

}  // namespace glyphc::test
