// Decides which patterns get a slot. The decision depends on the buffer alone.
#pragma once

#include "cell_buffer.h"

namespace glyphc {

const uint8_t noSlot = 0xFF;

template <class Index>
GLYPHC_NOINLINE uint8_t findSlot(const Index (&patterns)[maxSlots], Index pattern) {
  for (uint8_t slot = 0; slot < maxSlots; ++slot) {
    if (patterns[slot] == pattern) return slot;
  }
  return noSlot;
}

// Keeps the lowest of the patterns that it is offered, as many as there are slots.
template <class Tables>
class PatternSet {
 public:
  typedef typename Tables::Index Index;

  void clear() {
    for (Index& pattern : patterns_) pattern = none;
  }

  bool has(Index pattern) const { return findSlot(patterns_, pattern) != noSlot; }

  // Returns false if this pattern or another had to go.
  GLYPHC_INLINE bool offer(const Tables& tables, Index pattern) {
    if (tables.holds(pattern)) return true;
    if (pattern >= tables.patternCount()) return false;
    for (uint8_t i = 0; i < tables.slotCount(); ++i) {
      const Index held = patterns_[i];
      if (held == pattern) return true;
      if (held < pattern) continue;
      patterns_[i] = pattern;
      pattern = held;
    }
    return pattern == none;
  }

 private:
  static constexpr Index none = static_cast<Index>(-1);

  Index patterns_[maxSlots];
};

// The plan for projects whose cells can each fall back on their own.
template <class Tables>
class Plan {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;

  explicit Plan(const CellBuffer<Tables>& buffer) : buffer_(buffer) {}

  // Returns whether every cell will show as itself.
  GLYPHC_INLINE bool choose() {
    chosen_.clear();
    bool exact = true;
    for (Position at = 0; at != buffer_.tables().size(); ++at) {
      if (!buffer_.maybeSymbol(at)) continue;
      const Cell cell = buffer_.get(at);
      if (!isSymbol(cell)) continue;
      if (!chosen_.offer(buffer_.tables(), static_cast<Index>(cell - firstSymbol))) exact = false;
    }
    return exact;
  }

  bool has(Index pattern) const { return chosen_.has(pattern); }

  // Calls visit(position, cell, position in the buffer), where the cell is a code or a pattern.
  template <class Visit>
  GLYPHC_INLINE void forEach(Position first, Position end, Visit visit) const {
    for (Position at = first; at < end; ++at) visit(at, buffer_.get(at), at);
  }

 private:
  const CellBuffer<Tables>& buffer_;
  PatternSet<Tables> chosen_;
};

}  // namespace glyphc
