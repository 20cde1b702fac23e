// A module, and the controllers that it can have.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "glyphc/controllers/hd44780.h"
#include "glyphc/tables.h"
#include "model/picture.h"
#include "model/rom.h"

namespace glyphc {

// What the host shares with the runtime about slots and cells. Beyond these, only the code that
// packs tables or runs the runtime uses its `detail`.
using detail::firstSymbol;
using detail::highOf;
using detail::isSymbol;
using detail::maxSlots;
using detail::patternBytes;
using detail::slotCode;

constexpr int maxDisplayCells = 80;  // one controller's DDRAM
constexpr Chip hd44780 = SlowOscillator::chip();

// The controllers that a display can have, as the runtime describes them. The HD44780 is first.
const std::vector<Chip>& chips();
inline bool isChip(const Chip& chip, std::string_view name) { return chip.name == name; }

bool fitsOneController(Size size, const Chip& chip = hd44780);
// Four rows that are too wide for one: each controller then has two.
bool takesTwoControllers(Size size, const Chip& chip = hd44780);

struct Millimetres {
  double x = 0;
  double y = 0;
};

// The defaults here and in Timing describe a module that is given only by its size.
struct Look {
  uint32_t lit = 0x1C2A10;  // 0xRRGGBB
  uint32_t background = 0xA4C639;
  Millimetres dot{0.56, 0.66};
  Millimetres dotPitch{0.60, 0.70};
  Millimetres cellPitch{3.55, 5.95};  // for a 5x8 cell
  int responseMs = 200;               // the liquid crystal's typical rise or fall time
  bool glows = false;                 // an OLED or a VFD, whose unlit dots do not show
};

// Shortest times that the module accepts. The defaults are the strictest of the presets.
struct Timing {
  int enableCycleNs = 1200;
  int enableHighNs = 230;
  int addressSetupNs = 40;
  int dataSetupNs = 80;
  int powerOnUs = 40000;
  int firstResetUs = 4100;  // after the first function set since power-on
  int secondResetUs = 100;  // after the second
};

struct Display {
  std::string name;  // of the preset, or empty
  std::string description;
  Size size{16, 2};
  std::string rom = "jp";
  int cellHeight = shortCell;
  bool split = false;  // one row whose right half is the controller's second line
  Look look;
  Timing timing;
  Chip chip = hd44780;
  int wiredSlots = 8;       // on some modules the last two codes show ROM instead
  bool lowVoltage = false;  // 3.3 V, and not 5
  std::vector<std::shared_ptr<const Rom>> pages;  // the ROMs that start-up can select

  int slotCount() const { return cellHeight == tallCell ? wiredSlots / 2 : wiredSlots; }
  bool hasTwoControllers() const { return takesTwoControllers(size, chip); }
  // Whether start-up differs with the supply, so that the wrong one blanks or overdrives the glass.
  bool isToldSupply() const {
    return isChip(chip, "st7032") || isChip(chip, "st7036") || isChip(chip, "us2066");
  }
  // The supply, as the key `volts` has it.
  const char* volts() const { return lowVoltage ? "3.3" : "5"; }
  // The ROM's place among the pages. Any other counts as the first.
  int page() const;
  bool twoLines() const { return size.rows > 1 || split; }
  // The DDRAM address that a cell shows while the display is not shifted.
  int address(int column, int row) const;
};

}  // namespace glyphc
