#include "compile/pictures/pictures.h"
#include "support/art.h"
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("each big font has the letters and signs, within eight slots on any ROM") {
  const Build result = build("display: {size: 20x4, rom: any}\nwidgets: [big2, big4, narrow2]");
  for (const compile::CompiledWidget& font : result.compiled->widgets) {
    CHECK(font.slots <= 8);
    for (const char32_t character : std::u32string(U"ABCDEFGHIJKLMNOPQRSTUVWXYZ°%+-/!?.,:=")) {
      CHECK(font.definition.font.characters.contains(character));
    }
  }
}

TEST_CASE("big text in a screen is drawn from its tiles, with small letters as capitals") {
  const Build result = build("display: 5x2\nscreens: {home: '{big2:\"t°\"}'}");
  CHECK(result.frame("home").dots == fromArt(R"(
    ##### ##### ##### ..... .....
    ##### ##### ##### ..... .....
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .###.
    ..... ##### ..... ..... .###.
    ..... ##### ..... ..... .###.
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....

    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....
    ..... ##### ..... ..... .....)"));
}

TEST_CASE("a project's own big font shows a mark for what it lacks") {
  const std::string font = R"(glyphs: {cap: [1, 21]}
big_fonts:
  own: {tiles: {c: cap}, spacing: 0, characters: {Ж: ["c#", ".c"]}}
)";
  const Build result = build(font + "screens: {home: '{own:\"Ж Ж\"}'}");
  CHECK(result.frame("home").dots.cell(5, 1) == Pattern{1, 21});
  const compile::Compiled& compiled = *result.compiled;
  CHECK_FALSE(compile::bigTextOf(compiled.widgets[0], "x", *compiled.encoding).isWhole);
  CHECK_THAT(build(font + "screens: {home: '{own:\"x\"}'}").messages, ContainsSubstring("'x'"));
  CHECK_THAT(build("big_fonts: {own: {characters: {a: x}}}").messages, ContainsSubstring("'x'"));
}

}  // namespace glyphc::test
