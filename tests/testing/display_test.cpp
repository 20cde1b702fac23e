#include <glyphc_testing.h>

#include "small.h"
#include "support/catch.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

template <class Device>
void drawAndRecover(Device& device) {
  small::Screen<Device> screen(device);
  screen.print("21°C ⓪\n\nä");
  screen.recover();
}

TEST_CASE("a Display is the device of a Screen, as a bus or as a driver") {
  testing::Display lcd("16x4");
  SECTION("bus") { drawAndRecover(lcd); }
  SECTION("driver") { drawAndRecover(lcd.driver()); }
  const std::string blank(16, ' ');
  CHECK(lcd.rows() ==
        std::vector<std::string>{"21°C ▯          ", blank, "ä               ", blank});
  CHECK(lcd.code(2, 0) == 0xDF);
  CHECK(lcd.dots(5, 0) == "....#\n#.#.#\n.....\n.....\n.....\n.....\n.....\n.....\n");
}

TEST_CASE("a Display gives all its dots, counts bytes, and shows nothing while off") {
  testing::Display lcd("2x1");
  CHECK(lcd.bytesSent() == 0);
  lcd.data('L');
  lcd.data('-');
  CHECK(lcd.dots() ==
        "#.... .....\n#.... .....\n#.... .....\n#.... #####\n"
        "#.... .....\n#.... .....\n##### .....\n..... .....\n");
  lcd.command(0x08);
  CHECK(lcd.row(0) == "  ");
  CHECK(lcd.bytesSent() == 3);
}

TEST_CASE("shows() takes a shape as any of its characters") {
  testing::Display lcd("3x1", "ru");
  for (const uint8_t code : {0xE0, 0x41}) lcd.data(code);
  CHECK(lcd.row(0) == "ДA ");
  CHECK(lcd.shows(0, "Д\u0410"));
  CHECK_FALSE(lcd.shows(0, "Д"));
  CHECK_FALSE(lcd.shows(0, "ДB"));
  CHECK_FALSE(lcd.shows(0, "ДA  "));
}

TEST_CASE("a Display is named as in a project file") {
  CHECK(testing::Display("CFAH2004L-YYH-JP").rows() == std::vector(4, std::string(20, ' ')));
  CHECK(testing::Display("{size: 16x1, font: 5x10}").dots(0, 0).size() == 10 * 6);
  CHECK_THROWS_WITH(testing::Display("CFAH2004L-YYH-J"), ContainsSubstring("did you mean"));
  CHECK_THROWS_WITH(testing::Display("41x4"), ContainsSubstring("cannot drive 41x4"));
  CHECK_THROWS_WITH(testing::Display("16x2", "jq"), ContainsSubstring("jq"));
  CHECK_THROWS_WITH(testing::Display(""), ContainsSubstring("name a display"));
  CHECK_THROWS_AS(testing::Display("{size: 16x2"), std::invalid_argument);
  CHECK_THROWS_WITH(testing::Display("16x2").row(2), ContainsSubstring("count from 0"));
}

TEST_CASE("a Bench catches a driver that does not wait for the power") {
  testing::Display lcd("16x2");
  testing::Bench bench(lcd);
  bench.setPins({.enable = true});
  bench.wait(500);
  bench.setPins({.enable = false});
  CHECK(bench.violations() ==
        std::vector<testing::Violation>{{testing::Limit::powerOn, 500, 40'000'000, 500}});
  CHECK_THROWS_WITH(bench.i2cWrite(0x27, {}), ContainsSubstring("no I2C bus"));
}

TEST_CASE("BenchWire answers as Wire does") {
  testing::Display lcd("16x2");
  testing::Bench bench(lcd, testing::backpacks::common);
  testing::BenchWire wire(bench);
  const auto send = [&](uint8_t address, int count) {
    wire.beginTransmission(address);
    for (int i = 0; i < count; ++i) wire.write(i);
    return wire.endTransmission();
  };
  CHECK(send(0x27, 40) == 0);
  CHECK(bench.i2cBytes() == 33);
  CHECK(send(0x20, 1) == 2);
  bench.after(2, [&] { bench.refuseNextByte(); });
  CHECK(send(0x27, 4) == 3);
  CHECK(wire.requestFrom(0x27, 1) == 1);
  CHECK(wire.read() == 0);  // the last byte that arrived
  CHECK(wire.read() == -1);
  bench.powerOff();
  CHECK(send(0x27, 1) == 2);
  CHECK_THROWS_WITH(bench.setPins({}), ContainsSubstring("use I2C"));
}

TEST_CASE("the manual's example is the one that is compiled") {
  const std::string manual = readFile(sourcePath("docs/testing-firmware.md"));
  CHECK_THAT(manual, ContainsSubstring(readFile(sourcePath("tests/testing/example/main.cpp"))));
  CHECK_THAT(manual,
             ContainsSubstring(readFile(sourcePath("tests/testing/example/doorbell.yaml"))));
}

}  // namespace
}  // namespace glyphc::test
