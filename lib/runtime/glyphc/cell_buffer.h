// Stores the cells of a screen and remembers which part has changed.
#pragma once

#include "tables.h"

namespace glyphc {

// Nine bits per cell, for projects with few symbols. The ninth bit is slow to reach, so it is only
// kept for cells whose low byte could be a symbol's.
template <class Tables>
class NarrowCells {
 public:
  typedef typename Tables::Position Position;

  GLYPHC_INLINE bool maybeSymbol(Position at) const { return low_[at] < Tables::symbolCount(); }

  GLYPHC_INLINE Cell get(Position at) const { return maybeSymbol(at) ? getNineBits(at) : low_[at]; }

  // Returns false if the cell is sure to be unchanged.
  GLYPHC_INLINE bool set(Position at, Cell cell) {
    const uint8_t low = static_cast<uint8_t>(cell);
    if (low < Tables::symbolCount()) {
      uint8_t& bits = high_[at / 8];
      const uint8_t mask = maskOf(at);
      bits = static_cast<uint8_t>(cell >= firstSymbol ? bits | mask : bits & ~mask);
    } else if (low_[at] == low) {
      return false;
    }
    low_[at] = low;
    return true;
  }

 private:
  static uint8_t maskOf(Position at) { return static_cast<uint8_t>(1 << (at % 8)); }

  GLYPHC_NOINLINE Cell getNineBits(Position at) const {
    return high_[at / 8] & maskOf(at) ? firstSymbol | low_[at] : low_[at];
  }

  uint8_t low_[Tables::capacity] = {};
  uint8_t high_[(Tables::capacity + 7) / 8] = {};
};

template <class Tables>
class WideCells {
 public:
  typedef typename Tables::Position Position;

  bool maybeSymbol(Position at) const { return cells_[at] >= firstSymbol; }
  Cell get(Position at) const { return cells_[at]; }

  bool set(Position at, Cell cell) {
    const bool differs = cells_[at] != cell;
    cells_[at] = cell;
    return differs;
  }

 private:
  Cell cells_[Tables::capacity] = {};
};

template <class Tables>
class CellBuffer : private Tables {
 public:
  typedef typename Tables::Position Position;

  explicit CellBuffer(const Tables& source) : Tables(source) {}

  const Tables& tables() const { return *this; }
  GLYPHC_INLINE Cell get(Position at) const { return cells_.get(at); }
  // A quick test that rules out most ROM codes.
  GLYPHC_INLINE bool maybeSymbol(Position at) const { return cells_.maybeSymbol(at); }

  GLYPHC_INLINE void set(Position at, Cell cell) {
    const bool wasSymbol = maybeSymbol(at);
    if (!cells_.set(at, cell)) return;
    if (wasSymbol || cell >= firstSymbol) symbolsChanged_ = true;
    if (at < firstChanged_) firstChanged_ = at;
    if (at >= endChanged_) endChanged_ = static_cast<Position>(at + 1);
  }

  // No cell outside these bounds has changed.
  Position firstChanged() const { return firstChanged_; }
  Position endChanged() const { return endChanged_; }
  bool symbolsChanged() const { return symbolsChanged_; }

  void markAllChanged() {
    firstChanged_ = 0;
    endChanged_ = tables().size();
    symbolsChanged_ = true;
  }

  void markUnchanged() {
    firstChanged_ = tables().size();
    endChanged_ = 0;
    symbolsChanged_ = false;
  }

 private:
  Position firstChanged_ = 0;
  Position endChanged_ = 0;
  bool symbolsChanged_ = false;
  typename Select<sizeof(typename Tables::Index) == 1, NarrowCells<Tables>, WideCells<Tables>>::Type
      cells_;
};

}  // namespace glyphc
