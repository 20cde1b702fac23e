#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {

using Codes = std::vector<uint8_t>;

TEST_CASE("characters take the codes that the ROM charts give") {
  const auto [text, rom, codes] = GENERATE(table<std::string, std::string, Codes>({
      {"21°C", "jp", {'2', '1', 0xDF, 'C'}},
      {"21°C", "et", {'2', '1', 0xB2, 'C'}},
      {"21°C", "a02", {'2', '1', 0xB0, 'C'}},
      {"\u00B5\u03BC\u2126\u03A9", "jp", {0xE4, 0xE4, 0xF4, 0xF4}},
      {"¥→█", "jp", {0x5C, 0x7E, 0xFF}},
      {"█Яд", "ru", {0xFF, 0xB1, 0xE3}},
      {"Я🔔", "a02", {0xAD, 0x98}},
      {"≈²³Ö£", "et", {0x1A, 0x1E, 0x1F, 0x99, 0xA5}},
      {"e\u0301é", "et", {0x82, 0x82}},
      {"ガｶﾞ", "jp", {0xB6, 0xDE, 0xB6, 0xDE}},
      {"gjpqy", "jp", {'g', 'j', 'p', 'q', 'y'}},
      {"АΟ", "jp", {'A', 'O'}},
      {"", "jp", {}},
  }));
  const Rendering result = encode(text, rom);
  CHECK(result.frames[0].rows[0] == codes);
  CHECK(result.frames[0].cgram.empty());
  CHECK(result.substitutions.empty());
}

TEST_CASE("hiragana shows as katakana, and is reported") {
  const Rendering result = encode("が", "jp");
  CHECK(result.frames[0].rows[0] == Codes{0xB6, 0xDE});
  REQUIRE(result.substitutions.size() == 1);
  CHECK(result.substitutions[0].from == "が");
}

TEST_CASE("a character that nothing can show is a reported question mark") {
  const Rendering result = encode("a漢b", "jp");
  CHECK(result.frames[0].rows[0] == Codes{'a', '?', 'b'});
  CHECK(result.frames[0].substituted == std::vector{false, true, false});
  REQUIRE(result.substitutions.size() == 1);
  CHECK(result.substitutions[0].reason == Substitution::Reason::noShape);
}

TEST_CASE("a bound glyph shows its character, even one that the ROM has") {
  const Rendering result = encode("°漢x", "jp", "glyphs:\n  a: {dots: [4, 10, 4], char: °漢}\n");
  CHECK(result.frames[0].rows[0] == Codes{0, 0, 'x'});
  CHECK(result.frames[0].cgram == std::vector<Pattern>{{4, 10, 4}});
  CHECK(result.substitutions.empty());
}

TEST_CASE("5x10 mode has descenders, ten rows and four slots") {
  const std::string display =
      "display: {size: 8x1, font: 5x10}\nglyphs:\n"
      "  a: [1, 0, 0, 0, 0, 0, 0, 0, 2, 3]\n  b: [2]\n  c: [3]\n  d: [4]\n  e: [5]\n";
  const Build result = build(display + "screens: {s: 'g{a}{b}'}");
  CHECK(result.frame("s").rows[0] == Codes{0xE7, 0, 2, ' ', ' ', ' ', ' ', ' '});
  CHECK(result.frame("s").dots.cell(1, 0) == Pattern{1, 0, 0, 0, 0, 0, 0, 0, 2, 3});
  CHECK_THAT(build(display + "screens: {s: '{a}{b}{c}{d}{e}'}").messages,
             ContainsSubstring("5 slots"));
}

}  // namespace glyphc::test
