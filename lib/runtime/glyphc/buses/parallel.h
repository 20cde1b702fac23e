// Buses that drive the module's pins directly, 4 or 8 bits wide, timed or polling the busy flag.
//
// For your own pins, give TimedBus or PolledBus a class with these members. If they are not static,
// pass an object of the class to the bus's constructor.
//   width                  a constant, 4 or 8
//   begin(lit)             makes all pins outputs, with E and R/W low, and sets any backlight
//   setRs(high), setEnable(high)
//   setData(value)         D7 to D0; with four lines, the low four bits mean nothing
//   delayNanoseconds(ns)   waits at least so long; at most 1 ms is asked
//   setBacklight(lit)      only if backlight() is called
// and for polling:
//   setReading(on)         on: data pins to pulled-up inputs, then R/W high; off: the reverse
//   readD7()
#pragma once

#include "bus.h"

namespace glyphc {
namespace detail {

template <class Pins>
class ParallelLink : private Pins {
 public:
  ParallelLink() = default;
  constexpr explicit ParallelLink(const Pins& wired) : Pins(wired) {}

 protected:
  static_assert(Pins::width == 4 || Pins::width == 8, "a parallel bus is 4 or 8 bits wide");
  static constexpr uint8_t kind = Chip::parallel;
  static constexpr bool eightBit = Pins::width == 8;

  Pins& pins() { return *this; }

  static void open() {}
  static void send() {}
  void light(bool lit) { pins().setBacklight(lit); }
  void pause(uint8_t ms) { delayMilliseconds(pins(), ms); }

  // Taking over the pins can end a pulse of E, and so start an instruction.
  void rest(bool lit) {
    pins().begin(lit);
    pins().setRs(false);
    pause(timing::wakeMs);
  }

  void strobe(uint8_t value) {
    pins().setData(value);
    pins().delayNanoseconds(timing::addressSetupNs);
    pins().setEnable(true);
    pins().delayNanoseconds(timing::enableHighNs);
    pins().setEnable(false);
    pins().delayNanoseconds(timing::enableLowNs);
  }

  void strobeByte(uint8_t value, bool isData) {
    pins().setRs(isData);
    strobe(value);
    if (!eightBit) strobe(static_cast<uint8_t>(value << 4));
  }
};

template <class Pins, class Clock>
class TimedLink : public ParallelLink<Pins>, public NoFaults {
 public:
  typedef Clock Controller;
  using ParallelLink<Pins>::ParallelLink;

 protected:
  static constexpr uint8_t clearMs = Clock::clearMs;

  void transfer(uint8_t value, bool isData) {
    this->strobeByte(value, isData);
    this->pins().delayNanoseconds(Clock::writeNs - timing::enableLowNs);
  }
};

// Polls before a write, not after it, so the processor works while the controller does.
template <class Pins, class Polled>
class PolledLink : public ParallelLink<Pins>, public Faults {
 public:
  typedef Polled Controller;
  static_assert(Controller::hasBusyFlag, "this controller is never busy; use a timed bus");
  using ParallelLink<Pins>::ParallelLink;

 protected:
  static constexpr uint8_t clearMs = 0;

  // One of two reads gives the busy flag, even in the middle of a byte. An open line reads as busy.
  bool answers() {
    startReading();
    const bool first = readPulse();
    const bool second = readPulse();
    this->pins().setReading(false);
    return !first || !second;
  }

  void transfer(uint8_t value, bool isData) {
    startReading();
    uint8_t polls = quickPolls + slowPolls;
    while (busy() && --polls > 0) {
      if (polls <= slowPolls) this->pins().delayNanoseconds(slowPollNs);
    }
    this->pins().setReading(false);
    if (polls == 0) return fail();
    this->strobeByte(value, isData);
  }

 private:
  // The quick polls outlast an ordinary write. The slow ones take at least 10 ms, which is six
  // times what Clear takes, and are mostly waiting, so that slow pins add little to the time-out.
  static constexpr uint8_t quickPolls = 64;
  static constexpr uint8_t slowPolls = 100;
  static constexpr uint32_t slowPollNs = 100000;

  void startReading() {
    this->pins().setRs(false);
    this->pins().setReading(true);
    this->pins().delayNanoseconds(timing::addressSetupNs);
  }

  bool busy() {
    const bool flag = readPulse();
    if (Pins::width == 4) readPulse();
    return flag;
  }

  bool readPulse() {
    this->pins().setEnable(true);
    this->pins().delayNanoseconds(timing::enableHighNs);
    const bool high = this->pins().readD7();
    this->pins().setEnable(false);
    this->pins().delayNanoseconds(timing::enableLowNs);
    return high;
  }
};

}  // namespace detail

// R/W is tied to ground, and each write waits as long as `Clock` needs. That is an Oscillator, or
// the project's Controller.
template <class Pins, class Clock = SlowOscillator>
using TimedBus = Bus<detail::TimedLink<Pins, Clock>>;

// R/W is wired, and each write waits while the controller is busy. It gives up after 10 to 30 ms,
// as long as an access to a pin takes under 20 us.
template <class Pins, class Controller = SlowOscillator>
using PolledBus = Bus<detail::PolledLink<Pins, Controller>>;

}  // namespace glyphc
