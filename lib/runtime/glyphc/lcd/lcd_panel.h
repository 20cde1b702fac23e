// One controller as a sketch believes it to be, over the Panel that brings the real one into step.
//
// This model holds cells in place of codes, so it can also hold letters and pictures. The real
// controller is always left counting upwards, without shifting. No other code uses it, so its
// address counter is trusted from call to call.
#pragma once

#include "../detail/panel.h"
#include "ddram.h"

namespace glyphc {
namespace detail {

GLYPHC_DETECT(HasClear, declval<Type>().clear());
GLYPHC_DETECT(HasHome, declval<Type>().home());
GLYPHC_DETECT(HasScroll, declval<Type>().scrollDisplayLeft());
GLYPHC_DETECT(HasLineWrap, declval<Type>().lineWrap());

template <class Project, class Device>
class LcdPanel {
  typedef Port<Device> Wires;
  typedef LibraryTraits<Device> Library;

 public:
  typedef DdramTables<Project> Tables;
  static constexpr bool canShift = Wires::isBus || HasScroll<Device>::value;

  // In firmware that never scrolls or touches the cursor's look nothing sets this, so the linker
  // drops the code for those.
  static bool& usesModes() {
    static bool used = false;
    return used;
  }

  // Call this before the counter goes to CGRAM. Firmware that never does links no setGlyphRow().
  static void keepGlyphs() { rowSetter() = setGlyphRow; }

  // Slot n starts with the sketch's glyph n, so an undefined glyph shows whatever that slot holds.
  void attach(Device& device) {
    panel_.device = &device;
    if (Tables::allSlots < maxSlots) panel_.forgetSlots(buffer);
    for (uint8_t slot = 0; slot < Tables::allSlots; ++slot) {
      panel_.assumeInSlot(slot, static_cast<typename Tables::Index>(Tables::symbolCount() + slot));
      buffer.ram().entries[slot].sent = Sent::undefined;
    }
    memory().sharesSlots = memory().wraps = false;
  }

  Device& device() const { return *panel_.device; }
  Tables& memory() { return buffer.tables(); }
  AddressCounter& counter() { return memory().counter; }
  Cell cellAt(uint8_t at) const { return buffer.get(at); }
  GLYPHC_NOINLINE uint8_t cursor() { return memory().positionOf(counter()); }

  // As after a library's begin(). With `joined`, rows 0 and 1 are the halves of one row.
  GLYPHC_NOINLINE void start(uint8_t columns, uint8_t rows, bool joined) {
    const uint8_t third = Library::rowsOfTwenty ? 20 : columns;
    setRowStarts(0, joined ? columns : secondLineAddress, third,
                 static_cast<uint8_t>(secondLineAddress + third));
    counter().start(rows > 1 || joined);
    memory().width = columns;
    memory().lastRow = rows > 4 ? 3 : static_cast<uint8_t>(rows - 1) & 3;
    memory().joined = joined;
    memory().plansGlassOnly = memory().namesFourthRow = false;
    if (memory().sharesSlots) panel_.forgetSlots(buffer);
    control_ = displayOn;
    empty();
    assumeCleared();
  }

  void setRowStarts(uint8_t first, uint8_t second, uint8_t third, uint8_t fourth) {
    rowStarts_[0] = first;
    rowStarts_[1] = second;
    rowStarts_[2] = third;
    rowStarts_[3] = fourth;
  }

  // A row below the display means its last. The column is not checked.
  void setCursor(uint8_t column, uint8_t row) {
    const uint8_t last = memory().lastRow;
    const bool isNextRow = Library::rowsOfTwenty && row == last + 1 && row < 4 && !memory().joined;
    if (row > last && !isNextRow) row = last;
    for (; wrapsLines() && column >= memory().width; column -= memory().width) {
      row = row < last ? row + 1 : 0;
    }
    if (Library::rowsOfTwenty) memory().namesFourthRow = row == 3;
    counter().address = setDdramAddress | static_cast<uint8_t>(rowStarts_[row] + column);
  }

  // The row that starts last at or before the counter.
  uint8_t row() {
    uint8_t found = 0;
    for (uint8_t row = 1; row <= memory().lastRow; ++row) {
      const uint8_t start = rowStarts_[row];
      if (start > rowStarts_[found] && (setDdramAddress | start) <= counter().address) found = row;
    }
    return found;
  }

  // Takes any instruction. Unless `held`, the device gets it too, or will from the next show().
  // Returns the device's Status.
  int follow(uint8_t instruction, bool held) {
    counter().follow(instruction);
    if (instruction >= setCgramAddress) return 0;
    // Function Set can be neither modelled nor held back.
    if (instruction >= setFunction) return Wires::send(device(), instruction, 0);
    if (instruction >= setEntryMode) usesModes() = true;
    if (instruction >= (shiftCursor | shiftsDisplay)) shift(!(instruction & shiftsRight));
    if (instruction >= setControl || instruction == 0) return 0;
    if (instruction >= setEntryMode) {
      return held ? 0 : Wires::send(device(), setEntryMode | entryIncrements, 0);
    }
    const bool clears = instruction == clearDisplay;
    clears ? empty() : setShifts(0);
    if (held || !(Wires::isBus || (clears ? HasClear<Device>::value : HasHome<Device>::value))) {
      return 0;
    }
    if (clears) assumeCleared();
    panel_.counter = shifts_ = 0;
    return Wires::send(device(), instruction, 0);
  }

  // A write to whichever memory the counter is in. With `again`, it is sent even if nothing
  // differs.
  void put(Cell cell, bool again) {
    if (rowSetter() && counter().inCgram()) rowSetter()(*this, static_cast<uint8_t>(cell));
    set(cursor(), cell, again);
    step(true);
  }

  void set(uint8_t at, Cell cell, bool again) {
    if (at == nowhere) return;
    if (isSymbol(cell)) shareSlots();
    store(at, cell);
    if (again) panel_.forgetCell(buffer, at);
    if (!memory().joinsLines()) return;
    store(Tables::twinOf(at), cell);
    if (again) panel_.forgetCell(buffer, Tables::twinOf(at));
  }

  // What the entry mode does after a write, or the reverse of that.
  void step(bool forward) {
    const bool up = forward == (!usesModes() || counter().increments());
    if (usesModes() && counter().shiftsOnWrite()) shift(up);
    if (!wrapsLines() || counter().inCgram() || !wrapAround(forward)) counter().move(up);
  }

  // These make the next show() send something that may not differ.
  void resendAddress() { panel_.counter = Sender::unknown; }
  void resendControl(uint8_t wanted, uint8_t flag) {
    if (control_ != unknown) control_ = static_cast<uint8_t>((control_ & ~flag) | (~wanted & flag));
  }
  void resendAll() {
    shareSlots();
    panel_.forget(buffer);
    shifts_ = control_ = unknown;
  }

  // `control` has the flags of a display control. With `parks`, the real counter follows the
  // sketch's even if no cursor shows. Returns the device's Status, or -1 if a write failed. After a
  // failure, the next call sends everything.
  int show(uint8_t control, bool parks) {
    if (buffer.needsPlan()) plan();
    panel_.send(buffer, Unlimited());
    if (rowSetter()) panel_.refreshSlots(buffer);
    int status = canShift && usesModes() ? sendShifts() : 0;
    if (parks || (usesModes() && (control & (cursorOn | blinkOn)))) {
      uint8_t at = cursor();
      if (at != nowhere && memory().joinsLines() && !memory().isOnGlass(at)) {
        at = Tables::twinOf(at);
      }
      if (at == nowhere || ByAddress::skips(memory(), at)) {
        control &= displayOn;
      } else {
        status |= panel_.moveTo(memory(), at);
      }
    }
    if (usesModes() && control != control_) {
      const uint8_t changed = control_ == unknown ? unknown : control ^ control_;
      status |= Wires::send(device(), setControl | (control & 7), changed);
      control_ = control;
    }
    if (panel_.commit()) return status;
    resendAll();
    return IsHd44780<Device>::value && status != 0 ? status : -1;
  }

 private:
  typedef Panel<Tables, Device, ByAddress> Sender;
  static constexpr uint8_t unknown = 0xFF;

  bool wrapsLines() { return HasLineWrap<Device>::value && memory().wraps; }

  // From the end of a row to the start of the next, or back. False anywhere else.
  bool wrapAround(bool forward) {
    const uint8_t from = row();
    const uint8_t lastColumn = static_cast<uint8_t>(memory().width - 1);
    const uint8_t column = (counter().address ^ setDdramAddress) - rowStarts_[from];
    if (column != (forward ? lastColumn : 0)) return false;
    const uint8_t before = from > 0 ? from - 1 : memory().lastRow;
    forward ? setCursor(memory().width, from) : setCursor(lastColumn, before);
    return true;
  }

  // Until the first letter or picture, the sketch's glyphs keep their own slots and need no plan.
  GLYPHC_NOINLINE void store(uint8_t at, Cell cell) {
    if (cell < slotCodes) {
      const uint8_t code = cell & (Tables::tall() ? 6 : 7);
      cell = code;
      if (memory().sharesSlots)
        cell = RamPatterns<Tables>::cellOf(Tables::tall() ? code / 2 : code);
    }
    buffer.set(at, cell);
  }

  void shareSlots() {
    if (memory().sharesSlots) return;
    memory().sharesSlots = true;
    for (uint8_t at = 0; at < Tables::capacity; ++at) store(at, cellAt(at));
  }

  typedef void (*RowSetter)(LcdPanel& part, uint8_t dots);
  static RowSetter& rowSetter() {
    static RowSetter setter = nullptr;
    return setter;
  }

  static void setGlyphRow(LcdPanel& part, uint8_t dots) {
    const uint8_t stride = Tables::mostRows;
    const uint8_t place = part.counter().address ^ setCgramAddress;
    part.buffer.ram().entries[place / stride].setRow(place % stride, dots);
  }

  void empty() {
    buffer.reset();
    memory().leftShifts = 0;
  }

  void assumeCleared() {
    panel_.assumeAll(buffer, blankCode);
    panel_.counter = shifts_ = 0;
    buffer.markUnchanged();
  }

  void shift(bool left) {
    const uint8_t shifts = static_cast<uint8_t>(memory().leftShifts + (left ? 1 : ddramCells - 1));
    setShifts(shifts < ddramCells ? shifts : shifts - ddramCells);
  }

  void setShifts(uint8_t shifts) {
    memory().leftShifts = shifts;
    if (memory().plansGlassOnly || memory().joinsLines()) buffer.markAllChanged();
  }

  // Cells beyond the edge of the glass have slots only while there are enough for all.
  void plan() {
    if (memory().plansGlassOnly) buffer.markAllChanged();
    for (bool glassOnly = false;; glassOnly = true) {
      memory().plansGlassOnly = glassOnly;
      panel_.plan(buffer);
      if (glassOnly || buffer.exact()) return;
    }
  }

  int sendShifts() {
    const uint8_t wanted = memory().leftShifts;
    if (shifts_ == unknown) {
      Wires::send(device(), returnHome, 0);
      panel_.counter = Sender::unknown;
      shifts_ = 0;
    }
    int8_t steps = static_cast<int8_t>(wanted - shifts_);
    if (steps > lineCells) steps = static_cast<int8_t>(steps - ddramCells);
    if (steps < -lineCells) steps = static_cast<int8_t>(steps + ddramCells);
    shifts_ = wanted;
    int status = 0;
    for (; steps > 0; --steps) status |= Wires::send(device(), shiftCursor | shiftsDisplay, 0);
    for (; steps < 0; ++steps) {
      status |= Wires::send(device(), shiftCursor | shiftsDisplay | shiftsRight, 0);
    }
    return status;
  }

  uint8_t shifts_;  // these two are the real controller's
  uint8_t control_;
  uint8_t rowStarts_[4];

 public:
  CellBuffer<Tables> buffer;  // last, so that an AVR reaches the small members quickly

 private:
  Sender panel_;
};

}  // namespace detail
}  // namespace glyphc
