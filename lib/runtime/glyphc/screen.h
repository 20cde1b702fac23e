// A canvas that is kept in step with a display, sending only what differs.
//
// 1. After a completed flush() every cell shows its content, or that content's fallback.
// 2. During flush() a cell whose appearance stays the same is never disturbed.
// 3. A screen with no more distinct non-ROM patterns than slots is exact.
// 4. What is shown depends only on the buffer. A flush with nothing changed sends nothing.
// 5. No input writes outside the buffer.
//
// 2 holds because equal dots are one pattern, and a slot is only rewritten when no cell wants the
// pattern in it.
#pragma once

#include "glyph.h"
#include "letter_plan.h"
#include "port.h"
#include "wrap.h"

namespace glyphc {

template <class Tables, class Device>
class Screen : public Canvas<Tables> {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;

  explicit Screen(Device& device, const Tables& source = Tables())
      : Canvas<Tables>(source), device_(device) {
    begin();
  }

  // Empties the buffer and forgets what the display holds. It sends nothing.
  GLYPHC_NOINLINE void begin() {
    this->clear();
    invalidate();
  }

  // Makes the next flush send everything, as after other code has used the display.
  GLYPHC_NOINLINE void invalidate() {
    for (Index& pattern : resident_) pattern = unknownPattern;
    for (Position at = 0; at < tables().size(); ++at) shown_[at] = unknownCode;
    buffer_.markAllChanged();
  }

  // Returns false if the bus failed. The next flush then sends everything again.
  bool flush() {
    if (buffer_.firstChanged() >= buffer_.endChanged()) return true;
    PlanFor<Tables> plan(buffer_);
    bool inCgram = false;
    if (Tables::hasLetters || buffer_.symbolsChanged()) {
      replan(plan);
      inCgram = loadPatterns(plan);
    }
    CellWriter<Tables, Device> writer;
    plan.forEach(buffer_.firstChanged(), buffer_.endChanged(),
                 [this, &writer](Position at, Cell cell, Position /*source*/) {
                   const uint8_t code = codeOf(cell);
                   if (shown_[at] == code) return;
                   shown_[at] = code;
                   writer.write(device_, tables(), at, code);
                 });
    // A driver's owner may print next, and that must not go into CGRAM.
    if (!Port<Device>::isBus && inCgram && !writer.wrote()) writer.moveTo(device_, tables(), 0);
    buffer_.markUnchanged();
    if (commitWrites(device_, 0)) return true;
    invalidate();
    return false;
  }

  // Whether the last flush showed every cell as itself: no fallback and no unknown character.
  bool exact() const { return exact_; }

  // Fills the area with one page of word-wrapped text, counted from 0. Returns the number of pages.
  unsigned wrap(Field area, Text text, unsigned page = 0) {
    return printWrapped(*this, area, text, page);
  }

  unsigned wrap(Text text, unsigned page = 0) {
    const uint8_t columns = tables().columns();
    return wrap({0, 0, columns, static_cast<uint8_t>(tables().size() / columns), Align::left}, text,
                page);
  }

  // The cells that a line of text takes.
  unsigned width(Text text) const { return widthOf(tables(), text); }

  // Moves the animations of a printed screen on, and leaves its fields as they are.
  GLYPHC_INLINE void animate(Layout<Tables> layout, uint32_t ms) {
    if (layout.animate) layout.animate(*this, ms);
  }

  using Canvas<Tables>::tables;

 private:
  using Canvas<Tables>::buffer_;

  static constexpr Index unknownPattern = static_cast<Index>(-2);
  static constexpr uint8_t unknownCode = 0x0F;  // a mirror of slot 7, which is never sent

  GLYPHC_INLINE void replan(PlanFor<Tables>& plan) {
    const bool exact = plan.choose();
    // On a crowded screen, a change in one cell can give or take the slot of any other.
    if (!exact || !exact_) buffer_.markAllChanged();
    exact_ = exact;
  }

  // Returns whether anything was sent.
  GLYPHC_INLINE bool loadPatterns(const PlanFor<Tables>& plan) {
    uint8_t address = noAddress;
    bool sent = false;
    plan.forEach(buffer_.firstChanged(), buffer_.endChanged(),
                 [&](Position at, Cell cell, Position /*source*/) {
                   if (!needsLoading(plan, cell)) return;
                   load(freeSlot(plan, at), static_cast<Index>(cell - firstSymbol), address);
                   sent = true;
                 });
    return sent;
  }

  GLYPHC_INLINE bool needsLoading(const PlanFor<Tables>& plan, Cell cell) const {
    const Index pattern = static_cast<Index>(cell - firstSymbol);
    return cell >= firstSymbol && plan.has(pattern) && findSlot(resident_, pattern) == noSlot;
  }

  // Prefers the slot that the cell shows now, so that an animation stays in one slot.
  GLYPHC_INLINE uint8_t freeSlot(const PlanFor<Tables>& plan, Position at) const {
    uint8_t slot = tables().tall() ? shown_[at] / 2 : shown_[at];
    for (uint8_t next = 0; slot >= tables().slotCount() || plan.has(resident_[slot]); ++next) {
      slot = next;
    }
    return slot;
  }

  GLYPHC_INLINE void load(uint8_t slot, Index pattern, uint8_t& address) {
    const Index old = resident_[slot];
    resident_[slot] = pattern;
    Port<Device>::define(device_, slotCode(slot, tables().tall()), tables().pattern(pattern),
                         old == unknownPattern ? nullptr : tables().pattern(old),
                         patternBytes(tables().tall()), address);
  }

  GLYPHC_INLINE uint8_t codeOf(Cell cell) const {
    if (cell < firstSymbol) return static_cast<uint8_t>(cell);
    const Index pattern = static_cast<Index>(cell - firstSymbol);
    const uint8_t slot = findSlot(resident_, pattern);
    if (slot == noSlot) return readFlash(tables().fallbacks() + pattern);
    return slotCode(slot, tables().tall());
  }

  Device& device_;
  bool exact_ = true;
  Index resident_[maxSlots];
  uint8_t shown_[Tables::capacity];
};

}  // namespace glyphc
