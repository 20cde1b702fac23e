// The patterns that are to have slots, and how the slots are shared among groups of cells.
//
// A cell's tag names its group. The still cells choose first, from the slots that no declared field
// has claimed. Each such field then chooses within its claim, and marquees get what is left. All
// may use the still cells' patterns, but no other group's, so none changes because another does.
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

// The cells with one tag, and the places in a PatternSet that they may fill.
struct Group {
  uint8_t tag;
  uint8_t first;
  uint8_t end;
};

// Keeps the lowest of the patterns that it is offered, as many as there are slots. Patterns in RAM
// go before those, in the order of their offers, since their numbers depend on history.
template <class Tables>
class PatternSet {
 public:
  typedef typename Tables::Index Index;
  typedef CellBuffer<Tables> Buffer;

  // Calls plan.choose(buffer, group) for each group, and returns whether all were exact.
  template <class Plan>
  GLYPHC_INLINE bool share(const Buffer& buffer, Plan& plan) {
    const uint8_t slots = buffer.tables().slotCount();
    if (!buffer.mayHaveTags()) return plan.choose(buffer, {0, 0, slots});
    return shareByTags(buffer, plan, slots);
  }

  void clear(Group group) {
    for (uint8_t i = Buffer::mayHaveTags() ? group.first : 0; i < maxSlots; ++i)
      patterns_[i] = Marks<Index>::none;
  }

  bool has(Index pattern) const { return findSlot(patterns_, pattern) != noSlot; }

  // Returns the pattern that is left without a slot: this one, another, or Marks::none.
  Index offer(const Tables& tables, Index pattern, Group group) {
    if (tables.holds(pattern)) return Marks<Index>::none;
    if (pattern >= tables.patternCount() && !isRamPattern(tables, pattern)) return pattern;
    if (!Buffer::mayHaveTags()) group = {0, 0, tables.slotCount()};  // as constants
    if (group.tag != 0 && findSlot(patterns_, pattern) < stillCount()) return Marks<Index>::none;
    for (uint8_t i = group.first; i < group.end; ++i) {
      const Index held = patterns_[i];
      if (held == pattern) return Marks<Index>::none;
      if (isRamPattern(tables, held) || (held < pattern && !isRamPattern(tables, pattern)))
        continue;
      patterns_[i] = pattern;
      pattern = held;
    }
    return pattern;
  }

  // The shape for a position, or its fallback if only another group has a slot for it.
  GLYPHC_INLINE Cell allowed(const Buffer& buffer, typename Tables::Position at, Cell shape) const {
    const bool isShared = buffer.mayHaveTags() && stillCount() != noSlot && isSymbol(shape);
    if (!isShared || serves(indexOf<Index>(shape), buffer.tagAt(at))) return shape;
    return buffer.fallback(indexOf<Index>(shape));
  }

 private:
  static constexpr uint8_t lastTag = Tables::hasFields ? mostTag : marqueeTag;

  static uint8_t within(unsigned count, uint8_t most) {
    return count < most ? static_cast<uint8_t>(count) : most;
  }

  uint8_t stillCount() const { return shares_[0]; }

  template <class Plan>
  bool shareByTags(const Buffer& buffer, Plan& plan, uint8_t slots) {
    const uint16_t tags = buffer.tagsInUse();
    Group group = {0, 0, slots};
    for (uint8_t tag = lastTag; tag > marqueeTag; --tag) {
      if (tags >> tag & 1) group.end -= within(buffer.claim(tag), group.end);
    }
    bool exact = true;
    do {
      exact &= plan.choose(buffer, group);
      if (group.tag == 0) {
        group.end = within(findSlot(patterns_, Marks<Index>::none), group.end);
        shares_[0] = tags == 0 ? noSlot : group.end;
        group.tag = lastTag + 1;
      }
      while (--group.tag > 0 && !(tags >> group.tag & 1)) {
      }
      group.first = group.end;
      group.end =
          group.tag == marqueeTag ? slots : within(group.first + buffer.claim(group.tag), slots);
      for (uint8_t i = group.first; Tables::hasFields && i < group.end; ++i)
        shares_[1 + i] = group.tag;
    } while (group.tag != 0);
    return exact;
  }

  bool serves(Index pattern, uint8_t tag) const {
    for (uint8_t i = 0; i < (tag == 0 ? stillCount() : maxSlots); ++i) {
      const bool mayUse = !Tables::hasFields || i < stillCount() || shares_[1 + i] == tag;
      if (patterns_[i] == pattern && mayUse) return true;
    }
    return false;
  }

  Index patterns_[maxSlots];
  // The count of the still cells' patterns, which come first, or noSlot if no cell has a tag. With
  // fields, the tag that owns each place follows.
  uint8_t shares_[Tables::hasFields ? 1 + maxSlots : 1];
};

}  // namespace detail
}  // namespace glyphc
