// Writes text and numbers into a buffer, as a placeholder asks.
#pragma once

#include "format_spec.h"
#include "numbers.h"

namespace glyphc {
namespace detail {

class ValueWriter {
 public:
  FormatSpec spec;

  ValueWriter(char* start, size_t size) : next_(start), room_(size - 1) { *next_ = 0; }

  // A character goes in whole or not at all, and nothing follows one that did not.
  GLYPHC_NOINLINE void putAscii(char byte) {
    const uint8_t bits = static_cast<uint8_t>(byte);
    if (!isContinuation(bits) && unfilled_ > 0) --unfilled_;
    if (measuring_) return;
    const uint8_t following = bits < 0xC0 ? 0 : bits < 0xE0 ? 1 : bits < 0xF0 ? 2 : 3;
    if (room_ <= following) {
      room_ = 0;
      return;
    }
    --room_;
    char* const at = next_++;
    at[0] = byte;
    at[1] = 0;
  }

  // A value is put twice. The first time, between these two calls, it is only counted.
  void startMeasuring() {
    measuring_ = true;
    indent_ = 0;
    unfilled_ = spec.width;
  }
  void stopMeasuring() {
    measuring_ = false;
    if (!spec.leftAligned) indent_ = unfilled_;
    unfilled_ = spec.width;
  }

  void fillWidth() { pad(' ', unfilled_); }

  void putText(Text text) {
    pad(' ', indent_);
    uint8_t left = spec.precision;
    while (const uint8_t byte = text.take()) {
      if (spec.hasPrecision && !isContinuation(byte) && left-- == 0) return;
      putAscii(static_cast<char>(byte));
    }
  }

  void putReal(double value) {
    const char conversion = spec.conversion;
    const bool wantsWhole = conversion == 'd' || conversion == 'i' || conversion == 'u';
    startNumber(value < 0, false);
    putDecimal(*this, value < 0 ? -value : value, wantsWhole ? 0 : spec.decimals());
  }

  // A negative value comes as its two's complement.
  template <class Unsigned>
  GLYPHC_INLINE void putWhole(Unsigned value, bool negative) {
    char digits[3 * sizeof value];  // enough for octal, the last digit first
    uint8_t count = 0;
    const uint8_t base = spec.base();
    if (spec.conversion == 'c') {
      digits[count++] = static_cast<char>(value);
    } else {
      if (negative && base == 10) value = 0 - value;
      do {
        digits[count++] = digitOf(static_cast<uint8_t>(value % base));
        value /= base;
      } while (value != 0);
    }
    startNumber(negative, base != 10);
    finishWhole(digits, count);
  }

 private:
  GLYPHC_NOINLINE void pad(char filler, uint8_t count) {
    for (; count > 0; --count) putAscii(filler);
  }

  // Letters take the case of the x.
  char digitOf(uint8_t digit) const {
    return static_cast<char>(digit < 10 ? '0' + digit : spec.conversion - ('x' - 'a') + digit - 10);
  }

  // Puts the padding, and the sign or 0x.
  void startNumber(bool negative, bool isBits) {
    if (spec.conversion == 'c') return pad(' ', indent_);
    if (!spec.zeroPadded) pad(' ', indent_);
    if (!isBits) {
      const char sign = negative ? '-' : spec.sign;
      if (sign) putAscii(sign);
    } else if (spec.prefixed && spec.conversion != 'o') {
      putAscii('0');
      putAscii(spec.conversion);
    }
    if (spec.zeroPadded) pad('0', indent_);
  }

  void finishWhole(const char* digits, uint8_t count) {
    const bool asReal = spec.wantsReal();
    if (!asReal && spec.precision > count) pad('0', static_cast<uint8_t>(spec.precision - count));
    while (count > 0) putAscii(digits[--count]);
    if (!asReal || spec.decimals() == 0) return;
    putAscii('.');
    pad('0', spec.decimals());
  }

  char* next_;
  size_t room_;
  uint8_t unfilled_ = 0;  // of the placeholder's width
  uint8_t indent_ = 0;
  bool measuring_ = false;
};

}  // namespace detail
}  // namespace glyphc
