#include "sim/i2c_bus.h"

#include <array>
#include <stdexcept>

namespace glyphc::sim {
namespace {

// Each control byte has RS, and says whether another follows the next byte. It is never read.
class OwnPort : public I2cDevice {
 public:
  OwnPort(PinInterface& connector, uint8_t address) : connector_(&connector), address_(address) {}

  void start() override { next_ = locked_ ? Next::nothing : Next::address; }
  void stop() override { next_ = Next::nothing; }
  uint8_t transmit() override { return 0xFF; }
  bool backlight() const override { return true; }

  bool receive(uint8_t byte, uint64_t timeNs) override {
    if (next_ == Next::address) {
      locked_ = byte == (address_ << 1 | 1) && connector_->dialect().locksOnRead;
      next_ = byte == address_ << 1 ? Next::control : Next::nothing;
    } else if (next_ == Next::control) {
      control_ = byte;
      next_ = Next::value;
    } else if (next_ == Next::value) {
      connector_->writeByte((control_ & rsBit) != 0, byte, timeNs);
      if ((control_ & continuationBit) != 0) next_ = Next::control;
    }
    return next_ != Next::nothing;
  }

  void powerOn(uint64_t timeNs) override {
    connector_->powerOn(timeNs);
    locked_ = false;
    stop();
  }

 private:
  enum class Next { nothing, address, control, value };
  static constexpr uint8_t continuationBit = 0x80;
  static constexpr uint8_t rsBit = 0x40;

  PinInterface* connector_;
  uint8_t address_;
  Next next_ = Next::nothing;
  uint8_t control_ = 0;
  bool locked_ = false;
};

// An own port, with a PCA9633 on the same wires. That chip starts asleep, with its outputs off.
class ColourModule : public OwnPort {
 public:
  ColourModule(PinInterface& connector, const BackpackWiring& wiring)
      : OwnPort(connector, wiring.address), address_(wiring.colourAddress) {}

  void start() override {
    OwnPort::start();
    next_ = Next::address;
  }

  bool receive(uint8_t byte, uint64_t timeNs) override {
    if (next_ == Next::address) {
      next_ = byte == address_ << 1 ? Next::pointer : Next::nothing;
    } else if (next_ == Next::pointer) {
      pointer_ = byte & 0x0F;
      next_ = Next::value;
    } else if (next_ == Next::value) {
      registers_[pointer_] = byte;
    }
    return OwnPort::receive(byte, timeNs) || next_ != Next::nothing;
  }

  // Each output has two bits of LEDOUT: off, on, and two ways to follow its PWM register.
  bool backlight() const override {
    for (int colour = 0; colour < 3; ++colour) {
      const int mode = registers_[ledOut] >> 2 * colour & 0x03;
      const bool isAwake = (registers_[mode1] & asleep) == 0;
      if (mode == 1 || (mode > 1 && isAwake && registers_[firstPwm + colour] > 0)) return true;
    }
    return false;
  }

  void powerOn(uint64_t timeNs) override {
    OwnPort::powerOn(timeNs);
    registers_ = {asleep};
  }

 private:
  enum class Next { nothing, address, pointer, value };
  static constexpr int mode1 = 0;
  static constexpr int firstPwm = 2;
  static constexpr int ledOut = 8;
  static constexpr uint8_t asleep = 0x10;  // in MODE1

  uint8_t address_;
  Next next_ = Next::nothing;
  uint8_t pointer_ = 0;
  std::array<uint8_t, 16> registers_{asleep};
};

}  // namespace

I2cBus::I2cBus(I2cDevice& device, uint64_t& nowNs, uint32_t clockHz)
    : device_(&device), nowNs_(&nowNs) {
  setClock(clockHz);
}

void I2cBus::setClock(uint32_t hertz) {
  if (hertz == 0) throw std::invalid_argument("the I2C clock cannot run at 0 Hz");
  clockHz_ = hertz;
}

bool I2cBus::write(uint8_t address, std::span<const uint8_t> bytes) {
  bool acknowledged = start(address << 1);
  for (const uint8_t byte : bytes) acknowledged = acknowledged && send(byte);
  stop();
  return acknowledged;
}

bool I2cBus::read(uint8_t address, std::span<uint8_t> bytes) {
  const bool acknowledged = start(address << 1 | 1);
  for (size_t i = 0; acknowledged && i < bytes.size(); ++i, ++bytes_) {
    bytes[i] = device_->transmit();
    tick(i2cByteClocks);
  }
  stop();
  return acknowledged;
}

bool I2cBus::start(uint8_t addressByte) {
  tick(i2cConditionClocks);
  device_->start();
  return send(addressByte);
}

bool I2cBus::send(uint8_t byte) {
  const bool arrives = !gate_ || gate_();
  tick(i2cByteClocks);
  ++bytes_;
  return arrives && device_->receive(byte, *nowNs_);
}

void I2cBus::stop() {
  tick(i2cConditionClocks);
  device_->stop();
}

void I2cBus::tick(int clocks) { *nowNs_ += uint64_t{1'000'000'000} * clocks / clockHz_; }

std::unique_ptr<I2cDevice> makeI2cDevice(PinInterface& connector, const BackpackWiring& wiring) {
  if (wiring.chip != ExpanderChip::none) return std::make_unique<Backpack>(connector, wiring);
  if (wiring.colourAddress != 0) return std::make_unique<ColourModule>(connector, wiring);
  return std::make_unique<OwnPort>(connector, wiring.address);
}

}  // namespace glyphc::sim
