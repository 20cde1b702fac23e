// How an I2C backpack's expander is wired to the module. Users include this, as C++17.
#pragma once

#include <array>
#include <cstdint>

namespace glyphc::sim {

enum class ExpanderChip { pcf8574, mcp23008 };

constexpr int noBit = -1;

// Lines are the expander's bit numbers. The default is the common PCF8574 board.
struct BackpackWiring {
  ExpanderChip chip = ExpanderChip::pcf8574;
  uint8_t address = 0x27;
  int rs = 0;
  int rw = 1;  // noBit if it is tied to ground
  int enable = 2;
  std::array<int, 4> data{4, 5, 6, 7};  // D4 first
  int backlight = 3;                    // noBit if it is always on
  bool litWhenHigh = true;
};

namespace backpacks {

constexpr BackpackWiring common{};  // YwRobot, DFRobot, SainSmart
constexpr BackpackWiring lcm1602{ExpanderChip::pcf8574, 0x27, 0, 1, 2, {4, 5, 6, 7}, 3, false};
constexpr BackpackWiring mjkdz{ExpanderChip::pcf8574, 0x20, 6, 5, 4, {0, 1, 2, 3}, 7, false};
constexpr BackpackWiring lcdxio{ExpanderChip::pcf8574, 0x20, 4, 5, 6, {0, 1, 2, 3}, 7, false};
constexpr BackpackWiring adafruit{ExpanderChip::mcp23008, 0x20, 1, noBit, 2, {3, 4, 5, 6}, 7, true};
constexpr BackpackWiring wideHk{ExpanderChip::mcp23008, 0x20, 4, 5, 7, {0, 1, 2, 3}, 6, true};

}  // namespace backpacks
}  // namespace glyphc::sim
