// Pins and delays for Arduino boards, and for an ATmega328P or its relatives without the core.
#pragma once

#include "serial.h"

#if defined(ARDUINO)
#include <Arduino.h>
#endif

#if defined(__AVR__) && defined(F_CPU) && defined(__OPTIMIZE__)
#define GLYPHC_COUNTS_CYCLES 1
#endif

#if defined(__AVR_ATmega328P__) || defined(__AVR_ATmega328__) || defined(__AVR_ATmega168__) || \
    defined(__AVR_ATmega168P__) || defined(__AVR_ATmega88__) || defined(__AVR_ATmega88P__) ||  \
    defined(__AVR_ATmega8__)
#include <avr/io.h>
#define GLYPHC_UNO_PORTS 1
#endif

#if defined(ARDUINO) || defined(GLYPHC_COUNTS_CYCLES)
namespace glyphc {

// The Delay that the buses use unless they are given another.
struct BoardDelay {
  // Waits at least so long. On an AVR `ns` must be a constant, so callers are inlined too.
  static GLYPHC_INLINE void delayNanoseconds(uint32_t ns) {
#ifdef GLYPHC_COUNTS_CYCLES
    __builtin_avr_delay_cycles((static_cast<uint64_t>(ns) * (F_CPU) + 999999999) / 1000000000);
#else
    // A core that watches a counter of microseconds may see its first tick at once.
    delayMicroseconds((ns + 999) / 1000 + 1);
#endif
  }
};

// In place of the number of a pin that is not wired.
const uint8_t noPin = 0xFF;

namespace detail {

const uint8_t unoPins = 20;

template <uint8_t number, bool onUnoPort = (number < unoPins)>
struct BoardPin;

#ifdef ARDUINO
template <uint8_t number, bool onUnoPort>
struct BoardPin {
  static void makeOutput() { pinMode(number, OUTPUT); }
  static void makeInput() { pinMode(number, INPUT_PULLUP); }
  static void write(bool high) { digitalWrite(number, high ? HIGH : LOW); }
  static void prepare(bool high) { write(high); }
  static bool read() { return digitalRead(number) == HIGH; }
};
#endif

#ifdef GLYPHC_UNO_PORTS
// Every access is to a single bit, so an interrupt may use the rest of the port.
template <uint8_t number>
struct BoardPin<number, true> {
  static void makeOutput() { of(DDRD, DDRB, DDRC) |= mask; }
  static void makeInput() {
    of(DDRD, DDRB, DDRC) &= static_cast<uint8_t>(~mask);
    write(true);
  }
  static void write(bool high) {
    if (high) {
      of(PORTD, PORTB, PORTC) |= mask;
    } else {
      of(PORTD, PORTB, PORTC) &= static_cast<uint8_t>(~mask);
    }
  }
  // Shorter than write(), for a line that may dip while E is low.
  static void prepare(bool high) {
    write(false);
    if (high) write(true);
  }
  static bool read() { return of(PIND, PINB, PINC) & mask; }

 private:
  typedef volatile uint8_t& Register;
  static constexpr uint8_t mask = 1 << (number < 8    ? number
                                        : number < 14 ? number - 8
                                                      : number - 14);

  // Inlined, since only a constant address makes an access one instruction.
  static GLYPHC_INLINE Register of(Register d, Register b, Register c) {
    return number < 8 ? d : number < 14 ? b : c;
  }
};
#endif

template <>
struct BoardPin<noPin, false> {
  static void makeOutput() {}
  static void write(bool /*high*/) {}
};

// The data lines, ending with D7.
template <uint8_t... numbers>
struct DataPins {
  static void makeOutputs() {}
  static void makeInputs() {}
  static void prepare(uint8_t /*value*/) {}
};

template <uint8_t first, uint8_t... rest>
struct DataPins<first, rest...> {
  static void makeOutputs() {
    BoardPin<first>::makeOutput();
    DataPins<rest...>::makeOutputs();
  }
  static void makeInputs() {
    BoardPin<first>::makeInput();
    DataPins<rest...>::makeInputs();
  }
  static void prepare(uint8_t value) {
    BoardPin<first>::prepare(value & (0x80 >> sizeof...(rest)));
    DataPins<rest...>::prepare(value);
  }
};

template <uint8_t rs, uint8_t rw, uint8_t enable, uint8_t backlight, uint8_t d7, uint8_t... lower>
struct BoardPins : BoardDelay {
  static constexpr uint8_t width = sizeof...(lower) + 1;

  static void begin(bool lit) {
    drive<enable>(false);
    drive<rw>(false);
    drive<backlight>(lit);
    BoardPin<rs>::makeOutput();
    Data::makeOutputs();
  }

  static void setRs(bool high) { BoardPin<rs>::prepare(high); }
  static void setEnable(bool high) { BoardPin<enable>::write(high); }
  static void setData(uint8_t value) { Data::prepare(value); }
  static bool readD7() { return BoardPin<d7>::read(); }

  static void setReading(bool on) {
    if (on) Data::makeInputs();
    BoardPin<rw>::write(on);
    if (!on) Data::makeOutputs();
  }

  static void setBacklight(bool lit) {
    static_assert(backlight != noPin, "name the backlight's pin as the last template argument");
    BoardPin<backlight>::write(lit);
  }

 protected:
  typedef DataPins<lower..., d7> Data;

  // Some cores ignore a write to a pin that is not yet an output.
  template <uint8_t number>
  static void drive(bool high) {
    BoardPin<number>::makeOutput();
    BoardPin<number>::write(high);
  }
};

// The two controllers of a 40x4 module share all pins but E.
template <uint8_t rs, uint8_t first, uint8_t second, uint8_t d7, uint8_t... lower>
class TwoEnablePins : public BoardPins<rs, noPin, first, noPin, d7, lower...> {
  typedef BoardPins<rs, noPin, first, noPin, d7, lower...> Shared;

 public:
  // NOLINTNEXTLINE(google-explicit-constructor): a bus is constructed from its half
  constexpr TwoEnablePins(Half half) : half_(half) {}

  static void begin(bool lit) {
    Shared::template drive<second>(false);
    Shared::begin(lit);
  }

  void setEnable(bool high) const {
    half_ == Half::top ? BoardPin<first>::write(high) : BoardPin<second>::write(high);
  }

 private:
  Half half_;
};

template <uint8_t data, uint8_t clock, uint8_t select, uint8_t rs>
struct SerialPins : BoardDelay {
  static void begin() {
    setSelect(true);
    BoardPin<select>::makeOutput();
    setSelect(true);  // some cores ignore a write to a pin that is not yet an output
    BoardPin<clock>::makeOutput();
    setClock(true);
    BoardPin<data>::makeOutput();
    BoardPin<rs>::makeOutput();
  }

  static void setData(bool high) { BoardPin<data>::write(high); }
  static void setClock(bool high) { BoardPin<clock>::write(high); }
  static void setSelect(bool high) { BoardPin<select>::write(high); }
  static void setRs(bool high) { BoardPin<rs>::write(high); }
};

}  // namespace detail

// Four data lines, with R/W grounded. The pins are in the order that LiquidCrystal takes them, and
// a backlight's pin lights it when high. On an ATmega328P, 168, 88 or 8 they have the Uno's
// numbers, and the Arduino core is not needed. Other boards use digitalWrite().
template <uint8_t rs, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
          class Clock = SlowOscillator, uint8_t backlight = noPin>
using Parallel4 = TimedBus<detail::BoardPins<rs, noPin, enable, backlight, d7, d4, d5, d6>, Clock>;

// The same with eight data lines.
template <uint8_t rs, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3, uint8_t d4,
          uint8_t d5, uint8_t d6, uint8_t d7, class Clock = SlowOscillator,
          uint8_t backlight = noPin>
using Parallel8 =
    TimedBus<detail::BoardPins<rs, noPin, enable, backlight, d7, d0, d1, d2, d3, d4, d5, d6>,
             Clock>;

// Four data lines and R/W, so that each write waits only while the controller is busy.
template <uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7,
          uint8_t backlight = noPin, class Controller = SlowOscillator>
using Polled4 = PolledBus<detail::BoardPins<rs, rw, enable, backlight, d7, d4, d5, d6>, Controller>;

// The same with eight data lines.
template <uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3,
          uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7, uint8_t backlight = noPin,
          class Controller = SlowOscillator>
using Polled8 =
    PolledBus<detail::BoardPins<rs, rw, enable, backlight, d7, d0, d1, d2, d3, d4, d5, d6>,
              Controller>;

// One controller of a 40x4 module. Declare two, from Half::top and Half::bottom.
template <uint8_t rs, uint8_t enable1, uint8_t enable2, uint8_t d4, uint8_t d5, uint8_t d6,
          uint8_t d7, class Clock = SlowOscillator>
using TwoEnable4 = TimedBus<detail::TwoEnablePins<rs, enable1, enable2, d7, d4, d5, d6>, Clock>;

// A controller's own SPI port. Any pins serve, since software sends the bits.
template <uint8_t data, uint8_t clock, uint8_t rs, uint8_t select, class Controller>
using Spi = SpiBus<detail::SerialPins<data, clock, select, rs>, Controller>;

// Adafruit's backpack in SPI mode, on any pins.
template <uint8_t data, uint8_t clock, uint8_t latch, class Clock = SlowOscillator>
using Hc595 = ShiftRegisterBus<detail::SerialPins<data, clock, latch, noPin>, Clock>;

}  // namespace glyphc
#endif
