
#include "sim/i2c_bus.h"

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

}  // namespace

std::unique_ptr<I2cDevice> makeI2cDevice(PinInterface& connector, const BackpackWiring& wiring) {
  if (wiring.chip == ExpanderChip::none)
    return std::make_unique<OwnPort>(connector, wiring.address);
  return std::make_unique<Backpack>(connector, wiring);
}

}  // namespace glyphc::sim
