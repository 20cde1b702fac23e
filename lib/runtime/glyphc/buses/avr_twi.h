// A write-only I2C master for the ATmega328P and its relatives, to use in place of Wire.
//
// It needs no buffer or interrupt, and the processor prepares a byte while the last is on the wire.
#pragma once

#include "board.h"

#if defined(GLYPHC_UNO_PORTS) && defined(GLYPHC_COUNTS_CYCLES)
namespace glyphc {

// The part of Wire that the buses use: `AvrTwi twi; Pcf8574<AvrTwi> lcd(twi, 0x27)`.
class AvrTwi {
 public:
  // Turns on the pull-ups, so that a missing backpack is a quick refusal and not a time-out.
  static void begin() {
    detail::BoardPin<unoSda>::makeInput();
    detail::BoardPin<unoScl>::makeInput();
  }

  // Sets the clock to `hertz` at most.
  // A clock takes 16 + 2 * TWBR cycles, with TWBR counted four times if TWSR is 1.
  static void setClock(uint32_t hertz) {
    const uint32_t cycles = (F_CPU + hertz - 1) / hertz;
    const uint32_t rate = cycles > 16 ? (cycles - 15) / 2 : 0;
    TWSR = rate > 0xFF;
    TWBR = static_cast<uint8_t>(rate > 0xFF ? (rate + 3) / 4 : rate);
  }

  // Sends START and the address, of seven bits.
  void beginTransmission(uint8_t address) {
    failed_ = false;
    TWCR = proceed | 1 << TWSTA;
    write(static_cast<uint8_t>(address << 1));
  }

  // Waits for the last byte and starts this one. After a failure it does nothing.
  void write(uint8_t value) {
    if (!finishStep()) return;
    TWDR = value;
    TWCR = proceed;
  }

  // Sends STOP, and returns 0 for success. A line that is held low costs two time-outs at most.
  uint8_t endTransmission() {
    finishStep();
    TWCR = proceed | 1 << TWSTO;
    if (!waitFor(1 << TWSTO, 0)) {
      TWCR = 0;  // lets go of both lines
      failed_ = true;
    }
    return failed_;
  }

 private:
  enum : uint8_t { unoSda = 18, unoScl = 19, proceed = 1 << TWINT | 1 << TWEN };
  enum : uint8_t { statusBits = 0xF8, started = 0x08, addressTaken = 0x18, byteTaken = 0x28 };

  // Gives up after 65,535 looks, about 30 ms at 16 MHz.
  static bool waitFor(uint8_t mask, uint8_t wanted) {
    for (uint16_t left = 0xFFFF; left > 0; --left) {
      if ((TWCR & mask) == wanted) return true;
    }
    return false;
  }

  // Inlined, since the wire is idle from the end of one step to the start of the next.
  GLYPHC_INLINE bool finishStep() {
    if (!failed_ && waitFor(1 << TWINT, 1 << TWINT)) {
      const uint8_t status = TWSR & statusBits;
      if (status == byteTaken || status == addressTaken || status == started) return true;
    }
    failed_ = true;
    return false;
  }

  bool failed_ = false;
};

}  // namespace glyphc
#endif
