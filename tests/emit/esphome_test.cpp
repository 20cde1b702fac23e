#include <fmt/core.h>

#include <set>
#include <utility>

#include "base/strings.h"
#include "emit/config_samples.h"
#include "read/yaml/yaml.h"
#include "support/catch.h"

namespace glyphc::test::config {
namespace {

read::NodePtr esphomeYaml(const std::string& text) {
  Diagnostics diagnostics;
  read::NodePtr root = read::parseYaml(std::make_shared<const Source>("lcd", text), diagnostics,
                                       read::YamlOwner::another);
  REQUIRE(!diagnostics.hasErrors());
  return root;
}

// Holds the characters to ESPHome's schema, and defines them as its start-up does.
void defineUserCharacters(const read::Node& display, Module& module) {
  const read::Node* characters = display.find("user_characters");
  if (characters == nullptr) return;
  REQUIRE(characters->isList());
  std::set<int> free{0, 1, 2, 3, 4, 5, 6, 7};
  for (const read::NodePtr& entry : characters->items) {
    const int position = std::stoi(entry->find("position")->text);
    REQUIRE(free.erase(position) == 1);
    std::vector<uint8_t> rows;
    for (const read::NodePtr& row : entry->find("data")->items) {
      REQUIRE(row->text.size() == 7);
      rows.push_back(parseDigits(row->text.substr(2), 2).value());
    }
    REQUIRE(rows.size() == 8);
    module.define(position, rows);
  }
}

// The dots after each update. `more` runs at the end of the lambda, and `loads` gets the number
// of slots that each one loaded.
std::vector<Picture> runEsphome(const read::Node& display, Size size, const std::vector<int>& times,
                                const std::string& more = {}, std::vector<int>* loads = nullptr) {
  const TempDir folder;
  const std::string lambda = display.find("lambda")->text;
  // ESPHome would rewrite these.
  for (const std::string_view line : splitLines(lambda)) {
    REQUIRE((line.find("id(") == line.npos || trim(line).starts_with("//")));
    REQUIRE((line.find('$') == line.npos && line.find("<%") == line.npos));
  }
  std::string code = fmt::format(
      "#include \"lcd_double.h\"\nint main() {{\nLcdDouble lcd({}, {});\n"
      "auto lambda = [=](LcdDouble& it) -> void {{\n{}\n{}\n}};\n",
      size.columns, size.rows, lambda, more);
  for (const int ms : times) code += fmt::format("lcd.update({}, lambda);\n", ms);
  // ESPHome also turns off the warnings about unused variables.
  runChecked({"g++", "-std=c++11", "-Wall", "-Wextra", "-Werror", "-Wno-unused-variable",
              "-Wno-unused-but-set-variable", "-I", sourcePath("tests/emit/esphome"),
              folder.write("main.cpp", code + "}\n"), "-o", folder / "main"});
  Module module(size);
  defineUserCharacters(display, module);
  std::vector<Picture> updates;
  int loaded = 0;
  const std::string bus = runChecked({folder / "main"});
  for (const std::string_view line : splitLines(bus)) {
    if (line[0] == 'c') module.lcd().command(fromHex(line.substr(1))[0]);
    if (line[0] == 'd') module.lcd().data(fromHex(line.substr(1))[0]);
    if (line[0] == 'c' && line[1] < '8') ++loaded;
    if (line[0] == '.' && loads != nullptr) loads->push_back(std::exchange(loaded, 0));
    if (line[0] == '.') updates.push_back(module.shown(size));
  }
  return updates;
}

}  // namespace

TEST_CASE("a project that fits eight slots is all in ESPHome's user_characters") {
  const RunResult result = exported(smallProject(), "esphome");
  CHECK_THAT(result.out, !ContainsSubstring("loadchar"));
  CHECK_THAT(result.out, ContainsSubstring(R"("\x08" "21\xDF" "C \x05" "Face)"));
  const auto shown = runEsphome(*esphomeYaml(result.out), {16, 2}, {0, 1}, R"(
      if (millis() == 0) return;
      it.print(0, 0, set_status_bell);
      it.print(1, 0, animation_ring[1][0]);
      it.print(2, 0, glyph_logo[1]);)");
  const Build project = build(smallProject());
  CHECK(shown.at(0) == project.frame("home").dots);
  CHECK(shown.at(1).cells[0] == bellDots().cells[0]);
  CHECK(shown.at(1).cells[1] == project.frame("box").dots.cells[0]);
  CHECK(shown.at(1).cells[2] == project.frame("logo").dots.cell(0, 1));
}

TEST_CASE("ESPHome loads the slots of further screens and sets, whatever the names and text") {
  const RunResult result = exported(crowdedProject(), "esphome");
  const auto shown = runEsphome(*esphomeYaml(result.out), {20, 4}, {0, 1, 2}, R"(
      if (millis() == 1) {
        for (auto& dots : dots_screen_match) load(it, &dots - dots_screen_match, dots);
        for (int row = 0; row < 4; ++row) it.print(0, row, screen_match[row]);
      }
      if (millis() == 2) {
        load_set_type(it);
        it.print(0, 0, set_type_self);
      })");
  const Build project = build(crowdedProject());
  CHECK(shown.at(0) == project.frame("home").dots);
  CHECK(shown.at(1) == project.frame("match").dots);
  CHECK(shown.at(2).cells[0] == project.frame("self").dots.cells[0]);
}

TEST_CASE("image and encode write lambdas for ESPHome, and an animation follows the clock") {
  const TempDir folder;
  const auto frames = writeWalk(folder);
  const RunResult image =
      runGlyphc({"image", folder / "walk.gif", "--cells", "2x1", "-f", "esphome"});
  CHECK(runEsphome(*esphomeYaml(image.out), {2, 1}, {499, 500, 1000}) ==
        std::vector{frames[0], frames[1], frames[0]});
  const RunResult text = runGlyphc({"encode", "21°C", "-f", "esphome"});
  CHECK(runEsphome(*esphomeYaml(text.out), {4, 1}, {0}).at(0) ==
        romDots("jp", {'2', '1', 0xDF, 'C'}));
}

TEST_CASE("an ESPHome lambda loads only the slots that change, and the note has the true time") {
  const std::string yaml =
      "display: 20x4\nanimations: {a: {ms: 1000, frames: [[1], [2], [3], [4], [5], [6], [7], [8], "
      "[9]]}}\nglyphs: {b: [31]}\nscreens: {home: '{a}{b}'}";
  const RunResult result = exported(yaml, "esphome");
  // 80 cells, two addresses and one slot are 91 bytes. 82 take lcd_pcf8574 213 ms.
  CHECK_THAT(result.err, ContainsSubstring(" 237 ms") && !ContainsSubstring("ms on I2C"));
  std::vector<int> loads;
  const auto shown = runEsphome(*esphomeYaml(result.out), {20, 4}, {0, 500, 1000}, {}, &loads);
  CHECK(loads == std::vector{2, 0, 1});
  CHECK(shown.at(2) == build(yaml).item("home").result.frames.at(1).dots);
  CHECK_THAT(exported(replaceAll(yaml, "1000", "200"), "esphome").err,
             ContainsSubstring("warning"));
}

TEST_CASE("a format whose screen is one list of frames says when that restarts an animation") {
  const std::string format = GENERATE("c", "arduino", "python", "rust", "esphome", "klipper");
  const auto messages = [&](const std::string& play) {
    return exported(
               "animations:\n  a: {frames: [[1], [2]], ms: 500}\n  b: {frames: [[3], [4]], ms: "
               "1000, play: " +
                   play + "}\nscreens: {home: '{a}{b}'}",
               format)
        .err;
  };
  CHECK_THAT(messages("once"), ContainsSubstring("ui.yaml:4:11: warning") &&
                                   ContainsSubstring("2000 ms") && ContainsSubstring("'b'"));
  CHECK_THAT(messages("loop"), !ContainsSubstring("ui.yaml:4:11: warning"));
}

TEST_CASE("formats that cannot express something say so") {
  for (const std::string format : {"esphome", "klipper", "charlcd"}) {
    const RunResult tall = exported("display: {size: 8x1, font: 5x10}\nglyphs: {a: [1]}", format);
    CHECK(tall.status == 1);
    CHECK_THAT(tall.err, ContainsSubstring("5x10"));
    const RunResult rich = exported("widgets: [hbar]\nscreens: {a: '{t:3}'}", format);
    CHECK(rich.status == 0);
    CHECK_THAT(rich.err, ContainsSubstring("ui.yaml:1:11: warning") &&
                             ContainsSubstring("ui.yaml:2:16: warning"));
    CHECK_THAT(runGlyphc({"encode", std::string(41, 'x'), "-f", format}).err,
               ContainsSubstring("<text>:1:1: warning") && ContainsSubstring("41x1"));
  }
  for (const std::string format : {"esphome", "klipper", "rust"}) {
    CHECK_THAT(exported("glyphs: {a-b: [1], a_b: [2]}", format).err,
               ContainsSubstring("ui.yaml:1:20: error") && ContainsSubstring("'a-b'"));
  }
}

}  // namespace glyphc::test::config
