// Instructions are written as the datasheets' numbers, to check sim/instructions.h too.
#include "bench.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

TEST_CASE("power-on leaves the display off and the same junk in both memories") {
  sim::Lcd lcd(Display{}, benchRom());
  CHECK(lcd.dots() == Picture::blank({16, 2}));
  CHECK(lcd.controller().modes().eightBit);
  CHECK_FALSE(lcd.controller().modes().twoLines);
  CHECK(rowText(lcd) != std::string(16, ' '));
  CHECK(rowText(lcd) == rowText(sim::Lcd(Display{}, benchRom())));
  lcd.begin();
  CHECK(rowText(lcd) == std::string(16, ' '));
  for (int slot = 0; slot < 8; ++slot) CHECK(lcd.slot(slot) != Pattern{});
}

TEST_CASE("clear writes spaces, undoes the shift and sets increment, but keeps SH and CGRAM") {
  sim::Lcd lcd = started({.size = {4, 2}});
  const Pattern slot = lcd.slot(0);
  lcd.command(0x05);
  writeText(lcd, "abc");
  lcd.command(0x40);
  lcd.command(0x01);
  for (int address = 0; address < 0x68; ++address) CHECK(lcd.controller().ddram(address) == 0x20);
  lcd.command(0x82);
  lcd.data('x');
  CHECK(counter(lcd) == 3);
  CHECK(rowText(lcd) == " x  ");
  CHECK(lcd.slot(0) == slot);
}

TEST_CASE("home undoes the shift and keeps the text") {
  sim::Lcd lcd = started({.size = {4, 2}});
  writeText(lcd, "abc");
  lcd.command(0x18);
  lcd.command(GENERATE(0x02, 0x03));
  CHECK(rowText(lcd) == "abc ");
  CHECK(counter(lcd) == 0);
}

TEST_CASE("each entry mode moves the cursor or the display its own way") {
  const auto [mode, text, address] =
      GENERATE(table<int, std::string, int>({{0x06, "    abc ", 7},
                                             {0x04, "  cba   ", 1},
                                             {0x07, " abc    ", 7},
                                             {0x05, "     cba", 1}}));
  sim::Lcd lcd = started({.size = {8, 2}});
  lcd.command(0x84);
  lcd.command(mode);
  writeText(lcd, "abc");
  CHECK(rowText(lcd) == text);
  CHECK(counter(lcd) == address);
}

TEST_CASE("reads and CGRAM writes never shift the display") {
  sim::Lcd lcd = started({.size = {4, 2}});
  writeText(lcd, "abcd");
  lcd.command(0x07);
  lcd.readData();
  lcd.command(0x40);
  lcd.data(0);
  CHECK(rowText(lcd) == "abcd");
}

TEST_CASE("the counter wraps at the ends of lines, in both directions") {
  const auto [rows, from, to] = GENERATE(table<int, int, int>({{2, 0x27, 0x40},
                                                               {2, 0x67, 0x00},
                                                               {2, 0x4F, 0x50},
                                                               {1, 0x27, 0x28},
                                                               {1, 0x3F, 0x40},
                                                               {1, 0x4F, 0x00}}));
  sim::Lcd lcd = started({.size = {16, rows}});
  lcd.command(0x80 | from);
  lcd.data('x');
  CHECK(counter(lcd) == to);
  lcd.command(0x10);
  CHECK(counter(lcd) == from);
  lcd.command(0x14);
  CHECK(counter(lcd) == to);
}

TEST_CASE("display shift turns each line on its own and leaves the counter") {
  sim::Lcd lcd = started({.size = {4, 2}});
  writeText(lcd, "abcde" + std::string(34, ' ') + "zABCDE" + std::string(34, ' ') + "Z");
  lcd.command(0x82);
  lcd.command(0x1C);
  CHECK(rowText(lcd, 0) == "zabc");
  CHECK(rowText(lcd, 1) == "ZABC");
  for (int step = 0; step < 42; ++step) lcd.command(0x18);
  CHECK(rowText(lcd, 0) == "bcde");
  CHECK(rowText(lcd, 1) == "BCDE");
  CHECK(counter(lcd) == 2);
}

TEST_CASE("one line turns through all 80 addresses") {
  sim::Lcd lcd = started({.size = {4, 1}});
  lcd.command(0x80 | 0x4F);
  writeText(lcd, "zabc");
  lcd.command(0x1C);
  CHECK(rowText(lcd) == "zabc");
}

TEST_CASE("data goes on into CGRAM, and round it, until a DDRAM address is set") {
  sim::Lcd lcd = started({.size = {2, 2}});
  lcd.command(0x7F);
  writeText(lcd, "ab");
  CHECK(lcd.controller().cgram(63) == 'a');
  CHECK(lcd.controller().cgram(0) == 'b');
  lcd.command(0x81);
  lcd.data('c');
  CHECK(rowText(lcd) == " c");
}

TEST_CASE("reads follow the entry mode in either memory") {
  const int start = GENERATE(0x80 | 0x4E, 0x40 | 0x10);
  sim::Lcd lcd = started();
  lcd.command(start);
  writeBytes(lcd, {0xE1, 0x02});
  lcd.command(start);
  CHECK(lcd.readData() == 0xE1);
  CHECK(lcd.readData() == 0x02);
  lcd.command(0x04);
  lcd.command(start + 1);
  CHECK(lcd.readData() == 0x02);
  CHECK(lcd.readData() == 0xE1);
}

TEST_CASE("the first read after a write is stale unless the cursor was shifted") {
  sim::Lcd lcd = started();
  writeText(lcd, "abcd");
  lcd.command(0x80);
  lcd.data('x');
  SECTION("at once") {
    CHECK(lcd.readData() == 'x');
    CHECK(lcd.readData() == 'c');
  }
  SECTION("after a cursor shift") {
    lcd.command(0x14);
    CHECK(lcd.readData() == 'c');
  }
}

}  // namespace
}  // namespace glyphc::test
