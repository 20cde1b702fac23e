// Spells numbers as Arduino's Print does, through sink.putAscii().
#pragma once

#include "../flash.h"

namespace glyphc {
namespace detail {

// Has a Type only for a floating-point type, to keep those from being cut to whole numbers.
template <class Real>
struct IfReal {};
template <>
struct IfReal<float> {
  typedef float Type;
};
template <>
struct IfReal<double> {
  typedef double Type;
};

template <class Sink, class Unsigned>
void putDigits(Sink& sink, Unsigned value, uint8_t base) {
  char digits[8 * sizeof value];
  char* next = digits;
  do {
    const uint8_t digit = static_cast<uint8_t>(value % base);
    value /= base;
    *next++ = static_cast<char>(digit < 10 ? '0' + digit : 'A' + digit - 10);
  } while (value != 0);
  while (next != digits) sink.putAscii(*--next);
}

template <class Sink, class Unsigned>
void putUnsigned(Sink& sink, Unsigned value, int base) {
  putDigits(sink, value, static_cast<uint8_t>(base >= 2 && base <= 36 ? base : 10));
}

// In other bases than ten, a negative number shows as its two's complement.
template <class Unsigned, class Sink, class Signed>
GLYPHC_INLINE void putSigned(Sink& sink, Signed value, int base) {
  Unsigned magnitude = static_cast<Unsigned>(value);
  if (value < 0 && base == 10) {
    sink.putAscii('-');
    magnitude = 0 - magnitude;
  }
  putUnsigned(sink, magnitude, base);
}

template <class Sink>
void putWord(Sink& sink, char first, char second, char third) {
  sink.putAscii(first);
  sink.putAscii(second);
  sink.putAscii(third);
}

template <class Sink>
void putDecimal(Sink& sink, double value, int decimals) {
  const double largest = 4294967040.0;  // the largest float that fits 32 bits
  double half = 0.5;
  for (int i = 0; i < decimals; ++i) half /= 10;
  double rest = value < 0 ? -value : value;
  if (!(rest <= largest)) {
    if (!(rest > largest)) return putWord(sink, 'n', 'a', 'n');
    return rest / 2 < rest ? putWord(sink, 'o', 'v', 'f') : putWord(sink, 'i', 'n', 'f');
  }
  if (value <= -half) sink.putAscii('-');
  // A large float has no fraction, and adding half would round it to an even number.
  if (sizeof rest > 4 || rest < 8388608.0) rest += half;
  const uint32_t whole = static_cast<uint32_t>(rest);
  putDigits(sink, whole, 10);
  rest -= whole;
  if (decimals > 0) sink.putAscii('.');
  for (int i = 0; i < decimals; ++i) {
    rest *= 10;
    const uint8_t digit = static_cast<uint8_t>(rest);
    sink.putAscii(static_cast<char>('0' + digit));
    rest -= digit;
  }
}

}  // namespace detail
}  // namespace glyphc
