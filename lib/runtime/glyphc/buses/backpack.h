// Buses for I2C backpacks: an expander whose outputs are the module's pins.
#pragma once

#include "wire.h"

namespace glyphc {

// Which expander bit drives which pin. D5 to D7 follow D4, and R/W is any other bit.
template <uint8_t rsBit, uint8_t enableBit, uint8_t d4Bit, uint8_t backlightBit, bool litWhenHigh>
struct PinMap {
  static constexpr uint8_t rs = 1 << rsBit;
  static constexpr uint8_t enable = 1 << enableBit;
  static constexpr uint8_t backlight = 1 << backlightBit;
  static constexpr uint8_t dataLines = 0x0F << d4Bit;
  static_assert(d4Bit <= 4 &&
                    rs + enable + backlight + dataLines == (rs | enable | backlight | dataLines),
                "each pin needs an expander bit of its own");

  static constexpr uint8_t secondEnable = 0;

  // The backlight's bit, at the level that lights it or puts it out.
  static constexpr uint8_t light(bool lit) { return lit == litWhenHigh ? backlight : 0; }
  // Puts the high four bits of `value` on D7 to D4.
  static constexpr uint8_t nibble(uint8_t value) { return (value & 0xF0) >> (4 - d4Bit); }
};

typedef PinMap<0, 2, 4, 3, true> CommonMap;  // YwRobot, DFRobot, SainSmart
typedef PinMap<0, 2, 4, 3, false> Lcm1602Map;
typedef PinMap<6, 4, 0, 7, false> MjkdzMap;  // also GY-I2CLCD
typedef PinMap<4, 6, 0, 7, false> LcdxioMap;
typedef PinMap<1, 2, 3, 7, true> AdafruitMap;  // MCP23008, product 292
typedef PinMap<4, 7, 0, 6, true> WideHkMap;    // MCP23008

// A 40x4 module has an E for each controller. A backpack drives the second with its R/W pin.
struct TwoEnableMap : CommonMap {
  static constexpr uint8_t secondEnable = 0x02;
};

namespace detail {

// An Expander says how to reach the port that has the module's pins:
//   outputs, directions   its registers; `outputs` is 0 if the chip has none
//   configuration         the register IOCON
//   ports                 with 2, a run of bytes goes to this port and to the other in turn
//   otherPort()           the levels of that one
struct Pcf8574Port {
  enum : uint8_t { outputs = 0, directions = 0, configuration = 0, ports = 1 };
  static uint8_t otherPort() { return 0; }
};

struct Mcp23008Port : Pcf8574Port {
  enum : uint8_t { outputs = 0x09, configuration = 0x05 };
};

// Queues expander bytes in the I2C buffer, and lets the time that they take cover the busy period.
template <class Expander, class I2c, class Map, uint16_t kilohertz, class Clock, class Delay>
class BackpackLink : public WireLink<I2c, kilohertz, Delay>, protected Expander {
  typedef WireLink<I2c, kilohertz, Delay> Base;

 public:
  typedef Clock Controller;

  // `address` has seven bits. Nothing is sent before begin().
  constexpr BackpackLink(I2c& i2c, uint8_t address, const Delay& delay = Delay())
      : Base(i2c, address, delay) {}
  // For one controller of a 40x4 module.
  constexpr BackpackLink(I2c& i2c, uint8_t address, Half half, const Delay& delay = Delay())
      : Base(i2c, address, delay), idle_(half == Half::bottom ? Map::secondEnable : 0) {
    static_assert(Map::secondEnable != 0, "two controllers need the TwoEnableMap");
  }

 protected:
  static constexpr uint8_t kind = Chip::parallel;
  static constexpr bool eightBit = false;
  static constexpr uint8_t clearMs = Clock::clearMs;

  bool answers() { return this->probe(hasRegisters ? +Expander::outputs : reading()); }

  // It ends with a pause, since after a failure the fall of E may start an instruction.
  void rest(bool lit) {
    idle_ = (idle_ & Map::secondEnable) | Map::light(lit);
    if (hasRegisters) {
      setRegister(Expander::configuration, stayOnRegister);
      setRegister(Expander::outputs, idle());
      setRegister(Expander::directions, 0);
    } else {
      put(reading());
    }
    put(idle());
    this->pause(timing::wakeMs);
  }

  void light(bool lit) {
    idle_ = static_cast<uint8_t>((idle_ & (Map::rs | Map::secondEnable)) | Map::light(lit));
    put(idle());
  }

  void strobe(uint8_t value) {
    const uint8_t levels = idle() | Map::nibble(value);
    // The other half's bus may have changed RS since.
    if (Map::secondEnable != 0 && this->queued_ == 0) put(levels);
    put(levels | (idle_ & Map::secondEnable ? +Map::secondEnable : +Map::enable));
    put(levels);
  }

  // RS has to settle before E rises, so a change takes a byte of its own.
  void transfer(uint8_t value, bool isData) {
    const uint8_t before = idle_;
    idle_ = static_cast<uint8_t>(isData ? before | Map::rs : before & ~Map::rs);
    if (idle_ != before || padding > 0) put(idle());
    for (uint8_t i = 1; i < padding; ++i) put(idle());
    strobe(value);
    strobe(static_cast<uint8_t>(value << 4));
    if (kilohertz == anyClock) {
      this->send();
      if (!this->lost()) this->delayNanoseconds(Clock::writeNs);
    }
  }

  void setRegister(uint8_t number, uint8_t value) {
    this->startWith(number, value);
    this->send();
  }

 private:
  enum : uint8_t { stayOnRegister = 0x20 };  // SEQOP, in IOCON
  static constexpr bool hasRegisters = Expander::outputs != 0;
  // The extra bytes that it takes to fill the controller's busy time after a write.
  static constexpr uint8_t padding =
      kilohertz == anyClock ? 0 : (Clock::writeNs - 1) / (Base::byteNs * Expander::ports);

  uint8_t idle() const { return static_cast<uint8_t>(idle_ & ~Map::secondEnable); }

  // A PCF8574 powers up with every pin high, which is a read. These levels end it cleanly.
  uint8_t reading() const {
    return static_cast<uint8_t>(idle() | ~(Map::enable | Map::secondEnable | Map::backlight));
  }

  // A byte that a smaller buffer refuses opens the next transmission.
  void put(uint8_t levels) {
    const bool isOurTurn = Expander::ports == 1 || this->append(Expander::otherPort());
    if ((isOurTurn && this->append(levels)) || !this->restart()) return;
    if ((hasRegisters && !this->queue(Expander::outputs)) || !this->queue(levels)) this->fail();
  }

  uint8_t idle_ = 0;  // the backlight, RS, and the second E if that is this bus's
};

}  // namespace detail

// The common backpack, made from the master and the address: `Pcf8574<TwoWire> lcd(Wire, 0x27)`.
// It runs at `kilohertz`, 100 by default, whatever clock the sketch sets for other devices.
template <class I2c, class Map = CommonMap,
          uint16_t kilohertz = detail::wire::usualKilohertz<I2c>(0), class Clock = SlowOscillator,
          class Delay = BoardDelay>
using Pcf8574 = Bus<detail::BackpackLink<detail::Pcf8574Port, I2c, Map, kilohertz, Clock, Delay>>;

// The same for a backpack with an MCP23008, such as Adafruit's at 0x20.
template <class I2c, class Map = AdafruitMap,
          uint16_t kilohertz = detail::wire::usualKilohertz<I2c>(0), class Clock = SlowOscillator,
          class Delay = BoardDelay>
using Mcp23008 = Bus<detail::BackpackLink<detail::Mcp23008Port, I2c, Map, kilohertz, Clock, Delay>>;

}  // namespace glyphc
