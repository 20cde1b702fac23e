// One controller: the plan for its cells, a mirror of what it holds, and its address counter.
//
// send() is the one way to bring it into step with its cells, whole or within a budget. The cells
// are a Canvas's or an Lcd's, so that a Canvas without a device carries no mirror.
#pragma once

#include "budget.h"
#include "letter_plan.h"
#include "port.h"

namespace glyphc {
namespace detail {

// Remembers that a driver's call has failed. Only hd44780 tells, so for others it takes no space.
template <bool reportsErrors>
class DriverErrors {
 protected:
  int note(int status) {
    failed_ |= status != 0;
    return status;
  }
  bool takeFailure() {
    const bool failed = failed_;
    failed_ = false;
    return failed;
  }

 private:
  bool failed_ = false;
};
template <>
class DriverErrors<false> {
 protected:
  static GLYPHC_INLINE int note(int status) { return status; }
  static GLYPHC_INLINE bool takeFailure() { return false; }
};

// `Places` knows where a position is on the controller, as ByRows does.
template <class Tables, class Device, class Places = ByRows>
class Panel : DriverErrors<IsHd44780<Device>::value> {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;
  typedef CellBuffer<Tables> Buffer;

  // Values of `counter` that are no position.
  static constexpr Position unknown = static_cast<Position>(-1);
  static constexpr Position inCgram = unknown - 65;  // plus the address there
  static constexpr Position unused = inCgram - 1;  // set before send(), to see if it sent anything

  Device* device;
  Position counter;  // the position that the next write goes to

  // Call this before anything else.
  void forget(Buffer& buffer) {
    forgetSlots(buffer);
    assumeAll(buffer, unknownCode);
    counter = unknown;
    buffer.markAllChanged();
  }

  void forgetSlots(Buffer& buffer) {
    for (Index& pattern : resident_) pattern = Marks<Index>::unknown;
    buffer.ram().markNoneSent();
  }

  void forgetCell(Buffer& buffer, Position at) {
    shown_[at] = unknownCode;
    buffer.markChanged(at);
  }

  void assumeAll(const Buffer& buffer, uint8_t code) {
    for (Position at = 0; at != buffer.size(); ++at) shown_[at] = code;
  }

  void assumeInSlot(uint8_t slot, Index pattern) { resident_[slot] = pattern; }

  // Afterwards, the buffer's changed part covers every cell that may look different.
  void plan(Buffer& buffer) {
    const bool exact = plan_.choose(buffer);
    // On a crowded screen, a change in one cell can give or take the slot of any other.
    if (!(exact & buffer.exact())) buffer.markAllChanged();
    buffer.markPlanned(exact);
  }

  // Patterns go first, in a pass of their own, which spares two addresses for each.
  bool send(Buffer& buffer, Unlimited all) {
    Reader cells = prepare(buffer);
    if (Tables::ramPatterns == 0) {
      serve(buffer, cells, loads, all);
      serve(buffer, cells, writes, all);
    } else {
      // Dots from RAM may be those of a ROM code, so a cell can leave its slot and look the same.
      // It must leave before the slot is loaded again.
      for (uint8_t work = writes; !serve(buffer, cells, work, all) || work == loads;) {
        work ^= loads | writes;
      }
    }
    buffer.markUnchanged();
    return true;
  }

  // Returns whether every cell now shows what it should.
  bool send(Buffer& buffer, Budget<Tables> budget) {
    Reader cells = prepare(buffer);
    if (budget.progress.load.slot != noSlot) {
      if (!finishLoad(buffer, Marks<Index>::unknown, budget)) return false;
      ++budget.progress.resume;
    }
    if (!serve(buffer, cells, loads | writes, budget)) return false;
    buffer.markUnchanged();
    return true;
  }

  // Loads the slots again whose patterns in RAM have changed, whether a cell shows them or not.
  void refreshSlots(Buffer& buffer) {
    for (uint8_t slot = 0; slot < maxSlots; ++slot) {
      if (isStale(buffer, resident_[slot])) load(buffer, slot, resident_[slot]);
    }
  }

  // Sends one byte as the controller should already have it. `step` counts round the cells and then
  // the rows of the slots. A driver takes a whole glyph, at its first row.
  void resend(Buffer& buffer, unsigned step) {
    const uint8_t rows = patternBytes(buffer.tables().tall());
    step %= buffer.size() + unsigned(maxSlots * rows);
    Progress<Tables> none;
    Budget<Tables> one(none, 0);
    if (step < buffer.size()) {
      const Position at = static_cast<Position>(step);
      if (shown_[at] != unknownCode) write(buffer, at, shown_[at], one);
      return;
    }
    const uint8_t slot = static_cast<uint8_t>((step - buffer.size()) / rows);
    Load<Tables> row = {slot, static_cast<uint8_t>((step - buffer.size()) % rows), resident_[slot]};
    if (row.pattern >= Marks<Index>::unknown || isStale(buffer, row.pattern)) return;
    if (Wires::isBus || row.row == 0) sendRows(buffer, row, Marks<Index>::unknown, one);
  }

  // Returns the device's Status.
  GLYPHC_INLINE int moveTo(const Tables& tables, Position at) {
    if (at == counter) return 0;
    counter = at;
    return this->note(Places::moveTo(*device, tables, at, shown_));
  }

  // Sends what a bus has queued. Returns false if anything since the last call did not arrive.
  GLYPHC_INLINE bool commit() { return !this->takeFailure() && commitWrites(*device, 0); }

 private:
  typedef typename PlanFor<Tables>::Reader Reader;
  typedef Port<Device> Wires;
  enum Work : uint8_t { loads = 1, writes = 2 };

  static constexpr uint8_t unknownCode = 0x0F;  // a second code for slot 7, which is never sent
  // An address and a code. Some drivers are given an address twice.
  static constexpr uint8_t cellCost = Wires::isBus ? 2 : 3;

  GLYPHC_INLINE Reader prepare(Buffer& buffer) {
    if (buffer.needsPlan()) plan(buffer);
    if (plan_.spellsWords()) buffer.markRowsChanged();
    return Reader(plan_, buffer);
  }

  // Goes through the changed cells, and returns whether it left none undone.
  template <class Limit>
  GLYPHC_INLINE bool serve(Buffer& buffer, Reader& cells, uint8_t work, Limit& budget) {
    const Position first = buffer.firstChanged();
    const Position end = buffer.endChanged();
    bool done = true;
    Position next = budget.start(first, end);
    for (Position step = first; step < end; ++step) {
      const Position at = Limit::limits ? next : step;
      if (++next == end) next = first;
      if (Places::skips(buffer.tables(), at) || (work == loads && !cells.maybeSymbol(at))) continue;
      const Cell cell = cells.get(at);
      uint8_t code = static_cast<uint8_t>(cell);
      if (isSymbol(cell)) {
        const Index pattern = indexOf<Index>(cell);
        const bool isPlanned = plan_.has(pattern);
        const uint8_t slot = findSlot(resident_, pattern);
        if (isPlanned && (slot == noSlot || isStale(buffer, pattern))) {
          budget.reach(at);
          if (work == writes) {
            done = false;
          } else if (!load(buffer, slot == noSlot ? freeSlot(buffer, at) : slot, pattern, budget)) {
            return false;
          }
          continue;
        }
        code = isPlanned ? slotCode(slot, buffer.tables().tall()) : buffer.fallback(pattern);
      }
      if ((work & writes) && shown_[at] != code && !write(buffer, at, code, budget)) return false;
    }
    return done;
  }

  template <class Limit>
  bool write(const Buffer& buffer, Position at, uint8_t code, Limit& budget) {
    budget.reach(at);
    if (!budget.take(at == counter ? 1 : cellCost)) return false;
    moveTo(buffer.tables(), at);
    shown_[at] = code;
    counter = Places::endsLine(buffer.tables(), at) ? unknown : static_cast<Position>(at + 1);
    this->note(Wires::write(*device, code));
    return true;
  }

  // A slot whose pattern no cell wants. It prefers the one that the cell shows now, so that an
  // animation stays in one slot.
  GLYPHC_INLINE uint8_t freeSlot(const Buffer& buffer, Position at) const {
    const Tables& tables = buffer.tables();
    uint8_t slot = tables.tall() ? shown_[at] / 2 : shown_[at];
    for (uint8_t next = 0; slot >= tables.slotCount() || plan_.has(resident_[slot]); ++next) {
      slot = next;
    }
    return slot;
  }

  static bool isStale(Buffer& buffer, Index pattern) {
    const auto* entry = buffer.ram().find(pattern);
    return entry && entry->sent == Sent::no;
  }

  // Gives the slot to a pattern, and returns the one whose dots it is known to have.
  GLYPHC_INLINE Index giveSlot(Buffer& buffer, uint8_t slot, Index pattern) {
    Index old = resident_[slot];
    if (auto* entry = buffer.ram().find(old)) {
      if (entry->sent != Sent::yes) old = Marks<Index>::unknown;
      entry->sent = Sent::no;
    }
    buffer.markSent(pattern, Sent::yes);
    resident_[slot] = pattern;
    return old;
  }

  bool load(Buffer& buffer, uint8_t slot, Index pattern, Unlimited all = {}) {
    Load<Tables> whole = {slot, 0, pattern};
    return sendRows(buffer, whole, giveSlot(buffer, slot, pattern), all);
  }

  // The slot counts as unknown until its cell has followed, which may be several calls later.
  bool load(Buffer& buffer, uint8_t slot, Index pattern, Budget<Tables>& budget) {
    const uint8_t whole = blocksOf(buffer.tables().tall()) * (1 + blockRows) + cellCost;
    if (!Wires::isBus && !budget.take(whole)) return false;
    const Index old = giveSlot(buffer, slot, pattern);
    resident_[slot] = Marks<Index>::unknown;
    budget.progress.load = {slot, 0, pattern};
    Budget<Tables> paid(budget.progress, cellCost);
    return finishLoad(buffer, old, Wires::isBus ? budget : paid);
  }

  // If the cell has changed meanwhile, it shows this pattern until its turn comes again.
  bool finishLoad(Buffer& buffer, Index old, Budget<Tables>& budget) {
    Load<Tables>& load = budget.progress.load;
    const Position at = budget.progress.resume;
    const uint8_t code = slotCode(load.slot, buffer.tables().tall());
    if (!sendRows(buffer, load, old, budget)) return false;
    if (shown_[at] != code && !write(buffer, at, code, budget)) return false;
    resident_[load.slot] = load.pattern;
    load.slot = noSlot;
    return true;
  }

  // A bus gets only the rows that differ from those of `old`. A driver takes a pattern whole.
  template <class Limit>
  GLYPHC_INLINE bool sendRows(Buffer& buffer, Load<Tables>& load, Index old, Limit& budget) {
    const bool tall = buffer.tables().tall();
    uint8_t rows[Tables::mostRows];
    buffer.readRows(load.pattern, rows);
    if (!Wires::isBus) {
      this->note(Wires::define(*device, load.slot, rows, tall));
      counter = inCgram;
      return true;
    }
    uint8_t before[Tables::mostRows];
    const bool knowsOld = buffer.readRows(old, before);
    for (; load.row < patternBytes(tall); ++load.row) {
      if (knowsOld && rows[load.row] == before[load.row]) continue;
      const uint8_t address = static_cast<uint8_t>(slotAddress(load.slot, tall) + load.row);
      const bool isThere = counter == static_cast<Position>(inCgram + address);
      if (!budget.take(isThere ? 1 : 2)) return false;
      if (!isThere) Wires::send(*device, setCgramAddress | address, 0);
      counter = static_cast<Position>(inCgram + address + 1);
      Wires::write(*device, rows[load.row]);
    }
    return true;
  }

  PlanFor<Tables> plan_;
  Index resident_[maxSlots];
  uint8_t shown_[Tables::capacity];
};

}  // namespace detail
}  // namespace glyphc
