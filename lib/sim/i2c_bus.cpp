#include "sim/i2c_bus.h"

#include <stdexcept>
#include <utility>

namespace glyphc::sim {
namespace {

// A controller's own port, which is never read. Each control byte has RS, and says whether another
// follows the next byte. A PCA9633 on the same wires may drive the backlight.
class OwnPort final : public I2cDevice {
 public:
  using I2cDevice::I2cDevice;

  // Each output has two bits of LEDOUT: off, on, and two ways to follow its PWM register.
  bool backlight() const override {
    const bool isAwake = (light_[mode1] & asleep) == 0;
    for (int colour = 0; colour < 3; ++colour) {
      const int mode = light_[ledOut] >> 2 * colour & 0x03;
      if (mode == 1 || (mode > 1 && isAwake && light_[firstPwm + colour] > 0)) return true;
    }
    return wiring_.colourAddress == 0;
  }

 private:
  static constexpr uint8_t continuationBit = 0x80;
  static constexpr uint8_t rsBit = 0x40;
  static constexpr int mode1 = 0;
  static constexpr int firstPwm = 2;
  static constexpr int ledOut = 8;
  static constexpr uint8_t asleep = 0x10;  // in MODE1

  void reset() override {
    locked_ = false;
    light_ = {asleep};
  }

  bool answers(uint8_t addressByte) override {
    if (addressByte == (wiring_.address << 1 | 1)) locked_ = connector_->dialect().locksOnRead;
    toLight_ = wiring_.colourAddress != 0 && addressByte == wiring_.colourAddress << 1;
    return toLight_ || (!locked_ && addressByte == wiring_.address << 1);
  }

  void take(uint8_t byte, bool isFirst, uint64_t timeNs) override {
    if (std::exchange(expectsControl_, false) || isFirst) {
      control_ = byte;
    } else if (toLight_) {
      light_[control_ & 0x0F] = byte;
    } else {
      connector_->writeByte((control_ & rsBit) != 0, byte, timeNs);
      expectsControl_ = (control_ & continuationBit) != 0;
    }
  }

  uint8_t control_ = 0;  // for the PCA9633, the number of a register
  bool expectsControl_ = false;
  bool locked_ = false;
  bool toLight_ = false;
  std::array<uint8_t, 16> light_{asleep};
};

}  // namespace

bool I2cDevice::receive(uint8_t byte, uint64_t timeNs) {
  if (next_ == Next::address) {
    next_ = !answers(byte) ? Next::nothing : (byte & 1) != 0 ? Next::reading : Next::first;
    return next_ != Next::nothing;
  }
  if (next_ != Next::first && next_ != Next::later) return false;
  take(byte, std::exchange(next_, Next::later) == Next::first, timeNs);
  return true;
}

void I2cDevice::powerOn(uint64_t timeNs) {
  connector_->powerOn(timeNs);
  stop();
  reset();
}

std::unique_ptr<I2cDevice> makeI2cDevice(PinInterface& connector, const BackpackWiring& wiring) {
  if (wiring.chip == ExpanderChip::none) return std::make_unique<OwnPort>(connector, wiring);
  return std::make_unique<Backpack>(connector, wiring);
}

void I2cBus::setClock(uint32_t hertz) {
  if (hertz == 0) throw std::invalid_argument("the I2C clock cannot run at 0 Hz");
  clockHz_ = hertz;
}

bool I2cBus::transfer(uint8_t addressByte, std::span<const uint8_t> out, std::span<uint8_t> in) {
  const auto tick = [&](int clocks) { *nowNs_ += uint64_t{1'000'000'000} * clocks / clockHz_; };
  const auto send = [&](uint8_t byte) {
    const bool arrives = !gate_ || gate_();
    tick(i2cByteClocks);
    ++bytes_;
    return arrives && device_->receive(byte, *nowNs_);
  };
  tick(i2cConditionClocks);
  device_->start();
  bool acknowledged = send(addressByte);
  for (const uint8_t byte : out) acknowledged = acknowledged && send(byte);
  for (size_t i = 0; acknowledged && i < in.size(); ++i, ++bytes_) {
    in[i] = device_->transmit();
    tick(i2cByteClocks);
  }
  tick(i2cConditionClocks);
  device_->stop();
  return acknowledged;
}

}  // namespace glyphc::sim
