#include "sketch/sketch.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "emit/common/code.h"
#include "emit/common/names.h"

namespace glyphc::sketch {
namespace {

constexpr size_t mostShownItems = 24;  // to keep the sketch short, and within an Uno's flash
constexpr uint32_t shortestPageMs = 3000;

// The code in this file has {names} that sketchFor() fills in at the end.
constexpr const char* outline = R"({includes}
#include "ui.h"

{declaration}{space}::Screen<decltype({lcd})> {screen}({devices});

void setup() {
{start}  {screen}.begin();
}

void loop() {
{shown}  {screen}.flush();  // sends only what has changed
}
)";

// An item's name as the header spells it, in the form that no macro can clash with.
std::string memberName(const LocatedText& name) {
  return emit::macroProof(emit::cIdentifier(name.text));
}

std::string screenLines(const compile::CompiledScreen& screen) {
  const std::string name = memberName(screen.item.name);
  const char* frame = screen.animations.empty() ? "" : ".at(millis())";
  std::string lines = "  {screen}.print({space}::screens::" + name + frame + ");\n";
  if (!screen.fields.empty()) lines += "  // Put numbers or text into the fields like this:\n";
  for (const compile::NamedField& field : screen.fields)
    lines +=
        "  // {screen}.fill({space}::fields::" + name + "::" + memberName(field.name) + ", 7);\n";
  return lines;
}

struct ShownItem {
  const compile::CompiledItem* item = nullptr;
  bool moves = false;
  int column = 0;
  int row = 0;
};

// Lays the items out side by side. Those that the display or its slots cannot hold get a later
// turn.
std::vector<std::vector<ShownItem>> turnsOfItems(const compile::Compiled& compiled) {
  const Size display = compiled.display().size;
  const auto items = compiled.items();
  std::vector<std::vector<ShownItem>> turns;
  int column = 0;
  int row = 0;
  int nextRow = 0;
  int slots = 0;
  for (size_t i = 0; i < std::min(items.size(), mostShownItems); ++i) {
    const compile::CompiledItem& item = *items[i];
    if (column + item.size.columns > display.columns) {
      column = 0;
      row = nextRow;
    }
    if (turns.empty() || row + item.size.rows > display.rows ||
        slots + mostSlotsOf(item.result) > compiled.encoding->target.slots) {
      turns.emplace_back();
      column = row = nextRow = slots = 0;
    }
    turns.back().push_back({&item, i >= compiled.glyphs.size(), column, row});
    column += item.size.columns + 1;
    nextRow = std::max(nextRow, row + item.size.rows);
    slots += mostSlotsOf(item.result);
  }
  return turns;
}

std::string turnLines(const std::vector<ShownItem>& turn, std::string_view indent,
                      const std::string& time) {
  std::string lines;
  for (const auto& [item, moves, column, row] : turn) {
    const std::string name = memberName(item->name);
    const std::string shown =
        moves ? "animations::" + name + ".at(" + time + ")" : "glyphs::" + name;
    lines += "{screen}" + fmt::format(".setCursor({}, {});\n", column, row);
    lines += "{screen}.print({space}::" + shown + ");\n";
  }
  return emit::prefixed(lines, indent);
}

std::string itemLines(const compile::Compiled& compiled) {
  const auto turns = turnsOfItems(compiled);
  if (turns.empty()) return "  {screen}.setCursor(0, 0);\n  {screen}.print(\"Hello!\");\n";
  if (turns.size() == 1) return turnLines(turns.front(), "  ", "millis()");
  uint32_t pageMs = shortestPageMs;
  for (const compile::CompiledItem& animation : compiled.animations)
    pageMs = std::max(pageMs, durationOf(animation.result));
  std::string lines = fmt::format(
      "  // They do not all fit the display and its slots at once, so they take turns.\n"
      "  const unsigned long pageMs = {};\n  const unsigned long now = millis();\n"
      "  {{screen}}.clear();\n  switch (now / pageMs % {}) {{\n",
      pageMs, turns.size());
  for (size_t i = 0; i < turns.size(); ++i) {
    lines += fmt::format("    case {}:\n{}      break;\n", i,
                         turnLines(turns[i], "      ", "now % pageMs"));
  }
  const size_t count = compiled.items().size();
  return lines + "  }\n" +
         (count > mostShownItems ? fmt::format("  // ui.h has {} more.\n", count - mostShownItems)
                                 : "");
}

// This does no harm on a module that has no such chip.
void addColourBacklight(Wiring& wiring) {
  wiring.declaration +=
      "// The colour backlight is a chip of its own, which begin() looks for. If other devices\n"
      "// share the wires, give its address after Wire: 0x62, 0x30, 0x60, 0x6B or 0x2D.\n"
      "glyphc::RgbBacklight<TwoWire> {lcd}Light(Wire);\n";
  wiring.start += "  {lcd}Light.begin();  // white; setRGB(red, green, blue) changes it\n";
}

std::string supplyComment(const Display& display) {
  if (isChip(display.chip, "ssd1803a")) return "// Power the display from 3.3 V, not from 5.\n";
  if (!display.isToldSupply()) return "";
  const char* other = display.lowVoltage ? "5" : "3.3";
  return fmt::format(
      "// Check the display's supply: the wrong one leaves it blank or overdrives it.\n"
      "// This sketch came with a ui.h for {} V. For {} V, give the project's display\n"
      "// 'volts', as in {{{}, volts: {}}}, and make ui.h again.\n",
      display.volts(), other,
      display.name.empty() ? "size: " + toString(display.size) : "preset: " + display.name, other);
}

// Libraries drive only a plain HD44780. Any other module gets our bus that is nearest to `wanted`.
Wiring wiringFor(const Display& display, const Wiring& wanted) {
  const Chip& chip = display.chip;
  if (isChip(chip, hd44780.name) && !display.hasTwoControllers()) return wanted;
  Wiring own;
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
    if (isChip(chip, "aip31068")) addColourBacklight(own);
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

}  // namespace

const std::vector<Wiring>& wirings() {
  const std::string pins =
      "// Wire RS to pin 12, E to 11, and D4 to D7 to pins 5, 4, 3 and 2. R/W goes to ground,\n"
      "// and V0 to a potentiometer that sets the contrast.\n";
  const std::string backpack =
      "// Wire the backpack's SDA and SCL to the board's, which are A4 and A5 on an Uno.\n"
      "// If nothing shows, turn its contrast screw.\n";
  const std::string address = "// Its address is usually 0x27, and otherwise 0x3F.\n";
  const std::string begin = Wiring().start;
  static const std::vector<Wiring> all{
      {"liquidcrystal", "Six wires, with the LiquidCrystal library", "#include <LiquidCrystal.h>\n",
       pins + "LiquidCrystal {lcd}(12, 11, 5, 4, 3, 2);\n",
       "  delay(50);  // the display needs longer to start than the library waits\n" + begin,
       "LCD_5x10DOTS", "LiquidCrystal"},
      {"parallel", "Six wires, with no library", "",
       pins + "glyphc::Parallel4<12, 11, 5, 4, 3, 2> {lcd};\n"},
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

std::string sketchFor(const compile::Compiled& compiled, const Wiring& wanted,
                      const std::string& projectFile, Diagnostics& diagnostics, size_t screen) {
  const Display& display = compiled.display();
  const Wiring wiring = wiringFor(display, wanted);
  const std::string space = emit::macroProof(emit::globalIdentifier(compiled.name.text));
  if (isListed(space, wiring.classes)) {
    diagnostics.error(compiled.name.location,
                      "the namespace is " + space + ", which this wiring's library also uses",
                      "choose another with 'namespace'");
  }
  const Size driven = emit::drivenSize(display);
  const char* split = display.split ? "  // This module's one row is wired as two halves.\n" : "";
  // The first parts hold the later names. A variable cannot have the name of the namespace.
  const std::vector<std::pair<std::string_view, std::string>> parts{
      {"{includes}", wiring.includes},
      {"{declaration}", supplyComment(display) + wiring.declaration},
      {"{devices}", wiring.devices},
      {"{start}", split + wiring.start},
      {"{shown}",
       compiled.screens.empty() ? itemLines(compiled) : screenLines(compiled.screens.at(screen))},
      {"{size}", fmt::format("{}, {}", driven.columns, driven.rows)},
      {"{font}", display.cellHeight == tallCell ? ", " + wiring.tallFont : ""},
      {"{space}", space},
      {"{lcd}", space == "lcd" ? "myLcd" : "lcd"},
      {"{screen}", space == "screen" ? "myScreen" : "screen"}};
  std::string code = outline;
  for (const auto& [name, text] : parts) code = replaceAll(code, name, text);
  const bool hasSpaces = projectFile.find(' ') != std::string::npos;
  return fmt::format(
      "// For a {} display. After changing the project, make ui.h again in the studio, or with\n"
      "//   glyphc build {} -o ui.h\n{}",
      toString(display.size), emit::commentText(hasSpaces ? '"' + projectFile + '"' : projectFile),
      code);
}

}  // namespace glyphc::sketch
