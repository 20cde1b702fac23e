// The controller's address counter and entry mode, as the instructions of a sketch leave them.
#pragma once

#include "../detail/instructions.h"

namespace glyphc {
namespace detail {

const uint8_t ddramCells = 80;
const uint8_t lineCells = ddramCells / 2;  // in two-line mode
const uint8_t nowhere = 0xFF;

class AddressCounter {
 public:
  // As after a library's begin().
  void start(bool twoLines) {
    address = setDdramAddress;
    modes_ = entryIncrements | (twoLines ? twoLineMode : 0);
  }

  // Takes the lines and the font of a Function Set.
  void setLines(uint8_t function) {
    modes_ = (modes_ & entryFlags) | (function & (twoLineMode | tallFontMode));
  }

  bool isTall() const { return (modes_ & (twoLineMode | tallFontMode)) == tallFontMode; }
  // The instruction that sets the present entry mode.
  uint8_t entryMode() const { return setEntryMode | (modes_ & entryFlags); }
  // The reverse of cell().
  uint8_t addressOf(uint8_t at) const {
    if (!isOneLine() && at >= lineCells) at += secondLineAddress - lineCells;
    return setDdramAddress | at;
  }

  bool inCgram() const { return address < setDdramAddress; }
  bool isOneLine() const { return !(modes_ & twoLineMode); }
  bool increments() const { return modes_ & entryIncrements; }
  bool shiftsOnWrite() const { return (modes_ & entryShifts) && !inCgram(); }

  // The cell of DDRAM, from 0 to 79. CGRAM has none, and nor have the addresses that no line uses.
  uint8_t cell() const {
    uint8_t at = address ^ setDdramAddress;
    if (!isOneLine() && at >= lineCells) {
      if (at < secondLineAddress) return nowhere;
      at = static_cast<uint8_t>(at - (secondLineAddress - lineCells));
    }
    return at < ddramCells ? at : nowhere;
  }

  // Does what any instruction but Function Set does to the counter and the entry mode.
  void follow(uint8_t instruction) {
    if (instruction >= setCgramAddress) {
      address = instruction;
    } else if (instruction >= setControl) {
      if ((instruction & 0xF8) == shiftCursor) move(instruction & shiftsRight);
    } else if (instruction >= setEntryMode) {
      modes_ = (modes_ & ~entryFlags) | (instruction & entryFlags);
    } else if (instruction != 0) {
      if (instruction == clearDisplay) modes_ |= entryIncrements;
      address = setDdramAddress;
    }
  }

  // The counter runs from the end of each line to the start of the other.
  void move(bool up) {
    uint8_t next = address;
    up ? ++next : --next;
    if (inCgram()) {
      address = setCgramAddress | (next & (setCgramAddress - 1));
      return;
    }
    const uint8_t lineBit = isOneLine() ? 0 : secondLineAddress;
    const uint8_t last = isOneLine() ? ddramCells - 1 : lineCells - 1;
    const uint8_t from = up ? last : 0;
    const uint8_t column = address & ~(setDdramAddress | lineBit);
    // This swaps both the line and the end of it.
    if (column == from) next = address ^ lineBit ^ last;
    address = setDdramAddress | next;
  }

  uint8_t address;  // as the Set Address instruction that would bring the counter there

 private:
  enum : uint8_t { entryFlags = entryIncrements | entryShifts };

  uint8_t modes_;
};

}  // namespace detail
}  // namespace glyphc
