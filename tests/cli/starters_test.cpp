// The projects that `glyphc init --for` starts. release/install builds the CMake one.
#include "base/strings.h"
#include "builtin/rom_table.h"
#include "examples/expected_dots.h"
#include "sim/lcd.h"
#include "support/catch.h"
#include "support/paths.h"
#include "support/shell.h"

namespace glyphc::test {

TEST_CASE("the Python starters show their screen at the size that was asked for") {
  const std::string kind = GENERATE("python", "micropython");
  const Shell shell;
  shell.write("RPLCD/i2c.py",
              "import lcds\n"
              "def CharLCD(chip, address, cols, rows): return lcds.Rplcd(cols, rows)\n");
  shell.write("machine.py", "def Pin(pin): pass\ndef I2C(bus, sda, scl, freq): pass\n");
  shell.write("machine_i2c_lcd.py",
              "import lcds\ndef I2cLcd(i2c, address, num_lines, num_columns):\n"
              "    return lcds.PythonLcd(num_columns, num_lines)\n");
  shell.write("once.py",
              "import sys, time\ntime.sleep = lambda seconds: sys.exit()\n"
              "time.time = time.monotonic = lambda: 0\nimport main\n");
  const RunResult result =
      shell.sh("glyphc init . --display 20x4 --for " + kind + " >&2 && PYTHONPATH='" +
               sourcePath("tests/emit/code").string() + "' python3 -B once.py");
  INFO(result.err);
  REQUIRE(result.status == 0);

  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {20, 4}}, *rom);
  lcd.begin();
  lcd.command(0x01);
  for (const std::string_view line : splitLines(result.out)) {
    const auto byte = static_cast<uint8_t>(parseDigits(line.substr(2), 16).value());
    line.front() == 'c' ? void(lcd.command(byte)) : lcd.data(byte);
  }
  Picture expected = textDots({20, 4}, {"  Hello!", "     0s"});
  expected.cell(0, 0) = {0, 10, 31, 31, 14, 4};
  expected.cell(0, 1) = {0, 14, 21, 23, 17, 14};
  CHECK(lcd.dots() == expected);
}

TEST_CASE(
    "the ESPHome starter has its header and size, and a module that it cannot drive is refused") {
  const Shell shell;
  REQUIRE(shell.sh("glyphc init home --for esphome --display 20x4").status == 0);
  CHECK_THAT(shell.read("home/device.yaml"),
             ContainsSubstring("dimensions: 20x4") && ContainsSubstring("header: ui.h"));
  CHECK_THAT(shell.read("home/ui.h"),
             ContainsSubstring("Geometry<20, 4,") && ContainsSubstring("ramPatterns = 16"));
  CHECK(shell.sh("glyphc init wide --for esphome --display 40x4").status == 2);
  CHECK(shell.names() == std::set<std::string>{"home"});
}

}  // namespace glyphc::test
