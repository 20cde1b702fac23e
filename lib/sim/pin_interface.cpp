#include "sim/pin_interface.h"

#include "sim/instructions.h"

namespace glyphc::sim {
namespace {

// Execution times at 270 kHz.
constexpr uint64_t instructionNs = 39'000;
constexpr uint64_t dataNs = 43'000;
constexpr uint64_t clearOrHomeNs = 1'530'000;

constexpr uint8_t upperLines = 0xF0;
constexpr uint8_t lowerLines = 0x0F;

}  // namespace

void PinInterface::change(const Pins& pins, uint64_t timeNs) {
  if (pins.enable && !pins_.enable) startTransfer(pins, timeNs);
  if (!pins.enable && pins_.enable) endTransfer(timeNs);
  pins_ = pins;
}

void PinInterface::startTransfer(const Pins& pins, uint64_t timeNs) {
  selectsData_ = pins.rs;
  reading_ = pins.rw;
  if (!reading_) return;
  if (!secondNibble_) byte_ = readRegister(timeNs);
  const uint8_t lines = secondNibble_ ? byte_ << 4 : byte_;
  output_ = eightBit() ? lines : lines | lowerLines;
}

void PinInterface::endTransfer(uint64_t timeNs) {
  output_.reset();
  if (!reading_) byte_ = secondNibble_ ? (byte_ & upperLines) | pins_.data >> 4 : pins_.data;
  secondNibble_ = !eightBit() && !secondNibble_;
  if (secondNibble_) return;
  if (!reading_) {
    writeRegister(byte_, timeNs);
  } else if (selectsData_) {
    busyUntilNs_ = timeNs + dataNs;
  }
}

uint8_t PinInterface::readRegister(uint64_t timeNs) {
  if (selectsData_) return lcd_->readData();
  return lcd_->controller().addressCounter() | (busy(timeNs) ? busyFlag : 0);
}

void PinInterface::writeRegister(uint8_t value, uint64_t timeNs) {
  if (selectsData_) {
    lcd_->data(value);
    busyUntilNs_ = timeNs + dataNs;
    return;
  }
  lcd_->command(value);
  const bool slow = value >= clearDisplay && value < entryModeSet;
  busyUntilNs_ = timeNs + (slow ? clearOrHomeNs : instructionNs);
}

}  // namespace glyphc::sim
