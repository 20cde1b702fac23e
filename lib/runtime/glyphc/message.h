// Translated messages in flash.
//
// A message is its texts one after another, each ended by a zero: one for each language, or for a
// plural one for each form of each language. A text that is just `untranslated` stands for the
// first language's. Each message is its own array, so those that firmware never names are dropped.
#pragma once

#include "utf8.h"

namespace glyphc {
namespace detail {

const uint8_t untranslated = 0x01;

inline Text nthText(FarPointer<char> texts, unsigned index, unsigned fallback) {
  Text text = Text::fromFlash(texts);
  for (unsigned passed = 0; passed < index;) {
    if (text.take() == 0) ++passed;
  }
  return text.peek() == untranslated && index != fallback ? nthText(texts, fallback, fallback)
                                                          : text;
}

}  // namespace detail

// A project's Message.
template <class Catalogs>
struct Phrase {
  FarPointer<char> (*texts)();

  // The text in one language.
  GLYPHC_INLINE Text in(typename Catalogs::Language language) const {
    return detail::nthText(texts(), static_cast<unsigned>(language), 0);
  }

  // The text in the current language.
  GLYPHC_INLINE Text text() const { return in(Catalogs::current()); }
  GLYPHC_INLINE operator Text() const { return text(); }

  // These work on that text, as the calls of Text in utf8.h do.
  size_t length() const { return text().length(); }
  size_t copyTo(char* buffer, size_t size) const { return text().copyTo(buffer, size); }
  template <size_t size>
  size_t copyTo(char (&buffer)[size]) const {
    return copyTo(buffer, size);
  }

  int compare(Text other) const { return text().compare(other); }

  template <class Output>
  size_t writeTo(Output& output) const {
    return text().writeTo(output);
  }

#ifdef GLYPHC_ARDUINO_PRINT
  GLYPHC_INLINE operator detail::PrintableText() const { return text(); }

  // For code that takes what F() gives. Such a pointer reaches only 64 KB of an AVR's flash; a
  // message that other data has pushed beyond that gives "?".
  const GlyphcFlashText* flashString() const {
#ifdef GLYPHC_LARGE_FLASH
    static_assert(Catalogs::bytes <= 0xF000,
                  "these messages lie beyond the reach of a pointer; use copyTo()");
    if (!text().isNear()) return F("?");
#endif
    return reinterpret_cast<const GlyphcFlashText*>(text().position());
  }
#endif
};

// A project's PluralMessage.
template <class Catalogs>
struct PluralPhrase {
  FarPointer<char> (*texts)();

  template <class Canvas>
  void printOn(Canvas& /*canvas*/) const {
    static_assert(detail::AlwaysFalse<Canvas>::value, "choose the plural's form with .count(n)");
  }

  // The form for this number, in the current language.
  GLYPHC_INLINE Text count(unsigned long n) const {
    return detail::nthText(texts(), Catalogs::pluralIndex(Catalogs::current(), n),
                           Catalogs::pluralIndex(typename Catalogs::Language(), n));
  }
};

}  // namespace glyphc
