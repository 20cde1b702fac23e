#include "support/art.h"

#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

Picture drawn(const std::string& definition) {
  return build("glyphs:\n  a: " + definition + "\n").frame("a").dots;
}

std::string complaint(const std::string& definition) {
  const Build result = build("glyphs:\n  a: " + definition + "\n");
  REQUIRE(result.errors > 0);
  return result.messages;
}

Picture oneCell(std::string_view art) { return {{1, 1}, shortCell, {patternFromArt(art)}}; }

}  // namespace

TEST_CASE("every spelling of a row gives the same dots") {
  const std::string row = GENERATE("01110", "0b01110", "B01110", "0x0E", "14", "00001110", "0X0e");
  CHECK(drawn("[" + row + ", 17]") == oneCell(".###. #...#"));
  CHECK(drawn("\n    - " + row + "\n    - 17") == oneCell(".###. #...#"));
  CHECK(drawn("|\n    " + row + "\n    17") == oneCell(".###. #...#"));
}

TEST_CASE("numbers are not taken for art") {
  CHECK(drawn("|\n    0 10 10 0 0 0 0 0") == oneCell("..... .#.#. .#.#."));
  CHECK(drawn("\n    - 0x0E  # .###.\n    - 0b10001  # #...#") == oneCell(".###. #...#"));
}

TEST_CASE("fewer than five digits are decimal") {
  CHECK(drawn("[10, 11, 1]") == oneCell(".#.#. .#.## ....#"));
  CHECK_THAT(complaint("[010, 1]"), ContainsSubstring("2:7: error"));
}

TEST_CASE("every ink and blank mark is accepted") {
  const std::string ink = GENERATE("#", "*", "X", "@", "1", "█");
  const std::string blank = GENERATE(".", "-", "_", "0");
  CHECK(drawn("|\n    " + ink + blank + blank + blank + ink + "\n    " + blank + blank + ink +
              blank + blank) == oneCell("#...# ..#.."));
}

TEST_CASE("rows that YAML would drop or fold are read as typed") {
  const std::string definition = GENERATE(
      "\n    - #...#\n    - .###.\n    - #####", "\n  - #...#\n  - '.###.'\n  - #####",
      ">\n    #...#\n    .###.\n    #####", "\n    #...#\n    .###.\n    #####",
      "|  # a comment\n    #...#   \n    .###.  # the middle\n    #####\n\n  # another",
      "['#...#', .###., \"#####\"]", "\"#...#\\n.###.\\n#####\"", "|\n    17, 14,\n    0x1F");
  CHECK(drawn(definition) == oneCell("#...# .###. #####"));
}

TEST_CASE("rows after an over-indented first row do not vanish") {
  CHECK(drawn("|\n      ..#..\n    #####\n    #...#") == oneCell("..#.. ##### #...#"));
  CHECK_THAT(complaint("|\n      ..#..\n    .###."), ContainsSubstring("4:5: error"));
  CHECK_THAT(complaint("|\n    ..#..\n  #####"), ContainsSubstring("4:3: error"));
}

TEST_CASE("rows that break YAML's syntax are reported where a quote or '|' is missing") {
  CHECK_THAT(complaint("\n    - *...*"), ContainsSubstring("3:7: error"));
  CHECK_THAT(complaint("\n    - @...@"), ContainsSubstring("3:7: error"));
  CHECK_THAT(complaint("[.###., #...#]\n  b: [1]"), ContainsSubstring("3:9: error"));
  CHECK_THAT(complaint("\n    ..#..\n    #####\n    ..#.."), ContainsSubstring("5:5: error"));
}

TEST_CASE("a first row beside its key or dash does not vanish") {
  CHECK_THAT(complaint("#...#\n    .###."), ContainsSubstring("2:6: error"));
  CHECK(build("animations:\n  a:\n    - - 17\n      - 14\n").frame("a").dots ==
        oneCell("#...# .###."));
}

TEST_CASE("the eighth of seven rows is blank") {
  CHECK(drawn("[31, 31, 31, 31, 31, 31, 31]") ==
        oneCell("##### ##### ##### ##### ##### ##### ##### ....."));
}

TEST_CASE("a row that does not fit is an error at that row") {
  CHECK_THAT(complaint("|\n    .....\n    ......\n    ....."), ContainsSubstring("4:5: error"));
  CHECK_THAT(complaint("[1, 1, 1, 1, 1, 1, 1, 1, 1]"), ContainsSubstring("2:31: error"));
  CHECK_THAT(complaint("[1, 32]"), ContainsSubstring("2:10: error"));
  CHECK_THAT(complaint("|\n    ..o.."), ContainsSubstring("3:7: error: 'o'"));
  CHECK_THAT(complaint(""), ContainsSubstring("2:3: error"));
}

TEST_CASE("several cells come from wide art, or from numbers cell after cell") {
  const Picture expected{
      {2, 1}, shortCell, {patternFromArt("#.... .#..."), patternFromArt("....# ...#.")}};
  CHECK(drawn("|\n    #.... ....#\n    .#... ...#.") == expected);
  CHECK(drawn("|\n    #........#\n    .#......#.") == expected);
  CHECK(drawn("{cells: 2x1, dots: [16, 8, 0, 0, 0, 0, 0, 0, 1, 2]}") == expected);
}

}  // namespace glyphc::test
