// What the I2C buses ask of a master, and the queue that they share.
//
// I2c is Arduino's TwoWire, or anything with beginTransmission(address), write(byte) and an
// endTransmission() that returns 0 for success. Its begin(), setClock(hertz), getClock() and
// setWireTimeout(microseconds, reset) are used if it has them, and so is a size_t from write().
// A transmission has at most 31 bytes. A smaller buffer's write() must return 0 when it is full.
//
// A Delay has delayNanoseconds(uint32_t), which waits at least so long.
#pragma once

#include "bus.h"

#ifdef __AVR__
#include <avr/io.h>
#endif

namespace glyphc {

// With this as its kilohertz, a bus leaves the clock alone and waits after every write, which takes
// about half as long again. It is the default for a master without setClock(). If you give such a
// master a number instead, its real clock must not be faster.
const uint16_t anyClock = 0;

class AvrTwi;

namespace detail {

namespace wire {

// The most in a transmission. Wire's buffer has 32, and ATTinyCore keeps the address in one of
// them.
constexpr uint8_t mostBytes(const void* /*i2c*/) { return 31; }
constexpr uint8_t mostBytes(const AvrTwi* /*i2c*/) { return 255; }  // it has no buffer

const uint32_t timeoutMicroseconds = 25000;

// Passing 0 prefers the overload that takes an int, where it compiles.
template <class I2c>
auto start(I2c& i2c, int) -> decltype(i2c.begin(), void()) {
  i2c.begin();
}
template <class I2c>
void start(I2c& /*i2c*/, long) {}

template <class I2c>
auto setClock(I2c& i2c, uint32_t hertz, int) -> decltype(i2c.setClock(hertz), void()) {
  i2c.setClock(hertz);
}
template <class I2c>
void setClock(I2c& /*i2c*/, uint32_t /*hertz*/, long) {}

// A bus's default is the standard 100 kHz, if the master can set its clock.
template <class I2c, class = decltype(static_cast<I2c*>(nullptr)->setClock(uint32_t()))>
constexpr uint16_t usualKilohertz(int) {
  return 100;
}
template <class I2c>
constexpr uint16_t usualKilohertz(long) {
  return anyClock;
}

// Without this, the AVR core waits for ever on a line that is held low.
template <class I2c>
auto limitWaits(I2c& i2c, int) -> decltype(i2c.setWireTimeout(0, true), void()) {
  i2c.setWireTimeout(timeoutMicroseconds, true);
}
template <class I2c>
void limitWaits(I2c& /*i2c*/, long) {}

template <class I2c>
auto write(I2c& i2c, uint8_t value) -> decltype(i2c.write(value)) {
#ifdef __AVR__
  return i2c.I2c::write(value);  // spares a virtual call; TwoWire's other functions are not virtual
#else
  return i2c.write(value);
#endif
}

// Whether the byte was taken. Only a size_t is a count, as in Print; elsewhere 0 may mean success.
template <class I2c>
bool offer(I2c& i2c, uint8_t value, size_t* /*result*/) {
  return wire::write(i2c, value) != 0;
}
template <class I2c>
bool offer(I2c& i2c, uint8_t value, const void* /*result*/) {
  wire::write(i2c, value);
  return true;
}

// A sketch may change the clock at any time, for another device. take() keeps it to `hertz` for
// one transmission, and giveBack() returns it to the sketch's, where that can be read.
#if defined(TWBR) && defined(TWSR)
template <class I2c>
class ClockLoan {
 public:
  void take(I2c& i2c, uint32_t hertz) {
    rate_ = TWBR;
    prescaler_ = TWSR;
    setClock(i2c, hertz, 0);
    const bool wasSlower = rate_ > TWBR && (TWSR & prescalerBits) == 0;
    if (wasSlower) TWBR = rate_;
  }
  void giveBack(I2c& /*i2c*/) const {
    TWBR = rate_;
    TWSR = prescaler_;
  }

 private:
  enum : uint8_t { prescalerBits = 0x03 };  // the rest of TWSR is read-only

  uint8_t rate_ = 0;
  uint8_t prescaler_ = 0;
};
#else
template <class I2c, class = void>
class ClockLoan {
 public:
  static void take(I2c& i2c, uint32_t hertz) { setClock(i2c, hertz, 0); }
  static void giveBack(I2c& /*i2c*/) {}
};

template <class I2c>
class ClockLoan<I2c, decltype(void(static_cast<I2c*>(nullptr)->getClock()))> {
 public:
  void take(I2c& i2c, uint32_t hertz) {
    const uint32_t present = i2c.getClock();
    faster_ = present > hertz ? present : 0;
    if (faster_ != 0) setClock(i2c, hertz, 0);
  }
  void giveBack(I2c& i2c) const {
    if (faster_ != 0) setClock(i2c, faster_, 0);
  }

 private:
  uint32_t faster_ = 0;
};
#endif

}  // namespace wire

template <class I2c, uint16_t kilohertz, class Delay>
class WireLink : protected Delay, public Faults, private wire::ClockLoan<I2c> {
 public:
  constexpr WireLink(I2c& i2c, uint8_t address, const Delay& delay)
      : Delay(delay), i2c_(i2c), address_(address) {}

 protected:
  static_assert(kilohertz == anyClock || (kilohertz >= 10 && kilohertz <= 1700),
                "give the I2C clock in kHz, such as 400");
  // The least time that a byte takes. It is nine clocks.
  static constexpr uint32_t byteNs = kilohertz == anyClock ? 0 : 9000000 / kilohertz;

  void open() {
    send();
    wire::start(i2c_, 0);
    if (kilohertz != anyClock) wire::setClock(i2c_, kilohertz * 1000UL, 0);
    wire::limitWaits(i2c_, 0);
  }

  // Asks whether the device is there, by writing a byte that does no harm. A read can lock an
  // AiP31068, and an empty transmission is a read on mbed and an error on several Linux adapters.
  bool probe(uint8_t harmless) {
    startTransmission();
    wire::write(i2c_, harmless);
    return finishTransmission();
  }

  void send() {
    if (queued_ == 0) return;
    queued_ = 0;
    if (!finishTransmission()) fail();
  }

  void pause(uint8_t ms) {
    send();
    if (!lost()) delayMilliseconds<Delay>(*this, ms);
  }

  // Adds to the open transmission. False if there is none, or it is full.
  bool append(uint8_t value) {
    return static_cast<uint8_t>(queued_ - 1) < wire::mostBytes(&i2c_) - 1 && queue(value);
  }

  // Ends any transmission and opens the next. False after a failure.
  bool restart() {
    send();
    if (lost()) return false;
    startTransmission();
    return true;
  }

  bool queue(uint8_t value) {
    ++queued_;
    return wire::offer(i2c_, value, static_cast<decltype(i2c_.write(value))*>(nullptr));
  }

  void startWith(uint8_t first, uint8_t second) {
    if (restart() && (!queue(first) || !queue(second))) fail();
  }

  I2c& i2c_;
  uint8_t address_;
  uint8_t queued_ = 0;

 private:
  // The clock changes only between transmissions, since the ESP32 holds a lock during one.
  void startTransmission() {
    if (kilohertz != anyClock) this->take(i2c_, kilohertz * 1000UL);
    i2c_.beginTransmission(address_);
  }

  bool finishTransmission() {
    const bool arrived = i2c_.endTransmission() == 0;
    if (kilohertz != anyClock) this->giveBack(i2c_);
    return arrived;
  }
};

}  // namespace detail
}  // namespace glyphc
