// Flushing with a byte budget, the visible cursor, and recovery.
#include <random>

#include "base/utf8.h"
#include "runtime/devices.h"
#include "small.h"
#include "support/catch.h"
#include "tall.h"

namespace glyphc::test {
namespace {

char32_t circled(unsigned number) { return number == 0 ? U'⓪' : U'①' + number - 1; }

}  // namespace

TEMPLATE_TEST_CASE("a paced flush keeps its budget and ends where a whole one does", "", WatchedBus,
                   NaiveDriver) {
  constexpr bool isBus = std::is_same_v<TestType, WatchedBus>;
  const unsigned budget = GENERATE(0, 2, 3, 7, 11, 12, 30);
  std::mt19937 random(budget);
  WatchedBus bus;
  WatchedBus wholeBus;
  DeviceOn<TestType> device(bus);
  small::Screen<TestType> paced(device);
  small::Screen<WatchedBus> whole(wholeBus);
  const auto instalment = [&] {
    bus.bytes = 0;
    const bool done = paced.flush(budget);
    // A driver takes a glyph whole, and its flush ends with an address.
    REQUIRE(bus.bytes <= static_cast<int>(std::max(budget, isBus ? 2U : 12U)));
    return done;
  };
  for (int round = 0; round < 120; ++round) {
    const int at = static_cast<int>(random() % 16) * 4;
    const char32_t character = random() % 4 == 0 ? 'a' + random() % 26 : circled(random() % 10);
    for (Canvas<small::Tables>* canvas : std::array<Canvas<small::Tables>*, 2>{&paced, &whole}) {
      canvas->setCursor(at % 16, at / 16);
      canvas->print(character);
    }
    instalment();
    if (round % 17 == 0) paced.flush();
    if (round % 5 != 0) continue;
    int calls = 0;
    while (!instalment()) REQUIRE(++calls < 200);
    whole.flush();
    REQUIRE(bus.lcd.dots() == wholeBus.lcd.dots());
    CHECK((instalment() && bus.bytes == 0));
  }
}

TEMPLATE_TEST_CASE("refresh heals cells and slots, and sends nothing that was not flushed", "",
                   WatchedBus, NaiveDriver) {
  WatchedBus bus;
  DeviceOn<TestType> device(bus);
  small::Screen<TestType> screen(device);
  screen.print("a①\n\n\n②b");
  screen.flush();
  const Picture sound = bus.lcd.dots();
  screen.print("not flushed");
  bus.lcd.command(0x01);
  bus.lcd.command(0x40);
  for (int i = 0; i < 64; ++i) bus.lcd.data(0b10101);
  for (unsigned first = 0; first < 144; first += 5) screen.refresh(first, 5);
  CHECK(bus.lcd.dots() == sound);
}

TEST_CASE("a call exceeds its budget only as far as the manual says") {
  const auto mostBytes = [](auto& screen, WatchedBus& bus, const auto& glyph) {
    screen.flush();
    screen.setCursor(3, 0);
    screen.print(glyph);
    screen.setCursor(0, 0);
    int most = 0;
    for (bool done = false; !done; most = std::max(most, bus.bytes)) {
      bus.bytes = 0;
      done = screen.flush(0);
    }
    return most;
  };
  struct CursorBus : WatchedBus {
    static bool cursorVisible() { return true; }
  } bus;
  small::Screen<CursorBus> onBus(bus);
  CHECK(mostBytes(onBus, bus, small::glyphs::g1) == 2 + 1);

  WatchedBus tallBus({.size = {8, 1}, .cellHeight = tallCell});
  NaiveDriver driver(tallBus);
  tall::Screen<NaiveDriver> onDriver(driver);
  CHECK(mostBytes(onDriver, tallBus, tall::glyphs::a) == 2 * 9 + 2);
}

TEST_CASE("no cell starves while others keep changing") {
  const unsigned budget = GENERATE(2, 5, 11, 20);
  WatchedBus bus;
  small::Screen<WatchedBus> screen(bus);
  screen.flush();
  screen.setCursor(14, 3);
  screen.print("⑨z");
  for (unsigned call = 0; call < 60; ++call) {
    screen.setCursor(0, 0);
    screen.print(circled(call % 7));
    screen.print(std::string(15, static_cast<char>('a' + call % 26)));
    screen.flush(budget);
  }
  CHECK(bus.lcd.cellDots(14, 3) == Pattern{10, 21});
  CHECK(bus.lcd.code(15, 3) == 'z');
  CHECK(bus.lcd.cellDots(0, 0)[1] == 21);
}

TEST_CASE("a visible cursor ends where the user left it") {
  struct CursorBus : WatchedBus {
    static bool cursorVisible() { return true; }
  } bus;
  bus.command(0x0E);
  small::Screen<CursorBus> screen(bus);
  screen.print("①bc");
  screen.setCursor(5, 2);
  screen.flush();
  CHECK(bus.lcd.cursorRow(5, 2) == fullRow);
  screen.setCursor(0, 0);
  screen.print("②");
  screen.setCursor(5, 2);
  screen.flush();
  CHECK(bus.lcd.cursorRow(5, 2) == fullRow);
  bus.bytes = 0;
  screen.flush();
  CHECK(bus.bytes == 0);
  screen.setCursor(99, 1);
  screen.flush();
  CHECK(bus.lcd.cursorRow(15, 1) == fullRow);
}

TEST_CASE("a driver keeps the cursor when asked, and recovers through its own begin()") {
  struct Restartable : NaiveDriver {
    explicit Restartable(WatchedBus& watched) : NaiveDriver(watched), bus(watched) {}
    void begin(uint8_t width, uint8_t height) {
      CHECK(Size{width, height} == Size{16, 4});
      bus.lcd.begin();
    }
    WatchedBus& bus;
  };
  WatchedBus bus;
  Restartable driver(bus);
  small::Screen<Restartable> screen(driver);
  screen.keepCursor(true);
  screen.print("①bc");
  screen.flush();
  const Picture before = bus.lcd.dots();
  bus.lcd = sim::Lcd(bus.lcd.display(), *bus.rom);
  CHECK(screen.recover());
  CHECK(bus.lcd.dots() == before);
  bus.command(0x0E);
  CHECK(bus.lcd.cursorRow(3, 0) == fullRow);
}

}  // namespace glyphc::test
