// Finds or makes the cell that shows dots which a program has in RAM.
#pragma once

#include "cell_buffer.h"

namespace glyphc {
namespace detail {

template <class Bytes>
bool hasDots(Bytes pattern, const uint8_t* packed, uint8_t count) {
  for (; count > 0; --count) {
    if (takeFlash(pattern) != *packed++) return false;
  }
  return true;
}

inline bool isFilledWith(uint8_t row, const uint8_t* rows, uint8_t count) {
  for (; count > 0; --count) {
    if (*rows++ != row) return false;
  }
  return true;
}

// A run-time pattern that no cell holds but the one at `replaced`, or Tables::ramPatterns. One that
// is in a slot is taken last: the display may still show it, and the next cell may want it again.
template <class Tables>
uint8_t sparePattern(CellBuffer<Tables>& buffer, typename Tables::Position replaced) {
  const uint8_t first = Tables::ramPatterns - runTimePatterns;
  uint16_t held = 0;
  for (typename Tables::Position at = 0; at != buffer.size(); ++at) {
    if (at == replaced || !buffer.maybeSymbol(at)) continue;
    const Cell place = static_cast<Cell>(buffer.get(at) - RamPatterns<Tables>::cellOf(first));
    if (place < runTimePatterns) held = static_cast<uint16_t>(held | 1U << place);
  }
  uint8_t spare = Tables::ramPatterns;
  for (uint8_t entry = first; entry < Tables::ramPatterns; ++entry, held >>= 1) {
    if (held & 1) continue;
    spare = entry;
    if (buffer.ram().entries[entry].sent == Sent::no) break;
  }
  return spare;
}

// Returns a cell with these dots, to replace the one at `at`. Equal dots give the same cell,
// whether the project has them or the program has made them. A new pattern shows the code
// `fallback` when it has no slot. If RAM has no room for it, this returns `otherwise`.
template <class Tables>
Cell cellWithDots(CellBuffer<Tables>& buffer, typename Tables::Position at, const uint8_t* rows,
                  uint8_t fallback = usualFallback, Cell otherwise = unknownCell(Tables())) {
  const uint8_t height = Tables::tall() ? 10 : 8;
  if (isFilledWith(0, rows, height)) return blankCode;
  if (Tables::solidCode != 0 && isFilledWith(allDots, rows, height)) return Tables::solidCode;

  RamPatterns<Tables>& ram = buffer.ram();
  typename RamPatterns<Tables>::Entry made = {};
  for (uint8_t y = 0; y < height; ++y) made.setRow(y, rows[y]);
  for (typename Tables::Index index = 0; index != Tables::patternCount(); ++index) {
    if (hasDots(Tables::pattern(index), made.packed, sizeof made.packed)) {
      return static_cast<Cell>(firstSymbol + index);
    }
  }
  const uint8_t first = Tables::ramPatterns - runTimePatterns;
  for (uint8_t entry = first; entry < Tables::ramPatterns; ++entry) {
    if (hasDots(InRam{ram.entries[entry].packed}, made.packed, sizeof made.packed)) {
      if (fallback != usualFallback && ram.fallbacks[entry - first] != fallback) {
        ram.fallbacks[entry - first] = fallback;
        buffer.markAllChanged();
      }
      return ram.cellOf(entry);
    }
  }

  const uint8_t spare = sparePattern(buffer, at);
  if (spare == Tables::ramPatterns) return otherwise;
  ram.fallbacks[spare - first] = fallback;
  ram.entries[spare] = made;
  buffer.markAllChanged();
  return ram.cellOf(spare);
}

}  // namespace detail
}  // namespace glyphc
