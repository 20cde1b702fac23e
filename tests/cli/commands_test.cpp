#include <nlohmann/json.hpp>

#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"

namespace glyphc::test {

using nlohmann::json;

TEST_CASE("build prints each glyph and screen as a complete result") {
  const RunResult result = runGlyphc({"build", "-", "--format", "json"},
                                     {.input = "display: 4x1\nglyphs: {bell: [4, 14, 14, 14, 31, "
                                               "0, 4]}\nscreens: {home: '{bell} Hi'}"});
  CHECK(json::parse(result.out) == json::parse(R"({"animations": {},
    "glyphs": {"bell": {"rom": "jp", "substitutions": [],
      "frames": [{"ms": 0, "cgram": [[4,14,14,14,31,0,4,0]], "rows": [[0]]}]}},
    "screens": {"home": {"rom": "jp", "substitutions": [],
      "frames": [{"ms": 0, "cgram": [[4,14,14,14,31,0,4,0]], "rows": [[0,32,72,105]]}]}}})"));
}

TEST_CASE("encode takes an argument or standard input, whole or line by line") {
  CHECK(runGlyphc({"encode", "21°C", "--rom", "ET"}).out == "32 31 B2 43\n");
  CHECK(runGlyphc({"encode", "--", "-5°"}).out == "2D 35 DF\n");
  CHECK(runGlyphc({"encode"}, {.input = "\xEF\xBB\xBF"
                                        "a\r\nbc\r\n"})
            .out == "61\n62 63\n");
  const std::string lines =
      runGlyphc({"encode", "--each-line", "--format", "json"}, {.input = "a\n\nb"}).out;
  CHECK(std::count(lines.begin(), lines.end(), '\n') == 3);
  CHECK(json::parse(
            runGlyphc({"encode", std::string(300, 'x'), "-f", "json"}).out)["frames"][0]["rows"][0]
            .size() == 300);
}

TEST_CASE("the exit status tells bad input from bad usage") {
  using Words = std::vector<std::string>;
  const auto [words, status, message] = GENERATE(table<Words, int, std::string>({
      {{"--help"}, 0, ""},
      {{"encode", "漢"}, 0, "<text>:1:1: warning"},
      {{"encode", "漢", "--strict"}, 1, "<text>:1:1: error"},
      {{"build", "none.yaml"}, 1, "none.yaml"},
      {{}, 2, "Usage"},
      {{"biuld"}, 2, "'build'"},
      {{"encode", "x", "-o", "x.png"}, 2, "glyphc preview"},
      {{"build"}, 2, "required"},
      {{"build", "x", "--fromat", "json"}, 2, "'--format'"},
      {{"build", "x", "--format", "jsno"}, 2, "'json'"},
      {{"completion", "ZSH"}, 0, ""},
      {{"completion", "csh"}, 2, "'zsh'"},
      {{"preview", "-t", "x", "--scale", "41", "-o", "x.png"}, 2, "--scale"},
      {{"studio", "x", "--port", "http"}, 2, "--port"},
      {{"encode", "x", "--rom", "jq"}, 2, "'jp'"},
  }));
  const RunResult result = runGlyphc(words);
  CHECK(result.status == status);
  CHECK_THAT(result.err, ContainsSubstring(message));
}

TEST_CASE("an output survives a failed run, and never replaces an input") {
  const TempDir folder;
  const RunOptions here{.cwd = folder.path()};
  const std::string old = runGlyphc({"build", "-"}, {.input = "glyphs: {b: [1]}"}).out;
  folder.write("ui.h", old);
  folder.write("ui.yaml", "glyphs: {a: [99]}");
  CHECK(runGlyphc({"build", "ui.yaml", "-o", "ui.h"}, here).status == 1);
  CHECK(folder.read("ui.h") == old);
  folder.write("ui.yaml", "glyphs: {a: [9]}");
  CHECK(runGlyphc({"build", "ui.yaml", "-o", "./ui.yaml"}, here).status == 1);
  CHECK(folder.read("ui.yaml") == "glyphs: {a: [9]}");
  CHECK(runGlyphc({"build", "ui.yaml", "-o", "ui.h"}, here).status == 0);
  CHECK(folder.read("ui.h") == runGlyphc({"build", folder / "ui.yaml"}).out);
}

TEST_CASE("formats keep a screen's motion, and refuse a slot that they cannot leave alone") {
  const std::string once = "animations: {r: {frames: [[1], [2]], play: once}}\nscreens: {s: '{r}'}";
  CHECK_THAT(runGlyphc({"build", "-", "-f", "rust"}, {.input = once}).out,
             ContainsSubstring("plays: 1") && !ContainsSubstring("plays: 0"));
  const std::string kept = "display: {slots: 6}\nscreens: {s: '{0x07}'}";
  CHECK(runGlyphc({"build", "-", "-f", "esphome"}, {.input = kept}).status == 1);
  CHECK(runGlyphc({"build", "-", "-f", "c"}, {.input = kept}).status == 0);
}

TEST_CASE("import keeps a table's blank rows, and is not misled by Wire or a counter") {
  const std::string rows = "{0, 10, 31, 31, 14, 4, 0, 0}";
  const std::string table = "LiquidCrystal_I2C lcd(0x27, 20, 4);\nbyte icons[3][8] = {{0}, {}, " +
                            rows +
                            "};\n"
                            "void setup() { Wire.begin(14, 2); lcd.createChar(2, icons[2]); }\n";
  CHECK_THAT(runGlyphc({"import"}, {.input = table}).out,
             ContainsSubstring("20x4") && ContainsSubstring("icons_2: |\n    .....\n    .#.#."));
  const std::string counter =
      "byte a[8] = " + rows +
      "; byte b[8] = {1, 2, 4, 8, 16, 8, 4, 2};\n"
      "void f() { int s = 0; lcd.createChar(s, a); s++; lcd.createChar(s, b); }\n";
  CHECK_THAT(runGlyphc({"import"}, {.input = counter}).out,
             ContainsSubstring("b: |") && !ContainsSubstring("b: 0"));
}

TEST_CASE("init writes a project that builds, and never overwrites one") {
  const TempDir folder;
  const RunOptions here{.cwd = folder.path()};
  const std::string display = GENERATE("16x1", "8x2", "CFAH1604B-TMI-ET");
  REQUIRE(runGlyphc({"init", "demo", "--display", display}, here).status == 0);
  CHECK(folder.read("demo/ui.h") == runGlyphc({"build", "demo/ui.yaml"}, here).out);
  CHECK_THAT(folder.read("demo/demo.ino"), ContainsSubstring("screen.flush()"));
  folder.write("demo/ui.yaml", "mine");
  CHECK(runGlyphc({"init", "demo"}, here).status == 1);
  CHECK(folder.read("demo/ui.yaml") == "mine");
}

TEST_CASE("preview and rom draw the dots") {
  CHECK_THAT(runGlyphc({"preview", "-", "a"}, {.input = "glyphs: {a: [24, 20]}"}).out,
             ContainsSubstring("█▀▄"));
  CHECK_THAT(runGlyphc({"rom"}).out, ContainsSubstring("CFAH1604B-TMI-ET"));
  CHECK_THAT(runGlyphc({"rom", "et"}).out, ContainsSubstring("B2 °"));
}

}  // namespace glyphc::test
