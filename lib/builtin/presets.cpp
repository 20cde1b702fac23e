#include <algorithm>
#include <map>

#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"

namespace glyphc::builtin {
namespace {

using Properties = std::map<std::string_view, std::string_view>;

const Chip* findChip(std::string_view name) {
  const auto found = std::ranges::find_if(chips(), [&](auto& chip) { return isChip(chip, name); });
  return found == chips().end() ? nullptr : &*found;
}

// The file is ours, so anything missing or malformed is a bug, and throws.
Display presetFrom(std::string_view name, const Properties& properties) {
  const auto word = [&](const char* key, size_t index) {
    return splitWords(properties.at(key)).at(index);
  };
  const auto whole = [&](const char* key, size_t index) {
    return parseNumber(word(key, index)).value().value;
  };
  const auto lengths = [&](const char* key) {
    return Millimetres{parseDecimal(word(key, 0)).value(), parseDecimal(word(key, 1)).value()};
  };
  const auto has = [&](const char* key) { return properties.contains(key); };
  Display display{.name = std::string(name),
                  .description = std::string(properties.at("description")),
                  .size = parseSize(properties.at("size")).value(),
                  .rom = std::string(properties.at("rom")),
                  .chip = has("controller") ? *findChip(properties.at("controller")) : hd44780,
                  .lowVoltage = has("volts") && word("volts", 0) == "3.3"};
  Look& look = display.look;
  look.lit = whole("colors", 0);
  look.background = whole("colors", 1);
  look.glows = has("glows");
  if (has("response_ms")) look.responseMs = whole("response_ms", 0);
  if (has("dot")) {
    look.dot = lengths("dot");
    look.dotPitch = lengths("dot_pitch");
    look.cellPitch = lengths("cell_pitch");
  }
  if (!has("bus_ns")) return display;
  display.timing = {whole("bus_ns", 0),  whole("bus_ns", 1),   whole("bus_ns", 2),
                    whole("bus_ns", 3),  whole("reset_us", 0), whole("reset_us", 1),
                    whole("reset_us", 2)};
  return display;
}

std::vector<Display> readPresets() {
  std::vector<std::pair<std::string_view, Properties>> sections;
  for (const std::string_view line : dataLines(embeddedFiles().find("fonts/displays.txt")->bytes)) {
    if (line.starts_with('[')) {
      sections.emplace_back(line.substr(1, line.find(']') - 1), Properties());
    } else {
      sections.back().second[line.substr(0, line.find(':'))] =
          trim(line.substr(line.find(':') + 1));
    }
  }
  std::vector<Display> displays;
  displays.reserve(sections.size());
  for (const auto& [name, properties] : sections) displays.push_back(presetFrom(name, properties));
  return displays;
}

bool canDrive(const Chip& chip, Size size) {
  return fitsOneController(size, chip) || takesTwoControllers(size, chip);
}

void setSize(Size size, const Location& location, Display& display, Diagnostics& diagnostics) {
  const Chip& chip = display.chip;
  if (!canDrive(chip, size)) {
    const Size turned{size.rows, size.columns};
    const int rows = chip.mostRows;
    const std::string most = isChip(chip, hd44780.name) ? ", 20x4, or with two controllers 40x4"
                             : rows == 2                ? ""
                             : rows == 3                ? " or 16x3"
                                                        : " or 20x4";
    diagnostics.error(location, "the " + upperAscii(chip.name) + " cannot drive " + toString(size),
                      canDrive(chip, turned) ? "columns come first: write " + toString(turned)
                                             : "the most is 80x1, 40x2" + most);
    size = {rows == 3 ? 16 : 20, rows};
  }
  display.size = size;
  display.split = size == Size{16, 1};
}

Display displayNamed(const LocatedText& name, Diagnostics& diagnostics) {
  Display display;
  if (const auto size = parseSize(name.text)) {
    setSize(*size, name.location, display, diagnostics);
    return display;
  }
  std::vector<std::string> names;
  for (const Display& preset : presets()) {
    if (lowerAscii(preset.name) == lowerAscii(trim(name.text))) return preset;
    names.push_back(preset.name);
  }
  std::string fix = suggestNearest(name.text, names);
  if (fix.empty()) fix = "give a size such as 16x2, or a preset that 'glyphc rom' lists";
  diagnostics.error(name.location, "unknown display " + quote(name.text), fix);
  display.size = {20, 4};
  return display;
}

std::optional<Size> sizeOf(const std::optional<LocatedText>& given, Diagnostics& diagnostics) {
  const auto size = given ? parseSize(trim(given->text)) : std::nullopt;
  if (given && !size) {
    diagnostics.error(given->location,
                      "expected columns x rows, such as 3x2, but found " + quote(given->text));
  }
  return size;
}

void setFont(Size font, const Location& location, Display& display, Diagnostics& diagnostics) {
  if (font.columns != cellWidth || (font.rows != shortCell && font.rows != tallCell)) {
    return diagnostics.error(location, "the font is 5x8 or 5x10");
  }
  display.cellHeight = font.rows;
  display.split = display.split && font.rows == shortCell;
}

// Whether the key has the second of its two values.
bool isSecond(const LocatedText& given, const std::string& first, const std::string& second,
              Diagnostics& diagnostics) {
  const std::string word = lowerAscii(trim(given.text));
  if (word != first && word != second) {
    diagnostics.error(given.location,
                      "expected " + first + " or " + second + ", but found " + quote(given.text));
  }
  return word == second;
}

void setWiring(const LocatedText& wiring, Display& display, Diagnostics& diagnostics) {
  const bool isSplit = isSecond(wiring, "linear", "split", diagnostics);
  display.split = isSplit && display.size.rows == 1 && display.size.columns % 2 == 0;
  if (isSplit && !display.split) {
    diagnostics.error(wiring.location, "only one row of even width can be split",
                      "remove 'wiring'");
  }
}

void setController(const LocatedText& name, Display& display, Diagnostics& diagnostics) {
  const std::string word = lowerAscii(trim(name.text));
  const Chip* chip = findChip(word == "ssd1311" ? "us2066" : word == "st7032i" ? "st7032" : word);
  if (chip == nullptr) {
    std::vector<std::string> names;
    for (const Chip& each : chips()) names.emplace_back(each.name);
    return diagnostics.error(name.location, "unknown controller " + quote(name.text),
                             suggest(name.text, names));
  }
  display.chip = *chip;
  if (!isListed(display.rom, chip->roms)) display.rom = splitWords(chip->roms).front();
}

}  // namespace

const std::vector<Display>& presets() {
  static const std::vector<Display> all = readPresets();
  return all;
}

Display chooseDisplay(const DisplayChoice& choice, Diagnostics& diagnostics) {
  Display display = choice.preset ? displayNamed(*choice.preset, diagnostics) : Display();
  if (choice.controller) setController(*choice.controller, display, diagnostics);
  if (const auto size = sizeOf(choice.size, diagnostics)) {
    setSize(*size, choice.size->location, display, diagnostics);
  } else if (choice.controller) {
    setSize(display.size, choice.controller->location, display, diagnostics);
  }
  if (choice.volts) display.lowVoltage = isSecond(*choice.volts, "5", "3.3", diagnostics);
  if (choice.cgram && isSecond(*choice.cgram, "8", "6", diagnostics)) display.wiredSlots = 6;
  if (const auto font = sizeOf(choice.font, diagnostics))
    setFont(*font, choice.font->location, display, diagnostics);
  if (choice.wiring) setWiring(*choice.wiring, display, diagnostics);
  if (choice.font && display.cellHeight == tallCell && display.twoLines()) {
    diagnostics.error(choice.font->location, "the controller shows 5x10 only in one-line mode",
                      "use a size with one row and 'wiring: linear', or 'font: 5x8'");
  } else if (display.cellHeight == tallCell && !isListed(display.chip.name, "hd44780 aip31068")) {
    diagnostics.error(choice.font->location, "5x10 is only for the HD44780 and the AiP31068");
  }
  return display;
}

void fitRom(const Rom& rom, const Location& location, Display& display, Diagnostics& diagnostics) {
  display.rom = rom.name;
  const auto has = [&](const Chip& chip) { return isListed(rom.name, chip.roms); };
  if (display.name.empty() && isChip(display.chip, hd44780.name) &&
      display.cellHeight == shortCell) {
    const auto owner = std::ranges::find_if(chips(), [&](const Chip& chip) {
      return has(chip) && fitsOneController(display.size, chip);
    });
    if (owner != chips().end()) display.chip = *owner;
  }
  if (!display.chip.selectsRom) return;
  display.pages = romsOf(display.chip);
  if (has(display.chip) || !builtInRom(rom.name)) return;
  diagnostics.error(location,
                    "the " + upperAscii(display.chip.name) + " has no ROM " + quote(rom.name),
                    "its ROMs are " + replaceAll(display.chip.roms, " ", ", "));
}

}  // namespace glyphc::builtin
