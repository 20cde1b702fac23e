// An ATmega's TWI as a master, in place of simavr's, which ignores the bus clock.
#pragma once

#include <cstdint>

#include "sim/i2c_bus.h"

struct avr_t;
struct avr_int_vector_t;

namespace glyphc::test {

// START, a byte and STOP take 1, 9 and 1 periods of the clock that TWBR and the prescaler set.
class Twi {
 public:
  // Without a backpack, nothing is acknowledged.
  Twi(avr_t& avr, int vector, sim::I2cDevice* backpack);
  Twi(const Twi&) = delete;
  Twi& operator=(const Twi&) = delete;

  uint64_t bytes() const { return bytes_; }

 private:
  enum class Step { none, start, byte, stop };
  enum class Phase { idle, address, writing, reading };

  void writeControl(uint8_t value);
  // Returns the cycles that the step takes.
  uint64_t begin(Step step);
  // Returns the cycles of a step that follows at once, or 0.
  uint64_t complete();
  uint8_t transferByte();
  void setStatus(uint8_t status);

  avr_t* avr_;
  sim::I2cDevice* backpack_;
  avr_int_vector_t* interrupt_ = nullptr;
  Step step_ = Step::none;
  Phase phase_ = Phase::idle;
  uint64_t bytes_ = 0;
};

}  // namespace glyphc::test
