#include "drop_in.h"

#include "examples/expected_dots.h"
#include "glyphc_testing.h"
#include "runtime/devices.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

const Pattern bellRows{4, 14, 14, 14, 31, 0, 4};

struct DropIn {
  WatchedBus bus{{.size = {16, 2}}};
  drop_in::Lcd<WatchedBus> lcd{bus};

  Picture shown() const { return bus.lcd.dots(); }
  static Picture text(const std::vector<std::string>& rows) { return textDots({16, 2}, rows); }

  void define(uint8_t slot, uint8_t firstRow) {
    std::array<uint8_t, 8> rows{firstRow, 10};
    lcd.createChar(slot, rows.data());
  }
};

}  // namespace

TEST_CASE_METHOD(DropIn, "an Lcd shows UTF-8 that comes in one call, or byte by byte") {
  const std::string words = "Łódź → 21°C";
  CHECK(lcd.print(words.c_str()) == words.size());
  lcd.setCursor(0, 1);
  for (const char byte : words) lcd.write(static_cast<uint8_t>(byte));
  CHECK(shown() == text({words, words}));
}

TEST_CASE_METHOD(DropIn, "the bytes of a character leave the cells after it as they were") {
  lcd.print("abcd");
  lcd.home();
  for (const char byte : std::string("→")) lcd.print(byte);
  CHECK(shown() == text({"→bcd"}));
}

TEST_CASE_METHOD(DropIn, "bytes that are no character of the project are raw codes") {
  lcd.print("\xDF\x7E\xC5");
  lcd.print(static_cast<char>(223));
  lcd.print("Ж\xC5");
  lcd.setCursor(7, 0);  // this parts the two bytes of an Ł
  lcd.print("\x81");
  CHECK(bus.row(0) == "\xDF\x7E\xC5\xDF\xD0\x96\xC5\x81");
  lcd.clear();
  for (const char byte : std::string("\xE2\x86x\xE2\x86\x80\xE4\xB7")) lcd.write(byte);
  CHECK(bus.row(0) == "\xE2\x86x\xE2\x86\x80\xE4\xB7");  // the first two bytes of an arrow, twice
}

TEST_CASE_METHOD(DropIn, "in valid UTF-8, a character that the project lacks takes one cell") {
  lcd.print("Жизнь ż😀~");
  CHECK(shown() == text({"????? ż?→"}));
  CHECK_FALSE(lcd.exact());
}

TEST_CASE_METHOD(DropIn, "text with a stray continuation byte is raw codes throughout") {
  lcd.print("B\xC3\xB3\xBB");  // its middle spells the project's ó
  CHECK(bus.row(0) == "B\xC3\xB3\xBB");
  lcd.clear();
  lcd.print("\x92ó\xDF\xC5");  // cut at both ends, with a raw code
  lcd.print("\x82o\xCC");
  lcd.print("\x81");
  Picture expected = text({" ó°łó"});
  expected.cell(0, 0) = bus.rom->pattern(0x92, shortCell);
  CHECK(shown() == expected);
}

TEST_CASE_METHOD(DropIn, "an accent never reaches over a raw code to the letter before it") {
  const std::string bytes = "o\xE1\xCC\x81";
  for (const char byte : bytes) lcd.write(byte);
  CHECK(bus.row(0) == bytes);
}

TEST_CASE_METHOD(DropIn, "a glyph from createChar takes a slot only while a cell holds it") {
  for (uint8_t slot = 0; slot < 8; ++slot) define(slot, slot + 1);
  lcd.home();
  lcd.print("ąćęłńśź");
  lcd.write(5);
  Picture expected = text({"ąćęłńśź"});
  expected.cell(7, 0) = {6, 10};
  CHECK(shown() == expected);
  CHECK(lcd.exact());

  lcd.write(5);
  define(5, 31);
  expected.cell(7, 0) = expected.cell(8, 0) = {31, 10};
  CHECK(shown() == expected);
}

TEST_CASE_METHOD(DropIn, "a sketch's own glyphs keep their slots when letters crowd in") {
  for (uint8_t slot = 0; slot < 8; ++slot) define(slot, slot + 1);
  lcd.home();
  lcd.print("ą");
  for (uint8_t slot = 0; slot < 8; ++slot) lcd.write(slot);
  Picture expected = text({"a"});
  for (uint8_t slot = 0; slot < 8; ++slot) expected.cell(slot + 1, 0) = {uint8_t(slot + 1), 10};
  CHECK(shown() == expected);
  CHECK_FALSE(lcd.exact());
}

TEST_CASE_METHOD(DropIn, "a sketch that reprints heals a stray Clear, with its own bytes") {
  for (int round = 0; round < 3; ++round) {
    bus.command(0x01);
    bus.bytes = 0;
    define(2, 7);
    lcd.noBlink();
    lcd.leftToRight();
    lcd.setCursor(0, 1);
    lcd.print("Score ");
    lcd.write(2);
    CHECK(bus.row(1) == "Score \2");
    CHECK(bus.bytes == 9 + 1 + 1 + 1 + 6 + 1);
  }
}

TEST_CASE_METHOD(DropIn, "glyphc's own calls send only what differs") {
  lcd.wrap("Temperature: 21");
  bus.bytes = 0;
  lcd.wrap("Temperature: 22");
  CHECK(bus.bytes == 2);
}

TEST_CASE_METHOD(DropIn, "letters beyond the edge leave the slots to those on the glass") {
  lcd.setCursor(16, 0);
  lcd.print("ŁĄĆĘŃŚŹŻ");
  lcd.setCursor(0, 1);
  lcd.print("ąćęłńśźż");
  CHECK(shown() == text({"", "ąćęłńśźż"}));
  CHECK(lcd.exact());
  for (int i = 0; i < 8; ++i) lcd.scrollDisplayLeft();
  CHECK(shown() == text({"        ŁĄĆĘŃŚŹŻ"}));
}

TEST_CASE_METHOD(DropIn, "after hold(), nothing is sent until flush()") {
  lcd.print("Count 1");
  bus.bytes = 0;
  lcd.hold();
  lcd.clear();
  lcd.blink();
  lcd.noBlink();
  lcd.print("Count ");
  lcd.print(2);
  CHECK(bus.bytes == 0);
  lcd.flush();
  CHECK(bus.row(0) == "Count 2");
  CHECK(bus.bytes == 2);
  lcd.print(2.5, 1);
  CHECK(bus.row(0) == "Count 22.5");
}

TEST_CASE_METHOD(DropIn, "glyphs, widgets, screens and dots from RAM print on an Lcd") {
  lcd.print(drop_in::screens::home);
  lcd.fill(drop_in::fields::home::count, 42);
  lcd.setCursor(6, 0);
  lcd.print(drop_in::glyphs::wide);
  lcd.print(drop_in::widgets::hbar(7, 10, 2));
  lcd.print(dots(Pattern{17, 4}.data()));
  lcd.print("!");
  Picture expected = text({"   42      !"});
  expected.cell(0, 0) = bellRows;
  for (uint8_t i = 0; i < 4; ++i) expected.cell(6 + i % 2, i / 2) = {uint8_t(i + 1), 21};
  expected.cell(8, 0) = {31, 31, 31, 31, 31, 31, 31, 31};
  expected.cell(9, 0) = {24, 24, 24, 24, 24, 24, 24, 24};
  expected.cell(10, 0) = {17, 4};
  CHECK(shown() == expected);
}

TEST_CASE_METHOD(DropIn, "what is printed beyond the edge scrolls into view") {
  lcd.setCursor(16, 0);
  lcd.print(drop_in::glyphs::bell);
  lcd.print("ż");
  for (int i = 0; i < 2; ++i) lcd.scrollDisplayLeft();
  Picture expected = text({"               ż"});
  expected.cell(14, 0) = bellRows;
  CHECK(shown() == expected);
}

TEST_CASE_METHOD(DropIn, "invalidate() brings back all that other code has spoilt") {
  lcd.print("Łódź");
  lcd.scrollDisplayRight();
  for (const int instruction : {0x01, 0x08, 0x40}) bus.command(instruction);
  for (int row = 0; row < 64; ++row) bus.data(31);
  lcd.invalidate();
  lcd.flush();
  CHECK(shown() == text({" Łódź"}));
}

TEST_CASE_METHOD(DropIn, "messages go into arrays and buffers, and are compared and printed") {
  const std::array<drop_in::Message, 2> menu{drop_in::messages::turn_off,
                                             drop_in::messages::menu_back};
  drop_in::setLanguage(drop_in::Language::pl);
  lcd.print(menu[0]);
  lcd.setCursor(0, 1);
  CHECK(menu[1].writeTo(lcd) == 6);
  CHECK(shown() == text({"Wyłącz", "Wróć"}));

  std::array<char, 6> buffer{};
  CHECK(menu[0].copyTo(buffer.data(), buffer.size()) == 4);
  CHECK(std::string(buffer.data()) == "Wył");  // half of the ą would have fitted
  CHECK(menu[0].length() == 8);
  CHECK((menu[1] == "Wróć" && "Wró" != menu[1] && menu[0] != menu[1]));
  CHECK(menu[1].compare(menu[0]) < 0);
  drop_in::setLanguage(drop_in::Language::en);
  CHECK((menu[1] == "Back"));
}

TEST_CASE("an Lcd works on the driver that users' own tests get") {
  testing::Display display("16x2");
  drop_in::Lcd<testing::Driver> lcd(display.driver());
  lcd.begin(16, 2);
  lcd.setCursor(15, 1);
  lcd.autoscroll();
  lcd.print("21°C");
  CHECK(display.shows(1, "           21°C"));
}

}  // namespace glyphc::test
