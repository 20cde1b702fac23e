// The few of the standard library's type traits that the runtime needs, since an AVR has none.
#pragma once

namespace glyphc {
namespace detail {

template <bool answer>
struct BoolConstant {
  static constexpr bool value = answer;
};
typedef BoolConstant<true> TrueType;
typedef BoolConstant<false> FalseType;

template <class A, class B>
struct IsSame : FalseType {};
template <class A>
struct IsSame<A, A> : TrueType {};

template <bool condition, class IfTrue, class IfFalse>
struct Choice {
  typedef IfTrue Type;
  typedef IfTrue Enabled;
};
template <class IfTrue, class IfFalse>
struct Choice<false, IfTrue, IfFalse> {
  typedef IfFalse Type;
};

template <bool condition, class IfTrue, class IfFalse>
using Conditional = typename Choice<condition, IfTrue, IfFalse>::Type;
template <bool condition, class Type = void>
using EnableIf = typename Choice<condition, Type, void>::Enabled;

// Only for use inside decltype.
template <class Type>
Type& declval();

// For a static_assert that is to fail only if its template is used.
template <class Type>
struct AlwaysFalse : FalseType {};

}  // namespace detail
}  // namespace glyphc

// Defines the trait Name<Type>: whether the expression that follows, which names Type, compiles.
// As a partial specialisation, avr-g++ 5 would take a failed test for an error in some templates.
#define GLYPHC_DETECT(Name, ...)                       \
  template <class Type, class = decltype(__VA_ARGS__)> \
  ::glyphc::detail::TrueType detect##Name(int);        \
  template <class Type>                                \
  ::glyphc::detail::FalseType detect##Name(long);      \
  template <class Type>                                \
  struct Name : decltype(detect##Name<Type>(0)) {}
