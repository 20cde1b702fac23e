// An I2C bus, and the devices that can be on it.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "sim/backpack_wiring.h"
#include "sim/pin_interface.h"

namespace glyphc::sim {

// What an I2C master talks to: a backpack, or the controller's own port.
class I2cDevice {
 public:
  I2cDevice(PinInterface& connector, const BackpackWiring& wiring)
      : connector_(&connector), wiring_(wiring) {}
  virtual ~I2cDevice() = default;

  // The I2C conditions. A START may be a repeated one.
  void start() { next_ = Next::address; }
  void stop() { next_ = Next::nothing; }
  // The address byte or a later one, at the time of its acknowledge, which is when it takes
  // effect. Returns whether it is acknowledged.
  bool receive(uint8_t byte, uint64_t timeNs);
  uint8_t transmit() { return next_ == Next::reading ? give() : 0xFF; }
  // The power comes back to it and the module, after a loss.
  void powerOn(uint64_t timeNs);
  virtual bool backlight() const = 0;

 protected:
  virtual void reset() = 0;
  // Whether it acknowledges this address, whose lowest bit is set for a read.
  virtual bool answers(uint8_t addressByte) = 0;
  virtual void take(uint8_t byte, bool isFirst, uint64_t timeNs) = 0;
  virtual uint8_t give() { return 0xFF; }

  PinInterface* connector_;
  BackpackWiring wiring_;

 private:
  enum class Next { nothing, address, first, later, reading };
  Next next_ = Next::nothing;
};

std::unique_ptr<I2cDevice> makeI2cDevice(PinInterface& connector, const BackpackWiring& wiring);

// An expander that answers to an address, with its last port on the module's connector.
class Backpack final : public I2cDevice {
 public:
  // Throws std::invalid_argument if a line is on no bit from 0 to 7, or two share one.
  Backpack(PinInterface& connector, const BackpackWiring& wiring);

  bool backlight() const override;

 private:
  using Registers = std::array<uint8_t, 11>;  // of one port of an MCP23008 or MCP23017

  void reset() override;
  bool answers(uint8_t addressByte) override { return addressByte >> 1 == wiring_.address; }
  void take(uint8_t byte, bool isFirst, uint64_t timeNs) override;
  uint8_t give() override;
  std::pair<int, int> pointed() const;  // the port and the register
  void advance();
  bool interleaves() const;
  int lastPort() const { return wiring_.chip == ExpanderChip::mcp23017 ? 1 : 0; }
  Pins pins() const;

  std::array<Registers, 2> ports_{};
  uint8_t pointer_ = 0;
};

constexpr int i2cConditionClocks = 1;  // START or STOP
constexpr int i2cByteClocks = 9;       // with the acknowledge

class I2cBus {
 public:
  // Transfers move `nowNs` on. Throws std::invalid_argument for a clock of 0 Hz.
  I2cBus(I2cDevice& device, uint64_t& nowNs, uint32_t clockHz = 100'000)
      : device_(&device), nowNs_(&nowNs) {
    setClock(clockHz);
  }

  void setClock(uint32_t hertz);
  // One transaction each, which ends at the first byte that is not acknowledged.
  bool write(uint8_t address, std::span<const uint8_t> bytes) {
    return transfer(address << 1, bytes, {});
  }
  bool read(uint8_t address, std::span<uint8_t> bytes) {
    return transfer(address << 1 | 1, {}, bytes);
  }

  // Asked before each byte that the master sends. After false, the byte reaches nobody.
  void setGate(std::function<bool()> gate) { gate_ = std::move(gate); }
  // All that were on the wire, addresses included.
  uint64_t bytes() const { return bytes_; }

 private:
  bool transfer(uint8_t addressByte, std::span<const uint8_t> out, std::span<uint8_t> in);

  I2cDevice* device_;
  uint64_t* nowNs_;
  uint32_t clockHz_ = 0;
  uint64_t bytes_ = 0;
  std::function<bool()> gate_;
};

}  // namespace glyphc::sim
