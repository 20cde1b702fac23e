// How the LCD libraries differ, where their calls do not show it.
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

// For a fork under another name, specialise this and derive from the traits of the original.
template <class Driver>
struct LibraryTraits {
  // Rows 2 and 3 start at column 20 of rows 0 and 1 on any display, and only a row more than one
  // past the last is taken for the last. Sketches for a 16x4 make up for it with negative columns.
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
