#include "platform/disk_files.h"
#include "read/project/library.h"
#include "read/project/project_file.h"
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

std::vector<int> timesOf(const compile::CompiledItem& item) {
  std::vector<int> times;
  for (const Frame& frame : item.result.frames) times.push_back(frame.ms);
  return times;
}

}  // namespace

TEST_CASE("an animation of one cell takes one slot, however many frames it has") {
  std::string frames;
  for (int i = 1; i <= 12; ++i) frames += "[" + std::to_string(i) + ", 21], ";
  const Build result = build("animations: {a: {frames: [" + frames + "], ms: 100}}");
  for (size_t i = 0; i < 12; ++i) {
    CHECK(result.item("a").result.frames.at(i).cgram ==
          std::vector<Pattern>{{static_cast<uint8_t>(i + 1), 21}});
  }
  // Each frame is two bytes of cell, two of offset, eight of pattern and one of fallback.
  CHECK_THAT(result.messages, ContainsSubstring("1200 ms") && ContainsSubstring("156 bytes") &&
                                  ContainsSubstring(" 200 ms"));
}

TEST_CASE("a glyph moves dot by dot") {
  const auto columnsOf = [](const std::string& keys) {
    const Build result = build(
        "glyphs: {dot: [16, 0, 16]}\nanimations: {a: {glyph: dot, cells: 2x1, " + keys + "}}");
    std::string columns;
    for (const Frame& frame : result.item("a").result.frames) {
      for (int x = 0; x < 10; ++x) columns += frame.dots.dot(x, 0) ? std::to_string(x) : "";
    }
    return columns;
  };
  CHECK(columnsOf("move: right") == "0123456789");
  CHECK(columnsOf("move: left") == "5432109876");
  CHECK(columnsOf("move: right, play: ping-pong") == "0123454321");
}

TEST_CASE("a screen has a frame for every change of its animations") {
  const Build result = build(
      "animations:\n  a: {frames: [[1], [2]], ms: 200}\n  b: {frames: [[3], [4]], ms: 300}\n"
      "screens: {s: '{a}{b}'}");
  CHECK(timesOf(result.item("s")) == std::vector{200, 100, 100, 200, 200, 100, 100, 200});
}

TEST_CASE("faulty animations are explained") {
  const auto [yaml, message] = GENERATE(table<std::string, std::string>({
      {"a: {frames: [[1], [2]], ms: [1, 2, 3]}", "1:14: error: 'ms'"},
      {"a: {frames: [[1], ['##########']]}", "1:14: error: frame 2"},
      {"a: [b], b: [a]", "1:14: error: 'a'"},
      {"a: {frames: [batery_full]}", "'battery_full'"},
      {"a: {frames: [], ms: 0}", "error"},
  }));
  CHECK_THAT(build("animations: {" + yaml + "}").messages, ContainsSubstring(message));
}

TEST_CASE("the library is used by name, and a project's own names win") {
  const Build result =
      build("glyphs: {bell: [1, 2]}\nlibrary: [wifi]\nscreens: {s: '{bell}{heart}{spinner}'}");
  CHECK(result.frame("s").dots.cells[0] == Pattern{1, 2});
  CHECK(result.frame("s").dots.cells[1] == result.frame("heart").dots.cells[0]);
  CHECK(result.compiled->glyphs.size() == 3);
  CHECK(result.compiled->animations.size() == 1);
}

TEST_CASE("every library entry is different, and exact on every ROM") {
  std::string names;
  for (const read::LibraryEntry& entry : read::library())
    names += entry.definition.name.text + ", ";
  const std::string rom = GENERATE("jp", "et", "a02", "ru", "he");
  const Build result = build("display: {rom: " + rom + "}\nlibrary: [" + names + "]");
  REQUIRE(result.errors == 0);
  std::set<std::string> icons;
  for (const compile::CompiledItem& glyph : result.compiled->glyphs)
    icons.insert(toArt(glyph.result.frames[0].dots));
  CHECK(icons.size() >= 100);
  CHECK(icons.size() + result.compiled->animations.size() == read::library().size());
}

TEST_CASE("progress runs from start to end for each item that is fitted") {
  std::string rows;
  for (int cell = 1; cell <= 3; ++cell) rows += std::to_string(cell) + ", 21, 0, 0, 0, 0, 0, 0, ";
  const std::string yaml = "glyphs:\n  a: {cells: 3x1, dots: [" + rows +
                           "]}\n  b: {glyph: a, slots: 2}\n"
                           "animations:\n  c: {frames: [a, a, a], slots: 1}\n";
  Diagnostics diagnostics;
  read::Inputs files(platform::disk());
  const auto project =
      read::parseProject(std::make_shared<const Source>("ui.yaml", yaml), {}, files, diagnostics);
  std::string steps;
  const auto note = [&](size_t done, size_t total) {
    steps += std::to_string(done) + "/" + std::to_string(total) + " ";
  };
  REQUIRE(compile::compileProject(project.value(), {.progress = note}, diagnostics));
  CHECK(steps == "1/1 1/3 2/3 3/3 ");
}

}  // namespace glyphc::test
