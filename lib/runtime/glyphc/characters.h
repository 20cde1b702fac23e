// Looks characters up in a project's tables.
//
//   ranges()      count, first (2 bytes), target (2 bytes); ... 0
//                 Moves `count` characters to those at `target`. Every range is applied, in order.
//   characters()  count, page, high byte of the cells, then `count` times: low byte of a
//                 character, low byte of its cell; ... 0
//                 A page is a character without its low byte, and is two bytes if the tables are
//                 astral(). A character with several entries takes several cells.
//   accents()     The same, for a cell and a combining mark: accentPage() and the cell's low byte.
//
// Numbers of two bytes have the low byte first.
#pragma once

#include "tables.h"

namespace glyphc {

// Targets of ranges. No character lies there: they are UTF-16's surrogates.
const uint8_t romCodePage = 0xD8;  // the low byte is the code
const uint8_t invisiblePage = 0xD9;

const uint16_t firstAccent = 0x0300;
const uint8_t accentCount = 0x70;

// Tables that are not astral() have no cell from 0x200 up.
constexpr uint16_t accentPage(uint8_t mark, Cell base, bool astral) {
  return static_cast<uint16_t>(mark * (astral ? 0x100 : 2) + highOf(base));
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

template <class Page, class Sink>
GLYPHC_INLINE bool putEntries(const uint8_t* table, bool astral, Page page, uint8_t low,
                              Sink& sink) {
  bool found = false;
  while (uint8_t count = takeFlash(table)) {
    const Page listed = static_cast<Page>(astral ? takeFlashPair(table) : takeFlash(table));
    const uint8_t high = takeFlash(table);
    if (listed != page) {
      table += 2 * count;
      continue;
    }
    do {
      const uint16_t entry = takeFlashPair(table);
      if (static_cast<uint8_t>(entry) != low) continue;
      sink.put(joinBytes(high, highOf(entry)));
      found = true;
    } while (--count);
  }
  return found;
}

// Calls sink.put(cell) for each cell of the character. For a combining mark it asks
// sink.takeBack(cell) for the cell before, and puts that again, with the mark if it can.
template <class Tables, class Sink>
GLYPHC_INLINE void encodeCharacter(const Tables& tables, typename Tables::CodePoint character,
                                   Sink& sink) {
  typedef typename Select<sizeof character == 2, uint8_t, uint16_t>::Type Page;
  character = applyRanges(tables.ranges(), character);
  uint8_t low = static_cast<uint8_t>(character);
  Page page = static_cast<Page>(character >> 8);
  if (page == invisiblePage) return;
  Cell otherwise = low;
  if (page != romCodePage && !(page == 0 && tables.isOwnCode(low))) {
    const uint8_t* table = tables.characters();
    otherwise = static_cast<Cell>(firstSymbol + tables.patternCount());
    if (page == firstAccent >> 8 && low < accentCount) {
      if (!sink.takeBack(otherwise)) return;
      table = tables.accents();
      page = static_cast<Page>(accentPage(low, otherwise, tables.astral()));
      low = static_cast<uint8_t>(otherwise);
    }
    if (putEntries(table, tables.astral(), page, low, sink)) return;
  }
  sink.put(otherwise);
}

}  // namespace glyphc
