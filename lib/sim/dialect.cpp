#include "sim/dialect.h"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <string_view>

#include "sim/instructions.h"

namespace glyphc::sim {
namespace {

// The second table of the Sitronix chips and the SSD1803A.
bool contrastCommand(uint8_t instruction, Modes& modes) {
  switch (instruction >> 4) {
    case 0x1:  // the bias and the clock
      return true;
    case 0x4:  // an icon's address
      modes.elsewhere = true;
      return true;
    case 0x5:
      modes.booster = (instruction & 0x04) != 0;
      modes.level = (instruction & 0x03) << 4 | (modes.level & 0x0F);
      return true;
    case 0x6:
      modes.follower = (instruction & 0x08) != 0;
      modes.followerRatio = instruction & 0x07;
      return true;
    case 0x7:
      modes.level = (modes.level & 0x30) | (instruction & 0x0F);
      return true;
    default:
      return false;
  }
}

template <int tableBits>
bool sitronixCommand(uint8_t instruction, Modes& modes) {
  const uint8_t name = std::bit_floor(instruction);
  if (name == functionSet) modes.table = instruction & ((1 << tableBits) - 1);
  if (modes.table == 1) return contrastCommand(instruction, modes);
  return modes.table > 1 && (name == cursorOrDisplayShift || name == setCgramAddress);
}

template <int tableBits>
constexpr Dialect sitronix{.instructionNs = 26'300,
                           .dataNs = 26'300,
                           .clearNs = 1'080'000,
                           .powerOnUs = 40'000,
                           .needsContrastVolts = true,
                           .command = sitronixCommand<tableBits>};

constexpr uint8_t regulatorSelection = 0x71;
constexpr uint8_t oledOff = 0x78;
constexpr uint8_t oledOn = 0x79;
constexpr uint8_t oledContrast = 0x81;

// The KS0073's extended set, which the US2066 and SSD1803A took over. Only Clear and Function Set
// keep their meaning while RE is set.
bool extendedCommand(uint8_t instruction, Modes& modes) {
  const uint8_t name = std::bit_floor(instruction);
  if (!modes.extended || name == clearDisplay || name == functionSet) return false;
  if (name == displayControl) modes.fourLines = (instruction & 0x01) != 0;
  if (name == returnHome) modes.poweredDown = (instruction & 0x01) != 0;
  return true;
}

bool ks0073Command(uint8_t instruction, Modes& modes) {
  if (std::bit_floor(instruction) == functionSet) modes.extended = (instruction & 0x04) != 0;
  return extendedCommand(instruction, modes);
}

bool solomonCommand(uint8_t instruction, Modes& modes) {
  modes.awaited = 0;
  if (std::bit_floor(instruction) == functionSet) {
    modes.extended = (instruction & 0x02) != 0;
    if (!modes.extended) modes.table = instruction & 0x01;
  }
  if (modes.extended && (instruction == regulatorSelection || instruction == romSelection)) {
    modes.awaited = instruction;
  }
  return extendedCommand(instruction, modes);
}

bool ssd1803aCommand(uint8_t instruction, Modes& modes) {
  return solomonCommand(instruction, modes) ||
         (modes.table == 1 && contrastCommand(instruction, modes));
}

// In the OLED set, a setting is two instructions.
bool us2066Command(uint8_t instruction, Modes& modes) {
  if (!modes.oledSet) {
    modes.oledSet = modes.extended && instruction == oledOn;
    return solomonCommand(instruction, modes);
  }
  if (modes.awaited == oledContrast) modes.level = instruction;
  if (modes.awaited != 0) {
    modes.awaited = 0;
  } else if (instruction == oledOff) {
    modes.oledSet = false;
  } else if (instruction == oledContrast || instruction == 0x23 || instruction >= 0xD5) {
    modes.awaited = instruction;
  }
  return true;
}

bool ws0010Command(uint8_t instruction, Modes& modes) {
  const uint8_t name = std::bit_floor(instruction);
  if (name == functionSet) {
    // The datasheet forbids the odd pages in 4-bit mode.
    const int page = instruction & 0x03;
    modes.page = (instruction & functionEightBit) != 0 || page % 2 == 0 ? page : 0;
  }
  if (name != cursorOrDisplayShift || (instruction & 0x03) != 0x03) return false;
  const bool graphics = (instruction & 0x08) != 0;
  modes.poweredDown = graphics || (instruction & 0x04) == 0;
  return true;
}

// The datasheet lists no time for any write but Clear.
constexpr Dialect ws0010{.instructionNs = 0,
                         .dataNs = 0,
                         .clearNs = 6'200'000,
                         .powerOnUs = 500'000,
                         .resynchronises = true,
                         .command = ws0010Command};

// The level is in per cent.
bool pt6314Command(uint8_t instruction, Modes& modes) {
  if (std::bit_floor(instruction) == functionSet) modes.level = 100 - 25 * (instruction & 0x03);
  return false;
}

}  // namespace

// The formula is the ST7032's. The follower cannot give more than it is fed, which is the supply,
// or twice that from the booster.
double contrastVolts(const Modes& modes, const Display& display) {
  constexpr std::array ratios{1.0, 1.25, 1.5, 1.8, 2.0, 2.5, 3.0, 3.75};
  if (!modes.follower) return 0;
  const double gain = ratios.at(modes.followerRatio) * (modes.level + 36) / 100;
  return (display.lowVoltage ? 3.3 : 5.0) * std::min(gain, modes.booster ? 2.0 : 1.0);
}

// The WO1602I wants 4.5 V, and the settings of the DOGM modules give 4.2 to 5.4. The limits are our
// own: below them the glass is taken to be blank, and above them dark all over.
bool Dialect::drives(const Modes& modes, const Display& display) const {
  if (!needsContrastVolts) return !needsBooster || (modes.follower && modes.booster);
  return contrastVolts(modes, display) >= 4.0 && contrastVolts(modes, display) <= 6.0;
}

// The datasheets of the US2066, SSD1803A and PT6314 give no execution times, so they have an
// HD44780's.
const Dialect& dialectOf(const Chip& chip) {
  static const std::map<std::string_view, Dialect> all{
      {"hd44780", {}},
      {"aip31068", {.powerOnUs = 15'000, .locksOnRead = true}},
      {"st7032", sitronix<1>},
      {"st7036", sitronix<2>},
      {"us2066", {.powerOnUs = 20'000, .command = us2066Command}},
      {"ssd1803a", {.powerOnUs = 16'000, .needsBooster = true, .command = ssd1803aCommand}},
      {"ks0073", {.powerOnUs = 20'000, .command = ks0073Command}},
      {"ws0010", ws0010},
      {"pt6314", {.hasBusyFlag = false, .command = pt6314Command}}};
  return all.at(chip.name);
}

}  // namespace glyphc::sim
