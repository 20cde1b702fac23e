#include "bench.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

TEST_CASE("rows start at the datasheets' addresses") {
  const auto [columns, starts] =
      GENERATE(table<int, std::vector<int>>({{16, {0x00, 0x40}},
                                             {16, {0x00, 0x40, 0x10, 0x50}},
                                             {20, {0x00, 0x40, 0x14, 0x54}},
                                             {40, {0x00, 0x40}},
                                             {80, {0x00}}}));
  const int rows = static_cast<int>(starts.size());
  sim::Lcd lcd = started({.size = {columns, rows}});
  for (int row = 0; row < rows; ++row) {
    lcd.command(0x80 | starts[row]);
    writeText(lcd, std::string(columns - 1, 'a') + std::to_string(row));
  }
  for (int row = 0; row < rows; ++row) {
    CHECK(rowText(lcd, row) == std::string(columns - 1, 'a') + std::to_string(row));
  }
}

TEST_CASE("the right half of a split 16x1 is the second line") {
  const bool split = GENERATE(false, true);
  sim::Lcd lcd = started({.size = {16, 1}, .split = split});
  writeText(lcd, "0123456789");
  lcd.command(0xC0);
  writeText(lcd, "ab");
  CHECK(rowText(lcd) == (split ? "01234567ab      " : "0123456789      "));
}

TEST_CASE("one-line mode leaves the second row dark") {
  sim::Lcd lcd = started({.size = {1, 2}});
  lcd.command(0xC0);
  lcd.data('L');
  REQUIRE(lcd.cellDots(0, 1) != Pattern{});
  lcd.command(0x30);
  CHECK(lcd.cellDots(0, 1) == Pattern{});
}

TEST_CASE("Fordata's CGRAM example shows under both of each slot's codes") {
  sim::Lcd lcd = started({.size = {4, 1}});
  writeBytes(lcd, {0x00, 0x08, 0x07, 0x0F});
  lcd.command(0x40);
  writeBytes(lcd, {0x0E, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0x00});
  lcd.command(0x78);
  writeBytes(lcd, {0xF1, 0xF1, 0xF1, 0xFF, 0xF1, 0xF1, 0xF1, 0xE0});  // the top bits are unused
  CHECK(lcd.dots() == fromArt(R"(
      .###. .###. #...# #...#
      #...# #...# #...# #...#
      #...# #...# #...# #...#
      ##### ##### ##### #####
      #...# #...# #...# #...#
      #...# #...# #...# #...#
      #...# #...# #...# #...#
      ..... ..... ..... .....)"));
  CHECK(lcd.slot(7) == lcd.cellDots(2, 0));
}

TEST_CASE("5x10 has four slots at a stride of 16, picked by bits 2 and 1") {
  sim::Lcd lcd = started({.size = {5, 1}, .cellHeight = tallCell});
  writeBytes(lcd, {0x02, 0x03, 0x0A, 0x0B, 'j'});
  lcd.command(0x50);
  writeBytes(lcd, {0x00, 0x00, 0x16, 0x19, 0x11, 0x11, 0x1E, 0x10, 0x10, 0x10, 0x05});
  CHECK(lcd.dots() == fromArt(R"(
      ..... ..... ..... ..... ...#.
      ..... ..... ..... ..... .....
      #.##. #.##. #.##. #.##. ..##.
      ##..# ##..# ##..# ##..# ...#.
      #...# #...# #...# #...# ...#.
      #...# #...# #...# #...# ...#.
      ####. ####. ####. ####. ...#.
      #.... #.... #.... #.... ...#.
      #.... #.... #.... #.... #..#.
      #.... #.... #.... #.... .##..)",
                              tallCell));
  CHECK(lcd.slot(1) == lcd.cellDots(0, 0));
  CHECK(lcd.cursorRow(0, 0) == 0x05);

  const Picture withoutCursor = lcd.dots();
  lcd.command(0x84);
  lcd.command(0x0E);
  CHECK(lcd.cursorRow(4, 0) == 0x1F);
  CHECK(lcd.dots() == withoutCursor);
}

TEST_CASE("two-line mode ignores the 5x10 flag and cuts descenders") {
  sim::Lcd lcd = started({.size = {1, 1}, .cellHeight = tallCell});
  lcd.command(0x3C);
  lcd.data('j');
  CHECK(lcd.cellDots(0, 0) == patternFromArt("...#. ..... ..##. ...#. ...#. ...#. ...#. ...#."));
}

TEST_CASE("the cursor underlines its cell and blink fills it") {
  const Pattern plain = patternFromArt("#.... #.... #.... #.... #.... #.... ##### .....");
  const Pattern underlined = patternFromArt("#.... #.... #.... #.... #.... #.... ##### #####");
  sim::Lcd lcd = started();
  writeText(lcd, "LL");
  lcd.command(0x81);
  lcd.command(0x0E);
  CHECK(lcd.cellDots(0, 0) == plain);
  CHECK(lcd.cellDots(1, 0, sim::BlinkPhase::block) == underlined);
  lcd.command(0x18);  // the cursor moves with the display
  CHECK(lcd.cellDots(0, 0) == underlined);
  lcd.command(0x0D);
  CHECK(lcd.cellDots(0, 0) == plain);
  CHECK(lcd.cellDots(0, 0, sim::BlinkPhase::block) == solidPattern(shortCell));
  lcd.command(0x0B);  // off hides everything and loses nothing
  CHECK(lcd.dots(sim::BlinkPhase::block) == Picture::blank({16, 2}));
  lcd.command(0x0C);
  CHECK(lcd.cellDots(0, 0) == plain);
}

}  // namespace
}  // namespace glyphc::test
