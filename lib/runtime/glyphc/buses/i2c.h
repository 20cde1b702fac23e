// The bus for controllers that have an I2C port of their own.
#pragma once

#include "wire.h"

namespace glyphc {
namespace detail {

// A control byte says whether instructions or data follow. There is no busy flag to read.
template <class I2c, class Chosen, uint16_t kilohertz, class Delay>
class ControlByteLink : public WireLink<I2c, kilohertz, Delay> {
  typedef WireLink<I2c, kilohertz, Delay> Base;

 public:
  typedef Chosen Controller;

  // `address` has seven bits. Nothing is sent before begin().
  constexpr ControlByteLink(I2c& i2c, uint8_t address, const Delay& delay = Delay())
      : Base(i2c, address, delay) {}

 protected:
  static constexpr uint8_t kind = Chip::i2c;
  static constexpr bool eightBit = true;
  static constexpr uint8_t clearMs = Controller::clearMs;

  bool answers() { return this->probe(instructionsFollow); }
  static void rest(bool /*lit*/) {}
  static void strobe(uint8_t /*value*/) {}
  static void light(bool /*lit*/) {}

  // If a byte on the wire is quicker than the controller, each write gets its own transmission.
  void transfer(uint8_t value, bool isData) {
    const bool runsOn = isData && afterData_ && Base::byteNs >= Controller::writeNs;
    afterData_ = isData;
    if (runsOn && this->append(value)) return;
    if (3 * Base::byteNs < Controller::writeNs) {
      this->send();
      if (!this->lost()) this->delayNanoseconds(Controller::writeNs - 3 * Base::byteNs);
    }
    this->startWith(isData ? dataFollows : oneInstruction, value);
  }

 private:
  enum : uint8_t { instructionsFollow = 0x00, dataFollows = 0x40, oneInstruction = 0x80 };

  bool afterData_ = false;
};

}  // namespace detail

// Made from the master and the address: `I2cBus<TwoWire, ui::Controller> lcd(Wire, 0x3E)`.
// It runs at `kilohertz`, 100 by default, whatever clock the sketch sets for other devices.
template <class I2c, class Controller, uint16_t kilohertz = detail::wire::usualKilohertz<I2c>(0),
          class Delay = BoardDelay>
using I2cBus = Bus<detail::ControlByteLink<I2c, Controller, kilohertz, Delay>>;

}  // namespace glyphc
