// Looks characters up in a project's tables.
//
//   ranges()      count, first (2 bytes), target (2 bytes); ... 0
//                 Moves `count` characters to those at `target`. The ranges apply in order, until
//                 one gives a cell.
//   characters()  count, page, high byte of the cells, then `count` times: low byte of a
//                 character, low byte of its cell; ... 0
//                 A page is a character without its low byte, and is two bytes if the tables are
//                 astral(). A character with several entries takes several cells.
//   accents()     The same, for a cell and a combining mark: accentPage() and the cell's low byte.
//
// Numbers of two bytes have the low byte first.
#pragma once

#include "../tables.h"

namespace glyphc {
namespace detail {

// Targets of ranges. No character lies there: they are UTF-16's surrogates.
const uint8_t firstCellPage = 0xD8;  // U+D800 plus a cell stands for that cell
const uint8_t invisiblePage = 0xDF;
const uint8_t cellPages = invisiblePage - firstCellPage;

const uint16_t firstAccent = 0x0300;
const uint8_t accentCount = 0x70;

// Tables that are not astral() have no cell from 0x200 up.
constexpr uint16_t accentPage(uint8_t mark, Cell base, bool astral) {
  return static_cast<uint16_t>(mark * (astral ? 0x100 : 2) + highOf(base));
}

template <class CodePoint>
CodePoint applyRanges(const uint8_t* ranges, CodePoint character) {
  while (const uint8_t count = takeFlash(ranges)) {
    const CodePoint offset = static_cast<CodePoint>(character - takeFlashPair(ranges));
    const uint16_t target = takeFlashPair(ranges);
    if (offset >= count) continue;
    character = static_cast<CodePoint>(target + offset);
    if (highOf(target) >= firstCellPage) break;
  }
  return character;
}

template <class Page, class Sink>
bool putEntries(const uint8_t* table, bool astral, Page page, uint8_t low, Sink& sink) {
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

// Where to look for a character's cells, and what to show if they are not there.
template <class Page>
struct Lookup {
  const uint8_t* table;
  Page page;
  uint8_t low;
  Cell otherwise;
};

// Calls sink.put(cell) for each cell of the character. For a combining mark it asks
// sink.takeBack(cell) for the cell before, and puts that again, with the mark if it can.
template <class Tables, class Sink>
GLYPHC_INLINE void encodeCharacter(const Tables& tables, typename Tables::CodePoint character,
                                   Sink& sink) {
  typedef Conditional<sizeof character == 2, uint8_t, uint16_t> Page;
  const typename Tables::CodePoint moved = applyRanges(tables.ranges(), character);
  const uint8_t low = static_cast<uint8_t>(moved);
  const Page page = static_cast<Page>(moved >> 8);
  if (page == invisiblePage) return;
  const Page cellHigh =
      static_cast<Page>(page == 0 && tables.isOwnCode(low) ? 0 : page - firstCellPage);
  if (cellHigh < cellPages) return sink.put(joinBytes(static_cast<uint8_t>(cellHigh), low));

  Lookup<Page> lookup = {tables.characters(), page, low, unknownCell(tables)};
  if (page == firstAccent >> 8 && low < accentCount) {
    Cell base = 0;
    if (!sink.takeBack(base)) return;
    lookup = {tables.accents(), static_cast<Page>(accentPage(low, base, tables.astral())),
              static_cast<uint8_t>(base), base};
  }
  if (!putEntries(lookup.table, tables.astral(), lookup.page, lookup.low, sink)) {
    sink.put(lookup.otherwise);
  }
}

}  // namespace detail
}  // namespace glyphc
