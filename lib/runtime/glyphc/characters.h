// Looks characters up in a project's tables.
//
//   ranges()      count, first (2 bytes), target (2 bytes); ... 0
//                 Moves `count` characters to those at `target`. Every range is applied, in order.
//   characters()  count, page, high byte of the cells, then `count` times: low byte of a
//                 character, low byte of its cell; ... 0
//                 A page is a character without its low byte, and is two bytes if the tables are
//                 astral(). A character with several entries takes several cells.
//   accents()     low byte of a combining mark, packed base cell, packed result; ... 0xFF
//
// Numbers of two bytes have the high byte first.
#pragma once

#include "tables.h"

namespace glyphc {

// Targets of ranges. No character lies there: they are UTF-16's surrogates.
const uint8_t romCodePage = 0xD8;  // the low byte is the code
const uint8_t invisiblePage = 0xD9;

const uint16_t firstAccent = 0x0300;
const uint8_t accentCount = 0x70;
const uint8_t endOfAccents = 0xFF;

GLYPHC_INLINE uint16_t takeFlashPair(const uint8_t*& table) {
  const uint16_t high = takeFlash(table);
  return static_cast<uint16_t>(high << 8 | takeFlash(table));
}

template <class CodePoint>
GLYPHC_INLINE CodePoint applyRanges(const uint8_t* ranges, CodePoint character) {
  while (const uint8_t count = takeFlash(ranges)) {
    const CodePoint offset = static_cast<CodePoint>(character - takeFlashPair(ranges));
    const uint16_t target = takeFlashPair(ranges);
    if (offset < count) character = static_cast<CodePoint>(target + offset);
  }
  return character;
}

template <class CodePoint, class Sink>
GLYPHC_INLINE bool putEntries(const uint8_t* table, bool astral, CodePoint character, Sink& sink) {
  bool found = false;
  while (uint8_t count = takeFlash(table)) {
    const uint16_t page = astral ? takeFlashPair(table) : takeFlash(table);
    const uint16_t high = takeFlash(table);
    if (page != character >> 8) {
      table += 2 * count;
      continue;
    }
    do {
      const uint8_t key = takeFlash(table);
      const uint8_t low = takeFlash(table);
      if (key != static_cast<uint8_t>(character)) continue;
      sink.put(static_cast<Cell>(high << 8 | low));
      found = true;
    } while (--count);
  }
  return found;
}

// Calls sink.put(cell) for each cell of the character, or sink.accent(mark) for a combining mark.
template <class Tables, class Sink>
GLYPHC_INLINE void encodeCharacter(const Tables& tables, typename Tables::CodePoint character,
                                   Sink& sink) {
  character = applyRanges(tables.ranges(), character);
  const uint8_t low = static_cast<uint8_t>(character);
  const uint16_t page = static_cast<uint16_t>(character >> 8);
  if (page == invisiblePage) return;
  if (page == firstAccent >> 8 && low < accentCount) {
    sink.accent(low);
  } else if (page == romCodePage || (page == 0 && tables.isOwnCode(low))) {
    sink.put(low);
  } else if (!putEntries(tables.characters(), tables.astral(), character, sink)) {
    sink.put(static_cast<Cell>(firstSymbol + tables.patternCount()));
  }
}

// The cell that shows `base` with a combining mark, or `base` if there is none.
inline Cell accented(const uint8_t* accents, Cell base, uint8_t mark) {
  for (;;) {
    const uint8_t candidate = takeFlash(accents);
    if (candidate == endOfAccents) return base;
    const bool sameBase = takeCell(accents) == base;
    const Cell result = takeCell(accents);
    if (sameBase && candidate == mark) return result;
  }
}

}  // namespace glyphc
