// Decides which patterns get a slot. The decision depends on the buffer alone.
#pragma once

#include "cell_buffer.h"

namespace glyphc {
namespace detail {

const uint8_t noSlot = 0xFF;

template <class Index>
uint8_t findSlot(const Index (&patterns)[maxSlots], Index pattern) {
  for (uint8_t slot = 0; slot < maxSlots; ++slot) {
    if (patterns[slot] == pattern) return slot;
  }
  return noSlot;
}

// Keeps the lowest of the patterns that it is offered, as many as there are slots. Patterns in RAM
// go before those, in the order of their offers, since their numbers depend on history.
template <class Tables>
class PatternSet {
 public:
  typedef typename Tables::Index Index;

  void clear() {
    for (Index& pattern : patterns_) pattern = Marks<Index>::none;
  }

  bool has(Index pattern) const { return findSlot(patterns_, pattern) != noSlot; }

  // Returns the pattern that is left without a slot: this one, another, or Marks::none.
  Index offer(const Tables& tables, Index pattern) {
    if (tables.holds(pattern)) return Marks<Index>::none;
    if (pattern >= tables.patternCount() && !isRamPattern(tables, pattern)) return pattern;
    for (uint8_t i = 0; i < tables.slotCount(); ++i) {
      const Index held = patterns_[i];
      if (held == pattern) return Marks<Index>::none;
      if (isRamPattern(tables, held) || (held < pattern && !isRamPattern(tables, pattern)))
        continue;
      patterns_[i] = pattern;
      pattern = held;
    }
    return pattern;
  }

 private:
  Index patterns_[maxSlots];
};

// The plan for projects whose cells can each fall back on their own. LetterPlan has the same calls.
template <class Tables>
class Plan {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;
  typedef CellBuffer<Tables> Buffer;

  // Reads what each position is to show: a ROM code or a pattern.
  class Reader {
   public:
    Reader(const Plan& /*plan*/, const Buffer& buffer) : buffer_(buffer) {}

    GLYPHC_INLINE Cell get(Position at) const { return buffer_.get(at); }
    bool maybeSymbol(Position at) const { return buffer_.maybeSymbol(at); }

   private:
    const Buffer& buffer_;
  };

  // Returns whether every cell will show as itself.
  GLYPHC_INLINE bool choose(const Buffer& buffer) {
    chosen_.clear();
    bool exact = true;
    for (Position at = 0; at < buffer.size(); ++at) {
      if (buffer.hasNoSymbolNear(at)) {
        at |= 7;
        continue;
      }
      const Cell cell = buffer.get(at);
      if (!isSymbol(cell) || buffer.tables().hides(at)) continue;
      if (chosen_.offer(buffer.tables(), indexOf<Index>(cell)) != Marks<Index>::none) exact = false;
    }
    return exact;
  }

  bool has(Index pattern) const { return chosen_.has(pattern); }
  // Whether a change can move other cells of its row.
  static constexpr bool spellsWords() { return false; }

  // Calls put(position, code or pattern, position in the buffer) for the row that starts at
  // `first`.
  template <class Put>
  void layOutRow(const Buffer& buffer, Position first, Put put) const {
    for (Position at = first; at < first + buffer.tables().columns(); ++at) {
      put(at, buffer.get(at), at);
    }
  }

 private:
  PatternSet<Tables> chosen_;
};

}  // namespace detail
}  // namespace glyphc
