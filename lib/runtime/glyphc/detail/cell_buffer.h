// Stores the cells of one controller and remembers which part has changed.
//
// Small members come before arrays throughout the runtime: an AVR reaches the first 64 bytes of an
// object in one instruction.
#pragma once

#include "ram_patterns.h"

namespace glyphc {
namespace detail {

// A position's bit within its byte, in an array of bits.
template <class Position>
uint8_t maskOf(Position at) {
  return static_cast<uint8_t>(1 << (at % 8));
}

// Nine bits per cell, for projects with few symbols. The ninth bit is slow to reach, so it only
// counts for cells whose low byte could be a symbol's.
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
  static constexpr unsigned symbolCount = Tables::symbolCount() + Tables::ramPatterns;
  // Keeps the low bytes of many symbols away from ASCII.
  static constexpr uint8_t flip = symbolCount > blankCode ? 0x80 : 0;

  static bool maybeSymbol(uint8_t low) { return static_cast<uint8_t>(low ^ flip) < symbolCount; }

  uint8_t ninthBit(Position at) const { return high_[at / 8] & maskOf(at) ? 1 : 0; }

  uint8_t high_[(Tables::capacity + 7) / 8];
  uint8_t low_[Tables::capacity];
};

// Sixteen bits per cell, for many symbols, or for transliteration, which reads each cell often.
template <class Tables>
class WideCells {
 public:
  typedef typename Tables::Position Position;

  bool maybeSymbolAt(Position at) const { return isSymbol(cells_[at]); }
  uint8_t low(Position at) const { return static_cast<uint8_t>(cells_[at]); }
  Cell get(Position at) const { return cells_[at]; }
  static bool hasNoSymbolNear(Position /*at*/) { return false; }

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
  Cell cells_[Tables::capacity];
};

template <class Tables>
class CellBuffer : private Tables {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;

  // Call reset() before anything else.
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
    return isRamPattern(tables(), index) ? '*' : readFlash(tables().fallbacks() + index);
  }

  GLYPHC_INLINE Cell get(Position at) const { return cells_.get(at); }
  bool isBlank(Position at) const { return get(at) == blankCode; }
  // A quick test that rules out most ROM codes.
  bool maybeSymbol(Position at) const { return cells_.maybeSymbolAt(at); }
  // The same for all eight cells that share `at / 8`.
  bool hasNoSymbolNear(Position at) const { return cells_.hasNoSymbolNear(at); }

  void set(Position at, Cell cell) {
    const uint8_t old = cells_.low(at);
    if (!cells_.set(at, cell, needsPlan_)) return;
    markChanged(at);
    if (Tables::hasLetters && !needsPlan_ && !exact_) noteWordChange(at, old);
  }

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

  static constexpr bool narrow = sizeof(typename Tables::Index) == 1 && !Tables::transliterable;
  struct Store : Conditional<narrow, NarrowCells<Tables>, WideCells<Tables>>,
                 RamPatterns<Tables> {};

  Position firstChanged_;
  Position endChanged_;
  bool needsPlan_;
  bool exact_ = true;
  Store cells_;
};

}  // namespace detail
}  // namespace glyphc
