// Prints anything with every dot of its cells inverted.
#pragma once

#include "detail/letters.h"
#include "marquee.h"

namespace glyphc {
namespace detail {

template <class Tables>
Cell shapeOf(const Tables& /*tables*/, Cell cell, FalseType /*hasLetters*/) {
  return cell;
}

// A letter that has no shape, such as Urdu's own, is spelled in one cell.
template <class Tables>
Cell shapeOf(const Tables& tables, Cell cell, TrueType /*hasLetters*/) {
  if (!isLetter(tables, cell)) return cell;
  const Letter letter = letterOf(tables, cell);
  const bool isSpelled = letter.shape(false) == unknownCell(tables) && tables.transliterates();
  return isSpelled ? readFlash(letter.spelling(false)) : letter.shape(false);
}

// Returns the inverse of the cell at a position. Its fallback is the plain cell's. If RAM has no
// room for another pattern, this returns the plain cell.
template <class Tables>
Cell inverseCell(CellBuffer<Tables>& buffer, typename Tables::Position at) {
  const Cell plain = buffer.get(at);
  const Cell shape = shapeOf(buffer.tables(), plain, BoolConstant<Tables::hasLetters>());
  const auto index = indexOf<typename Tables::Index>(shape);
  const uint8_t code = isSymbol(shape) ? buffer.fallback(index) : static_cast<uint8_t>(shape);
  uint8_t rows[Tables::mostRows] = {};
  if (!isSymbol(shape) || !buffer.readRows(index, rows)) {
    if (code < slotCodes) return plain;  // only the firmware knows the dots of its own slots
    const unsigned start = (code - unsigned(slotCodes)) * packedBytes(Tables::tall());
    unpackRows(Tables::romDots() + start, rows, Tables::tall());
  }
  for (uint8_t& row : rows) row ^= allDots;
  return cellWithDots(buffer, at, rows, code, plain);
}

// Notes each cell that is printed after its construction, and inverts those cells.
template <class Tables, bool hasRam>
class Inverter {
 public:
  typedef typename Tables::Position Position;

  explicit Inverter(Canvas<Tables>& canvas) : canvas_(canvas) {
    for (uint8_t part = 0; part < Tables::controllers; ++part) {
      uint8_t*& marks = canvas.buffers_[part].ram().marks;
      outer_[part] = marks;
      marks = printed_[part];
    }
  }

  void invert() {
    for (uint8_t part = 0; part < Tables::controllers; ++part) {
      CellBuffer<Tables>& buffer = canvas_.buffers_[part];
      buffer.ram().marks = outer_[part];
      for (Position at = 0; at != Tables::capacity; ++at) {
        if (!(printed_[part][at / 8] & maskOf(at))) continue;
        const uint8_t tag = buffer.tagAt(at);
        buffer.set(at, inverseCell(buffer, at));
        if (tag != 0) buffer.setTag(at, tag, buffer.claim(tag));
      }
    }
  }

 private:
  Canvas<Tables>& canvas_;
  uint8_t* outer_[Tables::controllers];  // of an inverse() around this one
  uint8_t printed_[Tables::controllers][(Tables::capacity + 7) / 8] = {};
};

template <class Tables>
class Inverter<Tables, false> {
 public:
  explicit Inverter(Canvas<Tables>& /*canvas*/) {
    static_assert(AlwaysFalse<Tables>::value,
                  "for inverse(), add 'runtime_glyphs: true' to the project, or RuntimeGlyphs to "
                  "the options of a ready table");
  }
  static void invert() {}
};

template <class Tables, class Value>
GLYPHC_INLINE void printInverse(Canvas<Tables>& canvas, const Value& value) {
  Inverter<Tables, (Tables::ramPatterns > 0)> inverter(canvas);
  canvas.print(value);
  inverter.invert();
}

// Plain ROM codes may not keep a marquee's tag, so the cells are tagged again once inverted.
template <class Tables>
void printInverse(Canvas<Tables>& canvas, const Marquee& marquee) {
  const typename Tables::Position start = canvas.cursor();
  const bool scrolls = marquee.scrollsOn(canvas);
  printInverse<Tables, Marquee>(canvas, marquee);
  if (scrolls) canvas.tagCells(start, canvas.cursor(), marqueeTag);
}

// A number with its base or its decimals.
template <class Number>
struct NumberWithOption {
  Number number;
  int option;

  template <class Tables>
  void printOn(Canvas<Tables>& canvas) const {
    canvas.print(number, option);
  }
};

}  // namespace detail

// What inverse() returns. It refers to a variable, and keeps a copy of any other value.
template <class Value>
struct Inverse {
  Value value;

  template <class Tables>
  GLYPHC_INLINE void printOn(Canvas<Tables>& canvas) const {
    detail::printInverse(canvas, value);
  }
};

// Inverts anything that print() takes. Each different character takes a slot, except a blank where
// the ROM has a full block. One that finds no slot shows plain.
template <class Value>
GLYPHC_INLINE Inverse<Value> inverse(Value&& value) {
  return {static_cast<Value&&>(value)};
}

// The same for a whole number with its base, or a real one with its decimals.
template <class Number>
GLYPHC_INLINE Inverse<detail::NumberWithOption<Number>> inverse(Number number, int option) {
  return {{number, option}};
}

namespace detail {

// A number that is cut in a field shows as "###", inverted or not.
template <class Value>
struct IsNumber<Inverse<Value>>
    : BoolConstant<IsNumber<Value>::value && !IsPrintable<Value>::value> {};
template <class Value>
struct IsNumber<Inverse<Value&>> : IsNumber<Inverse<Value>> {};
template <class Number>
struct IsNumber<NumberWithOption<Number>> : TrueType {};

}  // namespace detail
}  // namespace glyphc
