// How the LCD libraries differ, where their calls do not show it.
//
// A driver has createChar(slot, uint8_t rows[8]), setCursor(column, row) and write(uint8_t), and
// for recover() also begin(columns, rows). A class with public command(uint8_t) and data(uint8_t)
// is a bus, even if it has those too. A bus does its own waiting, and for recover() has
// begin(columns, rows, tallFont). It may queue its writes if it has bool commit().
#pragma once

#include "detail/traits.h"

namespace glyphc {
namespace detail {

// A class has its own name and those of its bases as members, so none need be declared here.
#define GLYPHC_IS_NAMED(Name, library) GLYPHC_DETECT(Name, declval<int Type::library::*>())
GLYPHC_IS_NAMED(IsLiquidCrystal, LiquidCrystal);
GLYPHC_IS_NAMED(IsLiquidCrystalI2c, LiquidCrystal_I2C);
GLYPHC_IS_NAMED(IsNewLiquidCrystal, LCD);
GLYPHC_IS_NAMED(IsAdafruit, Adafruit_LiquidCrystal);
GLYPHC_IS_NAMED(IsHd44780, hd44780);
#undef GLYPHC_IS_NAMED

}  // namespace detail

// Libraries are known by their class names. For a fork under another name, specialise this and
// derive from the traits of the original.
template <class Driver>
struct LibraryTraits {
  // Rows 2 and 3 start at column 20 of rows 0 and 1 on any display, so sketches for a 16x4 use
  // negative columns. These libraries also let setCursor() go one row past the last.
  static constexpr bool rowsOfTwenty =
      (detail::IsLiquidCrystalI2c<Driver>::value && !detail::IsNewLiquidCrystal<Driver>::value) ||
      detail::IsAdafruit<Driver>::value;
  // It has the right address for every row, and may wrap a column that is past the end.
  static constexpr bool knowsRows = detail::IsHd44780<Driver>::value;
  // setCursor() reaches the memory beyond the edge. Other drivers may ignore such a column.
  static constexpr bool takesAnyColumn = rowsOfTwenty || knowsRows ||
                                         detail::IsLiquidCrystal<Driver>::value ||
                                         detail::IsNewLiquidCrystal<Driver>::value;
  // createChar() puts the cursor back, or at the top left if status() cannot read the controller.
  // Other drivers leave it in CGRAM.
  static constexpr bool leavesCgram = detail::IsHd44780<Driver>::value;
};

}  // namespace glyphc
