// Looks characters up in a project's tables.
//
//   ranges()      count, first (2 bytes), target (2 bytes); ... 0
//                 Moves `count` characters to those at `target`. The ranges apply in order, until
//                 one gives a cell.
//   characters()  count, page, high byte of the cells, then `count` times: low byte of a
//                 character, low byte of its cell; ... 0
//                 A page is a character without its low byte, and is two bytes if the tables are
//                 astral(). A character with several entries takes several cells.
//                 Blocks are sorted by page, and their entries by character.
//   accents()     The same, for a cell and a combining mark: accentPage() and the cell's low byte.
//   plainLetters()  first character (2 bytes), then runs of: length, code; ... 0; ... 0, 0
//                 The codes of Latin letters that the other tables lack, or 0. With `alternates` in
//                 the length, every second letter of the run has the other case.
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

inline uint16_t applyRanges(const uint8_t* ranges, uint16_t character) {
  while (const uint8_t count = takeFlash(ranges)) {
    const uint16_t offset = static_cast<uint16_t>(character - takeFlashPair(ranges));
    const uint16_t target = takeFlashPair(ranges);
    if (offset >= count) continue;
    character = static_cast<uint16_t>(target + offset);
    if (highOf(target) >= firstCellPage) break;
  }
  return character;
}

// The first of a block's entries, which are sorted, that does not lie before `low`.
inline const uint8_t* firstEntryFrom(const uint8_t* entries, uint8_t count, uint8_t low) {
  while (count > 0) {
    const uint8_t half = count / 2;
    const uint8_t* middle = entries + 2 * half;
    const bool isBefore = static_cast<uint8_t>(takeFlashPair(middle)) < low;
    if (isBefore) entries = middle;
    count = isBefore ? static_cast<uint8_t>(count - half - 1) : half;
  }
  return entries;
}

template <class Page, class Sink>
GLYPHC_INLINE bool putEntriesByHalving(const uint8_t* table, Page page, uint8_t low, Sink& sink) {
  bool found = false;
  while (const uint8_t count = takeFlash(table)) {
    const uint16_t listed = takeFlashPair(table);
    const uint8_t high = takeFlash(table);
    const uint8_t* entry = table;
    table += 2 * count;
    if (listed < page) continue;
    if (listed > page) break;
    for (entry = firstEntryFrom(entry, count, low); entry != table; found = true) {
      const uint16_t pair = takeFlashPair(entry);
      if (static_cast<uint8_t>(pair) != low) break;
      sink.put(joinBytes(high, highOf(pair)));
    }
  }
  return found;
}

// Only astral tables can be long enough to repay the code for a binary search.
template <class Page, class Sink>
bool putEntries(const uint8_t* table, bool astral, Page page, uint8_t low, Sink& sink) {
  if (astral) return putEntriesByHalving(table, page, low, sink);
  bool found = false;
  while (uint8_t count = takeFlash(table)) {
    const uint8_t listed = takeFlash(table);
    const uint8_t high = takeFlash(table);
    if (listed != page) {
      table += 2 * count;
      continue;
    }
    do {
      const uint8_t key = takeFlash(table);
      const uint8_t cell = takeFlash(table);
      if (key != low) continue;
      sink.put(joinBytes(high, cell));
      found = true;
    } while (--count);
  }
  return found;
}

const uint8_t alternates = 0x80;

inline uint8_t plainLetter(const uint8_t* table, uint16_t character) {
  while (const uint16_t first = takeFlashPair(table)) {
    uint16_t offset = static_cast<uint16_t>(character - first);
    while (const uint8_t run = takeFlash(table)) {
      const uint8_t code = takeFlash(table);
      const uint8_t length = run & (alternates - 1);
      if (offset < length) return (run & alternates) && (offset & 1) ? code ^ 0x20 : code;
      offset = static_cast<uint16_t>(offset - length);
    }
  }
  return 0;
}

// The blocks of Unicode that have the emoji.
constexpr bool isEmoji(uint32_t character) {
  return (character >= 0x2190 && character < 0x2C00) ||
         (character >= 0x1F000 && character < 0x1FB00);
}

// The cell to show for a character that the tables lack.
template <class Tables>
GLYPHC_INLINE Cell standInFor(const Tables& tables, typename Tables::CodePoint character) {
  if (tables.marksEmoji() && isEmoji(character)) return '*';
  const bool mayBeLetter =
      tables.hasPlainLetters() && character == static_cast<uint16_t>(character);
  const uint8_t code =
      mayBeLetter ? plainLetter(tables.plainLetters(), static_cast<uint16_t>(character)) : 0;
  return code != 0 ? code : unknownCell(tables);
}

// Where to look for a character's cells.
template <class Page>
struct Lookup {
  const uint8_t* table;
  Page page;
  uint8_t low;
};

template <class Tables, class Sink>
GLYPHC_INLINE bool encodeInline(const Tables& tables, typename Tables::CodePoint character,
                                Sink& sink) {
  typedef Conditional<sizeof character == 2, uint8_t, uint16_t> Page;
  const uint16_t narrow = static_cast<uint16_t>(character);
  const typename Tables::CodePoint moved =
      narrow == character ? applyRanges(tables.ranges(), narrow) : character;
  const uint8_t low = static_cast<uint8_t>(moved);
  const Page page = static_cast<Page>(moved >> 8);
  if (page == invisiblePage) return true;
  const Page cellHigh =
      static_cast<Page>(page == 0 && tables.isOwnCode(low) ? 0 : page - firstCellPage);
  if (cellHigh < cellPages) {
    sink.put(joinBytes(static_cast<uint8_t>(cellHigh), low));
    return true;
  }

  Lookup<Page> lookup = {tables.characters(), page, low};
  Cell base = 0;  // the cell that a combining mark follows
  if (page == firstAccent >> 8 && low < accentCount) {
    if (!sink.takeBack(base)) return false;
    lookup = {tables.accents(), static_cast<Page>(accentPage(low, base, tables.astral())),
              static_cast<uint8_t>(base)};
  }
  if (putEntries(lookup.table, tables.astral(), lookup.page, lookup.low, sink)) return true;
  sink.put(base != 0 ? base : standInFor(tables, character));
  return false;
}

// Any sink, called through pointers. Tables that order text have several sinks, which then share
// one copy of the code that reads.
class AnySink {
 public:
  template <class Sink>
  static AnySink of(Sink& sink) {
    return AnySink(&sink, &putInto<Sink>, &takeBackFrom<Sink>);
  }
  static AnySink of(AnySink& sink) { return sink; }

  void put(Cell cell) const { put_(sink_, cell); }
  bool takeBack(Cell& cell) const { return takeBack_(sink_, cell); }

 private:
  typedef void Put(void* sink, Cell cell);
  typedef bool TakeBack(void* sink, Cell& cell);

  AnySink(void* sink, Put* putCell, TakeBack* takeCell)
      : sink_(sink), put_(putCell), takeBack_(takeCell) {}

  template <class Sink>
  static void putInto(void* sink, Cell cell) {
    static_cast<Sink*>(sink)->put(cell);
  }

  template <class Sink>
  static bool takeBackFrom(void* sink, Cell& cell) {
    return static_cast<Sink*>(sink)->takeBack(cell);
  }

  void* sink_;
  Put* put_;
  TakeBack* takeBack_;
};

template <class Tables>
GLYPHC_NOINLINE bool encodeShared(const Tables& tables, typename Tables::CodePoint character,
                                  AnySink sink) {
  return encodeInline(tables, character, sink);
}

// Calls sink.put(cell) for each cell of the character. For a combining mark it asks
// sink.takeBack(cell) for the cell before, and puts that again, with the mark if it can.
// Returns whether the tables have the character, or that cell with that mark.
template <class Tables, class Sink>
GLYPHC_INLINE bool encodeCharacter(const Tables& tables, typename Tables::CodePoint character,
                                   Sink& sink) {
  return tables.ordersText() ? encodeShared(tables, character, AnySink::of(sink))
                             : encodeInline(tables, character, sink);
}

}  // namespace detail
}  // namespace glyphc
