#include <cmath>

#include "runtime/devices.h"
#include "small.h"
#include "split.h"
#include "support/catch.h"
#include "tall.h"

namespace glyphc::test {
namespace {

template <class... Arguments>
std::string printed(const Arguments&... arguments) {
  WatchedBus bus;
  small::Screen<WatchedBus> screen(bus);
  screen.print(arguments...);
  screen.flush();
  return bus.row(0);
}

}  // namespace

TEST_CASE("numbers print as Arduino prints them") {
  CHECK(printed(0) == "0");
  CHECK(printed(INT32_MIN) == "-2147483648");
  CHECK(printed(uint8_t{200}) == "200");
  CHECK(printed(255, 16) == "FF");
  CHECK(printed(5U, 2) == "101");
  CHECK(printed(12345678901234LL) == "12345678901234");
  CHECK(printed(21.456F) == "21.46");
  CHECK(printed(-0.96, 1) == "-1.0");
  CHECK(printed(-0.01, 1) == "0.0");
  CHECK(printed(std::nan("")) == "nan");
  CHECK(printed(1e12) == "ovf");
  CHECK(printed('x') == "x");
  CHECK(printed(U'°') == "\xDF");
}

TEST_CASE("damaged UTF-8 is one mark, and the text goes on") {
  const std::string damage =
      GENERATE("\xFF", "\x80", "\xC3", "\xE2\x82", "\xF0\x9F\x94", "\xC0\x80", "\xE0\x80\xAF",
               "\xED\xA0\x80", "\xF4\x90\x80\x80");
  CHECK(printed("a" + damage + "z°") == "a?z\xDF");
  CHECK(printed("a" + damage) == "a?");
}

TEST_CASE("other forms of a character work at run time") {
  CHECK(printed("u\u0308e\u0301é") == std::string("\xF5\0\0", 3));
  CHECK(printed("がカ\u3099Ａ") ==
        "\xB6\xDE\xB6\xDE"
        "A");
}

TEST_CASE("text clips at the row's end, and a picture leaves the cursor beside its top row") {
  WatchedBus bus;
  small::Screen<WatchedBus> screen(bus);
  screen.print("0123456789abcdefGHI\n");
  screen.print(small::glyphs::square);
  screen.print("x");
  screen.write(0xE7);
  screen.setCursor(15, 3);
  screen.print(small::glyphs::square);
  screen.flush();
  CHECK(bus.row(0) == "0123456789abcdef");
  CHECK(bus.row(1) == std::string("\0-x\xE7", 4));
  CHECK(bus.row(2) == std::string("\1\0", 2));
  CHECK(bus.row(3) == std::string(15, ' ') + '\0');
}

TEST_CASE("a flush sends only the cells and glyph rows that differ") {
  WatchedBus bus;
  small::Screen<WatchedBus> screen(bus);
  const auto bytesFor = [&](const char* text) {
    screen.clear();
    screen.print(text);
    bus.bytes = 0;
    screen.flush();
    return bus.bytes;
  };
  CHECK(bytesFor("① 100") == (1 + 8) + 4 * (1 + 16));
  CHECK(bytesFor("① 100") == 0);
  CHECK(bytesFor("① 199") == 1 + 2);
  CHECK(bytesFor("② 199") == 1 + 1);
}

TEST_CASE("after a failed commit the next flush assumes nothing") {
  struct QueuedBus : WatchedBus {
    bool commit() const { return works; }
    bool works = false;
  } bus;
  small::Screen<QueuedBus> screen(bus);
  screen.print("①a");
  CHECK_FALSE(screen.flush());
  bus.lcd = sim::Lcd(bus.lcd.display(), *bus.rom);
  bus.lcd.begin();
  bus.works = true;
  CHECK(screen.flush());
  CHECK(bus.lcd.cellDots(0, 0) == Pattern{2, 21});
  CHECK(bus.lcd.code(1, 0) == 'a');
}

TEST_CASE("fields align, pad and count cells") {
  WatchedBus bus;
  small::Screen<WatchedBus> screen(bus);
  screen.print(small::screens::home);
  CHECK(screen.fill(small::fields::home::left, "25°"));
  CHECK(screen.fill(small::fields::home::middle, "ab"));
  CHECK(screen.fill(small::fields::home::right, 7));
  screen.flush();
  CHECK(bus.row(0).substr(1) == " 25\xDF| ab |  7");
  CHECK(screen.fill(small::fields::home::left, "a"));
  CHECK_FALSE(screen.fill(small::fields::home::middle, "abcdef"));
  CHECK_FALSE(screen.fill(small::fields::home::right, 1013));
  screen.flush();
  CHECK(bus.row(0).substr(1) == " a  |abcd|###");
}

TEMPLATE_TEST_CASE("a split row and 5x10 glyphs work", "", WatchedBus, NaiveDriver) {
  WatchedBus splitBus({.size = {16, 1}, .split = true});
  DeviceOn<TestType> splitDevice(splitBus);
  split::Screen<TestType> splitScreen(splitDevice);
  splitScreen.print("0123456789abcdef");
  splitScreen.flush();
  CHECK(splitBus.row(0) == "0123456789abcdef");

  WatchedBus bus({.size = {8, 1}, .cellHeight = tallCell});
  DeviceOn<TestType> device(bus);
  tall::Screen<TestType> screen(device);
  upload(device, 3, tall::glyphs::b);
  screen.print(tall::glyphs::a);
  screen.write(6);  // the slot that the project keeps from the Screen
  screen.write(2);
  screen.flush();
  CHECK(bus.lcd.cellDots(0, 0) == Pattern{1, 0, 0, 0, 0, 0, 0, 0, 2, 3});
  CHECK(bus.lcd.cellDots(1, 0) == Pattern{4, 0, 0, 0, 0, 0, 0, 0, 5, 6});
  CHECK(bus.lcd.cursorRow(0, 0) == 0);
  CHECK(bus.lcd.code(2, 0) == '?');
}

}  // namespace glyphc::test
