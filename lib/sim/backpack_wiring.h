// How an I2C backpack's expander is wired to the module. Users include this, as C++17.
#pragma once

#include <array>
#include <cstdint>

namespace glyphc::sim {

// The lines of an MCP23017 are on its port B. With `none`, the controller has an I2C port itself.
enum class ExpanderChip { pcf8574, mcp23008, mcp23017, none };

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
  int secondEnable = noBit;
  uint8_t colourAddress = 0;  // of a PCA9633 that drives the backlight, beside an own port
};

namespace backpacks {

constexpr BackpackWiring common{};  // YwRobot, DFRobot, SainSmart
constexpr BackpackWiring lcm1602{ExpanderChip::pcf8574, 0x27, 0, 1, 2, {4, 5, 6, 7}, 3, false};
constexpr BackpackWiring mjkdz{ExpanderChip::pcf8574, 0x20, 6, 5, 4, {0, 1, 2, 3}, 7, false};
constexpr BackpackWiring lcdxio{ExpanderChip::pcf8574, 0x20, 4, 5, 6, {0, 1, 2, 3}, 7, false};
constexpr BackpackWiring adafruit{ExpanderChip::mcp23008, 0x20, 1, noBit, 2, {3, 4, 5, 6}, 7, true};
constexpr BackpackWiring wideHk{ExpanderChip::mcp23008, 0x20, 4, 5, 7, {0, 1, 2, 3}, 6, true};
// `common` with the second E of a 40x4 in place of R/W.
constexpr BackpackWiring twoEnables{ExpanderChip::pcf8574, 0x27, 0,    noBit, 2,
                                    {4, 5, 6, 7},          3,    true, 1};
constexpr BackpackWiring rgbShield{ExpanderChip::mcp23017, 0x20, 7, 6, 5, {4, 3, 2, 1}, 0, false};
// A controller's own I2C port.
constexpr BackpackWiring ownPort(uint8_t address) { return {ExpanderChip::none, address}; }
// Its backlight is dark until it is started.
constexpr BackpackWiring grove = [] {
  BackpackWiring wiring = ownPort(0x3E);
  wiring.colourAddress = 0x62;
  return wiring;
}();

}  // namespace backpacks
}  // namespace glyphc::sim
