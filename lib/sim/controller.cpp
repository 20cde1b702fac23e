#include "sim/controller.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "model/display.h"
#include "model/rom.h"
#include "sim/instructions.h"

namespace glyphc::sim {
namespace {

constexpr int tallSlotStride = 16;

bool hasFlag(uint8_t flags, uint8_t flag) { return (flags & flag) != 0; }

// The top bytes of a linear congruential sequence.
template <size_t size>
constexpr std::array<uint8_t, size> junk(uint32_t state) {
  std::array<uint8_t, size> bytes{};
  for (uint8_t& byte : bytes) {
    state = state * 1664525U + 1013904223U;
    byte = state >> 24;
  }
  return bytes;
}

}  // namespace

Controller::Controller(const Display& display)
    : chip_(display.chip),
      dialect_(&dialectOf(chip_)),
      wiredForThreeLines_(chip_.mostRows == 3 && display.size.rows == 3) {
  static constexpr auto ddramJunk = junk<ddramAddresses>(44780);
  static constexpr auto cgramJunk = junk<cgramSize>(7066);
  ddram_ = ddramJunk;
  cgram_ = cgramJunk;
}

void Controller::assumeStarted(const Display& display) {
  modes_.fourLines = chip_.mostRows == 4 && chip_.strideFor(display.size.rows) > 0;
  modes_.page = display.page();
  modes_.booster = modes_.follower = true;
  dialect_->assumeDriven(modes_, display);
}

Work Controller::command(uint8_t instruction) {
  const bool followed = modes_.follower;
  if (dialect_->command(instruction, modes_)) {
    return modes_.follower && !followed ? Work::follower : Work::instruction;
  }
  const uint8_t name = std::bit_floor(instruction);
  const uint8_t flags = instruction ^ name;
  switch (name) {
    case clearDisplay:
      ddram_.fill(spaceCode);
      modes_.increment = true;
      [[fallthrough]];
    case returnHome:
      leftShifts_ = 0;
      setAddress(false, 0);
      break;
    case entryModeSet:
      modes_.increment = hasFlag(flags, entryIncrement);
      modes_.shiftOnWrite = hasFlag(flags, entryShift);
      break;
    case displayControl:
      modes_.displayOn = hasFlag(flags, controlDisplayOn);
      modes_.cursorOn = hasFlag(flags, controlCursorOn);
      modes_.blinkOn = hasFlag(flags, controlBlinkOn);
      break;
    case cursorOrDisplayShift:
      shift(flags);
      break;
    case functionSet:
      setFunction(flags);
      break;
    case setCgramAddress:
    case setDdramAddress:
      setAddress(name == setCgramAddress, flags);
      break;
    default:  // 0x00 is no instruction
      break;
  }
  return name == clearDisplay || name == returnHome ? Work::clear : Work::instruction;
}

void Controller::write(uint8_t value) {
  if (modes_.awaited == romSelection) modes_.page = value >> 2 & 0x03;
  if (std::exchange(modes_.awaited, 0) != 0 || modes_.elsewhere) return;
  dataRegister_ = value;
  addressed() = value;
  moveAddress(modes_.increment);
  if (modes_.shiftOnWrite && !inCgram_) shiftDisplay(modes_.increment);
}

uint8_t Controller::read() {
  const uint8_t value = dataRegister_;
  moveAddress(modes_.increment);
  dataRegister_ = addressed();
  return value;
}

int Controller::lineStride() const {
  return modes_.fourLines || wiredForThreeLines_ ? chip_.rowStride : 0;
}

int Controller::lineCount() const {
  if (lineStride() > 0) return chip_.mostRows;
  return modes_.twoLines ? 2 : 1;
}

int Controller::lineLength() const {
  const int shared = 2 * chip_.lineCells / lineCount();
  return lineStride() > 0 ? std::min(shared, lineStride()) : shared;
}

int Controller::lineStart(int line) const {
  return line * (lineStride() > 0 ? lineStride() : secondLineAddress);
}

std::optional<int> Controller::shownAddress(int line, int position) const {
  if (line >= lineCount()) return std::nullopt;
  return lineStart(line) + (position + leftShifts_) % lineLength();
}

int Controller::slotOf(uint8_t code) const { return slotOfCode(code, cellHeight()); }

uint8_t Controller::slotRow(int slot, int row) const {
  return cgram(slot * (modes_.tallFont ? tallSlotStride : shortCell) + row) & fullRow;
}

void Controller::shift(uint8_t flags) {
  const bool right = hasFlag(flags, shiftRight);
  if (hasFlag(flags, shiftWholeDisplay)) return shiftDisplay(!right);
  moveAddress(right);
  if (!inCgram_) dataRegister_ = addressed();
}

void Controller::setFunction(uint8_t flags) {
  modes_.eightBit = hasFlag(flags, functionEightBit);
  modes_.twoLines = hasFlag(flags, functionTwoLines);
  modes_.tallFont = hasFlag(flags, functionTallFont) && !modes_.twoLines && !modes_.extended &&
                    chip_.mirrorsSlots;
}

void Controller::setAddress(bool inCgram, int address) {
  modes_.elsewhere = false;
  inCgram_ = inCgram;
  address_ = address;
  dataRegister_ = addressed();
}

void Controller::moveAddress(bool up) {
  if (inCgram_) {
    address_ = (address_ + (up ? 1 : cgramSize - 1)) % cgramSize;
    return;
  }
  // From the end of each line it goes on to the start of the next.
  for (int line = 0; line < lineCount(); ++line) {
    const int last = lineStart(line) + lineLength() - 1;
    const int next = lineStart((line + 1) % lineCount());
    if (address_ != (up ? last : next)) continue;
    address_ = up ? next : last;
    return;
  }
  address_ = (address_ + (up ? 1 : ddramAddresses - 1)) % ddramAddresses;
}

void Controller::shiftDisplay(bool left) {
  const int cells = 2 * chip_.lineCells;
  leftShifts_ = (leftShifts_ + (left ? 1 : cells - 1)) % cells;
}

}  // namespace glyphc::sim
