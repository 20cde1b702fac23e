// A stand-in for Arduino's LiquidCrystal: a Print with the same calls, over one of our buses.
#pragma once

#include <Arduino.h>

#include "ui.h"

// NOLINTBEGIN(readability-non-const-parameter): the signatures are the library's
template <class Bus>
class PlainLibrary : public Print {
 public:
  explicit PlainLibrary(Bus& bus) : bus_(bus) {}

  void begin(uint8_t columns, uint8_t rows) {
    columns_ = columns;
    bus_.begin(columns, rows);
  }
  void clear() { send(0x01); }
  void home() { send(0x02); }
  void setCursor(uint8_t column, uint8_t row) {
    send(0x80 | (column + row % 2 * 0x40 + row / 2 * columns_));
  }
  void setRowOffsets(int first, int second, int third, int fourth);
  void scrollDisplayLeft() { send(0x18); }
  void scrollDisplayRight() { send(0x1C); }
  void cursor() { bus_.cursor(true); }
  void noCursor() { bus_.cursor(false); }

  void createChar(uint8_t slot, uint8_t* rows) {
    send(0x40 | (slot & 7) << 3);
    for (uint8_t y = 0; y < 8; ++y) write(rows[y]);
  }

  using Print::write;
  size_t write(uint8_t code) override {
    bus_.data(code);
    return glyphc::detail::commitWrites(bus_, 0);
  }

 private:
  void send(uint8_t instruction) {
    bus_.command(instruction);
    glyphc::detail::commitWrites(bus_, 0);
  }

  Bus& bus_;
  uint8_t columns_ = 0;
};
// NOLINTEND(readability-non-const-parameter)

namespace glyphc {
template <class Bus>
struct LibraryTraits<PlainLibrary<Bus>> : LibraryTraits<void> {
  static constexpr bool takesAnyColumn = true;
};
}  // namespace glyphc
