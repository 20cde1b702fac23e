// The 8-bit I2C port expanders on backpacks, as the bytes after their address see them.
#pragma once

#include <cstdint>
#include <memory>

#include "sim/backpack_wiring.h"

namespace glyphc::sim {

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

// In its power-on state.
std::unique_ptr<Expander> makeExpander(ExpanderChip chip);

}  // namespace glyphc::sim
