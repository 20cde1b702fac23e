#include "sim/pin_interface.h"

#include <algorithm>
#include <utility>

#include "sim/instructions.h"

namespace glyphc::sim {
namespace {

constexpr uint8_t upperLines = 0xF0;
constexpr uint8_t lowerLines = 0x0F;

Pins ofSecond(Pins pins) {
  pins.enable = pins.secondEnable;
  return pins;
}

// Q1 is RS and Q2 is E. Q6 down to Q3 are D4 to D7.
Pins pinsOfRegister(uint8_t outputs) {
  Pins pins{.rs = (outputs & 0x02) != 0, .enable = (outputs & 0x04) != 0, .data = 0x0F};
  for (int line = 4; line < 8; ++line) pins.data |= (outputs >> (10 - line) & 1) << line;
  return pins;
}

}  // namespace

PinInterface::PinInterface(Lcd& lcd, const Conditions& conditions)
    : lcd_(&lcd), timing_(lcd.display(), conditions) {
  if (lcd.second() != nullptr) second_ = std::make_unique<PinInterface>(*lcd.second(), conditions);
}

const std::vector<Violation>& PinInterface::violations() const {
  if (!second_) return timing_.violations();
  ofBoth_.clear();
  std::ranges::merge(timing_.violations(), second_->violations(), std::back_inserter(ofBoth_), {},
                     &Violation::timeNs, &Violation::timeNs);
  return ofBoth_;
}

void PinInterface::writeByte(bool isData, uint8_t value, uint64_t timeNs) {
  selectsData_ = isData;
  if (timing_.admit(timeNs)) writeRegister(value, timeNs);
}

void PinInterface::change(const Pins& pins, uint64_t timeNs) {
  if (second_) second_->change(ofSecond(pins), timeNs);
  // Lines that change together with E do so after its fall, and before its rise.
  if (!pins.enable && pins_.enable) endTransfer(timeNs);
  if (pins.rs != pins_.rs || pins.rw != pins_.rw) timing_.addressChanged(timeNs);
  const uint8_t usedLines = eightBit() ? 0xFF : upperLines;
  if (((pins.data ^ pins_.data) & usedLines) != 0) timing_.dataChanged(timeNs);
  if (pins.enable && !pins_.enable) startTransfer(pins, timeNs);
  pins_ = pins;
}

void PinInterface::assume(const Pins& pins) {
  if (second_) second_->assume(ofSecond(pins));
  pins_ = pins;
  transfer_ = Transfer::none;
  output_.reset();
}

void PinInterface::powerOn(uint64_t timeNs) {
  if (second_) second_->powerOn(timeNs);
  lcd_->powerOn();
  timing_.powerOn(timeNs);
  secondNibble_ = false;
  assume(pins_);
}

void PinInterface::startTransfer(const Pins& pins, uint64_t timeNs) {
  if (lostPulse_ == pulses_++) return;
  timing_.enableRose(timeNs);
  selectsData_ = pins.rs;
  if (!pins.rw) {
    transfer_ = Transfer::write;
    return;
  }
  if (selectsData_ && !timing_.admit(timeNs)) return;
  transfer_ = Transfer::read;
  const uint8_t flag = dialect().hasBusyFlag && busy(timeNs) ? busyFlag : 0;
  if (!secondNibble_)
    byte_ = selectsData_ ? lcd_->readData() : lcd_->controller().addressCounter() | flag;
  const uint8_t lines = secondNibble_ ? byte_ << 4 : byte_;
  output_ = eightBit() ? lines : lines | lowerLines;
}

void PinInterface::endTransfer(uint64_t timeNs) {
  const Transfer transfer = std::exchange(transfer_, Transfer::none);
  if (transfer == Transfer::none) return;
  const bool writing = transfer == Transfer::write;
  output_.reset();
  timing_.enableFell(timeNs, writing);
  if (writing) {
    if (!timing_.admit(timeNs)) return;
    zeroNibbles_ = !selectsData_ && (pins_.data & upperLines) == 0 ? zeroNibbles_ + 1 : 0;
    if (dialect().resynchronises && !eightBit() && zeroNibbles_ >= 5) {
      secondNibble_ = false;
      return lcd_->resynchronise();
    }
    byte_ = secondNibble_ ? (byte_ & upperLines) | pins_.data >> 4 : pins_.data;
  }
  secondNibble_ = !eightBit() && !secondNibble_;
  if (secondNibble_) return;
  if (writing) return writeRegister(byte_, timeNs);
  if (selectsData_) timing_.execute(Work::data, timeNs);
}

void PinInterface::writeRegister(uint8_t value, uint64_t timeNs) {
  if (!selectsData_) return timing_.execute(lcd_->command(value), timeNs, value);
  lcd_->data(value);
  timing_.execute(Work::data, timeNs);
}

void SerialPort::change(const SerialPins& pins, uint64_t timeNs) {
  const SerialPins before = std::exchange(pins_, pins);
  if (pins.clock && !before.clock) {
    shifted_ = shifted_ << 1 | (pins.data ? 1 : 0);
    ++bits_;
  }
  if (link_ == SerialLink::hc595) {
    if (!pins.select || before.select) return;
    outputs_ = shifted_;
    return connector_->change(pinsOfRegister(outputs_), timeNs);
  }
  if (pins.select) bits_ = 0;
  if (bits_ < 8) return;
  bits_ = 0;
  connector_->writeByte(pins.rs, shifted_, timeNs);
}

}  // namespace glyphc::sim
