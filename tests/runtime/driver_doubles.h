// Stand-ins for Arduino libraries: their signatures and quirks, on a simulated module.
//
// Each declares command() and never defines it, since calling the real ones fails to link or
// bypasses their state. Rows that a library would read from flash come out as junk.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "sim/lcd.h"

// NOLINTBEGIN(readability-non-const-parameter,readability-identifier-naming): the names and
// signatures are the libraries'
namespace glyphc::test::doubles {

// What the libraries have in common. Like Arduino's Print, it makes write(0) ambiguous.
class Library {
 public:
  explicit Library(sim::Lcd& lcd) : lcd_(lcd) {}

  size_t write(uint8_t code) {
    lcd_.data(code);
    return 1;
  }
  size_t write(const char* text);
  void command(uint8_t instruction);

  void clear() { lcd_.command(0x01); }
  void home() { lcd_.command(0x02); }
  void scrollDisplayLeft() { lcd_.command(0x18); }
  void scrollDisplayRight() { lcd_.command(0x1C); }
  void display() { lcd_.command(control_ |= 4); }
  void noDisplay() { lcd_.command(control_ &= ~4); }
  void cursor() { lcd_.command(control_ |= 2); }
  void noCursor() { lcd_.command(control_ &= ~2); }
  void blink() { lcd_.command(control_ |= 1); }
  void noBlink() { lcd_.command(control_ &= ~1); }
  void leftToRight() { lcd_.command(entry_ |= 2); }
  void rightToLeft() { lcd_.command(entry_ &= ~2); }
  void autoscroll() { lcd_.command(entry_ |= 1); }
  void noAutoscroll() { lcd_.command(entry_ &= ~1); }

 protected:
  void start(uint8_t columns, uint8_t rows, bool tall) {
    columns_ = columns;
    rows_ = rows;
    control_ = 0x0C;
    entry_ = 0x06;
    const int functionSet = 0x20 | (rows > 1 ? 0x08 : 0) | (tall && rows == 1 ? 0x04 : 0);
    for (const int instruction : {functionSet, 0x0C, 0x01, 0x06}) lcd_.command(instruction);
  }

  // The address counter stays in CGRAM.
  void define(uint8_t slot, const uint8_t* rows) {
    lcd_.command(0x40 | (slot & 7) << 3);
    for (int y = 0; y < 8; ++y) lcd_.data(rows[y]);
  }

  void defineJunk(uint8_t slot) { define(slot, std::array<uint8_t, 8>{9, 9, 9, 9, 9, 9}.data()); }

  void locate(int column, int row, int assumedColumns) {
    lcd_.command(0x80 | (column + row % 2 * 0x40 + row / 2 * assumedColumns));
  }

  sim::Lcd& lcd_;
  int columns_ = 0;
  int rows_ = 0;
  uint8_t control_ = 0;
  uint8_t entry_ = 0;
};

// LiquidCrystal has the right row addresses, and checks the row but not the column.
struct LiquidCrystal : Library {
  using Library::Library;
  void begin(uint8_t columns, uint8_t rows, uint8_t font = 0) { start(columns, rows, font != 0); }
  void createChar(uint8_t slot, uint8_t rows[]) { define(slot, rows); }
  void setCursor(uint8_t column, uint8_t row) {
    locate(column, std::min<int>(row, rows_ - 1), columns_);
  }
  void setRowOffsets(int first, int second, int third, int fourth);
};

// LiquidCrystal_I2C takes every display for 20 columns wide, and hides the other write().
struct LiquidCrystal_I2C : Library {
  using Library::Library;
  void begin(uint8_t columns, uint8_t rows, uint8_t font = 0) { start(columns, rows, font != 0); }
  void createChar(uint8_t slot, uint8_t rows[]) { define(slot, rows); }
  void createChar(uint8_t slot, const char* /*inFlash*/) { defineJunk(slot); }
  void setCursor(uint8_t column, uint8_t row) { locate(column, row > rows_ ? rows_ - 1 : row, 20); }
  size_t write(uint8_t code) { return Library::write(code); }
  // The real one is given the size by its constructor.
  void init() { start(lcd_.display().size.columns, lcd_.display().size.rows, false); }
};

// Calls of NewLiquidCrystal, whose classes derive from LCD, and of rgb_lcd.
struct LCD : LiquidCrystal {
  using LiquidCrystal::LiquidCrystal;
  void on() { display(), light = 255; }
  void off() { noDisplay(), light = 0; }
  void setPWM(uint8_t /*colour*/, uint8_t level) { light = level; }
  int light = 0;
};

// Adafruit_LiquidCrystal assumes 20 columns too, and its begin() is true on success.
struct Adafruit_LiquidCrystal : Library {
  using Library::Library;
  bool begin(uint8_t columns, uint8_t rows, uint8_t font = 0) {
    start(columns, rows, font != 0);
    return true;
  }
  void createChar(uint8_t slot, uint8_t rows[]) { define(slot, rows); }
  void setCursor(uint8_t column, uint8_t row) { locate(column, row, 20); }
  size_t write(uint8_t code) { return Library::write(code); }
};

// LiquidCrystal_PCF8574 ignores a position that is off the display. It has no 5x10 mode: the third
// argument of its begin() is the I2C port.
struct LiquidCrystal_PCF8574 : Library {
  struct WirePort {};
  using Library::Library;
  void begin(uint8_t columns, uint8_t rows, const WirePort& /*port*/ = {}) {
    start(columns, rows, false);
  }
  void createChar(uint8_t slot, uint8_t rows[]) { define(slot, rows); }
  void createChar(uint8_t slot, const uint8_t* /*inFlash*/) { defineJunk(slot); }
  void setCursor(uint8_t column, uint8_t row) {
    if (column < columns_ && row < rows_) locate(column, row, columns_);
  }
  size_t write(uint8_t code) { return Library::write(code); }
};

// hd44780 returns 0 for success. With lineWrap it counts columns and moves the cursor itself.
class hd44780 : public Library {
 public:
  using Library::Library;

  int begin(uint8_t columns, uint8_t rows, uint8_t font = 0) {
    start(columns, rows, font != 0);
    cell_ = 0;
    return 0;
  }

  int lineWrap() {
    wraps_ = true;
    return 0;
  }

  int clear() {
    Library::clear();
    cell_ = 0;
    return error;
  }

  static int status() { return -3; }  // it cannot read
  int error = 0;                      // what its calls return
  bool losesWrites = false;

  // Unable to read the address back, it returns to the top left.
  int createChar(uint8_t slot, uint8_t rows[]) {
    define(slot, rows);
    return setCursor(0, 0);
  }
  int createChar(uint8_t slot, const uint8_t /*inFlash*/[]) {
    defineJunk(slot);
    return setCursor(0, 0);
  }

  int setCursor(uint8_t column, uint8_t row) {
    const int line = std::min<int>(row, rows_ - 1);
    if (wraps_) {
      moveToCell(line * columns_ + column);
    } else {
      locate(column, line, columns_);
    }
    return error;
  }

  size_t write(uint8_t code) {
    if (losesWrites) return 0;
    Library::write(code);
    if (wraps_ && ++cell_ % columns_ == 0) moveToCell(cell_);
    return 1;
  }
  size_t write(int code) { return write(static_cast<uint8_t>(code)); }
  size_t write(unsigned code) { return write(static_cast<uint8_t>(code)); }

 private:
  void moveToCell(int cell) {
    cell_ = cell % (columns_ * rows_);
    locate(cell_ % columns_, cell_ / columns_, columns_);
  }

  bool wraps_ = false;
  int cell_ = 0;
};

struct WrappingHd44780 : hd44780 {
  explicit WrappingHd44780(sim::Lcd& lcd) : hd44780(lcd) { lineWrap(); }
};

}  // namespace glyphc::test::doubles
// NOLINTEND(readability-non-const-parameter,readability-identifier-naming)
