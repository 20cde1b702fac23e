// How much one call may send to a Panel, and what a call that runs out leaves for the next.
#pragma once

#include "plan.h"

namespace glyphc {
namespace detail {

// A pattern on its way into a slot.
template <class Tables>
struct Load {
  uint8_t slot;
  uint8_t row;  // the next to send
  typename Tables::Index pattern;
};

template <class Tables>
struct Progress {
  typename Tables::Position resume = 0;  // the cell that did not fit
  Load<Tables> load;                     // that cell's pattern, unless the slot is noSlot

  // Call this before a whole flush, which may give that slot to another pattern.
  void abandon(CellBuffer<Tables>& buffer) {
    if (Tables::ramPatterns > 0 && load.slot != noSlot) buffer.markSent(load.pattern, Sent::no);
    load.slot = noSlot;
  }
};

struct Unlimited {
  static constexpr bool limits = false;
  static constexpr bool take(uint8_t /*bytes*/) { return true; }
  template <class Position>
  static Position start(Position first, Position /*end*/) {
    return first;
  }
  template <class Position>
  static void reach(Position /*at*/) {}
};

// Bytes that one call may send. The first request is always granted, so that it makes progress.
template <class Tables>
class Budget {
 public:
  typedef typename Tables::Position Position;

  static constexpr bool limits = true;

  Budget(Progress<Tables>& made, unsigned bytes) : progress(made), left_(bytes) {}

  bool take(uint8_t bytes) {
    if (spent_ && bytes > left_) return false;
    left_ = bytes < left_ ? left_ - bytes : 0;
    return spent_ = true;
  }

  // A call starts at the cell that did not fit, so that none starves while others change.
  Position start(Position first, Position end) const {
    return progress.resume > first && progress.resume < end ? progress.resume : first;
  }

  // Call this before spending anything on a cell.
  void reach(Position at) { progress.resume = at; }

  Progress<Tables>& progress;

 private:
  unsigned left_;
  bool spent_ = false;
};

}  // namespace detail
}  // namespace glyphc
