// The one-line library with every alphabet, and a simulated module to wire it to.
#pragma once

#include "builtin/rom_table.h"
#include "runtime/driver_doubles.h"
#include "runtime/lcd/random_calls.h"
#include "sim/backpack_wiring.h"
#include "sim/pin_interface.h"
#include "support/catch.h"

#define ARDUINO 10819
#define GLYPHC_ROM_JP
#define GLYPHC_DISPLAYS 64  // the library never forgets a display, so each Module is a new one
#include <glyphc_all.h>
// The line comes first.
#include <LiquidCrystal.h>
#include <LiquidCrystal_I2C.h>

namespace glyphc::test {

// It has D0 to D7, RS, R/W and the backlight on pins 0 to 10, and E on the pin `id`. It also has a
// backpack at the address `id`. Only the newest Module has the shared pins.
struct Module {
  enum : uint8_t { rs = 8, rw, light };

  explicit Module(Size size = {16, 2}, const sim::BackpackWiring& wiring = {})
      : glass({.size = size}, *rom) {
    connector.powerOn(board.ns);
    for (int line = 0; line < 8; ++line) {
      board.pins[line] = [this, line](bool high) { setLine(line, high), change(); };
    }
    board.pins[rs] = [this](bool high) { pins.rs = high, change(); };
    board.pins[rw] = [this](bool high) { pins.rw = high, change(); };
    board.pins[id] = [this](bool high) { pins.enable = high, change(); };
    board.pins[light] = [this](bool high) { isLit = high; };
    board.expanders[id] = [this, wiring](uint8_t port) {
      const auto bit = [&](int index) { return (port >> index & 1) != 0; };
      for (int line = 0; line < 4; ++line) setLine(4 + line, bit(wiring.data.at(line)));
      pins.rs = bit(wiring.rs), pins.rw = bit(wiring.rw), pins.enable = bit(wiring.enable);
      isLit = bit(wiring.backlight) == wiring.litWhenHigh;
      change();
    };
  }

  void setLine(int line, bool high) {
    pins.data = (pins.data & ~(1 << line)) | (high ? 1 << line : 0);
  }
  void change() { connector.change(pins, board.ns); }

  LiquidCrystal_I2C started() const {
    const Size size = glass.display().size;
    LiquidCrystal_I2C lcd(id, size.columns, size.rows);
    lcd.init();
    return lcd;
  }

  std::string row(int index) const {
    std::string codes;
    for (int column = 0; column < glass.display().size.columns; ++column) {
      codes += static_cast<char>(glass.code(column, index));
    }
    return codes.substr(0, codes.find_last_not_of(' ') + 1);
  }

  static inline uint8_t nextId = 16;
  uint8_t id = nextId++;
  builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd glass;
  sim::PinInterface connector{glass};
  sim::Pins pins;
  bool isLit = false;
};

// The same module, with no wires and a plain library.
struct Reference {
  explicit Reference(const Module& module) : glass(module.glass.display(), *module.rom) {
    lcd.begin(glass.display().size.columns, glass.display().size.rows);
  }

  // What a slot holds before it is defined is chance, and no part of the promise.
  template <class Other>
  void defineGlyphsWith(Other& other) {
    for (uint8_t slot = 0; slot < 8; ++slot) {
      std::array<uint8_t, 8> glyph{slot, 31};
      lcd.createChar(slot, glyph.data());
      other.createChar(slot, glyph.data());
    }
  }

  sim::Lcd glass;
  Direct<doubles::LiquidCrystal> lcd{glass};
};

}  // namespace glyphc::test
