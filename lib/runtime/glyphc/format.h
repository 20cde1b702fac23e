// Fills in printf placeholders, as translated messages have them.
//
// The arguments carry their types, so a translator's wrong placeholder cannot crash the firmware,
// and widths count characters rather than bytes.
#pragma once

#include "detail/value_writer.h"

namespace glyphc {
namespace detail {

// What an argument means to a `*`. Like a typed width it is at most 255, and it is 0 for anything
// but a whole number.
struct Amount {
  uint8_t size;
  bool negative;
};

// A value with the function that writes it, so that only the types in use are linked.
class Argument {
 public:
  Argument() : write_(nullptr), int_(0) {}
  Argument(Text text) : write_(writeText), text_(text) {}
  Argument(const char* text) : Argument(Text(text)) {}
  template <class Type, class = decltype(Text(*static_cast<const Type*>(nullptr)))>
  Argument(const Type& text) : Argument(Text(text)) {}
  Argument(int value) : Argument(static_cast<unsigned>(value)) { negative_ = value < 0; }
  Argument(unsigned value) : write_(writeInt), int_(value) {}
  Argument(long value) : Argument(static_cast<unsigned long>(value)) { negative_ = value < 0; }
  Argument(unsigned long value) : write_(writeLong), long_(value) {}
  // These two are not copied, which would make every argument larger on a small chip.
  Argument(const long long& value) : Argument(reinterpret_cast<const unsigned long long&>(value)) {
    negative_ = value < 0;
  }
  Argument(const unsigned long long& value) : write_(writeWide), wide_(&value) {}
  Argument(double value) : write_(writeReal), real_(value) {}

  // Writes nothing, but lets `out` work out the padding.
  GLYPHC_NOINLINE Amount measure(ValueWriter& out) const {
    out.startMeasuring();
    const uint8_t size = write_(*this, out);
    out.stopMeasuring();
    return {size, negative_};
  }

  void write(ValueWriter& out) const {
    measure(out);
    write_(*this, out);
    out.fillWidth();
  }

 private:
  static uint8_t writeText(const Argument& self, ValueWriter& out) {
    out.putText(self.text_);
    return 0;
  }

  static uint8_t writeReal(const Argument& self, ValueWriter& out) {
    out.putReal(self.real_);
    return 0;
  }

  static uint8_t writeInt(const Argument& self, ValueWriter& out) {
    return self.writeWhole(self.int_, out);
  }
  static uint8_t writeLong(const Argument& self, ValueWriter& out) {
    return self.writeWhole(self.long_, out);
  }
  static uint8_t writeWide(const Argument& self, ValueWriter& out) {
    return self.writeWhole(*self.wide_, out);
  }

  template <class Unsigned>
  GLYPHC_INLINE uint8_t writeWhole(Unsigned value, ValueWriter& out) const {
    const Unsigned magnitude = negative_ ? 0 - value : value;
    const uint8_t size =
        magnitude > largestAmount ? largestAmount : static_cast<uint8_t>(magnitude);
    out.putWhole(value, negative_);
    return size;
  }

  uint8_t (*write_)(const Argument&, ValueWriter&);  // returns the Amount's size
  bool negative_ = false;
  // NOLINTBEGIN(readability-identifier-naming): private, like their union
  union {
    Text text_;
    unsigned int_;
    unsigned long long_;
    const unsigned long long* wide_;
    double real_;
  };
  // NOLINTEND(readability-identifier-naming)
};

// The index of the argument at a position from 1, or for 0 of the next one.
GLYPHC_INLINE uint8_t argumentIndex(uint8_t position, uint8_t& next, uint8_t count) {
  if (position == 0 && next < count) position = ++next;
  return static_cast<uint8_t>(position - 1);
}

// As in printf, a negative width aligns left, and a negative precision is none.
// If this were inlined, its variables would lie beyond the reach of an AVR's short loads.
GLYPHC_NOINLINE inline void formatInto(char* bytes, size_t size, Text pattern,
                                       const Argument* arguments, uint8_t count) {
  ValueWriter out(bytes, size);
  PatternReader reader(pattern);
  FormatSpec& spec = out.spec;
  uint8_t next = 0;
  bool afterDigit = false;
  while (const char byte = reader.take()) {
    spec = FormatSpec();
    const bool found = byte == '%' && reader.takeSpec(spec, afterDigit);
    afterDigit = byte >= '0' && byte <= '9';
    if (!found || spec.conversion == '%') {
      out.putAscii(byte);
      continue;
    }
    uint8_t index = 0;
    if (spec.takesWidth && (index = argumentIndex(spec.width, next, count)) < count) {
      const Amount amount = arguments[index].measure(out);
      spec.width = amount.size;
      if (amount.negative) spec.leftAligned = true;
    }
    if (spec.takesPrecision && (index = argumentIndex(spec.precision, next, count)) < count) {
      const Amount amount = arguments[index].measure(out);
      spec.hasPrecision = !amount.negative;
      spec.precision = amount.negative ? 0 : amount.size;
    }
    index = argumentIndex(spec.position, next, count);
    if (index < count) arguments[index].write(out);
  }
}

}  // namespace detail

// What format() returns.
template <size_t size>
struct Formatted {
  char bytes[size];

  const char* c_str() const { return bytes; }  // NOLINT(readability-identifier-naming): as String
#ifdef GLYPHC_ARDUINO_PRINT
  operator detail::PrintableText() const { return Text(bytes); }
#endif
};

// Gives text for print(), fill(), wrap() or marquee(), cut to `size` - 1 bytes. %e and %g show as
// %f does, and a width or precision over 255 counts as 255. Any integer type serves for a `*`.
template <size_t size = 96, class... Values>
Formatted<size> format(Text pattern, const Values&... values) {
  struct List {
    detail::Argument items[sizeof...(values) > 0 ? sizeof...(values) : 1];
  };
  Formatted<size> result;
  // One expression, since an argument may point to a temporary.
  detail::formatInto(result.bytes, size, pattern, List{{detail::Argument(values)...}}.items,
                     sizeof...(values));
  return result;
}

}  // namespace glyphc
