// Stores the cells of a screen and remembers which part has changed.
//
// Small members come before arrays throughout the runtime: an AVR reaches the first 64 bytes of an
// object in one instruction.
#pragma once

#include "tables.h"

namespace glyphc {

// Nine bits per cell, for projects with few symbols. The ninth bit is slow to reach, so it only
// counts for cells whose low byte could be a symbol's.
template <class Tables>
class NarrowCells {
 public:
  typedef typename Tables::Position Position;

  static GLYPHC_INLINE bool maybeSymbol(uint8_t low) { return low < Tables::symbolCount(); }
  GLYPHC_INLINE bool maybeSymbolAt(Position at) const { return maybeSymbol(low_[at]); }

  GLYPHC_INLINE Cell get(Position at) const {
    const uint8_t low = low_[at];
    return joinBytes(maybeSymbol(low) ? ninthBit(at) : 0, low);
  }

  GLYPHC_INLINE void blank(Position at) {
    if (maybeSymbol(blankCode)) high_[at / 8] = 0;
    low_[at] = blankCode;
  }

  // Returns false if the cell is sure to be unchanged. Sets `symbols` if one may have come or gone.
  GLYPHC_INLINE bool set(Position at, Cell cell, bool& symbols) {
    const uint8_t old = low_[at];
    const uint8_t low = static_cast<uint8_t>(cell);
    low_[at] = low;
    if (!maybeSymbol(low) && !maybeSymbol(old)) return low != old;
    uint8_t& bits = high_[at / 8];
    const uint8_t mask = maskOf(at);
    bits |= mask;
    if (!isSymbol(cell)) bits ^= mask;
    return symbols = true;
  }

 private:
  static GLYPHC_INLINE uint8_t maskOf(Position at) { return static_cast<uint8_t>(1 << (at % 8)); }

  GLYPHC_NOINLINE uint8_t ninthBit(Position at) const { return high_[at / 8] & maskOf(at) ? 1 : 0; }

  uint8_t high_[(Tables::capacity + 7) / 8];
  uint8_t low_[Tables::capacity];
};

template <class Tables>
class WideCells {
 public:
  typedef typename Tables::Position Position;

  bool maybeSymbolAt(Position at) const { return isSymbol(cells_[at]); }
  Cell get(Position at) const { return cells_[at]; }
  void blank(Position at) { cells_[at] = blankCode; }

  bool set(Position at, Cell cell, bool& symbols) {
    const Cell old = cells_[at];
    cells_[at] = cell;
    if (old != cell && isSymbol(old | cell)) symbols = true;
    return old != cell;
  }

 private:
  Cell cells_[Tables::capacity];
};

template <class Tables>
class CellBuffer : private Tables {
 public:
  typedef typename Tables::Position Position;

  // Call reset() before anything else.
  explicit CellBuffer(const Tables& source) : Tables(source) {}

  const Tables& tables() const { return *this; }
  GLYPHC_INLINE Cell get(Position at) const { return cells_.get(at); }
  // A quick test that rules out most ROM codes.
  GLYPHC_INLINE bool maybeSymbol(Position at) const { return cells_.maybeSymbolAt(at); }

  GLYPHC_INLINE void set(Position at, Cell cell) {
    if (!cells_.set(at, cell, symbolsChanged_)) return;
    if (at < firstChanged_) firstChanged_ = at;
    if (at >= endChanged_) endChanged_ = static_cast<Position>(at + 1);
  }

  GLYPHC_INLINE void reset() {
    for (Position at = 0; at != tables().size(); ++at) cells_.blank(at);
    markAllChanged();
  }

  // No cell outside these bounds has changed.
  Position firstChanged() const { return firstChanged_; }
  Position endChanged() const { return endChanged_; }
  bool symbolsChanged() const { return symbolsChanged_; }

  GLYPHC_INLINE void markAllChanged() {
    firstChanged_ = 0;
    endChanged_ = tables().size();
    symbolsChanged_ = true;
  }

  GLYPHC_INLINE void markUnchanged() {
    firstChanged_ = tables().size();
    endChanged_ = 0;
    symbolsChanged_ = false;
  }

 private:
  Position firstChanged_;
  Position endChanged_;
  bool symbolsChanged_;
  typename Select<sizeof(typename Tables::Index) == 1, NarrowCells<Tables>, WideCells<Tables>>::Type
      cells_;
};

}  // namespace glyphc
