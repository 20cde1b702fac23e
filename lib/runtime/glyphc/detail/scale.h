// Works out how many dots a value fills, for the whole range of every type of number.
#pragma once

#include "numbers.h"

namespace glyphc {
namespace detail {

// The unsigned form of each type that arithmetic with a long can give.
template <class Whole>
struct UnsignedOf {};
template <>
struct UnsignedOf<long> {
  typedef unsigned long Type;
};
template <>
struct UnsignedOf<unsigned long> : UnsignedOf<long> {};
template <>
struct UnsignedOf<long long> {
  typedef unsigned long long Type;
};
template <>
struct UnsignedOf<unsigned long long> : UnsignedOf<long long> {};

// The same, but only for the types that a long cannot hold.
template <class Whole>
struct IfBeyondLong : UnsignedOf<Whole> {};
template <>
struct IfBeyondLong<long> {};

template <class Value>
Value byValue(Value);

// The type that a number has in arithmetic. An atomic has none, as it cannot be passed by value.
template <class Number>
using Promoted = decltype(byValue(*static_cast<const Number*>(nullptr)) + 0);

template <class Number>
using Widened = decltype(Promoted<Number>() + 0L);

template <class Whole>
constexpr bool isUnsigned() {
  return static_cast<Whole>(-1) > 0;
}

// Not `value < 0`, of which compilers warn for an unsigned type.
template <class Whole>
constexpr bool isNegative(Whole value) {
  return !isUnsigned<Whole>() && static_cast<long long>(value) < 0;
}

// How many of `total` dots a value fills. Only the maximum fills them all.
template <class Whole>
unsigned filledDots(Whole value, Whole maximum, unsigned total) {
  if (value <= 0 || maximum <= 0) return 0;
  if (value >= maximum) return total;
  // value * total / maximum by long multiplication, since the product may not fit the type.
  typedef typename UnsignedOf<Whole>::Type Unsigned;
  const Unsigned limit = static_cast<Unsigned>(maximum);
  Unsigned rest = 0;
  unsigned dots = 0;
  const auto add = [&](Unsigned amount) {
    rest += amount;
    const bool carried = isUnsigned<Whole>() && rest < amount;
    if (rest < limit && !carried) return;
    rest -= limit;
    ++dots;
  };
  for (unsigned place = 0x800; place != 0; place /= 2) {
    dots *= 2;
    add(rest);
    if (total & place) add(static_cast<Unsigned>(value));
  }
  return dots;
}

template <class Real>
unsigned filledRealDots(Real value, Real maximum, unsigned total) {
  if (!(value > 0 && maximum > 0)) return 0;
  if (value >= maximum) return total;
  // The margin makes 0.7 of ten dots seven, although no binary fraction is quite 0.7.
  const unsigned dots = static_cast<unsigned>(value / maximum * Real(total) + Real(0.001));
  return dots < total || total == 0 ? dots : total - 1;
}

// Unlike <, this does not take a negative number for a large one beside an unsigned one.
template <class A, class B>
bool isLess(A a, B b) {
  typedef decltype(a + b) Common;
  if (isUnsigned<Common>() && isNegative(a) != isNegative(b)) return isNegative(a);
  return static_cast<Common>(a) < static_cast<Common>(b);
}

// How many of `steps` a value lies above `least`. Passing 0 last prefers this overload, for
// whole numbers.
template <class Value, class Least, class Most,
          class Unsigned = typename UnsignedOf<decltype(Value() + 0L + Least() + Most())>::Type>
unsigned stepsAbove(Value value, Least least, Most most, unsigned steps, int) {
  if (!isLess(least, value)) return 0;
  if (!isLess(value, most)) return steps;
  const Unsigned start = static_cast<Unsigned>(least);
  Unsigned part = static_cast<Unsigned>(value) - start;
  Unsigned span = static_cast<Unsigned>(most) - start;
  const bool productFits = 2 * sizeof(decltype(value + least + most)) <= sizeof(Unsigned);
  if (productFits) return static_cast<unsigned>(part * steps / span);
  // From below zero to an unsigned limit, the span can be one bit too long for its type.
  if (isUnsigned<Most>() && isNegative(least) && span < 0 - start) {
    part = static_cast<Unsigned>(value / 2) - static_cast<Unsigned>(least / 2);
    span = static_cast<Unsigned>(most / 2) - static_cast<Unsigned>(least / 2) + 1;
  }
  return filledDots(part, span, steps);
}

template <class Real>
unsigned stepsAbove(Real value, Real least, Real most, unsigned steps, long) {
  if (!(value > least)) return 0;
  if (value >= most) return steps;
  const Real share = (value - least) * Real(steps) / (most - least);
  // Infinite limits give no number, which must not be converted.
  return share < Real(steps) ? static_cast<unsigned>(share) : steps;
}

// A bar from zero: the cells before zero, and the dots that are filled on one side of it.
struct Reach {
  uint8_t cellsBelow;
  bool isBelow;
  unsigned dots;
};

template <class Unsigned, class = typename UnsignedOf<Unsigned>::Type>
unsigned shareOf(Unsigned part, Unsigned whole, unsigned total, int) {
  return filledDots(part, whole, total);
}
template <class Real>
unsigned shareOf(Real part, Real whole, unsigned total, long) {
  return filledRealDots(part, whole, total);
}

// Zero lies on the nearest boundary between cells that leaves each side at least one.
template <class Distance>
uint8_t cellsBelowZero(Distance below, Distance above, uint8_t cells) {
  if (below / 2 + above / 2 > 0x7FFF) {  // their sum may not fit
    below /= 2;
    above /= 2;
  }
  const unsigned nearest = (shareOf(below, below + above, 2U * cells, 0) + 1) / 2;
  return static_cast<uint8_t>(nearest < 1 ? 1 : nearest < cells ? nearest : cells - 1U);
}

// A Distance is unsigned or real. Each is measured on one side of zero, so it cannot overflow.
template <class Distance, class Value, class Least, class Most>
Reach reachOf(Value value, Least least, Most most, uint8_t cells, uint8_t perCell) {
  if (!isLess(least, most) || cells == 0) return {0, false, 0};
  const bool hasBelow = isLess(least, 0L);
  const bool hasAbove = isLess(0L, most);
  const bool isBelow = hasBelow && (hasAbove ? isLess(value, 0L) : isLess(value, most));
  const bool isAbove = hasAbove && (hasBelow ? isLess(0L, value) : isLess(least, value));
  if (!isBelow && !isAbove) return {0, false, 0};
  const Distance start = !hasBelow ? Distance(least) : !hasAbove ? Distance(most) : Distance(0);
  const Distance below = start - Distance(least);
  const Distance above = Distance(most) - start;
  const bool hasSides = hasBelow && hasAbove && cells > 1;
  const uint8_t zero = hasSides ? cellsBelowZero(below, above, cells) : isBelow ? cells : 0;
  const unsigned total = (isBelow ? zero : unsigned(cells - zero)) * perCell;
  const Distance part = isBelow ? start - Distance(value) : Distance(value) - start;
  return {zero, isBelow, shareOf(part, isBelow ? below : above, total, 0)};
}

// A limit takes the type of real values. With whole values it is whole, and keeps its range.
template <class Value, class Limit,
          class = typename UnsignedOf<decltype(Value() + 0L + Limit())>::Type>
Limit limitFor(Value, Limit, int);
template <class Value, class Limit>
decltype(Value() + 0LL) limitFor(Value, Limit, long);

template <class Value, class Limit>
using LimitFor = decltype(limitFor(Value() + 0, Promoted<Limit>(), 0));

// A parameter that takes whatever converts to a Number, if no other overload does.
template <class Number>
struct AnyLimit {
  template <class Source>
  AnyLimit(const Source& source) : value(source) {}

  Number value;
};

}  // namespace detail
}  // namespace glyphc
