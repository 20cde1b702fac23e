#include "builtin/rom_table.h"
#include "driver_16x1.h"
#include "driver_16x2.h"
#include "driver_16x4.h"
#include "driver_20x4.h"
#include "runtime/driver_doubles.h"
#include "support/catch.h"
#include "tall.h"

namespace glyphc::test {
namespace {

// The glyphs of projects/driver_*.yaml.
constexpr Pattern dotsOfOne{1, 21};
constexpr Pattern dotsOfTwo{2, 21};
constexpr Pattern dotsOfWideLeft{4, 21};
constexpr Pattern dotsOfWideRight{5, 21};

// A module behind a started driver, one of those projects, and what the module should show.
template <class Driver, class ProjectTables>
struct DriverBench {
  using Tables = ProjectTables;

  DriverBench(Size cells, Glyph<Tables> glyph, Set<Tables> fixed, Placement<Tables> placement)
      : size(cells), wide(glyph), set(fixed), wideInSet(placement) {
    driver.begin(split ? size.columns / 2 : size.columns, split ? 2 : size.rows);
  }

  void expect(int column, int row, const Pattern& dots) { expected.cell(column, row) = dots; }
  void expectCode(int column, int row, int code) {
    expect(column, row, rom->pattern(code, shortCell));
  }
  void check() const {
    INFO(toString(size));
    CHECK(toArt(lcd.dots()) == toArt(expected));
  }

  Size size;
  Glyph<Tables> wide;
  Set<Tables> set;
  Placement<Tables> wideInSet;
  bool split = size.rows == 1;
  builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd{{.size = size, .split = split}, *rom};
  Driver driver{lcd};
  Screen<Tables, Driver> screen{driver};
  Picture expected = Picture::blank(size);
};

template <class Driver, class Test>
void onEachDisplay(Test test) {
  const auto on = [&]<class Tables>(Size size, Glyph<Tables> wide, auto set, auto wideInSet) {
    DriverBench<Driver, Tables> bench(size, wide, set, wideInSet);
    test(bench);
    bench.check();
  };
  on({16, 2}, driver_16x2::glyphs::wide, driver_16x2::sets::fixed, driver_16x2::codes::fixed::wide);
  on({20, 4}, driver_20x4::glyphs::wide, driver_20x4::sets::fixed, driver_20x4::codes::fixed::wide);
  on({16, 4}, driver_16x4::glyphs::wide, driver_16x4::sets::fixed, driver_16x4::codes::fixed::wide);
  on({16, 1}, driver_16x1::glyphs::wide, driver_16x1::sets::fixed, driver_16x1::codes::fixed::wide);
}

// A different ROM code in every cell, but a glyph in each row.
template <class Bench>
void fillEveryCell(Bench& bench) {
  int code = 0x21;
  for (int row = 0; row < bench.size.rows; ++row) {
    bench.screen.setCursor(0, row);
    for (int column = 0; column < bench.size.columns; ++column, ++code) {
      bench.screen.write(code);
      bench.expectCode(column, row, code);
    }
    bench.screen.setCursor(row, row);
    bench.screen.print("①");
    bench.expect(row, row, dotsOfOne);
  }
  bench.screen.flush();
}

}  // namespace

#define LIBRARY_TEST_CASE(name)                                                       \
  TEMPLATE_TEST_CASE(name, "", doubles::LiquidCrystal, doubles::LiquidCrystal_I2C,    \
                     doubles::Adafruit_LiquidCrystal, doubles::LiquidCrystal_PCF8574, \
                     doubles::hd44780, doubles::WrappingHd44780)

LIBRARY_TEST_CASE("a library's class is a driver, although it has command()") {
  STATIC_REQUIRE(detail::IsDriver<TestType>::value);
  STATIC_REQUIRE_FALSE(detail::IsBus<TestType>::value);
}

LIBRARY_TEST_CASE("a Screen reaches every cell through a library") {
  onEachDisplay<TestType>([](auto& bench) { fillEveryCell(bench); });
}

LIBRARY_TEST_CASE("a Screen changes single cells through a library") {
  onEachDisplay<TestType>([](auto& bench) {
    fillEveryCell(bench);
    for (int row = bench.size.rows - 1; row >= 0; --row) {
      for (const int column : {bench.size.columns - 1, 8, 7, 0}) {
        bench.screen.setCursor(column, row);
        bench.screen.print("②");
        bench.screen.flush();
        bench.expect(column, row, dotsOfTwo);
        bench.check();
      }
    }
  });
}

LIBRARY_TEST_CASE("recover() restarts a library and restores a module that lost power") {
  onEachDisplay<TestType>([](auto& bench) {
    fillEveryCell(bench);
    bench.lcd = sim::Lcd(bench.lcd.display(), *bench.rom);
    CHECK(bench.screen.recover());
  });
}

TEMPLATE_TEST_CASE("recover() keeps a library in 5x10 mode", "", doubles::LiquidCrystal,
                   doubles::LiquidCrystal_I2C, doubles::Adafruit_LiquidCrystal, doubles::hd44780) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {8, 1}, .cellHeight = tallCell}, *rom);
  TestType driver(lcd);
  tall::Screen<TestType> screen(driver);
  screen.print(tall::glyphs::a);
  CHECK(screen.recover());
  CHECK(lcd.cellDots(0, 0) == Pattern{1, 0, 0, 0, 0, 0, 0, 0, 2, 3});
}

TEST_CASE("a flush fails when hd44780 reports an error, and the next one sends everything") {
  const bool inWrite = GENERATE(false, true);
  onEachDisplay<doubles::hd44780>([&](auto& bench) {
    CHECK(bench.screen.flush());
    bench.driver.losesWrites = inWrite;
    bench.driver.error = inWrite ? 0 : -1;
    fillEveryCell(bench);
    CHECK_FALSE(bench.screen.flush());
    CHECK_FALSE(bench.screen.recover());
    bench.driver.losesWrites = false;
    bench.driver.error = 0;
    CHECK(bench.screen.flush());
  });
}

LIBRARY_TEST_CASE("a glyph is uploaded and placed through a library") {
  onEachDisplay<TestType>([](auto& bench) {
    CHECK(upload(bench.driver, 2, bench.wide));
    bench.driver.write(uint8_t{'A'});
    bench.expectCode(0, 0, 'A');
    for (int row = 0; row < bench.size.rows; ++row) {
      place(bench.driver, 7, row, 2, bench.wide);  // across the seam of a split row
      bench.expect(7, row, dotsOfWideLeft);
      bench.expect(8, row, dotsOfWideRight);
    }
  });
}

LIBRARY_TEST_CASE("a set is uploaded and placed through a library") {
  onEachDisplay<TestType>([](auto& bench) {
    const Size size = bench.size;
    upload(bench.driver, bench.set);
    bench.driver.write(uint8_t{0});
    place(bench.driver, size.columns - 2, size.rows - 1, bench.wideInSet);
    bench.expect(0, 0, dotsOfTwo);
    bench.expect(size.columns - 2, size.rows - 1, dotsOfWideLeft);
    bench.expect(size.columns - 1, size.rows - 1, dotsOfWideRight);
  });
}

LIBRARY_TEST_CASE("encoded text is printed through a library") {
  onEachDisplay<TestType>([]<class Bench>(Bench& bench) {
    Encoder<typename Bench::Tables> encoder;
    char codes[9];
    encoder.encode("②°①", codes);
    encoder.upload(bench.driver);
    for (const char code : std::string(codes)) bench.driver.write(static_cast<uint8_t>(code));
    bench.expect(0, 0, dotsOfTwo);
    bench.expectCode(1, 0, 0xDF);
    bench.expect(2, 0, dotsOfOne);
  });
}

}  // namespace glyphc::test
