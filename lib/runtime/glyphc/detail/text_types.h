// Recognises other libraries' kinds of text by their shape, so that none need be included.
#pragma once

#include "../flash.h"
#include "traits.h"

#if defined(ARDUINO)
#include <Arduino.h>
#if defined(DEC)  // every core's Print.h defines it
#define GLYPHC_ARDUINO_PRINT 1
#endif
#endif

// What F() points to. This finds the core's class, in a namespace or not, or else declares it.
// NOLINTNEXTLINE: the name is Arduino's
typedef class __FlashStringHelper GlyphcFlashText;

namespace glyphc {
namespace detail {

inline const char* asChars(const char* text) { return text; }
#ifdef __cpp_char8_t
inline const char* asChars(const char8_t* text) { return reinterpret_cast<const char*>(text); }
#endif

template <class Printable, class Print>
Print* printTakenBy(size_t (Printable::*printTo)(Print&) const);

// Arduino's String, std::string and the like.
GLYPHC_DETECT(IsString, declval<const Type>().c_str());
GLYPHC_DETECT(HasCharsAndSize,
              asChars(declval<const Type>().data()) + declval<const Type>().size());
GLYPHC_DETECT(HasPrintTo, printTakenBy(&Type::printTo));
// Whether the type can be divided, which rules out text and pictures.
GLYPHC_DETECT(IsNumber, declval<const Type>() / 2);

// Text with a size in place of a terminating zero, such as std::string_view.
template <class Type>
struct IsView : BoolConstant<HasCharsAndSize<Type>::value && !IsString<Type>::value> {};

// Arduino's Printable, such as an IPAddress. Its printTo() tells which class the core's Print is.
template <class Type>
struct IsPrintable
    : BoolConstant<HasPrintTo<Type>::value && !IsString<Type>::value && !IsView<Type>::value> {};

template <class Type, class Canvas,
          class = decltype(declval<const Type>().printOn(declval<Canvas>()))>
TrueType hasPrintOn(int);
template <class Type, class Canvas>
FalseType hasPrintOn(long);

// A type's own printOn() goes before any other way to print it.
template <class Type, class Canvas>
struct Draws : decltype(hasPrintOn<Type, Canvas>(0)) {};

}  // namespace detail
}  // namespace glyphc
