// An I2C bus, and the devices that can be on it.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

#include "sim/backpack_wiring.h"
#include "sim/pin_interface.h"

namespace glyphc::sim {

// What an I2C master talks to: a backpack, or the controller's own port.
class I2cDevice {
 public:
  virtual ~I2cDevice() = default;

  // The I2C conditions. A START may be a repeated one.
  virtual void start() = 0;
  virtual void stop() = 0;
  // The address byte or a later one, at the time of its acknowledge, which is when it takes
  // effect. Returns whether it is acknowledged.
  virtual bool receive(uint8_t byte, uint64_t timeNs) = 0;
  virtual uint8_t transmit() = 0;

  // The power comes back to it and the module, after a loss.
  virtual void powerOn(uint64_t timeNs) = 0;
  virtual bool backlight() const = 0;
};

std::unique_ptr<I2cDevice> makeI2cDevice(PinInterface& connector, const BackpackWiring& wiring);

// The 8-bit I2C port expanders on backpacks, as the bytes after their address see them.
class Expander {
 public:
  virtual ~Expander() = default;

  // The chip has been addressed for writing.
  virtual void startWrite() {}
  virtual void write(uint8_t byte) = 0;
  virtual uint8_t read(uint8_t outside) = 0;
  // The port's levels. `outside` is what the rest of the circuit makes of pins that are left to it.
  virtual uint8_t levels(uint8_t outside) const = 0;
  // The pins that are pulled high or low, however weakly.
  virtual uint8_t driven() const = 0;
};

// An I2C backpack: an expander that answers to an address, with its port on the module's connector.
class Backpack : public I2cDevice {
 public:
  // Throws std::invalid_argument if a line is on no bit from 0 to 7, or two share one.
  Backpack(PinInterface& connector, const BackpackWiring& wiring);

  void start() override { state_ = State::address; }
  void stop() override { state_ = State::idle; }
  bool receive(uint8_t byte, uint64_t timeNs) override;
  uint8_t transmit() override;
  void powerOn(uint64_t timeNs) override;
  bool backlight() const override;

 private:
  enum class State { idle, address, writing, reading };

  void resetExpander();
  Pins pins() const;
  uint8_t moduleLevels() const;

  PinInterface* connector_;
  BackpackWiring wiring_;
  std::unique_ptr<Expander> expander_;
  State state_ = State::idle;
};

constexpr int i2cConditionClocks = 1;  // START or STOP
constexpr int i2cByteClocks = 9;       // with the acknowledge

class I2cBus {
 public:
  // Transfers move `nowNs` on. Throws std::invalid_argument for a clock of 0 Hz.
  I2cBus(I2cDevice& device, uint64_t& nowNs, uint32_t clockHz = 100'000);

  void setClock(uint32_t hertz);
  // One transaction each, which ends at the first byte that is not acknowledged.
  bool write(uint8_t address, std::span<const uint8_t> bytes);
  bool read(uint8_t address, std::span<uint8_t> bytes);

  // Asked before each byte that the master sends. After false, the byte reaches nobody.
  void setGate(std::function<bool()> gate) { gate_ = std::move(gate); }
  // All that were on the wire, addresses included.
  uint64_t bytes() const { return bytes_; }

 private:
  bool start(uint8_t addressByte);
  bool send(uint8_t byte);
  void stop();
  void tick(int clocks);

  I2cDevice* device_;
  uint64_t* nowNs_;
  uint32_t clockHz_ = 0;
  uint64_t bytes_ = 0;
  std::function<bool()> gate_;
};

}  // namespace glyphc::sim
