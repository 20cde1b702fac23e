// The wirings and libraries that a sketch can be written for.
#include <algorithm>

#include "base/strings.h"
#include "sketch/sketch.h"

namespace glyphc::sketch {

const std::vector<Wiring>& wirings() {
  const std::string pins =
      "// Wire RS to pin 12, E to 11, and D4 to D7 to pins 5, 4, 3 and 2. R/W goes to ground,\n"
      "// and V0 to a potentiometer that sets the contrast.\n";
  const std::string backpack =
      "// Wire the backpack's SDA and SCL to the board's, which are A4 and A5 on an Uno.\n"
      "// If nothing shows, turn its contrast screw.\n";
  const std::string address = "// Its address is usually 0x27, and otherwise 0x3F.\n";
  const std::string begin = "  {lcd}.begin({size}{font});\n";
  static const std::vector<Wiring> all{
      {"liquidcrystal", "Six wires, with the LiquidCrystal library", "#include <LiquidCrystal.h>\n",
       pins + "LiquidCrystal {lcd}(12, 11, 5, 4, 3, 2);\n",
       "  delay(50);  // the display needs longer to start than the library waits\n" + begin,
       "LCD_5x10DOTS", "LiquidCrystal"},
      {"parallel", "Six wires, with no library", "",
       pins + "glyphc::Parallel4<12, 11, 5, 4, 3, 2> {lcd};\n", begin, "true", ""},
      {"i2c", "I2C backpack (PCF8574), with no library to install", "#include <Wire.h>\n",
       backpack + address + "glyphc::Pcf8574<TwoWire> {lcd}(Wire, 0x27);\n", begin, "true",
       "TwoWire"},
      {"liquidcrystal_i2c", "I2C backpack, with the LiquidCrystal I2C library",
       "#include <LiquidCrystal_I2C.h>  // install \"LiquidCrystal I2C\" in the Library Manager\n",
       backpack + address + "LiquidCrystal_I2C {lcd}(0x27, {size});\n",
       "  {lcd}.init();\n" + begin + "  {lcd}.backlight();\n", "LCD_5x10DOTS",
       "TwoWire LiquidCrystal_I2C"},
      {"hd44780", "I2C backpack, with the hd44780 library",
       "#include <Wire.h>\n#include <hd44780.h>  // install \"hd44780\" in the Library Manager\n"
       "#include <hd44780ioClass/hd44780_I2Cexp.h>\n",
       backpack + "hd44780_I2Cexp {lcd};  // it finds the address by itself\n", begin,
       "hd44780::HD44780_5x10DOTS", "TwoWire hd44780 hd44780_I2Cexp"},
  };
  return all;
}

const Wiring& wiringNamed(const std::string& name) {
  const auto found = std::ranges::find(wirings(), name, &Wiring::name);
  if (found == wirings().end()) throw Refusal("unknown wiring " + quote(name));
  return *found;
}

Wiring wiringFor(const Display& display, const Wiring& wanted) {
  const Chip& chip = display.chip;
  if (isChip(chip, hd44780.name) && !display.hasTwoControllers()) return wanted;
  Wiring own{.start = "  {lcd}.begin({size}{font});\n", .tallFont = "true"};
  const bool wantsI2c = isListed("TwoWire", wanted.classes);
  const std::string pins =
      "// Wire RS to pin 12, E to 11, and D4 to D7 to pins 5, 4, 3 and 2. R/W goes to ground.\n";
  if (display.hasTwoControllers()) {
    own.declaration =
        wantsI2c
            ? "// The backpack's R/W pin goes to the second E, and the module's R/W to ground.\n"
              "glyphc::Pcf8574<TwoWire, glyphc::TwoEnableMap> {lcd}(Wire, 0x27, "
              "glyphc::Half::top),\n"
              "    {lcd}Bottom(Wire, 0x27, glyphc::Half::bottom);\n"
            : pins +
                  "// The second E goes to pin 10.\n"
                  "glyphc::TwoEnable4<12, 11, 10, 5, 4, 3, 2> {lcd}(glyphc::Half::top),\n"
                  "    {lcd}Bottom(glyphc::Half::bottom);\n";
    own.start += "  {lcd}Bottom.begin({size});\n";
    own.devices = "{lcd}, {lcd}Bottom";
  } else if (isChip(chip, "st7036")) {
    own.declaration =
        "// Wire the module for SPI: SI to pin 11, CLK to 13, RS to 9 and CSB to 10.\n"
        "glyphc::Spi<11, 13, 9, 10, {space}::Controller> {lcd};\n";
  } else if ((chip.links & Chip::i2c) != 0) {
    own.declaration =
        "// Wire SDA and SCL to the board's, and any reset pin to the supply.\n"
        "glyphc::I2cBus<TwoWire, {space}::Controller> {lcd}(Wire, " +
        std::string(chip.selectsRom ? "0x3C" : "0x3E") + ");\n";
  } else if (chip.selectsRom && display.page() % 2 == 1) {
    own.declaration =
        "// This ROM needs eight data lines. Wire RS to pin 12, E to 11, and D0 to D7 to pins 9 "
        "down to 2.\n"
        "glyphc::Parallel8<12, 11, 9, 8, 7, 6, 5, 4, 3, 2, {space}::Controller> {lcd};\n";
  } else {
    own.declaration =
        wantsI2c ? "glyphc::Pcf8574<TwoWire, glyphc::CommonMap, 100, {space}::Controller> "
                   "{lcd}(Wire, 0x27);\n"
                 : pins + "glyphc::Parallel4<12, 11, 5, 4, 3, 2, {space}::Controller> {lcd};\n";
  }
  if (own.declaration.find("TwoWire") == std::string::npos) return own;
  own.includes = "#include <Wire.h>\n";
  own.classes = "TwoWire";
  return own;
}

}  // namespace glyphc::sketch
