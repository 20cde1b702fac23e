// Stores the cells of one controller and remembers which part has changed.
//
// Small members come before arrays throughout the runtime: an AVR reaches the first 64 bytes of an
// object in one instruction.
#pragma once

#include "ram_patterns.h"

namespace glyphc {
namespace detail {

// A tag puts a cell in a group with its own share of the slots; see pattern_set.h. Still cells have
// 0, and declared fields the tags after a marquee's.
const uint8_t marqueeTag = 1;
const uint8_t mostTag = 15;
const unsigned mostTaggedSymbols = 0xE00;

// In firmware without a marquee nothing clears this, so the compiler can drop the code for tags.
// It starts with an unusual value, since avr-g++ 5 would merge it with any equal constant, and then
// keep that code.
GLYPHC_INLINE uint8_t& noMarqueeYet() {
  static uint8_t mark = 0xA7;
  return mark;
}
GLYPHC_INLINE bool marqueeIsUsed() { return noMarqueeYet() == 0; }

// The slots that each declared field claims. It takes no space where there are none.
template <bool hasFields>
struct Claims {
  uint8_t claimOf(uint8_t tag) const { return slots[tag]; }
  void setClaim(uint8_t tag, uint8_t count) { slots[tag] = count; }
  uint8_t slots[mostTag + 1] = {};
};
template <>
struct Claims<false> {
  static uint8_t claimOf(uint8_t /*tag*/) { return 0; }
  static void setClaim(uint8_t /*tag*/, uint8_t /*count*/) {}
};

// A position's bit within its byte, in an array of bits.
template <class Position>
uint8_t maskOf(Position at) {
  return static_cast<uint8_t>(1 << (at % 8));
}

// Nine bits per cell, for projects with few symbols. The ninth bit is slow to reach, so it only
// counts for cells whose low byte could be a symbol's. There is no bit for a marquee's tag. So if
// there is room, each symbol of text has a second number, which stands for it with that tag.
template <class Tables>
class NarrowCells {
 public:
  typedef typename Tables::Position Position;

  GLYPHC_INLINE bool maybeSymbolAt(Position at) const { return maybeSymbol(low_[at]); }
  uint8_t low(Position at) const { return low_[at]; }

  GLYPHC_INLINE Cell get(Position at) const {
    const uint8_t low = low_[at];
    const uint8_t high = maybeSymbol(low) ? ninthBit(at) : 0;
    return joinBytes(high, high ? low ^ flip : low);
  }

  bool hasNoSymbolNear(Position at) const { return high_[at / 8] == 0; }

  static constexpr bool hasRoomForTags() { return ownCount + tagStep <= 0x100; }
  static GLYPHC_INLINE uint8_t tagOf(const Tables& /*tables*/, Cell stored) {
    return stored >= firstSymbol + ownCount ? marqueeTag : 0;
  }
  static GLYPHC_INLINE Cell withoutTag(const Tables& tables, Cell stored) {
    return marqueeIsUsed() && tagOf(tables, stored) ? static_cast<Cell>(stored - shift) : stored;
  }
  static Cell withTag(const Tables& /*tables*/, Cell cell, uint8_t /*tag*/) {
    const Cell place = static_cast<Cell>(cell - firstSymbol - Tables::firstTextPattern());
    return hasRoomForTags() && place < tagStep ? static_cast<Cell>(cell + shift) : cell;
  }

  void blank(Position size) {
    for (uint8_t& bits : high_) bits = 0;
    for (Position at = 0; at != size; ++at) low_[at] = blankCode;
  }

  // Returns false if the cell is sure to be unchanged. Sets `symbols` if one may have come or gone.
  bool set(Position at, Cell cell, bool& symbols) {
    const uint8_t old = low_[at];
    const uint8_t low = static_cast<uint8_t>(isSymbol(cell) ? cell ^ flip : cell);
    low_[at] = low;
    if (!maybeSymbol(low) && !maybeSymbol(old)) return low != old;
    uint8_t& bits = high_[at / 8];
    const uint8_t mask = maskOf(at);
    bits |= mask;
    if (!isSymbol(cell)) bits ^= mask;
    return symbols = true;
  }

 private:
  static constexpr unsigned ownCount = Tables::symbolCount() + Tables::ramPatterns;
  // Inverse text, which is in RAM, can scroll too.
  static constexpr unsigned tagStep =
      (Tables::ramPatterns < runTimePatterns ? Tables::symbolCount() : ownCount) -
      Tables::firstTextPattern();
  static constexpr unsigned shift = ownCount - Tables::firstTextPattern();
  static constexpr unsigned symbolCount =
      ownCount + tagStep <= 0x100 ? ownCount + tagStep : ownCount;
  // Keeps the low bytes of many symbols away from ASCII.
  static constexpr uint8_t flip = symbolCount > blankCode ? 0x80 : 0;

  static bool isBelow(uint8_t low, unsigned count) {
    return flip ? static_cast<int8_t>(low) < int(count) - 0x80 : low < count;
  }
  // The second numbers may reach into ASCII, which only firmware with a marquee is to pay for.
  static GLYPHC_INLINE bool maybeSymbol(uint8_t low) {
    return isBelow(low, marqueeIsUsed() ? symbolCount : ownCount);
  }

  uint8_t ninthBit(Position at) const { return high_[at / 8] & maskOf(at) ? 1 : 0; }

  uint8_t high_[(Tables::capacity + 7) / 8];
  uint8_t low_[Tables::capacity];
};

// Sixteen bits per cell, for many symbols, or for transliteration, which reads each cell often.
// The highest four are the tag, unless the symbols need them.
template <class Tables>
class WideCells {
 public:
  typedef typename Tables::Position Position;

  bool maybeSymbolAt(Position at) const { return isSymbol(cells_[at]); }
  uint8_t low(Position at) const { return static_cast<uint8_t>(cells_[at]); }
  Cell get(Position at) const { return cells_[at]; }
  static bool hasNoSymbolNear(Position /*at*/) { return false; }

  static GLYPHC_INLINE uint8_t tagOf(const Tables& tables, Cell stored) {
    return hasRoomForTags(tables) ? highOf(stored) >> 4 : 0;
  }
  static GLYPHC_INLINE Cell withoutTag(const Tables& tables, Cell stored) {
    return (Tables::hasFields || marqueeIsUsed()) && hasRoomForTags(tables) ? stored & 0x0FFF
                                                                            : stored;
  }
  static Cell withTag(const Tables& tables, Cell cell, uint8_t tag) {
    return hasRoomForTags(tables) ? static_cast<Cell>(cell | Cell(tag) << 12) : cell;
  }

  void blank(Position size) {
    for (Position at = 0; at != size; ++at) cells_[at] = blankCode;
  }

  bool set(Position at, Cell cell, bool& symbols) {
    const Cell old = cells_[at];
    if (old == cell) return false;
    cells_[at] = cell;
    if (isSymbol(old | cell)) symbols = true;
    return true;
  }

 private:
  static GLYPHC_INLINE bool hasRoomForTags(const Tables& tables) {
    return tables.symbolCount() + 0U <= mostTaggedSymbols;
  }

  Cell cells_[Tables::capacity];
};

template <class Tables>
class CellBuffer : private Tables {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;

  const Tables& tables() const { return *this; }
  Tables& tables() { return *this; }
  RamPatterns<Tables>& ram() { return cells_; }
  Position size() const { return tables().partSize(); }

  // Reads whole blocks of rows. False for a symbol that is no pattern.
  bool readRows(Index index, uint8_t* rows) {
    const auto* entry = ram().find(index);
    if (entry) {
      unpackRows(InRam{entry->packed}, rows, tables().tall());
    } else if (index < tables().patternCount()) {
      unpackRows(tables().pattern(index), rows, tables().tall());
    } else {
      return false;
    }
    return true;
  }

  void markSent(Index index, Sent sent) {
    if (auto* entry = ram().find(index)) entry->sent = sent;
  }

  // The code that a pattern shows if it has no slot.
  uint8_t fallback(Index index) const {
    return isRamPattern(tables(), index) ? cells_.fallback(index)
                                         : readFlash(tables().fallbacks() + index);
  }

  GLYPHC_INLINE Cell get(Position at) const { return Cells::withoutTag(tables(), cells_.get(at)); }
  // The cell with its tag, as set() takes it.
  Cell stored(Position at) const { return cells_.get(at); }
  bool isBlank(Position at) const { return get(at) == blankCode; }
  // A quick test that rules out most ROM codes.
  bool maybeSymbol(Position at) const { return cells_.maybeSymbolAt(at); }
  // The same for all eight cells that share `at / 8`.
  bool hasNoSymbolNear(Position at) const { return cells_.hasNoSymbolNear(at); }

  void set(Position at, Cell cell) {
    cells_.markPrinted(at);
    const uint8_t old = cells_.low(at);
    if (!cells_.set(at, cell, needsPlan_)) return;
    markChanged(at);
    if (Tables::hasLetters && !needsPlan_ && !exact_) noteWordChange(at, old);
  }

  static GLYPHC_INLINE bool mayHaveTags() { return Tables::hasFields || marqueeIsUsed(); }
  GLYPHC_INLINE uint8_t tagAt(Position at) const {
    return mayHaveTags() ? Cells::tagOf(tables(), cells_.get(at)) : 0;
  }
  // Whether a cell is in another group than the one before it.
  GLYPHC_INLINE bool startsGroup(Position at) const { return tagAt(at) != tagAt(at - 1); }
  // Whether a cell asks for a slot among those of a group.
  GLYPHC_INLINE bool isPlanned(Position at, uint8_t tag) const {
    return (!mayHaveTags() || tagAt(at) == tag) && !tables().hides(at);
  }
  uint8_t claim(uint8_t tag) const { return cells_.claimOf(tag); }

  // The tag lasts until the cell is next set. `claim` is for a declared field.
  void setTag(Position at, uint8_t tag, uint8_t claim) {
    if (claim != this->claim(tag)) needsPlan_ = true;
    cells_.setClaim(tag, claim);
    set(at, Cells::withTag(tables(), get(at), tag));
  }

  // A bit for each tag but 0 that a cell has.
  GLYPHC_INLINE uint16_t tagsInUse() const {
    uint16_t tags = 0;
    for (Position at = 0; mayHaveTags() && at != size(); ++at) {
      if (const uint8_t tag = tagAt(at)) tags = static_cast<uint16_t>(tags | 1U << tag);
    }
    return tags;
  }

  // Call this before anything else.
  void reset() {
    cells_.blank(size());
    markAllChanged();
  }

  // No cell outside these bounds has changed.
  Position firstChanged() const { return firstChanged_; }
  Position endChanged() const { return endChanged_; }
  // Whether a change since markPlanned() may call for other patterns.
  bool needsPlan() const { return needsPlan_; }

  // Whether the last plan showed every cell as itself.
  bool exact() const { return exact_; }

  void markChanged(Position at) {
    if (at < firstChanged_) firstChanged_ = at;
    if (at >= endChanged_) endChanged_ = static_cast<Position>(at + 1);
  }

  void markAllChanged() {
    firstChanged_ = 0;
    endChanged_ = size();
    needsPlan_ = true;
  }

  GLYPHC_INLINE void markRowsChanged() {
    if (endChanged_ == 0) return;
    firstChanged_ = rowStart(tables(), firstChanged_);
    endChanged_ = static_cast<Position>(rowStart(tables(), endChanged_ - 1) + tables().columns());
  }

  void markPlanned(bool exact) {
    needsPlan_ = false;
    exact_ = exact;
  }

  void markUnchanged() {
    firstChanged_ = size();
    endChanged_ = 0;
  }

 private:
  // A ROM code matters to the letters before it in its word: a blank ends the word, and a Latin
  // letter keeps the last one out of capitals.
  void noteWordChange(Position at, uint8_t old) {
    const uint8_t code = cells_.low(at);
    if (old != blankCode && code != blankCode && isLatin(old) == isLatin(code)) return;
    while (at-- > 0 && !needsPlan_) {
      needsPlan_ = maybeSymbol(at);
      if (!Tables::transliterable || cells_.low(at) == blankCode) return;
    }
  }

  // An Lcd does without tags rather than take twice the RAM for its cells.
  template <class Same,
            bool mayBeNarrow = sizeof(Index) == 1 && !Same::transliterable && !Same::hasFields>
  struct IsNarrow : FalseType {};
  template <class Same>
  struct IsNarrow<Same, true> : BoolConstant<NarrowCells<Same>::hasRoomForTags() ||
                                             Same::ramPatterns % runTimePatterns != 0> {};

  typedef Conditional<IsNarrow<Tables>::value, NarrowCells<Tables>, WideCells<Tables>> Cells;
  struct Store : Cells, RamPatterns<Tables>, Claims<Tables::hasFields> {};

  Position firstChanged_;
  Position endChanged_;
  bool needsPlan_;
  bool exact_ = true;
  Store cells_;
};

}  // namespace detail
}  // namespace glyphc
