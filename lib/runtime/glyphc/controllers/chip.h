// What the compiler, the runtime and the simulator all know of a controller.
#pragma once

#include "../detail/instructions.h"

namespace glyphc {

struct Chip {
  enum : uint8_t { parallel = 1, i2c = 2, spi = 4 };

  const char* name;
  uint8_t links;  // the ways in that we have a bus for
  uint8_t mostRows;
  // From row to row where there are three or four. With 0, rows 2 and 3 continue rows 0 and 1.
  uint8_t rowStride;
  uint8_t lineCells;  // of DDRAM, in two-line mode
  bool mirrorsSlots;  // codes 08 to 0F are sure to show the slots
  bool selectsRom;    // start-up chooses among `roms`, by their order
  const char* roms;   // with spaces between them, the usual one first

  // `rowStride`, or 0 for a module of so many rows that has no use for it.
  constexpr uint8_t strideFor(unsigned rows) const { return rows > 2 ? rowStride : 0; }
};

namespace detail {

// `lineLength` is the display's width, and `stride` is from Chip::strideFor().
inline uint8_t ddramAddress(uint8_t column, uint8_t line, uint8_t lineLength, uint8_t stride) {
  if (stride > 0) return static_cast<uint8_t>(line * stride + column);
  if (line & 1) column += secondLineAddress;
  if (line & 2) column += lineLength;
  return column;
}

}  // namespace detail
}  // namespace glyphc
