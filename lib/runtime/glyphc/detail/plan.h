// Decides which patterns get a slot. The decision depends on the buffer alone.
#pragma once

#include "pattern_set.h"

namespace glyphc {
namespace detail {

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
    Reader(const Plan& plan, const Buffer& buffer) : plan_(plan), buffer_(buffer) {}

    GLYPHC_INLINE Cell get(Position at) const {
      return plan_.chosen_.allowed(buffer_, at, buffer_.get(at));
    }
    bool maybeSymbol(Position at) const { return buffer_.maybeSymbol(at); }

   private:
    const Plan& plan_;
    const Buffer& buffer_;
  };

  // Returns whether every cell will show as itself.
  GLYPHC_INLINE bool choose(const Buffer& buffer) { return chosen_.share(buffer, *this); }

  // The same for one group.
  GLYPHC_INLINE bool choose(const Buffer& buffer, Group group) {
    chosen_.clear(group);
    bool exact = true;
    for (Position at = 0; at < buffer.size(); ++at) {
      if (buffer.hasNoSymbolNear(at)) {
        at |= 7;
        continue;
      }
      const Cell cell = buffer.get(at);
      if (!isSymbol(cell) || !buffer.isPlanned(at, group.tag)) continue;
      if (chosen_.offer(buffer.tables(), indexOf<Index>(cell), group) != Marks<Index>::none)
        exact = false;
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
