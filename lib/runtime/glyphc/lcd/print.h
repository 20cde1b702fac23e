// The base of an Lcd: Arduino's Print, or elsewhere a class with its calls.
#pragma once

#include "../detail/numbers.h"
#include "../utf8.h"

namespace glyphc {
namespace detail {

#ifdef GLYPHC_ARDUINO_PRINT
template <class Output>
using PrintBase = Print;
#else
// Output has write(byte) and write(bytes, size).
template <class Output>
class PrintBase {
 public:
  size_t write(const char* text) { return write(text, Text(text).length()); }
  size_t write(const char* bytes, size_t size) {
    return output().write(reinterpret_cast<const uint8_t*>(bytes), size);
  }

  size_t print(const char* text) { return write(text); }
  size_t print(char code) { return output().write(static_cast<uint8_t>(code)); }
  size_t print(int value, int base = 10) { return printSigned<unsigned>(value, base); }
  size_t print(long value, int base = 10) { return printSigned<unsigned long>(value, base); }
  size_t print(long long value, int base = 10) {
    return printSigned<unsigned long long>(value, base);
  }
  size_t print(unsigned value, int base = 10) { return printUnsigned(value, base); }
  size_t print(unsigned long value, int base = 10) { return printUnsigned(value, base); }
  size_t print(unsigned long long value, int base = 10) { return printUnsigned(value, base); }

  size_t print(double value, int decimals = 2) {
    Digits digits = {output(), 0};
    putDecimal(digits, value, decimals);
    return digits.count;
  }

 private:
  struct Digits {
    Output& output;
    size_t count;

    void putAscii(char digit) { count += output.write(static_cast<uint8_t>(digit)); }
  };

  Output& output() { return static_cast<Output&>(*this); }

  template <class Unsigned, class Signed>
  size_t printSigned(Signed value, int base) {
    Digits digits = {output(), 0};
    putSigned<Unsigned>(digits, value, base);
    return digits.count;
  }

  template <class Unsigned>
  size_t printUnsigned(Unsigned value, int base) {
    Digits digits = {output(), 0};
    putUnsigned(digits, value, base);
    return digits.count;
  }
};
#endif

}  // namespace detail
}  // namespace glyphc
