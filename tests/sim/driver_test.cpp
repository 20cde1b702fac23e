#include "sim/driver.h"

#include "bench.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

TEST_CASE("createChar wraps its location and leaves the counter in CGRAM") {
  sim::Lcd lcd = started({.size = {2, 2}});
  sim::Driver driver(lcd);
  Pattern rows = patternFromArt("#.... .#... ..#.. ...#. ....# ...#. ..#.. .#...");
  driver.createChar(10, rows.data());
  CHECK(lcd.slot(2) == rows);
  CHECK(driver.write(0x15) == 1);
  CHECK(lcd.slot(3)[0] == 0x15);
  CHECK(rowText(lcd) == "  ");
}

TEST_CASE("setCursor knows the rows of each size and clamps to the last") {
  const auto [columns, rows, row, address] = GENERATE(table<int, int, int, int>(
      {{20, 4, 2, 0x14}, {20, 4, 9, 0x54}, {16, 4, 3, 0x50}, {16, 2, 2, 0x40}, {16, 1, 1, 0x00}}));
  sim::Lcd lcd = started({.size = {columns, rows}});
  sim::Driver(lcd).setCursor(3, row);
  CHECK(counter(lcd) == address + 3);
}

TEST_CASE("a driver reaches the right half of a split 16x1 only as row 1") {
  sim::Lcd lcd = started({.size = {16, 1}, .split = true});
  sim::Driver driver(lcd);
  driver.setCursor(9, 0);
  driver.write('x');
  driver.setCursor(0, 1);
  driver.write('y');
  CHECK(rowText(lcd) == "        y       ");
}

}  // namespace
}  // namespace glyphc::test
