// Fills in printf placeholders, as translated messages have them.
//
// The arguments carry their types, so a translator's wrong placeholder cannot crash the firmware,
// and widths count characters rather than bytes.
#pragma once

#include "numbers.h"
#include "utf8.h"

namespace glyphc {

// Appends to a buffer, and counts the characters that it was given.
class TextBuffer {
 public:
  TextBuffer(char* start, size_t size) : next_(start), last_(start + size - 1) { *next_ = 0; }

  unsigned characters() const { return characters_; }

  // A character goes in whole or not at all, and nothing follows one that did not.
  void putAscii(char byte) {
    const uint8_t bits = static_cast<uint8_t>(byte);
    if ((bits & 0xC0) != 0x80) ++characters_;
    const int length = bits < 0xC0 ? 1 : bits < 0xE0 ? 2 : bits < 0xF0 ? 3 : 4;
    if (last_ - next_ < length) last_ = next_;
    if (next_ == last_) return;
    *next_++ = byte;
    *next_ = 0;
  }

  void pad(char filler, unsigned count) {
    for (; count > 0; --count) putAscii(filler);
  }

 private:
  char* next_;
  char* last_;
  unsigned characters_ = 0;
};

struct FormatSpec {
  uint8_t position;  // from 1, or 0 for the next argument
  uint8_t width;
  int precision;  // negative if there is none
  char sign;      // to put before a number that is not negative
  bool leftAligned;
  bool zeroPadded;
  bool prefixed;
  bool takesWidth;  // from an argument, as for %*d
  bool takesPrecision;
  char conversion;
};

inline bool isOneOf(uint8_t byte, const char* choices) {
  while (*choices != 0 && *choices != static_cast<char>(byte)) ++choices;
  return *choices != 0;
}

class Argument {
 public:
  Argument() : Argument(Text("")) {}
  Argument(Text text) : spell_(spellText), text_(text) {}
  Argument(const char* text) : Argument(Text(text)) {}
  template <class Type, class = decltype(Text(*static_cast<const Type*>(nullptr)))>
  Argument(const Type& text) : Argument(Text(text)) {}
  Argument(long value) : spell_(spellLong), negative_(value < 0), isWhole_(true) {
    whole_ = static_cast<unsigned long>(value);
  }
  Argument(unsigned long value) : spell_(spellLong), isWhole_(true) { whole_ = value; }
  // These two are not copied, which would make every argument larger on a small chip.
  Argument(const long long& value) : spell_(spellWide), negative_(value < 0), isWhole_(true) {
    wide_ = reinterpret_cast<const unsigned long long*>(&value);
  }
  Argument(const unsigned long long& value) : spell_(spellWide), isWhole_(true) { wide_ = &value; }
  Argument(int value) : Argument(static_cast<long>(value)) { isInt_ = true; }
  Argument(unsigned value) : Argument(static_cast<unsigned long>(value)) {}
  Argument(double value) : spell_(spellReal), negative_(value < 0) {
    real_ = negative_ ? -value : value;
  }

  // For a width or precision, which printf takes as an int.
  int amount() const { return isInt_ ? static_cast<int>(whole_) : 0; }

  void spell(const FormatSpec& spec, TextBuffer& out) const {
    char nothing;
    TextBuffer measured(&nothing, 1);
    spell_(*this, spec, measured);
    const bool isNumber = spell_ != spellText && spec.conversion != 'c';
    const bool isBits = isWhole_ && isOneOf(spec.conversion, "xXo");
    const char sign = !isNumber || isBits ? '\0' : negative_ ? '-' : spec.sign;
    const unsigned digits = measured.characters();
    unsigned zeros = 0;
    if (isWhole_ && !wantsReal(spec) && spec.precision > static_cast<int>(digits)) {
      zeros = static_cast<unsigned>(spec.precision) - digits;
    }
    const bool hasPrefix = isBits && spec.prefixed && spec.conversion != 'o';
    const unsigned length = digits + zeros + (sign ? 1 : 0) + (hasPrefix ? 2 : 0);
    const unsigned spare = spec.width > length ? spec.width - length : 0;
    const bool padsWithZeros = isNumber && spec.zeroPadded && !spec.leftAligned;
    if (!spec.leftAligned && !padsWithZeros) out.pad(' ', spare);
    if (sign) out.putAscii(sign);
    if (hasPrefix) {
      out.putAscii('0');
      out.putAscii(spec.conversion);
    }
    out.pad('0', padsWithZeros ? zeros + spare : zeros);
    spell_(*this, spec, out);
    if (spec.leftAligned) out.pad(' ', spare);
  }

 private:
  struct LowerCase {
    TextBuffer& out;
    void putAscii(char digit) { out.putAscii(static_cast<char>(digit | 0x20)); }
  };

  static bool wantsReal(const FormatSpec& spec) { return isOneOf(spec.conversion, "fFeEgG"); }
  static int decimalsOf(const FormatSpec& spec) { return spec.precision < 0 ? 6 : spec.precision; }

  static void spellText(const Argument& self, const FormatSpec& spec, TextBuffer& out) {
    int left = spec.precision;
    for (Text text = self.text_; text.peek() != 0;) {
      if ((text.peek() & 0xC0) != 0x80 && left >= 0 && left-- == 0) return;
      out.putAscii(static_cast<char>(text.take()));
    }
  }

  static void spellLong(const Argument& self, const FormatSpec& spec, TextBuffer& out) {
    self.spellWhole(self.whole_, spec, out);
  }

  static void spellWide(const Argument& self, const FormatSpec& spec, TextBuffer& out) {
    self.spellWhole(*self.wide_, spec, out);
  }

  // A negative value comes as its two's complement.
  template <class Unsigned>
  void spellWhole(Unsigned value, const FormatSpec& spec, TextBuffer& out) const {
    const char conversion = spec.conversion;
    if (conversion == 'c') return out.putAscii(static_cast<char>(value));
    LowerCase lowerCase = {out};
    const Unsigned bits = isInt_ ? static_cast<unsigned>(value) : value;
    if (conversion == 'x') return putDigits(lowerCase, bits, 16);
    if (conversion == 'X' || conversion == 'o')
      return putDigits(out, bits, conversion == 'X' ? 16 : 8);
    putDigits(out, negative_ ? 0 - value : value, 10);
    if (!wantsReal(spec) || decimalsOf(spec) == 0) return;
    out.putAscii('.');
    out.pad('0', static_cast<unsigned>(decimalsOf(spec)));
  }

  static void spellReal(const Argument& self, const FormatSpec& spec, TextBuffer& out) {
    putDecimal(out, self.real_, isOneOf(spec.conversion, "diu") ? 0 : decimalsOf(spec));
  }

  // Through a pointer, so that firmware without real numbers links no floating point.
  void (*spell_)(const Argument&, const FormatSpec&, TextBuffer&);
  Text text_ = "";
  bool negative_ = false;
  bool isWhole_ = false;  // not derived from spell_, as naming spellWide would link it
  bool isInt_ = false;
  union {
    unsigned long whole_ = 0;  // NOLINT(readability-identifier-naming): private, like its union
    const unsigned long long* wide_;  // NOLINT(readability-identifier-naming)
    double real_;                     // NOLINT(readability-identifier-naming)
  };
};

inline uint8_t takeNumber(Text& text) {
  uint8_t number = 0;
  while (text.peek() >= '0' && text.peek() <= '9') {
    number = static_cast<uint8_t>(number * 10 + text.take() - '0');
  }
  return number;
}

inline bool takeStar(Text& text) { return text.peek() == '*' && text.take() != 0; }

// Reads what follows a percent sign. If that is prose, as in "50 % done", the conversion is 0.
inline FormatSpec takeFormatSpec(Text& text, bool afterDigit) {
  FormatSpec found = {0, 0, -1, '\0', false, false, false, false, false, '\0'};
  Text rest = text;
  found.position = takeNumber(rest);
  if (found.position == 0 || rest.take() != '$') {
    found.position = 0;
    rest = text;
  }
  for (; isOneOf(rest.peek(), "-+ 0#"); rest.take()) {
    if (rest.peek() == '-') found.leftAligned = true;
    if (rest.peek() == '+') found.sign = '+';
    if (rest.peek() == ' ' && found.sign == 0) found.sign = ' ';
    if (rest.peek() == '0') found.zeroPadded = true;
    if (rest.peek() == '#') found.prefixed = true;
  }
  found.takesWidth = takeStar(rest);
  found.width = takeNumber(rest);
  if (rest.peek() == '.') {
    rest.take();
    found.takesPrecision = takeStar(rest);
    found.precision = takeNumber(rest);
  }
  const bool sized =
      found.width > 0 || found.precision > 0 || found.takesWidth || found.takesPrecision;
  if (found.sign == ' ' && (afterDigit || !sized)) return found;
  while (isOneOf(rest.peek(), "hlzjtL")) rest.take();
  if (!isOneOf(rest.peek(), "%diuoxXcsSfFeEgG")) return found;
  found.conversion = static_cast<char>(rest.take());
  text = rest;
  return found;
}

// As in printf, a negative width aligns left. Like a typed width, it is at most 255.
inline void setWidth(FormatSpec& spec, int width) {
  if (width < 0) spec.leftAligned = true;
  spec.width = static_cast<uint8_t>(width < -0xFF || width > 0xFF ? 0xFF
                                    : width < 0                   ? -width
                                                                  : width);
}

inline void setPrecision(FormatSpec& spec, int precision) {
  spec.precision = precision > 0xFF ? 0xFF : precision;
}

inline void formatInto(TextBuffer& out, Text pattern, const Argument* arguments, size_t count) {
  size_t next = 0;
  bool afterDigit = false;
  while (const uint8_t byte = pattern.take()) {
    FormatSpec spec = byte == '%' ? takeFormatSpec(pattern, afterDigit) : FormatSpec();
    afterDigit = byte >= '0' && byte <= '9';
    if (spec.conversion == 0 || spec.conversion == '%') {
      out.putAscii(static_cast<char>(byte));
      continue;
    }
    if (spec.takesWidth && next < count) setWidth(spec, arguments[next++].amount());
    if (spec.takesPrecision && next < count) setPrecision(spec, arguments[next++].amount());
    const size_t index = spec.position != 0 ? spec.position - 1U : next++;
    if (index < count) arguments[index].spell(spec, out);
  }
}

template <size_t size>
struct Formatted {
  char bytes[size];

  const char* c_str() const { return bytes; }  // NOLINT(readability-identifier-naming): as String
};

// The result is text for print(), fill(), wrap() or marquee(), cut to `size` - 1 bytes.
template <size_t size = 96, class... Values>
Formatted<size> format(Text pattern, const Values&... values) {
  const Argument arguments[] = {Argument(values)..., Argument()};
  Formatted<size> result;
  TextBuffer out(result.bytes, size);
  formatInto(out, pattern, arguments, sizeof...(values));
  return result;
}

}  // namespace glyphc
