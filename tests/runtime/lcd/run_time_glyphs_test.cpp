#include <random>
#include <set>

#include "drop_in.h"
#include "runtime/devices.h"
#include "support/art.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

constexpr int glassCells = 32;
const Pattern projectBell{4, 14, 14, 14, 31, 0, 4};
const Pattern solidDots{31, 31, 31, 31, 31, 31, 31, 31};

// Those made at run time get the slots in reading order, and the project's bell comes after them.
// Returns whether all fit.
bool applyFallbacks(Picture& dots, const Rom& rom) {
  std::vector<Pattern> order;
  for (const Pattern& cell : dots.cells) {
    if (cell == Pattern{} || cell == solidDots || cell == projectBell) continue;
    if (std::ranges::count(order, cell) == 0) order.push_back(cell);
  }
  if (std::ranges::count(dots.cells, projectBell) > 0) order.push_back(projectBell);
  for (size_t i = 8; i < order.size(); ++i) {
    std::ranges::replace(dots.cells, order[i], rom.pattern('*', shortCell));
  }
  return order.size() <= 8;
}

// From few enough that the RAM always holds them, but other ones as the rounds go by.
Pattern someDots(std::mt19937& random, int round) {
  const unsigned number = random() % 14;
  if (number < 3) return std::array{Pattern{}, solidDots, projectBell}[number];
  return {static_cast<uint8_t>(number), 22, static_cast<uint8_t>(round / 5 % 32)};
}

template <class Device>
void checkRandomDots(unsigned budget) {
  std::mt19937 random(budget);
  WatchedBus bus({.size = {16, 2}});
  DeviceOn<Device> device(bus);
  drop_in::Screen<Device> screen(device);
  Picture contents = Picture::blank({16, 2});
  screen.flush();
  int crowded = 0;
  for (int round = 0; round < 200; ++round) {
    const Picture before = bus.lcd.dots();
    if (round % 5 == 0) {
      screen.clear();
      contents = Picture::blank({16, 2});
    }
    for (unsigned edits = random() % 14; edits > 0; --edits) {
      const unsigned at = random() % glassCells;
      contents.cells[at] = someDots(random, round);
      screen.setCursor(at % 16, at / 16);
      screen.print(dots(contents.cells[at].data()));
      if (budget > 0 && random() % 2 == 0) screen.flush(budget);
    }
    Picture expected = contents;
    const bool fits = applyFallbacks(expected, *bus.rom);
    int disturbed = 0;
    bus.afterWrite = [&] {
      for (int at = 0; at < glassCells; ++at) {
        if (before.cells[at] != expected.cells[at]) continue;
        if (bus.lcd.cellDots(at % 16, at / 16) != before.cells[at]) ++disturbed;
      }
    };
    if (budget == 0) screen.flush();
    for (int calls = 0; budget > 0 && !screen.flush(budget);) REQUIRE(++calls < 200);
    bus.afterWrite = nullptr;
    INFO("round " << round);
    REQUIRE(bus.lcd.dots() == expected);
    REQUIRE((disturbed == 0 || budget > 0));
    REQUIRE(screen.exact() == fits);
    crowded += fits ? 0 : 1;
    bus.bytes = 0;
    screen.flush();
    REQUIRE(bus.bytes == 0);
  }
  CHECK((crowded > 10 && crowded < 190));
}

}  // namespace

TEST_CASE("invariants 1 to 4 hold for glyphs made at run time") {
  const unsigned budget = GENERATE(0, 4, 20);
  SECTION("on a bus") { checkRandomDots<WatchedBus>(budget); }
  SECTION("on a driver") { checkRandomDots<NaiveDriver>(budget); }
}

TEST_CASE("a run-time glyph that changes sends only its changed rows") {
  WatchedBus bus({.size = {16, 2}});
  drop_in::Screen<WatchedBus> screen(bus);
  Pattern rows{1, 2, 3, 4, 5, 6, 7, 8};
  for (uint8_t frame = 0; frame < 31; ++frame) {
    rows[3] = frame;
    screen.clear();
    screen.print(dots(rows.data()));
    bus.bytes = 0;
    screen.flush();
    CHECK(bus.lcd.cellDots(0, 0) == rows);
    if (frame > 0) CHECK(bus.bytes == 2);  // an address and a row
  }
}

TEST_CASE("a cell is not disturbed when a ROM code takes over from a glyph with its dots") {
  WatchedBus bus({.size = {16, 2}});
  drop_in::Screen<WatchedBus> screen(bus);
  const Pattern degree = bus.rom->pattern(0xDF, shortCell);
  screen.setCursor(5, 0);
  screen.print(dots(degree.data()));
  screen.flush();
  screen.setCursor(4, 0);
  screen.print(dots(Pattern{1, 2, 3}.data()));
  screen.print("°");
  bus.afterWrite = [&] { CHECK(bus.lcd.cellDots(5, 0) == degree); };
  screen.flush();
  CHECK(bus.lcd.cellDots(4, 0) == Pattern{1, 2, 3});
}

TEST_CASE("more run-time glyphs than RAM holds show the unknown-character mark") {
  WatchedBus bus({.size = {16, 2}});
  drop_in::Screen<WatchedBus> screen(bus);
  for (uint8_t at = 0; at < 18; ++at) {
    screen.setCursor(at % 16, at / 16);
    screen.print(dots(Pattern{at, 22}.data()));
  }
  screen.flush();
  CHECK(bus.row(0).substr(8) == "********");
  CHECK(bus.row(1) == "??");
}

TEST_CASE("a bitmap draws dots, lines and sprites across its cells, and clips them") {
  Bitmap<3, 1> bitmap;
  bitmap.line(-4, -2, 14, 7);
  const std::array<uint8_t, 3> ring{0b111, 0b101, 0b111};
  bitmap.sprite(3, 5, ring.data(), 3, 3);
  bitmap.sprite(13, -1, ring.data(), 3, 3);
  bitmap.set(0, 7);
  bitmap.set(15, 0);
  bitmap.clear(14, 7);
  const Picture expected = fromArt(R"(
    #.... ..... ...#.
    .##.. ..... ...##
    ...## ..... .....
    ..... ##... .....
    ..... ..##. .....
    ...## #...# #....
    ...#. #.... .##..
    #..## #.... ...#.)");
  CHECK((bitmap.get(0, 7) && !bitmap.get(1, 7) && !bitmap.get(-1, 0)));

  WatchedBus bus({.size = {3, 1}});
  SECTION("on a Screen") {
    drop_in::Screen<WatchedBus> screen(bus);
    screen.print(bitmap);
    screen.flush();
  }
  SECTION("through upload()") {
    CHECK_FALSE(upload(bus, 6, bitmap));
    CHECK(upload(bus, 5, bitmap));
    for (const int code : {5, 6, 7}) bus.data(code);
  }
  CHECK(bus.lcd.dots() == expected);
}

}  // namespace glyphc::test
