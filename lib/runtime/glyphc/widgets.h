// Bars and a sparkline. They are rectangles of cells like any picture, so they share
// the slots with everything else on the screen.
#pragma once

#include "big_text.h"

namespace glyphc {
namespace detail {

// `levels` has a cell for each number of filled dots, from none to `perCell`.
template <class Tables>
Cell levelCell(const uint8_t* levels, unsigned dots, unsigned dotsBefore, uint8_t perCell) {
  const unsigned level = dots > dotsBefore ? dots - dotsBefore : 0;
  for (unsigned i = 0; i < level && i < perCell; ++i) takeCell<Tables>(levels);
  return takeCell<Tables>(levels);
}

}  // namespace detail

// A project's hbar or vbar. Its numbers may be whole or real.
template <class Tables, bool vertical>
struct Bar {
  static constexpr uint8_t perCell = !vertical ? 5 : Tables::tall() ? 10 : 8;

  struct Drawn {
    const uint8_t* levels;
    unsigned dots;
    uint8_t cells;
    uint8_t done;

    Cell next() {
      const unsigned index = vertical ? cells - 1U - done : done;
      ++done;
      return detail::levelCell<Tables>(levels, dots, index * perCell, perCell);
    }

    void printOn(Canvas<Tables>& canvas) const {
      canvas.putRectangle(*this, vertical ? 1 : cells, vertical ? cells : 1);
    }
  };

  struct DrawnFromZero {
    const uint8_t* levels;
    detail::Reach reach;
    uint8_t cells;
    uint8_t done;

    Cell next() {
      const unsigned index = vertical ? cells - 1U - done : done;
      ++done;
      if ((index < reach.cellsBelow) != reach.isBelow) return blankCode;
      const unsigned fromZero =
          reach.isBelow ? reach.cellsBelow - 1U - index : index - reach.cellsBelow;
      return detail::levelCell<Tables>(side(), reach.dots, fromZero * perCell, perCell);
    }

    // The levels that fill from the far end follow the others.
    const uint8_t* side() const {
      const uint8_t* first = levels;
      for (uint8_t i = 0; reach.isBelow && i <= perCell; ++i) detail::takeCell<Tables>(first);
      return first;
    }

    void printOn(Canvas<Tables>& canvas) const {
      canvas.putRectangle(*this, vertical ? 1 : cells, vertical ? cells : 1);
    }
  };

  detail::FrameTable levels;
  uint8_t slots;  // for any number of bars on one side of zero

  template <class Other>
  void printOn(Canvas<Other>& /*canvas*/) const {
    static_assert(detail::AlwaysFalse<Other>::value,
                  "give it its values, as in hbar(value, maximum, cells)");
  }

  // A bar `cells` long, filled from the left or the bottom.
  GLYPHC_INLINE Drawn operator()(long value, long maximum, uint8_t cells) const {
    return {levels(0), detail::filledDots(value, maximum, cells * unsigned(perCell)), cells, 0};
  }

  template <class Value, class Maximum,
            class Sum = decltype(detail::Widened<Value>() + detail::Widened<Maximum>()),
            class Unsigned = typename detail::IfBeyondLong<Sum>::Type>
  GLYPHC_INLINE Drawn operator()(Value value, Maximum maximum, uint8_t cells) const {
    const unsigned total = cells * unsigned(perCell);
    const bool empty = value + 0L <= 0 || maximum + 0L <= 0;
    return {levels(0), empty ? 0 : detail::filledDots<Unsigned>(value, maximum, total), cells, 0};
  }

  template <class Value, class Maximum,
            class Real = typename detail::IfReal<decltype(Value() + Maximum())>::Type>
  GLYPHC_INLINE Drawn operator()(Value value, Maximum maximum, uint8_t cells) const {
    return {levels(0), detail::filledRealDots<Real>(value, maximum, cells * unsigned(perCell)),
            cells, 0};
  }

  // A bar from zero, which may lie in the middle or at the far end. A range that does not include
  // zero starts at its nearer end.
  GLYPHC_INLINE DrawnFromZero operator()(long value, long least, long most, uint8_t cells) const {
    return {levels(0), detail::reachOf<unsigned long>(value, least, most, cells, perCell), cells,
            0};
  }

  template <class Value, class Least, class Most,
            class Sum = decltype(detail::Widened<Value>() + detail::Widened<Least>() +
                                 detail::Widened<Most>()),
            class Unsigned = typename detail::IfBeyondLong<Sum>::Type>
  GLYPHC_INLINE DrawnFromZero operator()(Value value, Least least, Most most, uint8_t cells) const {
    return {levels(0), detail::reachOf<Unsigned>(value + 0L, least + 0L, most + 0L, cells, perCell),
            cells, 0};
  }

  template <class Value, class Least, class Most,
            class Real = typename detail::IfReal<decltype(Value() + Least() + Most())>::Type>
  GLYPHC_INLINE DrawnFromZero operator()(Value value, Least least, Most most, uint8_t cells) const {
    return {levels(0),
            detail::reachOf<Real, Real, Real, Real>(Real(value), Real(least), Real(most), cells,
                                                    perCell),
            cells, 0};
  }
};

// A project's sparkline.
template <class Tables>
struct Sparkline {
  static constexpr uint8_t perCell = Tables::tall() ? 10 : 8;

  template <class Value, class Least, class Most>
  struct Drawn {
    const uint8_t* levels;
    const Value* values;
    uint8_t count;
    Least least;
    Most most;
    uint8_t rows;
    unsigned done;

    // The least value shows one dot row, so that it differs from no value.
    Cell next() {
      const unsigned steps = rows * unsigned(perCell) - 1;
      const decltype(Value() + 0) value = values[done % count];
      const unsigned dots = 1 + detail::stepsAbove(value, least, most, steps, 0);
      const unsigned below = rows - 1U - done++ / count;
      return detail::levelCell<Tables>(levels, dots, below * perCell, perCell);
    }

    void printOn(Canvas<Tables>& canvas) const { canvas.putRectangle(*this, count, rows); }
  };

  detail::FrameTable levels;
  uint8_t slots;

  template <class Other>
  void printOn(Canvas<Other>& /*canvas*/) const {
    static_assert(detail::AlwaysFalse<Other>::value,
                  "give it its values, as in sparkline(values, count, least, most)");
  }

  // A column for each value, `rows` high and scaled from `least` to `most`.
  template <class Value, class Least, class Most, class Low = detail::LimitFor<Value, Least>,
            class High = detail::LimitFor<Value, Most>>
  GLYPHC_INLINE Drawn<Value, Low, High> operator()(const Value* values, uint8_t count, Least least,
                                                   Most most, uint8_t rows = 1) const {
    return {levels(0), values, count, static_cast<Low>(least), static_cast<High>(most), rows, 0};
  }

  // For limits that only convert to a number, such as atomics.
  template <class Value, class Wide = decltype(Value() + 0L)>
  GLYPHC_INLINE Drawn<Value, Wide, Wide> operator()(const Value* values, uint8_t count,
                                                    detail::AnyLimit<decltype(Value() + 0L)> least,
                                                    detail::AnyLimit<decltype(Value() + 0L)> most,
                                                    uint8_t rows = 1) const {
    return {levels(0), values, count, least.value, most.value, rows, 0};
  }
};

}  // namespace glyphc
