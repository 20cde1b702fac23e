// What the simulator's tests share: a tiny ROM, and text in and out of a module.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "sim/lcd.h"
#include "sim/violation.h"
#include "support/art.h"

namespace glyphc::test {

// Unlike empty(), a comparison with this prints the violations when it fails.
inline const std::vector<sim::Violation> noViolations;

// Blank but for "L" and a "j" that descends.
inline const Rom& benchRom() {
  static const Rom rom = [] {
    Rom made;
    made.entries['L'].pattern = patternFromArt("#.... #.... #.... #.... #.... #.... #####");
    made.entries['j'].pattern =
        patternFromArt("...#. ..... ..##. ...#. ...#. ...#. ...#. ...#. #..#. .##..");
    return made;
  }();
  return rom;
}

inline sim::Lcd started(const Display& display = {}) {
  sim::Lcd lcd(display, benchRom());
  lcd.begin();
  return lcd;
}

inline void writeText(sim::Lcd& lcd, std::string_view text) {
  for (const char code : text) lcd.data(code);
}

inline void writeBytes(sim::Lcd& lcd, std::initializer_list<uint8_t> bytes) {
  for (const uint8_t byte : bytes) lcd.data(byte);
}

inline std::string rowText(const sim::Lcd& lcd, int row = 0) {
  std::string text;
  for (int column = 0; column < lcd.display().size.columns; ++column) {
    text += static_cast<char>(lcd.code(column, row));
  }
  return text;
}

inline int counter(const sim::Lcd& lcd) { return lcd.controller().addressCounter(); }

}  // namespace glyphc::test
