// The bus for the RGB shield with five buttons, which has an MCP23017.
#pragma once

#include "backpack.h"

namespace glyphc {
namespace detail {

// Port B. Its data lines run backwards, and its backlight bit is the blue light's.
struct ShieldMap : PinMap<7, 5, 1, 0, false> {
  static constexpr uint8_t nibble(uint8_t value) {
    return (value & 0x10) | (value & 0x20) >> 2 | (value & 0x40) >> 4 | (value & 0x80) >> 6;
  }
};

// The registers keep their numbers from power-on (BANK=0). The chip outlasts a reset of the
// processor, and the next sketch's library may rely on them.
struct ShieldPort {
  enum : uint8_t { outputs = 0x13, directions = 0x01, configuration = 0x0A, ports = 2 };
  uint8_t otherPort() const { return levelsA; }

  uint8_t levelsA = 0;
};

template <class I2c, uint16_t kilohertz, class Clock, class Delay>
class ShieldLink : public BackpackLink<ShieldPort, I2c, ShieldMap, kilohertz, Clock, Delay> {
  typedef BackpackLink<ShieldPort, I2c, ShieldMap, kilohertz, Clock, Delay> Base;

 public:
  using Base::Base;

 protected:
  void rest(bool lit) {
    this->setRegister(bankedConfiguration, 0);
    this->setRegister(polarityA, 0);
    this->setRegister(pullUpsA, buttons);
    lightPortA(lit);
    this->setRegister(directionsA, buttons);
    Base::rest(lit && (colour_ & blueLight));
  }

  void light(bool lit) {
    lightPortA(lit);
    Base::light(lit && (colour_ & blueLight));
  }

  void setColour(bool hasRed, bool hasGreen, bool hasBlue) {
    colour_ = (hasRed ? redLight : 0) | (hasGreen ? greenLight : 0) | (hasBlue ? blueLight : 0);
  }

  // From the lowest bit: select, right, down, up and left.
  uint8_t readButtons() {
    if (!this->restart()) return 0;
    this->queue(portA);
    this->send();
    if (this->i2c_.requestFrom(this->address_, uint8_t(1)) != 1) return 0;
    return ~this->i2c_.read() & buttons;
  }

 private:
  enum : uint8_t { directionsA = 0x00, polarityA = 0x02, pullUpsA = 0x0C, portA = 0x12 };
  // IOCON if other firmware has set BANK, and otherwise the mask of port B's interrupts.
  enum : uint8_t { bankedConfiguration = 0x05 };
  enum : uint8_t { blueLight = 0x01, buttons = 0x1F, redLight = 0x40, greenLight = 0x80 };

  void lightPortA(bool lit) {
    this->levelsA = (lit ? ~colour_ : 0xFF) & (redLight | greenLight);
    this->setRegister(portA, this->levelsA);
  }

  uint8_t colour_ = redLight | greenLight | blueLight;
};

}  // namespace detail

// The shield: `Mcp23017<TwoWire> lcd(Wire, 0x20)`. The other arguments are those of Pcf8574.
template <class I2c, uint16_t kilohertz = detail::wire::usualKilohertz<I2c>(0),
          class Clock = SlowOscillator, class Delay = BoardDelay>
using Mcp23017 = Bus<detail::ShieldLink<I2c, kilohertz, Clock, Delay>>;

}  // namespace glyphc
