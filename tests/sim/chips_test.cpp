// The traps of the controllers beyond the HD44780, with bytes from their datasheets.
#include "support/catch.h"
#include "testing/glyphc_testing.h"

namespace glyphc::test {
namespace {

void sendAll(testing::Display& lcd, std::initializer_list<int> instructions) {
  for (const int instruction : instructions) lcd.command(instruction);
}

void sendNibbles(testing::Bench& bench, std::initializer_list<int> nibbles, uint64_t waitNs) {
  for (const int nibble : nibbles) {
    for (const bool enable : {false, true, false}) {
      bench.setPins({.enable = enable, .data = static_cast<uint8_t>(nibble << 4)});
      bench.wait(1000);
    }
    bench.wait(waitNs);
  }
}

}  // namespace

TEST_CASE("while IS is set, a CGRAM address changes the contrast") {
  testing::Display lcd(GENERATE("WO1602I", "DOGM162", "DOGM204"));
  const auto defineSlotSeven = [&] {
    lcd.command(0x78);
    for (int row = 0; row < 8; ++row) lcd.data(31);
    lcd.command(0x80);
    lcd.data(7);
    return lcd.dots(0, 0).find('.') == std::string::npos;
  };
  lcd.command(0x39);
  CHECK_FALSE(defineSlotSeven());
  CHECK(lcd.level() == 8);
  lcd.command(0x38);
  CHECK(defineSlotSeven());
}

TEST_CASE("code 08 shows ROM on an ST7036, and so does 06 with six slots") {
  testing::Display lcd("{preset: DOGM162, cgram: 6}");
  lcd.data(8);
  lcd.data(6);
  CHECK(lcd.dots(0, 0) == ".....\n..#..\n.#...\n#####\n.#...\n..#..\n.....\n.....\n");
  CHECK(lcd.dots(1, 0) == "..#..\n..#..\n..#..\n..#..\n#.#.#\n.###.\n..#..\n.....\n");
}

TEST_CASE("an ST7032 at 3.3 V stays blank without its booster, and needs time for its follower") {
  testing::Display lcd("AQM0802");
  testing::Bench bench(lcd, testing::backpacks::ownPort(0x3E));
  bench.wait(40'000'000);
  bench.i2cWrite(0x3E, {0x00, 0x39, 0x0C, 0x52, 0x6C});
  bench.i2cWrite(0x3E, {0x40, 'A'});
  CHECK(lcd.shows(0, ""));
  CHECK(bench.violations().at(0).kind == testing::Limit::follower);
  bench.i2cWrite(0x3E, {0x80, 0x56, 0x80, 0x80, 0xC0, 'B'});
  CHECK(lcd.row(0).front() == 'B');
}

TEST_CASE("an ST7032 can be read only near 4.5 V of contrast") {
  const auto shows = [](const std::string& volts, std::initializer_list<int> settings) {
    testing::Display lcd("{preset: WO1602I, volts: " + volts + "}");
    lcd.data('A');
    lcd.command(0x39);
    sendAll(lcd, settings);
    return lcd.shows(0, "A");
  };
  CHECK(shows("3.3", {0x70, 0x56, 0x6C}));        // 2 x 3.3 x 0.68 = 4.49
  CHECK(shows("5", {0x79, 0x50, 0x6C}));          // 2 x 5 x 0.45 = 4.5
  CHECK_FALSE(shows("3.3", {0x78, 0x5E, 0x6A}));  // the datasheet's sample: 1.5 x 3.3 x 0.76 = 3.76
  CHECK_FALSE(shows("3.3", {0x79, 0x50, 0x6C}));  // 2.97
  CHECK_FALSE(shows("5", {0x70, 0x56, 0x6C}));    // 6.8
}

TEST_CASE("an AiP31068 loses a run of data at 400 kHz, and a read locks it") {
  testing::Display lcd("Grove-LCD");
  testing::Bench bench(lcd, testing::backpacks::ownPort(0x3E));
  bench.wait(15'000'000);
  bench.i2cWrite(0x3E, {0x00, 0x28, 0x0C, 0x01});
  bench.wait(1'530'000);
  bench.setI2cClock(400'000);
  bench.i2cWrite(0x3E, {0x40, 'a', 'b', 'c'});
  CHECK(lcd.shows(0, "ac"));
  bench.i2cRead(0x3E, 1);
  CHECK_FALSE(bench.i2cWrite(0x3E, {0x40, 'd'}));
}

TEST_CASE("a US2066 has its rows at 00, 20, 40 and 60, and selects its ROM") {
  testing::Display lcd("NHD-0420CW");
  for (int row = 0; row < 4; ++row) {
    lcd.command(0x80 | row * 0x20);
    lcd.data(0x24);
    CHECK(lcd.shows(row, "¤"));
  }
  sendAll(lcd, {0x2A, 0x72});
  lcd.data(0x04);
  lcd.command(0x28);
  CHECK(lcd.shows(3, "$"));
}

TEST_CASE("a WS0010 clears slowly, and finds the start of a byte after five zero nibbles") {
  testing::Display lcd("WEH001602");
  testing::Bench bench(lcd);
  bench.wait(500'000'000);
  sendNibbles(bench, {2, 2, 8, 0, 1, 0}, 2'000'000);
  CHECK(bench.violations().at(0).neededNs == 6'200'000);
  bench.wait(9'000'000);
  sendNibbles(bench, {8, 0, 0, 0, 0, 0, 2, 2, 10, 0, 12}, 9'000'000);
  lcd.command(0x80);
  lcd.data(0xA0);
  CHECK(lcd.shows(0, "Б"));
}

TEST_CASE("a PT6314 is never busy, and dims by Function Set") {
  testing::Display lcd("generic-vfd-20x2");
  testing::Bench bench(lcd);
  bench.setPins({.rw = true, .enable = true});
  CHECK((bench.readData() & 0x80) == 0);
  lcd.command(0x3A);
  CHECK(lcd.level() == 50);
}

}  // namespace glyphc::test
