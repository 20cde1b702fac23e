#include "support/art.h"
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

std::string nineGlyphs() {
  std::string yaml = "glyphs:\n";
  for (int i = 1; i <= 9; ++i)
    yaml += "  g" + std::to_string(i) + ": [" + std::to_string(i) + ", 21]\n";
  return yaml;
}

std::string frameRow(const Frame& frame, int row) {
  return {frame.rows[row].begin(), frame.rows[row].end()};
}

}  // namespace

TEST_CASE("a screen fills its display, with braces and raw codes") {
  const Build result = build("display: 8x2\nscreens:\n  s: |\n    {{a}}{0xE7}\n");
  CHECK(frameRow(result.frame("s"), 0) == "{a}\xE7    ");
  CHECK(frameRow(result.frame("s"), 1) == "        ");
}

TEST_CASE("equal cells share a slot, and the ROM's shapes take none") {
  const std::string blank = "0,0,0,0,0,0,0,0,";
  const std::string solid = "31,31,31,31,31,31,31,31,";
  const std::string left = "16,16,16,16,16,16,16,16,";
  const std::string right = "1,1,1,1,1,1,1,1,";
  const std::string glyphs = "glyphs:\n  a: {cells: 3x3, dots: [" + left + solid + right + left +
                             blank + right + left + solid + right + "]}\n  same: [" + left + "]\n";
  const Build jp = build("display: {rom: jp}\n" + glyphs);
  CHECK(jp.frame("a").rows ==
        std::vector<std::vector<uint8_t>>{{0, 0xFF, 1}, {0, ' ', 1}, {0, 0xFF, 1}});
  CHECK(jp.item("same").frames[0][0] == jp.item("a").frames[0][0]);
  CHECK(build("display: {rom: et}\n" + glyphs).frame("a").slotsUsed == 3);
}

TEST_CASE("a screen or set over eight slots lists what takes them") {
  const Build result = build(nineGlyphs() +
                             "sets:\n  many: [g1, g2, g3, g4, g5, g6, g7, g8, g9]\n"
                             "screens:\n  s: '{g1}{g1}{g2}{g3}{g4}{g5}{g6}{g7}{g8}{g9}'\n");
  CHECK_THAT(result.messages, ContainsSubstring("12:3: error") &&
                                  ContainsSubstring("14:3: error") &&
                                  ContainsSubstring("g1, g2, g3, g4, g5, g6, g7, g8, g9"));
}

TEST_CASE("a set keeps chosen slots and fills the rest in order") {
  const Build result = build(nineGlyphs() +
                             "  twin: [1, 21]\n  dash: [0, 0, 0, 31]\n"
                             "sets:\n  s: [g1, twin, dash, {g2: 1}, {7: g3}, g4]\n");
  std::map<std::string, int> codes;
  for (const auto& glyph : result.compiled->sets[0].glyphs) codes[glyph.name.text] = glyph.codes[0];
  CHECK(codes == std::map<std::string, int>{
                     {"g1", 0}, {"twin", 0}, {"dash", '-'}, {"g2", 1}, {"g3", 7}, {"g4", 2}});
  CHECK_THAT(build(nineGlyphs() + "sets: {s: {g1: 3, g2: 3}}").messages,
             ContainsSubstring("slot 3") && ContainsSubstring("'g1'"));
}

TEST_CASE("what does not fit a screen is an error at its place") {
  const std::string start =
      "display: 4x2\nglyphs:\n  tall: {cells: 1x2, dots: [1]}\nscreens:\n  s: |\n";
  const auto [lines, message] = GENERATE(table<std::string, std::string>({
      {"    °ガabc\n", "6:8: error"},
      {"    a\n    b\n    c\n", "8:5: error"},
      {"    a\n    {tall}\n", "7:6: error"},
      {"    a{tall}\n    bc\n", "7:6: error"},
      {"    a{b\n", "6:6: error"},
      {"    {0x03}\n", "6:6: error"},
  }));
  CHECK_THAT(build(start + lines).messages, ContainsSubstring(message));
}

}  // namespace glyphc::test
