// The calls of Arduino's LiquidCrystal library, with its quirks, on a simulated module.
#pragma once

#include <cstddef>
#include <cstdint>

#include "sim/lcd.h"

namespace glyphc::sim {

// Like LiquidCrystal after begin(columns, rows). A split one-row module counts as two rows.
class Driver {
 public:
  explicit Driver(Lcd& lcd) : lcd_(&lcd) {}

  // Always eight rows at 8 * location, also in 5x10 mode. Leaves the address counter in CGRAM.
  // The rows are not const, so that code which LiquidCrystal would reject fails here too.
  void createChar(uint8_t location, uint8_t* rows);
  // A row below the display means its last. The column is not checked.
  void setCursor(uint8_t column, uint8_t row);
  size_t write(uint8_t code);

 private:
  Lcd* lcd_;
};

}  // namespace glyphc::sim
