#include <random>

#include "base/strings.h"
#include "base/text_file.h"
#include "studio/studio_client.h"
#include "support/catch.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

using nlohmann::json;
using Change = std::tuple<std::string, std::string, std::string>;  // a text, and from and to in it

// Twelve cells of noise, which no eight slots hold.
std::string noisePbm() {
  std::mt19937 random(1);
  std::string pbm = "P1 30 16 ";
  for (int i = 0; i < 30 * 16; ++i) pbm += random() % 3 == 0 ? '1' : '0';
  return pbm;
}

StudioClient studioWithFiles() {
  return {{{"dot.pbm", dotPbm},
           {"f1.pbm", dotPbm},
           {"f2.pbm", "P1 5 8 01" + std::string(38, '0')},
           {"noise.pbm", noisePbm()},
           {"pl.po", "msgid \"Ring\"\nmsgstr \"{bell} Dzwoń\"\n"}}};
}

json itemIn(const json& view, const std::string& name) {
  for (const char* section : {"glyphs", "animations"}) {
    for (const json& item : view.at(section)) {
      if (item["name"] == name) return item;
    }
  }
  return {};
}

// The edit that the page would send if nothing had changed.
json editOf(const json& item) {
  if (!item.contains("play"))
    return {{"op", "glyph"}, {"name", item["name"]}, {"dots", item["sourceFrames"][0]["dots"]}};
  return {{"op", "animation"},
          {"name", item["name"]},
          {"frames", item["sourceFrames"]},
          {"play", item["play"]}};
}

void toggle(json& dots, size_t x, size_t y) {
  char& dot = dots[y].get_ref<std::string&>()[x];
  dot = dot == '#' ? '.' : '#';
}

// Changes the item "a", and checks that the project then builds and gives what was sent.
template <class Alter>
std::string afterAltering(const std::string& text, Alter alter, const std::string& name = "a") {
  StudioClient studio = studioWithFiles();
  json edit = editOf(itemIn(studio.compile(text), name));
  CHECK(studio.edit(text, edit) == text);
  alter(edit);
  std::string after = studio.edit(text, edit);
  INFO(text << "\nbecame\n" << after);
  const json view = studio.compile(after);
  REQUIRE_THAT(StudioClient::findings(view), Catch::Equals(""));
  CHECK(editOf(itemIn(view, name)) == edit);
  return after;
}

}  // namespace

TEST_CASE("one dot changes one row, in the notation that it has") {
  const auto [text, from, to] = GENERATE(values<Change>({
      {"a: &box [0x1F, 0x1b, 0x11]\n  b: *box", "0x1b", "0x0b"},
      {"a: !!seq [31, 27]", "27", "11"},
      {"a: [\n    B11111,  # rim\n    B11011,  # gap\n  ]", "B11011", "B01011"},
      {"a:\n    - 0b11111  # rim\n    - 0b11011  # gap", "0b11011", "0b01011"},
      {"a: &x |  # key\n    XXXXX  # rim\n    XX_XX  # gap", "XX_XX", "_X_XX"},
      {"a: |\n    █████\n    ██·██", "██·██", "·█·██"},
      {"a: ['#####', '##.##']", "##.##", ".#.##"},
      {"a: [....., .###.]", ".###.", "\"####.\""},
      {"a:\n    - 31  # rim\n  b: [1]", "rim\n", "rim\n    - 16\n"},
      {"a: {cells: 2x1, dots: [1, 2, 3, 4, 5, 6, 7, 8, 9]}", " 2,", " 18,"},
      {"a:\n    slots: 1\n    dots: |\n      #..## ##.#. .#..#\n      ##... .#.## #.##.", "##... ",
       ".#... "},
  }));
  const std::string file = "glyphs:\n  " + text + "\n";
  CHECK(afterAltering(file, [](json& edit) { toggle(edit["dots"], 0, 1); }) ==
        replaceAll(file, from, to));
}

TEST_CASE("a glyph that grows keeps the comments on its rows") {
  const auto widen = [](json& edit) {
    for (json& row : edit["dots"]) row = row.get<std::string>() + "....#";
  };
  CHECK_THAT(afterAltering("glyphs:\n  a: |\n    ##.##  # rim\n", widen),
             StartsWith("glyphs:\n  a: |\n    ##.## ....#  # rim\n    ..... ....#\n"));
}

TEST_CASE("what was fitted still builds once it is drawn on") {
  const auto [text, kept] = GENERATE(table<std::string, std::string>({
      {"a: noise.pbm", "slots: 8"},
      {"a:\n    image: noise.pbm  # logo\n    ink: dark  # why\n    slots: 3",
       "# why\n    slots: 3"},
      {"b: {image: noise.pbm, slots: 2}\n  a: {glyph: b}", "slots: 2}\n  a:"},
      {"b: &b {image: noise.pbm}\n  a: *b", "b: &b {image: noise.pbm}\n"},
  }));
  CHECK_THAT(afterAltering("glyphs:\n  " + text, [](json& edit) { toggle(edit["dots"], 0, 0); }),
             ContainsSubstring(kept));
}

TEST_CASE("changing how an animation plays leaves its source") {
  const auto [text, from, to] = GENERATE(values<Change>({
      {"a: {image: f*.pbm, ink: dark}", "dark}", "dark, ms: 90, play: once}"},
      {"a: {glyph: g, move: up, ms: 5}", "5}", "90, play: once}"},
      {"a: [g, dot.pbm]  # two", " [g, dot.pbm]  # two",
       "\n    frames: [g, dot.pbm]  # two\n    ms: 90\n    play: once"},
      {"a:\n  - g  # one\n  - g", "  - g  # one\n  - g",
       "    frames:\n    - g  # one\n    - g\n    ms: 90\n    play: once"},
      {"b: &b {frames: [g], ms: 5}\n  a: *b", "*b", "\b\n    <<: *b\n    ms: 90\n    play: once"},
  }));
  const std::string file = "glyphs: {g: [9]}\nanimations:\n  " + text + "\n";
  const std::string after = afterAltering(file, [](json& edit) {
    for (json& frame : edit["frames"]) frame["ms"] = 90;
    edit["play"] = "once";
  });
  CHECK(after == replaceAll(replaceAll(file, from, to), " \b", ""));
}

TEST_CASE("a changed or moved frame leaves the text of the others") {
  const std::string head = "glyphs: {g: [9]}\nanimations:\n  a:\n    frames:\n";
  const std::string named = "      # first\n      - g  # named\n";
  const std::string file = "      - dot.pbm\n";
  const std::string drawn = "      - [0x05, 0x04]  # drawn\n";
  const std::string text = head + named + file + drawn + "    ms: [10, 20, 30]\n";
  CHECK(afterAltering(text, [](json& edit) { toggle(edit["frames"][2]["dots"], 0, 1); }) ==
        replaceAll(text, "0x04", "0x14"));
  CHECK(afterAltering(text, [](json& edit) { std::swap(edit["frames"][0], edit["frames"][2]); }) ==
        head + drawn + file + named + "    ms: [30, 20, 10]\n");
  CHECK(afterAltering(text, [](json& edit) { edit["frames"].erase(1); }) ==
        head + named + drawn + "    ms: [10, 30]\n");
  CHECK_THAT(afterAltering(text, [](json& edit) { toggle(edit["frames"][0]["dots"], 0, 0); }),
             ContainsSubstring("# first\n      - |  # named\n        ##..#\n") &&
                 ContainsSubstring(file + drawn));
}

TEST_CASE("a library animation that is given other times still plays once") {
  const auto slow = [](json& edit) { edit["frames"][0]["ms"] = 999; };
  CHECK_THAT(afterAltering("library: [unlocking]\n", slow, "unlocking"),
             ContainsSubstring("play: once"));
}

TEST_CASE("any edit leaves every comment, and every other item's dots") {
  std::string text = R"(# c0
glyphs:  # c1
  a: &a [0x1F,  # c2
    0x11]  # c3
  b: |  # c4
    .#.#. #...#  # c5
    # c6
    ##.## .....
  c: {image: dot.pbm, ink: dark}  # c7
  d:
    - '.#...'  # c8
    - 3
  fixed: [7]
animations:
  e: [fixed, f1.pbm, f2.pbm]  # c9
  f: &f
    frames:
      - &one [1, 2]  # c10
      - *one  # c11
      - f*.pbm  # c12
    ms: [10, 20, 30, 40]  # c13
    play: ping-pong
  g:
    glyph: fixed  # c14
    move: left  # c15
  h:
    frames: [
      fixed,  # c16
      [4]  # c17
    ]
)";
  std::mt19937 random(GENERATE(1, 2, 3));
  for (int step = 0; step < 14; ++step) {
    const std::string name(1, static_cast<char>('a' + random() % 8));
    const json before = studioWithFiles().compile(text);
    text = afterAltering(
        text,
        [&](json& edit) {
          json& frame =
              edit.contains("dots") ? edit : edit["frames"][random() % edit["frames"].size()];
          const auto kind = frame.contains("ms") ? random() % 4 : 0;
          if (kind <= 1) toggle(frame["dots"], random() % 5, random() % 8);
          if (kind == 2) frame["ms"] = 1 + random() % 500;
          if (kind == 3) edit["frames"].push_back(json(frame));
        },
        name);
    INFO(text);
    for (int i = 0; i < 18; ++i) REQUIRE_THAT(text, ContainsSubstring(fmt::format("# c{}\n", i)));
    const json after = studioWithFiles().compile(text);
    for (const char* other : {"a", "b", "c", "d", "e", "f", "g", "h", "fixed"}) {
      if (other != name)
        REQUIRE(itemIn(after, other)["sourceFrames"] == itemIn(before, other)["sourceFrames"]);
    }
  }
}

TEST_CASE("choosing a display or a ROM changes only that") {
  const auto [old, key, value, expected] =
      GENERATE(table<std::string, std::string, std::string, std::string>({
          {"{preset: generic-12x2, size: 16x2}", "rom", "et",
           "{preset: generic-12x2, size: 16x2, rom: et}"},
          {"20x4", "rom", "et", "{size: 20x4, rom: et}"},
          {"generic-12x2", "rom", "et", "{preset: generic-12x2, rom: et}"},
          {"CFAH1604B-TMI-ET", "display", "8x2", "{size: 8x2, rom: et}"},
          {"{size: 16x2, rom: A00}", "display", "8x2", "{size: 8x2, rom: A00}"},
          {"{size: 16x2, rom: ru}", "display", "generic-12x2", "{preset: generic-12x2}"},
          {"{rom: my.rom}", "display", "generic-12x2", "{rom: my.rom, preset: generic-12x2}"},
      }));
  CHECK(StudioClient().edit("display: " + old + "\n", {{"op", "display"}, {key, value}}) ==
        "display: " + expected + "\n");
}

TEST_CASE("renaming finds each use however it is typed, and no word that only looks like one") {
  const std::string file =
      "glyphs: {@: [1]}\n" +
      std::string(GENERATE(
          R"(screens: {s: "21\u00B0C 25\u00B0C fan {@}"})",
          R"(screens: {s: "\x41\t\"fan\" {{fan}}\n{fan:3} fan { @ }"})",
          "screens: {s: 'it''s ''a'' fan {@}'}",
          "screens:\n  s: \"fan\n    fan \\\n    {@}\n\n    fan {@}\"",
          "screens:\n  s: &s |2  # fan {fan}\n     fan {@}\n\n    {@}\n  t: *s",
          "screens:\n  s:\n    - fan {@}\n    - \"\\u00B0\\u00B0 fan{@}\"",
          "sets: {fan: [\"@\", {@: 3}, {4: @}]}\nanimations: {x: ['@', @], y: {glyph: @}}"));
  const json edit{{"op", "rename"}, {"section", "glyphs"}, {"name", "fan"}, {"to", "rotor"}};
  CHECK(StudioClient().edit(replaceAll(file, "@", "fan"), edit) == replaceAll(file, "@", "rotor"));
  CHECK(StudioClient().edit(replaceAll(replaceAll(file, "{@}\"", "{f\\x61n}\""), "@", "fan"),
                            edit) == replaceAll(file, "@", "rotor"));
}

TEST_CASE("a duplicate is typed as its original, without its anchor or character") {
  const json edit{{"op", "duplicate"}, {"section", "glyphs"}, {"name", "a"}, {"to", "b"}};
  CHECK(edited("glyphs:\n  a: &a |\n    #....\n  c: *a\n", edit) ==
        "glyphs:\n  a: &a |\n    #....\n  c: *a\n  b: |\n    #....\n");
  CHECK(edited("glyphs: {a: {pixels: [1], char: x}}\n", edit) ==
        "glyphs: {a: {pixels: [1], char: x}, b: {pixels: [1]}}\n");
  CHECK_THAT(edited("glyphs: {a: [1], b: [2]}\n", edit), StartsWith("this change must be made"));
}

TEST_CASE("a glyph that a catalog uses is neither renamed nor removed") {
  const std::string operation = GENERATE("rename", "remove");
  const json edit{{"op", operation}, {"section", "glyphs"}, {"name", "bell"}, {"to", "b"}};
  CHECK_THAT(studioWithFiles().edit("catalogs: pl.po\nglyphs: {bell: [1]}", edit),
             StartsWith("'pl.po' uses {bell} on line 2"));
}

TEST_CASE("a library name is added once, beside the others and their comments") {
  const json add{{"op", "library"}, {"name", "bell"}};
  StudioClient studio;
  CHECK_THAT(studio.edit("glyphs: {bell: [1]}", add), StartsWith("the project has its own"));
  CHECK_THAT(studio.edit("library: [bell]", add), EndsWith("already"));
  CHECK(studio.edit("library: [wifi]\n", add) == "library: [wifi, bell]\n");
  const std::string listed = "library:\n  - wifi  # top right\n";
  CHECK(studio.edit(listed, add) == listed + "  - bell\n");
  CHECK(studio.edit(listed + "  - bell\n",
                    {{"op", "remove"}, {"section", "glyphs"}, {"name", "bell"}}) == listed);
}

TEST_CASE("a screen that is a list of lines stays one") {
  const std::string text = "screens:\n  s:\n    - 'a # b'  # top\n    - 'c'  # bottom\n";
  CHECK(StudioClient().edit(text, {{"op", "screen"}, {"name", "s"}, {"source", "a # b\nd"}}) ==
        replaceAll(text, "'c'", "d"));
}

TEST_CASE("unchanged lines keep their own line ends") {
  CHECK(encodeLike("a\r\nb\nc\r\nd\ne\rf", "new\na\nb\nC\nd\ne\nf") ==
        "new\r\na\r\nb\nC\r\nd\ne\rf");
  CHECK(encodeLike("a\r\nb\nc\r\nd\ne\r\n", "b\nc\ne\n") == "b\nc\r\ne\r\n");
  CHECK(encodeLike("a\r\n", "a\nb\n") == "a\r\nb\r\n");
}

}  // namespace glyphc::test
