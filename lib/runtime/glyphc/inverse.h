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

// What inverse text may take, and what it took.
struct Allowance {
  enum Kind : uint8_t { still, declared, scrolling };

  Kind kind;
  uint8_t claim;  // of a declared field, which the text raises if it needs more
};

// Counts the different patterns in the cells for which counts(position) is true.
template <class Tables, class Counts>
uint8_t countPatterns(const CellBuffer<Tables>& buffer, Counts counts) {
  const auto shapeAt = [&](typename Tables::Position at) {
    return shapeOf(buffer.tables(), buffer.get(at), BoolConstant<Tables::hasLetters>());
  };
  uint8_t count = 0;
  for (typename Tables::Position at = 0; at != Tables::capacity; ++at) {
    const Cell shape = shapeAt(at);
    if (!isSymbol(shape) || shape == unknownCell(buffer.tables()) || !counts(at)) continue;
    typename Tables::Position first = 0;
    while (!counts(first) || shapeAt(first) != shape) ++first;
    if (first == at) ++count;
  }
  return count;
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

  // Inverts all the cells, or none if slots are short: a patchwork would be hard to read.
  void invert(Allowance& allowance) {
    Cell plain[Tables::controllers][Tables::capacity];
    bool fits = true;
    bool canUndo = allowance.kind != Allowance::scrolling;
    uint8_t most = allowance.claim;
    for (uint8_t part = 0; part < Tables::controllers; ++part) {
      CellBuffer<Tables>& buffer = canvas_.buffers_[part];
      buffer.ram().marks = outer_[part];
      for (Position at = 0; at != Tables::capacity; ++at) {
        plain[part][at] = buffer.stored(at);
        if (!isPrinted(part, at)) continue;
        const Cell cell = buffer.get(at);
        const uint8_t tag = buffer.tagAt(at);
        if (isRamCell(buffer.tables(), cell)) canUndo = false;  // its dots may be overwritten
        buffer.set(at, inverseCell(buffer, at));
        if (buffer.get(at) == cell && cell >= slotCodes) fits = false;  // RAM is full
        if (tag != 0) buffer.setTag(at, tag, buffer.claim(tag));
      }
      const uint8_t needed =
          countPatterns(buffer, [&](Position at) { return isPrinted(part, at); });
      if (needed > allowance.claim && needed > freeSlots(part, allowance.kind)) fits = false;
      if (needed > most) most = needed;
    }
    if (fits) allowance.claim = most;
    for (uint8_t part = 0; !fits && canUndo && part < Tables::controllers; ++part) {
      for (Position at = 0; at != Tables::capacity; ++at) {
        if (isPrinted(part, at)) canvas_.buffers_[part].set(at, plain[part][at]);
      }
    }
  }

 private:
  bool isPrinted(uint8_t part, Position at) const { return printed_[part][at / 8] & maskOf(at); }

  // The slots that no other field claims. A declared field also leaves other cells all they need.
  int freeSlots(uint8_t part, Allowance::Kind kind) const {
    const CellBuffer<Tables>& buffer = canvas_.buffers_[part];
    const uint16_t tags = buffer.tagsInUse();
    int slots = buffer.tables().slotCount();
    for (uint8_t tag = mostTag; tag > marqueeTag; --tag) {
      if (tags >> tag & 1) slots -= buffer.claim(tag);
    }
    if (!Tables::hasFields || kind != Allowance::declared) return slots;
    // A marquee may need any slot next, and so may the cells that an Lcd's overlay hides.
    if (tags >> marqueeTag & 1) return 0;
    for (Position at = 0; at != Tables::capacity; ++at) {
      if (buffer.get(at) == transparentCell) return 0;
    }
    return slots - countPatterns(buffer, [&](Position at) {
             return buffer.tagAt(at) == 0 && !isPrinted(part, at);
           });
  }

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
  static void invert(Allowance& /*allowance*/) {}
};

template <class Tables, class Value>
GLYPHC_INLINE void printInverse(Canvas<Tables>& canvas, const Value& value, Allowance& allowance) {
  Inverter<Tables, (Tables::ramPatterns > 0)> inverter(canvas);
  canvas.print(value);
  inverter.invert(allowance);
}

// Plain ROM codes may not keep a marquee's tag, so the cells are tagged again once inverted.
template <class Tables>
void printInverse(Canvas<Tables>& canvas, const Marquee& marquee, Allowance& allowance) {
  const typename Tables::Position start = canvas.cursor();
  const bool scrolls = marquee.scrollsOn(canvas);
  if (scrolls && allowance.kind == Allowance::still) allowance.kind = Allowance::scrolling;
  printInverse<Tables, Marquee>(canvas, marquee, allowance);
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

// Inverse text in a declared field.
template <class Value>
struct InverseInField {
  const Inverse<Value>& inverse;
  mutable Allowance allowance;

  InverseInField(const Inverse<Value>& text, uint8_t claim)
      : inverse(text), allowance{Allowance::declared, claim} {}

  template <class Tables>
  void printOn(Canvas<Tables>& canvas) const {
    printInverse(canvas, inverse.value, allowance);
  }
};

}  // namespace detail

// What inverse() returns. It refers to a variable, and keeps a copy of any other value.
template <class Value>
struct Inverse {
  Value value;

  template <class Tables>
  GLYPHC_INLINE void printOn(Canvas<Tables>& canvas) const {
    detail::Allowance allowance = {detail::Allowance::still, 0};
    detail::printInverse(canvas, value, allowance);
  }
};

// Inverts anything that print() takes. Each different character takes a slot, except a blank where
// the ROM has a full block. If there are too few slots, the whole value stays plain.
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
template <class Value>
struct IsNumber<InverseInField<Value>> : IsNumber<Inverse<Value>> {};
template <class Number>
struct IsNumber<NumberWithOption<Number>> : TrueType {};

}  // namespace detail
}  // namespace glyphc
