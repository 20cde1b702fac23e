// A driver for a glyphc Screen, on top of ESPHome's lcd_pcf8574 or lcd_gpio display.
//
// ESPHome blanks its buffer before each update and sends all of it afterwards, while a Screen
// writes only what has changed. So the cells are kept here, and show() hands them over.
#pragma once

#include <stdint.h>
#include <string.h>

template <class Lcd, uint8_t columns, uint8_t rows>
class LcdCells {
 public:
  explicit LcdCells(Lcd& lcd) : lcd_(lcd) { memset(cells_, ' ', size); }

  void createChar(uint8_t slot, uint8_t* dots) { lcd_.loadchar(slot, dots); }

  // As on the controller, rows 2 and 3 continue rows 0 and 1.
  void setCursor(uint8_t column, uint8_t row) {
    cursor_ = (row + column / columns * 2) * columns + column % columns;
  }

  // In ESPHome's print(), 0 ends the text and 10 is a newline. Each has a twin for the same slot.
  void write(uint8_t code) {
    if (code == 0 || code == '\n') code ^= 8;
    if (cursor_ < size) cells_[cursor_++] = static_cast<char>(code);
  }

  // Call this at the end of every update. print() runs on from one row into the next.
  void show() { lcd_.print(0, 0, cells_); }

 private:
  static constexpr unsigned size = columns * rows;

  Lcd& lcd_;
  char cells_[size + 1] = {};
  unsigned cursor_ = 0;
};
