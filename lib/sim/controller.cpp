#include "sim/controller.h"

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "model/rom.h"
#include "sim/instructions.h"

namespace glyphc::sim {
namespace {

constexpr int tallSlotStride = 16;

bool hasFlag(uint8_t flags, uint8_t flag) { return (flags & flag) != 0; }

// The top bytes of a linear congruential sequence.
void fillWithJunk(std::span<uint8_t> bytes, uint32_t state) {
  for (uint8_t& byte : bytes) {
    state = state * 1664525U + 1013904223U;
    byte = state >> 24;
  }
}

}  // namespace

Controller::Controller(const Display& display)
    : chip_(display.chip),
      dialect_(&dialectOf(chip_)),
      wiredForThreeLines_(chip_.mostRows == 3 && display.size.rows == 3) {
  fillWithJunk(ddram_, 44780);
  fillWithJunk(cgram_, 7066);
}

void Controller::assumeStarted(const Display& display) {
  modes_.fourLines = chip_.mostRows == 4 && chip_.strideFor(display.size.rows) > 0;
  modes_.page = display.page();
  modes_.booster = modes_.follower = true;
  if (!dialect_->needsContrastVolts) return;
  modes_.followerRatio = 4;
  modes_.level = display.lowVoltage ? 32 : 9;  // both give 4.5 V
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
      modes_.eightBit = hasFlag(flags, functionEightBit);
      modes_.twoLines = hasFlag(flags, functionTwoLines);
      modes_.tallFont = hasFlag(flags, functionTallFont) && !modes_.twoLines && !modes_.extended &&
                        chip_.mirrorsSlots;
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

Controller::Lines Controller::lines() const {
  const int cells = 2 * chip_.lineCells;
  if ((modes_.fourLines || wiredForThreeLines_) && chip_.rowStride > 0)
    return {chip_.mostRows, std::min<int>(cells / chip_.mostRows, chip_.rowStride),
            chip_.rowStride};
  return {modes_.twoLines ? 2 : 1, modes_.twoLines ? cells / 2 : cells, secondLineAddress};
}

std::optional<int> Controller::shownAddress(int line, int position) const {
  const auto [count, length, stride] = lines();
  if (line >= count) return std::nullopt;
  return line * stride + (position + leftShifts_) % length;
}

uint8_t Controller::slotRow(int slot, int row) const {
  return cgram(slot * (modes_.tallFont ? tallSlotStride : shortCell) + row) & fullRow;
}

void Controller::shift(uint8_t flags) {
  const bool right = hasFlag(flags, shiftRight);
  if (hasFlag(flags, shiftWholeDisplay)) return shiftDisplay(!right);
  moveAddress(right);
  if (!inCgram_) dataRegister_ = addressed();
}

void Controller::setAddress(bool inCgram, int address) {
  modes_.elsewhere = false;
  inCgram_ = inCgram;
  address_ = address;
  dataRegister_ = addressed();
}

void Controller::moveAddress(bool up) {
  const int size = inCgram_ ? cgramSize : ddramAddresses;
  const int from = std::exchange(address_, (address_ + (up ? 1 : size - 1)) % size);
  // From the end of each line it goes on to the start of the next.
  const auto [count, length, stride] = lines();
  for (int line = 0; line < count && !inCgram_; ++line) {
    const int last = line * stride + length - 1;
    const int next = (line + 1) % count * stride;
    if (from == (up ? last : next)) address_ = up ? next : last;
  }
}

void Controller::shiftDisplay(bool left) {
  const int cells = 2 * chip_.lineCells;
  leftShifts_ = (leftShifts_ + (left ? 1 : cells - 1)) % cells;
}

}  // namespace glyphc::sim
