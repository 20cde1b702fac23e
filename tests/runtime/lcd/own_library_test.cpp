// An Lcd keeps what is particular to the library and the module under it.
#include "driver_16x1.h"
#include "driver_16x2.h"
#include "driver_20x4.h"
#include "examples/expected_dots.h"
#include "runtime/devices.h"
#include "runtime/driver_doubles.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

template <class Tables, class Library>
struct OnLibrary {
  explicit OnLibrary(const Display& display) : module(display, *rom) {}

  bool shows(const std::vector<std::string>& rows) const {
    return module.dots() == textDots(module.display().size, rows);
  }

  builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd module;
  Library device{module};
  Lcd<Tables, Library> lcd{device};
};

}  // namespace

TEST_CASE("after init(), a row past the end is the last one, whatever size the tables have") {
  OnLibrary<driver_20x4::Tables, doubles::LiquidCrystal_I2C> on({.size = {16, 2}});
  on.lcd.init();
  on.lcd.setCursor(1, 3);
  on.lcd.print("a\\b");
  on.lcd.setCursor(0, 2);  // this library puts just that row beyond the edge
  on.lcd.print("hidden");
  on.lcd.setCursor(20, 1);
  on.lcd.print("hidden");
  CHECK(on.shows({"", " a¥b"}));
}

TEST_CASE("a split 16x1 that is started as one row shows and scrolls sixteen cells") {
  OnLibrary<driver_16x1::Tables, doubles::LiquidCrystal_I2C> on({.size = {16, 1}, .split = true});
  GENERATE(false, true) ? on.lcd.init() : on.lcd.begin(16, 1);
  on.lcd.print("0123456789abcdefgh");
  CHECK(on.shows({"0123456789abcdef"}));
  on.lcd.setCursor(7, 0);
  on.lcd.print(Text("XY"));
  on.lcd.fill({14, 0, 2, 1, Align::right}, 5);
  on.lcd.scrollDisplayLeft();
  on.lcd.scrollDisplayLeft();
  CHECK(on.shows({"23456XY9abcd 5gh"}));
  on.lcd.setCursor(12, 0);
  on.lcd.cursor();
  CHECK(on.module.cursorRow(10, 0) == fullRow);
}

TEST_CASE("hd44780's status values and lineWrap() are there") {
  OnLibrary<driver_20x4::Tables, doubles::hd44780> on({.size = {20, 4}});
  CHECK(on.lcd.begin(20, 4) == 0);
  CHECK(on.lcd.lineWrap() == 0);
  on.lcd.setCursor(18, 0);
  for (const char byte : std::string("a°°b")) on.lcd.write(byte);
  on.lcd.setCursor(39, 2);
  on.lcd.print("cd");
  CHECK(on.shows({"d                 a°", "°b", "", "                   c"}));
  CHECK(on.lcd.clear() == 0);
  on.device.error = -1;
  CHECK(on.lcd.clear() == -1);
  CHECK(on.lcd.setCursor(1, 1) == -1);
}

TEST_CASE("a write that hd44780 loses returns 0, and is made up for by the next call") {
  OnLibrary<driver_16x2::Tables, doubles::hd44780> on({.size = {16, 2}});
  on.lcd.begin(16, 2);
  on.device.losesWrites = true;
  CHECK(on.lcd.print("ab") == 0);
  on.device.losesWrites = false;
  CHECK(on.lcd.print("c") == 1);
  CHECK(on.shows({"abc"}));
}

TEST_CASE("the calls of NewLiquidCrystal and rgb_lcd are there") {
  OnLibrary<driver_16x2::Tables, doubles::LCD> on({.size = {16, 2}});
  on.lcd.begin(16, 2);
  on.lcd.print("ab");
  on.lcd.moveCursorLeft();
  on.lcd.print("c");
  on.lcd.moveCursorRight();
  on.lcd.print("d");
  on.lcd.off();
  on.lcd.noBlink();
  CHECK(on.shows({}));
  on.lcd.on();
  CHECK((on.shows({"ac d"}) && on.device.light == 255));
  on.lcd.setPWM(2, 9);
  CHECK(on.device.light == 9);
}

}  // namespace glyphc::test
