// Reads the printf placeholders in a text.
#pragma once

#include "../utf8.h"

namespace glyphc {
namespace detail {

// Of a width, precision or position. A larger one counts as this.
constexpr uint8_t largestAmount = 255;

// What stands between a percent sign and its conversion letter.
struct FormatSpec {
  uint8_t position;  // from 1, or 0 for the next argument
  uint8_t width;
  uint8_t precision;
  char sign;  // to put before a number that is not negative
  bool hasPrecision;
  bool leftAligned;
  bool zeroPadded;
  bool prefixed;
  bool takesWidth;  // from an argument, as for %*d or %2$*1$d; `width` is then its position
  bool takesPrecision;
  char conversion;

  char lowerCase() const { return static_cast<char>(conversion | 0x20); }
  bool wantsReal() const { return lowerCase() >= 'e' && lowerCase() <= 'g'; }
  uint8_t decimals() const { return hasPrecision ? precision : 6; }
  uint8_t base() const { return lowerCase() == 'x' ? 16 : conversion == 'o' ? 8 : 10; }
};

// Letters are compared one by one, since on an AVR a string of them would take RAM.
class PatternReader {
 public:
  explicit PatternReader(Text pattern) : rest_(pattern) {}

  // Zero at the end.
  GLYPHC_NOINLINE char take() { return last_ = static_cast<char>(rest_.take()); }

  // Reads what follows a percent sign into an empty spec. If that is prose, as in
  // "50 % done", it returns false and stays where it was.
  GLYPHC_INLINE bool takeSpec(FormatSpec& found, bool afterDigit) {
    const Text start = rest_;
    take();
    found.position = takeNumber();
    if (found.position == 0 || last_ != '$') {
      found.position = 0;
      rest_ = start;
    }
    while (setFlag(found, take())) {
    }
    const bool sized = takeSize(found);
    while (isLength(last_)) take();
    found.conversion = last_;
    if (isConversion(found) && (found.sign != ' ' || (sized && !afterDigit))) return true;
    rest_ = start;
    return false;
  }

 private:
  static GLYPHC_INLINE bool setFlag(FormatSpec& found, char flag) {
    if (flag == '-') return found.leftAligned = true;
    if (flag == '0') return found.zeroPadded = true;
    if (flag == '#') return found.prefixed = true;
    if (flag != '+' && flag != ' ') return false;
    if (found.sign != '+') found.sign = flag;
    return true;
  }

  static GLYPHC_INLINE bool isLength(char c) {
    return c == 'h' || c == 'l' || c == 'z' || c == 'j' || c == 't' || c == 'L';
  }

  static GLYPHC_INLINE bool isConversion(const FormatSpec& found) {
    const char c = found.conversion;
    return found.wantsReal() || found.lowerCase() == 'x' || found.lowerCase() == 's' || c == 'c' ||
           c == 'd' || c == 'i' || c == 'o' || c == 'u' || c == '%';
  }

  // Returns whether there is a width or precision, other than zero.
  GLYPHC_INLINE bool takeSize(FormatSpec& found) {
    found.takesWidth = skip('*');
    found.width = takeNumber();
    skip('$');
    found.hasPrecision = skip('.');
    if (found.hasPrecision) {
      found.takesPrecision = skip('*');
      found.precision = takeNumber();
      skip('$');
    }
    return (found.width | found.precision | found.takesWidth | found.takesPrecision) != 0;
  }

  // These two start at the byte that was taken last.
  GLYPHC_NOINLINE bool skip(char wanted) {
    if (last_ != wanted) return false;
    take();
    return true;
  }

  GLYPHC_NOINLINE uint8_t takeNumber() {
    uint8_t number = 0;
    for (; last_ >= '0' && last_ <= '9'; take()) {
      const unsigned longer = number * 10U + static_cast<uint8_t>(last_ - '0');
      number = longer > largestAmount ? largestAmount : static_cast<uint8_t>(longer);
    }
    return number;
  }

  Text rest_;
  char last_ = 0;
};

}  // namespace detail
}  // namespace glyphc
