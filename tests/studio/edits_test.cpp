#include <random>

#include "base/strings.h"
#include "base/text_file.h"
#include "studio/studio_client.h"
#include "support/catch.h"
#include "support/project.h"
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

std::string edited(const std::string& text, const json& edit) {
  return studioWithFiles().edit(text, edit);
}

auto refusalNaming(const std::string& name) {
  return Catch::Matchers::Predicate<std::string>([=](const std::string& reply) {
    return reply.starts_with("refused: ") && reply.find(name) != std::string::npos;
  });
}

json glyphEdit(const std::string& name) {
  return {{"op", "glyph"},
          {"name", name},
          {"dots", {"#...#", ".###.", ".....", ".....", ".....", ".....", ".....", "....."}}};
}

std::string blockAt(const std::string& indent) {
  std::string rows = indent + "#...#\n" + indent + ".###.\n";
  for (int i = 0; i < 6; ++i) rows += indent + ".....\n";
  return rows;
}

// Changes the item "a", and checks that the project then builds and gives what was sent.
template <class Alter>
std::string afterAltering(const std::string& text, Alter alter, const std::string& name = "a") {
  StudioClient studio = studioWithFiles();
  json edit = StudioClient::editOf(itemIn(studio.compile(text), name));
  CHECK(studio.edit(text, edit) == text);
  alter(edit);
  std::string after = studio.edit(text, edit);
  INFO(text << "\nbecame\n" << after);
  const json view = studio.compile(after);
  REQUIRE_THAT(StudioClient::findings(view), Catch::Equals(""));
  CHECK(StudioClient::editOf(itemIn(view, name)) == edit);
  return after;
}

}  // namespace

TEST_CASE("a drawing keeps its anchor and comments, and stays art or numbers") {
  const std::string zeros = "0x00, 0x00, 0x00, 0x00, 0x00, 0x00";
  const std::string blank = repeated("\n    .....", 6);
  const auto [old, expected] = GENERATE_COPY(table<std::string, std::string>({
      {"&box [31, B11011]  # why", "&box [0x1F, 0x0B, " + zeros + "]  # why"},
      {"\n    - 0b11111  # rim\n    # gap\n    - 27", "[\n    0x1F,  # rim\n    # gap\n    0x0B," +
                                                          repeated("\n    0x00,", 5) +
                                                          "\n    0x00\n  ]"},
      {"&x |  # key\n      XXXXX  # rim\n      XX_XX",
       "&x |  # key\n    #####  # rim\n    .#.##" + blank},
      {"\n    - #####  # rim\n    - '##.##'", "|\n    #####  # rim\n    .#.##" + blank},
      {"['#####', '##.##']", R"(["#####", ".#.##")" + repeated(R"(, ".....")", 6) + "]"},
      {"{cells: 2x1, dots: [31, 27]}",
       "{cells: 2x1, dots: [\n    0x1F, 0x0B, " + zeros + ",\n    0x00, 0x00, " + zeros + "\n  ]}"},
  }));
  const auto file = [](const std::string& value) {
    return "# top\nglyphs:   # icons\n\n  a: " + value + "\n\n  # second\n  b: [1]";
  };
  CHECK(afterAltering(file(old), [](json& edit) { StudioClient::toggle(edit["dots"], 0, 1); }) ==
        file(expected));
}

TEST_CASE("a new glyph goes after the last, with its indentation") {
  CHECK(edited("glyphs:\n    a: [1]\n\n# end\ndisplay: 8x2\n", glyphEdit("n")) ==
        "glyphs:\n    a: [1]\n    n: |\n" + blockAt("      ") + "\n# end\ndisplay: 8x2\n");
  CHECK(edited("display: 8x2", glyphEdit("n")) ==
        "display: 8x2\n\nglyphs:\n  n: |\n" + blockAt("    "));
}

TEST_CASE("a glyph can be set in any layout, and its neighbours stay") {
  const std::string text = GENERATE(
      "glyphs: {b: [3]}", "{glyphs: {a: ['.....'], b: [3],}}",
      "glyphs:\n  a: {image: x.png, ink: dark, char: é}\n  b: [3]",
      "glyphs:\n  a:\n    cells: 2x1\n    dots: [\n      1, # one\n      2\n    ]\n  b: [3]",
      "glyphs:\n  b: &x [3]\n  a: *x\n", "glyphs:\n  a:\n  - 1\n  - 2\n  b: [3]\n",
      "glyphs:\n  'a': >\n    *****\n  b: [3]\n");
  const std::string after = edited(text, glyphEdit("a"));
  INFO(after);
  const Build result = build(after);
  CHECK(result.frame("a").cgram == std::vector<Pattern>{{17, 14}});
  CHECK(result.frame("b").cgram == std::vector<Pattern>{{3}});
  for (const char* kept : {"char: é", "# one"}) {
    CHECK((after.find(kept) == std::string::npos) == (text.find(kept) == std::string::npos));
  }
}

TEST_CASE("hostile names and text stay text") {
  const std::string name =
      GENERATE("a: b", "#x", "<script>", "\"'", "- x", "a\nglyphs: 1", "*a", "~");
  const std::string after =
      edited(edited("", glyphEdit(name)),
             {{"op", "screen"}, {"name", name + "s"}, {"source", "  a: # b\n#1"}});
  const Build result = build(after);
  CHECK(result.frame(name).cgram == std::vector<Pattern>{{17, 14}});
  CHECK(result.frame(name + "s").rows[0][5] == '#');
  CHECK(result.frame(name + "s").rows[1][0] == '#');
}

TEST_CASE("an animation keeps the names of frames that are unchanged") {
  const json frames{{{"ms", 100}, {"dots", glyphEdit("")["dots"]}},
                    {{"ms", 300}, {"dots", {"#####"}}}};
  const std::string after =
      edited("glyphs: {a: [17, 14]}\nanimations:\n  x:\n    frames: [a, a]\n",
             {{"op", "animation"}, {"name", "x"}, {"frames", frames}, {"play", "once"}});
  CHECK_THAT(after, ContainsSubstring("    frames:\n      - a\n      - |\n        #####\n") &&
                        EndsWith("    ms: [100, 300]\n    play: once\n"));
}

TEST_CASE("renaming follows a name to its uses, and removing leaves the rest") {
  const auto file = [](const std::string& name) {
    return "glyphs: {" + name + ": [1], b: [2]}\nsets: {s: [b, " + name +
           "]}\nscreens:\n  t: |\n    a {" + name + "}{" + name + "}\n";
  };
  CHECK(
      edited(file("a"), {{"op", "rename"}, {"section", "glyphs"}, {"name", "a"}, {"to", "new"}}) ==
      file("new"));
  CHECK_THAT(
      edited(file("a"), {{"op", "rename"}, {"section", "glyphs"}, {"name", "a"}, {"to", "b"}}),
      refusalNaming("'b'"));
  CHECK(edited("glyphs: {é: [1]}\nscreens: {t: '{e\u0301}{é}'}",
               {{"op", "rename"}, {"section", "glyphs"}, {"name", "é"}, {"to", "b"}}) ==
        "glyphs: {b: [1]}\nscreens: {t: '{b}{b}'}");
  const json remove{{"op", "remove"}, {"section", "glyphs"}, {"name", "a"}};
  CHECK(edited("glyphs: {a: [1], b: [2]}", remove) == "glyphs: {b: [2]}");
  CHECK(edited("glyphs:\n  a: |\n    #####\n  # b\n  b: [2]\n", remove) ==
        "glyphs:\n  # b\n  b: [2]\n");
  CHECK_THAT(edited("glyphs:\n  a: &x [1]\n  b: *x\n", remove), refusalNaming("'*x'"));
  CHECK_THAT(edited("glyphs:\n  z: &x [2]\n  a: &x [1]\n  b: *x\n", remove), refusalNaming("'*x'"));
}

TEST_CASE("changing the display keeps its other keys") {
  const json edit{{"op", "display"}, {"display", "20x4"}, {"rom", "et"}};
  CHECK(edited("display: {preset: generic-12x2, slots: 6}  # mine\n", edit) ==
        "display: {slots: 6, size: 20x4, rom: et}  # mine\n");
  CHECK(edited("display: 8x2\n", edit) == "display: {size: 20x4, rom: et}\n");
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
      {"b: &b {image: noise.pbm, fallback: x}\n  a: *b", "\n    fallback: x"},
      {"a: {image: noise.pbm,\n    ink: dark  # why\n    , slots: 3}", "# why\n    slots: 3"},
      {"b: &b {image: noise.pbm}\n  a: *b", "b: &b {image: noise.pbm}\n"},
  }));
  CHECK_THAT(afterAltering("glyphs:\n  " + text,
                           [](json& edit) { StudioClient::toggle(edit["dots"], 0, 0); }),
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
  CHECK(afterAltering(text, [](json& edit) {
          StudioClient::toggle(edit["frames"][2]["dots"], 0, 1);
        }) == replaceAll(text, "0x04", "0x14" + repeated(", 0x00", 6)));
  CHECK(afterAltering(text, [](json& edit) { std::swap(edit["frames"][0], edit["frames"][2]); }) ==
        head + drawn + file + named + "    ms: [30, 20, 10]\n");
  CHECK(afterAltering(text, [](json& edit) { edit["frames"].erase(1); }) ==
        head + named + drawn + "    ms: [10, 30]\n");
  CHECK_THAT(afterAltering(
                 text, [](json& edit) { StudioClient::toggle(edit["frames"][0]["dots"], 0, 0); }),
             ContainsSubstring("# first\n      - |  # named\n        ##..#\n") &&
                 ContainsSubstring(file + drawn));
}

TEST_CASE("a library animation that is given other times still plays once") {
  const auto slow = [](json& edit) { edit["frames"][0]["ms"] = 999; };
  CHECK_THAT(afterAltering("library: [unlocking]\n", slow, "unlocking"),
             ContainsSubstring("play: once"));
}

TEST_CASE("a frame that an alias repeats can be drawn on, moved or removed alone") {
  const std::string text = "animations:\n  a:\n    - &x [1]  # one\n    - [2]\n    - *x  # two\n";
  const int kind = GENERATE(0, 1, 2, 3);
  const std::string after = afterAltering(text, [&](json& edit) {
    json& frames = edit["frames"];
    if (kind < 2) StudioClient::toggle(frames[kind * 2]["dots"], 0, 0);
    if (kind == 2) std::swap(frames[0], frames[1]);
    if (kind == 3) frames.erase(0);
  });
  CHECK_THAT(after, ContainsSubstring("# two"));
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

TEST_CASE("a duplicate is typed as its original, and shares no anchor or character with it") {
  json edit{{"op", "duplicate"}, {"section", "glyphs"}, {"name", "a"}, {"to", "b"}};
  CHECK(edited("glyphs:\n  a: &a |\n    #....\n  c: *a\n", edit) ==
        "glyphs:\n  a: &a |\n    #....\n  b: |\n    #....\n  c: *a\n");
  CHECK(edited("glyphs: {a: {dots: &x [1], char: x}, c: *x}\n", edit) ==
        "glyphs: {a: {dots: &x [1], char: x}, b: {dots: [1]}, c: *x}\n");
  CHECK_THAT(edited("glyphs: {a: [1], b: [2]}\n", edit), refusalNaming("'b'"));
  edit["section"] = "animations";
  CHECK(edited("animations:\n  a: [[2], &x [1], *x]\n", edit) ==
        "animations:\n  a: [[2], &x [1], *x]\n  b: [[2], &x_2 [1], *x_2]\n");
  CHECK_THAT(edited("animations:\n  z: [&x [2]]\n  a: [*x, &x [1]]\n", edit),
             refusalNaming("'&x'"));
}

TEST_CASE("a duplicate looks like its original, and drawing on it changes nothing else") {
  const std::string frames =
      GENERATE("[&x [1], [2]]", "[&x [1], *x]", "[*o, &x [1], *o]", "[&x [1], &x_2 [2], *x, *x_2]",
               "&all [&x [1], *x]", "\n      - &x |\n          #....\n      - *x");
  const std::string text =
      "glyphs: {first: &o [4]}\nanimations:\n  a:\n    frames: " + frames + "\n  last: [*x, *o]\n";
  INFO(text);
  StudioClient studio;
  const json before = studio.compile(text);
  const std::string copied = studio.edit(
      text, {{"op", "duplicate"}, {"section", "animations"}, {"name", "a"}, {"to", "b"}});
  const json copy = itemIn(studio.compile(copied), "b");
  REQUIRE(copy.at("sourceFrames") == itemIn(before, "a").at("sourceFrames"));
  for (size_t frame = 0; frame < copy["sourceFrames"].size(); ++frame) {
    json edit = StudioClient::editOf(copy);
    StudioClient::toggle(edit["frames"][frame]["dots"], 1, 7);
    const json after = studio.compile(studio.edit(copied, edit));
    CHECK(itemIn(after, "b").at("sourceFrames") == edit["frames"]);
    for (const char* other : {"first", "a", "last"})
      CHECK(itemIn(after, other).at("sourceFrames") == itemIn(before, other).at("sourceFrames"));
  }
}

TEST_CASE("a glyph that a catalog uses is neither renamed nor removed") {
  const std::string operation = GENERATE("rename", "remove");
  const json edit{{"op", operation}, {"section", "glyphs"}, {"name", "bell"}, {"to", "b"}};
  CHECK_THAT(studioWithFiles().edit("catalogs: pl.po\nglyphs: {bell: [1]}", edit),
             refusalNaming("'pl.po'") && ContainsSubstring("line 2"));
}

TEST_CASE("a library name is added once, beside the others and their comments") {
  const json add{{"op", "library"}, {"name", "bell"}};
  StudioClient studio;
  CHECK_THAT(studio.edit("glyphs: {bell: [1]}", add), refusalNaming("'bell'"));
  CHECK_THAT(studio.edit("library: [bell]", add), refusalNaming("'bell'"));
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

TEST_CASE("lines around a change keep their own line ends, and new ones end like the first") {
  CHECK(encodeLike("a\r\nb\nc\nd\ne\rf", "a\nb\nC\nnew\nd\ne\nf") == "a\r\nb\nC\r\nnew\r\nd\ne\rf");
  CHECK(encodeLike("a\r\nb", "a\nb\nc\n") == "a\r\nb\r\nc\r\n");
  CHECK(encodeLike("", "a\n") == "a\n");
}

}  // namespace glyphc::test
