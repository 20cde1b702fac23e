#include "core/display.h"

namespace glyphc {

int Display::address(int column, int row) const {
  constexpr int secondLine = 0x40;
  const int half = size.columns / 2;
  if (split && column >= half) return secondLine + column - half;
  // Rows 2 and 3 continue the controller's two lines.
  return (row % 2) * secondLine + (row / 2) * size.columns + column;
}

}  // namespace glyphc
