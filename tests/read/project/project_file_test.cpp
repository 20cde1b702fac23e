#include "read/project/project_file.h"

#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("all mistakes of a file are reported at once, each with the nearest name") {
  const Build result = build(
      "display: CFAH2004L-YYH-JQ\n"
      "glyps: {}\n"
      "glyphs:\n"
      "  bell: [4, 14]\n"
      "  box: {dots: [40], fallbak: x}\n"
      "screens:\n"
      "  home: \"{blel} {box}\"\n");
  CHECK(result.errors == 5);
  CHECK_THAT(result.messages, StartsWith("ui.yaml:1:10: error"));
  for (const char* fix : {"'CFAH2004L-YYH-JP'", "'glyphs'", "'fallback'", "'bell'"}) {
    CHECK_THAT(result.messages, ContainsSubstring(fix));
  }
}

TEST_CASE("what yaml-cpp lets through is refused with its place") {
  const auto [yaml, message] = GENERATE(table<std::string, std::string>({
      {"glyphs:\n  a: [1]\n  a: [2]\n", "3:3: error"},
      {"glyphs: {}\n---\nscreens: {}\n", "3:1: error"},
      {"screens:\n  a: \"Hi\n  b: there\n", "2:6: error"},
      {"screens:\n  a: 'Hi\n  b: 'there\n", "2:6: error"},
      {"glyphs: &a\n  b: *a\n", "2:6: error"},
      {",", "error"},
      {"screens:\n  a: Gr\xFC\xDF"
       "e\n",
       "2:8: error"},
      {"glyphs:\n\ta: [1]\n", "2:1: error"},
      {"screens:\n  a: >\n    one\n    two\n", "2:6: error"},
      {"screens:\n  a:\n    one\n    two\n", "3:5: error"},
      {"screens:\n  a: {bell} Hi\n", "2:13: error"},
      {"screens:\n  a: {bell}\n", "2:6: error"},
      {"screens:\n  a: |\n      Hi\n    #1\n", "4:5: error"},
      {"```yaml\ndisplay: 16x2\n```\n", "1:1: error"},
      {"display:\u00A016x2\nglyphs: {}\n", "2:7: error"},
      {"# nothing\n", "ui.yaml: warning"},
      {"display: {size:16x2}\n", "1:11: error"},
  }));
  CHECK_THAT(build(yaml).messages, ContainsSubstring(message));
}

TEST_CASE("aliases cannot expand without bound") {
  std::string yaml = "a0: &a0 [1, 1]\n";
  for (int i = 1; i < 30; ++i) {
    const std::string before = "*a" + std::to_string(i - 1);
    yaml += "a" + std::to_string(i) + ": &a" + std::to_string(i) + " [" + before + ", " + before +
            "]\n";
  }
  CHECK_THAT(build(yaml).messages, ContainsSubstring("250000"));
}

TEST_CASE("aliases and YAML's special words are plain values") {
  const Build result = build(
      "glyphs:\n  null: &box |\n    #####\n    #...#\n  ~: *box\n  no: [1]\nscreens:\n  s: ~\n  t: "
      "null\n");
  CHECK(result.frame("null").cgram == std::vector<Pattern>{{31, 17}});
  CHECK(result.frame("~").cgram == std::vector<Pattern>{{31, 17}});
  CHECK(result.frame("no").cgram == std::vector<Pattern>{{1}});
  CHECK(result.frame("t").rows[0][3] == 'l');
}

TEST_CASE("a file reads the same however it was saved") {
  const std::u16string text = u"display: 16 X 2  \r\n\r\nscreens:\r\n  s: |\r\n    21°C  \r\n    ü";
  std::string little;
  std::string big;
  for (const char16_t unit : text) {
    little += {static_cast<char>(unit), static_cast<char>(unit >> 8)};
    big += {static_cast<char>(unit >> 8), static_cast<char>(unit)};
  }
  const std::string utf8 = "display: 16×2\rscreens:\r  s: |\r    21°C\r    u\u0308\r";
  for (const std::string& bytes : {"\xFF\xFE" + little, "\xFE\xFF" + big, "\xEF\xBB\xBF" + utf8}) {
    const Build result = build(bytes);
    CHECK(result.frame("s").rows[0][2] == 0xDF);
    CHECK(result.frame("s").rows[1][0] == 0xF5);
  }
  CHECK_THAT(build(little).messages, ContainsSubstring("ui.yaml: error"));
}

TEST_CASE("a field's characters may hold ranges of digits, letters and code points") {
  const auto [list, characters] = GENERATE(table<std::string, std::string>({
      {"0-3A-D%", "0123ABCD%"},
      {"-б-д", "-бвгд"},
      {"U+041A-U+041C", "КЛМ"},
      {"3-1+-/9-A", "3-1+-/9-A"},
  }));
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics diagnostics;
  const auto source = std::make_shared<const Source>(
      "ui.yaml", "screens: {s: '{a:9}'}\nfields: {a: {characters: '" + list + "'}}");
  CHECK(read::parseProject(source, {}, files, diagnostics).value().fields.at("a").characters ==
        characters);
}

TEST_CASE("the presets have their datasheets' sizes, ROMs and row addresses") {
  const auto [name, rom, columns, addresses] =
      GENERATE(table<std::string, std::string, int, std::vector<int>>({
          {"cfah1602b-tmc-jp", "jp", 16, {0x00, 0x40}},
          {"CFAH1604B-TMI-ET", "et", 16, {0x00, 0x40, 0x10, 0x50}},
          {"CFAH2004L-YYH-JP", "jp", 20, {0x00, 0x40, 0x14, 0x54}},
          {"FDCC1602L-FLYYBW-51LR", "ru", 16, {0x00, 0x40}},
          {"generic-12x2", "jp", 12, {0x00, 0x40}},
          {"{size: 8x2, rom: St7066-0b}", "et", 8, {0x00, 0x40}},
      }));
  const Display display = build("display: " + name).compiled->display();
  CHECK(display.rom == rom);
  REQUIRE(display.size == Size{columns, static_cast<int>(addresses.size())});
  for (int row = 0; row < display.size.rows; ++row)
    CHECK(display.address(0, row) == addresses[row]);
}

TEST_CASE("16x1 is split unless told otherwise, and impossible displays are refused") {
  CHECK(build("display: 16x1").compiled->display().address(8, 0) == 0x40);
  CHECK(build("display: {size: 16x1, wiring: linear}").compiled->display().address(8, 0) == 8);
  CHECK_THAT(build("display: 41x4").messages, ContainsSubstring("1:10: error"));
  CHECK_THAT(build("display: {size: 16x2, font: 5x10}").messages, ContainsSubstring("1:29: error"));
}

}  // namespace glyphc::test
