// What the runtime knows of a project: cells, and the base of the generated `Tables` class.
//
// The runtime calls Tables' functions on an object, so that the compiler can run this same code on
// tables that it holds in memory. On a device they are all static and the object takes no space.
//
// Tables has the members of Geometry, and these:
//   Index, CodePoint              types that hold a symbol's index and a character
//   patternCount(), symbolCount()
//   pattern(index)                its dots, as packed_dots.h has them
//   fallbacks()                   a ROM code for each pattern, and for the unknown-character mark
//   isOwnCode(byte)               whether ASCII shows as the code of the same number
//   astral(), ranges(), characters(), accents()      see characters.h
//   hasPlainLetters(), plainLetters(), marksEmoji()  see characters.h
//   ordersText(), joins()         for right-to-left scripts; see ordered_row.h and joining.h
//   readsAhead()                  whether some letters depend on those that follow them
//   spellers(), drawsSpelled(), pinyin()             see spelling/spellers.h
//   romDots()                     if there are ramPatterns: the packed dots of codes from 0x10
//   firstTextPattern()            the patterns before it are those of pictures
//   solidCode                     if there are ramPatterns: the ROM's full block, or 0
//   hasLetters                    a constant; the next three lines are needed only if it is true
//   transliterable                a constant: transliterates() can be true
//   letters(), transliterates(), hasSilentLetters()  see letters.h
//   firstOptionalPattern(), firstRightToLeft()
#pragma once

#include "controllers/hd44780.h"
#include "detail/packed_dots.h"
#include "detail/traits.h"

namespace glyphc {
// A ROM code, or firstSymbol plus the index of a symbol. Symbols are numbered in this order:
//   patterns, those that deserve a slot most coming first
//   the mark for an unknown character, at index patternCount()
//   letters of scripts that can be transliterated (letters.h)
//   from symbolCount(), the patterns in RAM (ram_patterns.h)
typedef uint16_t Cell;

namespace detail {

const Cell firstSymbol = 0x100;

}  // namespace detail

const uint8_t blankCode = 0x20;

namespace detail {

const uint8_t slotCodes = 0x10;  // codes below this show CGRAM
const uint8_t maxSlots = 8;
const uint8_t maxCells = 80;

// These work on single bytes, which is cheapest on an 8-bit chip.
constexpr uint8_t highOf(uint16_t value) { return static_cast<uint8_t>(value >> 8); }
constexpr bool isSymbol(Cell cell) { return highOf(cell) != 0; }
GLYPHC_INLINE bool isLatin(Cell cell) {
  return !isSymbol(cell) && static_cast<uint8_t>((cell | 0x20) - 'a') < 26;
}
constexpr Cell joinBytes(uint8_t high, uint8_t low) { return static_cast<Cell>(high << 8 | low); }

template <class Index>
constexpr Index indexOf(Cell symbol) {
  return static_cast<Index>(symbol - firstSymbol);
}

// The highest values of an Index say what a slot holds when that is no pattern.
template <class Index>
struct Marks {
  static constexpr Index none = static_cast<Index>(-1);
  static constexpr Index unknown = none - 1;
  static constexpr Index mostSymbols = unknown;
};

// How many patterns a project with run-time glyphs keeps in RAM: a full set of slots, and the set
// that is being drawn to replace it.
const uint8_t runTimePatterns = 2 * maxSlots;

// Cells are packed in flash: a ROM code is one byte, and any other cell is its high byte and its
// low byte. A high byte of packedEscape or more follows a packedEscape.
const uint8_t packedEscape = 0x0F;

template <class Tables, class Bytes>
Cell takeCell(Bytes& packed) {
  uint8_t high = takeFlash(packed);
  if (high > packedEscape) return high;
  if (sizeof(typename Tables::Index) > 1 && high == packedEscape) high = takeFlash(packed);
  return joinBytes(high, takeFlash(packed));
}

}  // namespace detail

// `height` is 8 or 10. `split` is a single row that is wired as two lines. A Screen manages `slots`
// of the module's `wiredSlots`, which are counted as if they were 5x8.
template <uint8_t columnCount, uint8_t rowCount, uint8_t height, uint8_t slots, bool split,
          class Chosen = SlowOscillator, uint8_t wiredSlots = detail::maxSlots>
struct Geometry {
  typedef Chosen Controller;
  typedef uint8_t Position;

  static constexpr uint8_t controllers = columnCount * rowCount > detail::maxCells ? 2 : 1;
  static constexpr Position capacity = columnCount * rowCount / controllers;  // of each
  static constexpr uint8_t mostRows = detail::blockRows * detail::blocksOf(height > 8);
  static constexpr Position mostColumns = columnCount;
  static constexpr uint8_t ramPatterns = 0;
  static constexpr bool hasFields = false;  // that are declared
  static constexpr uint8_t allSlots = height > 8 ? wiredSlots / 2 : wiredSlots;

  static constexpr Position columns() { return columnCount; }
  static constexpr Position size() { return columnCount * rowCount; }
  // A part is what one controller drives.
  static constexpr uint8_t parts() { return controllers; }
  static constexpr Position partSize() { return capacity; }
  // Cells before the address jumps.
  static constexpr Position lineLength() { return split ? columnCount / 2 : columnCount; }
  // A constant, since avr-g++ 5 would otherwise leave the call to run time.
  static constexpr uint8_t fixedStride = Controller::chip().strideFor(rowCount);
  static constexpr uint8_t rowStride() { return fixedStride; }
  static constexpr bool twoLines() { return rowCount > 1 || split; }
  static constexpr bool tall() { return height > 8; }
  static constexpr uint8_t slotCount() { return slots; }
  // Whether a pattern is in a slot that is not among slotCount(). See Encoder.
  static constexpr bool holds(unsigned /*pattern*/) { return false; }
  // Whether a cell is to get no slot. See DdramTables.
  static constexpr bool hides(Position /*at*/) { return false; }
};

namespace detail {

// Subtracts, since an AVR has no instruction to divide.
template <class Tables>
typename Tables::Position rowStart(const Tables& tables, typename Tables::Position at) {
  typename Tables::Position column = at;
  while (column >= tables.columns()) column -= tables.columns();
  return static_cast<typename Tables::Position>(at - column);
}

template <class Tables>
GLYPHC_INLINE bool isRamPattern(const Tables& tables, typename Tables::Index index) {
  return Tables::ramPatterns > 0 &&
         static_cast<typename Tables::Index>(index - tables.symbolCount()) < Tables::ramPatterns;
}

template <class Tables>
bool isRamCell(const Tables& tables, Cell cell) {
  return isSymbol(cell) && isRamPattern(tables, indexOf<typename Tables::Index>(cell));
}

template <class Tables>
constexpr Cell unknownCell(const Tables& tables) {
  return static_cast<Cell>(firstSymbol + tables.patternCount());
}

// Rows that a slot is sent. A 5x10 pattern includes the cursor row, which must be cleared.
constexpr uint8_t patternBytes(bool tall) { return tall ? 11 : 8; }
// A 5x10 glyph takes the place of two 5x8 glyphs.
constexpr uint8_t slotCode(uint8_t slot, bool tall) {
  return static_cast<uint8_t>(tall ? slot * 2 : slot);
}

constexpr uint8_t slotAddress(uint8_t slot, bool tall) {
  return static_cast<uint8_t>(slotCode(slot, tall) * 8);
}

}  // namespace detail
}  // namespace glyphc
