// An I2C backpack: an expander that answers to an address, with its port on the module's connector.
#pragma once

#include <cstdint>
#include <memory>

#include "sim/backpack_wiring.h"
#include "sim/expander.h"
#include "sim/pin_interface.h"

namespace glyphc::sim {

class Backpack {
 public:
  // Throws std::invalid_argument if a line is on no bit from 0 to 7, or two share one.
  Backpack(PinInterface& connector, const BackpackWiring& wiring);

  // The I2C conditions. A START may be a repeated one.
  void start() { state_ = State::address; }
  void stop() { state_ = State::idle; }
  // The address byte or a later one, at the time of its acknowledge, which is when the port
  // changes. Returns whether it is acknowledged.
  bool receive(uint8_t byte, uint64_t timeNs);
  uint8_t transmit();

  // The power comes back to the expander and the module, after a loss.
  void powerOn(uint64_t timeNs);
  bool backlight() const;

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

}  // namespace glyphc::sim
