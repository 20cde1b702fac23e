// Keeps tables in flash and reads them back, on chips where that takes special instructions.
#pragma once

#include <stddef.h>
#include <stdint.h>

#if defined(__AVR__)
#include <avr/pgmspace.h>
#define GLYPHC_SEPARATE_FLASH 1
#elif defined(ESP8266)
#include <pgmspace.h>
#define GLYPHC_SEPARATE_FLASH 1
#endif

// GLYPHC_FLASH is for the tables of a header that defines GLYPHC_PROJECT.
#if defined(__AVR_HAVE_ELPM__)
#define GLYPHC_LARGE_FLASH 1
#define GLYPHC_QUOTE(words) #words
#define GLYPHC_TEXT_OF(macro) GLYPHC_QUOTE(macro)
// A section for each table lets the linker drop it. Without `used`, link-time optimisation forgets
// the section and puts the table in RAM.
#define GLYPHC_SECTION(start) \
  __attribute__((used, section(start GLYPHC_TEXT_OF(GLYPHC_PROJECT) "." GLYPHC_TEXT_OF(__LINE__))))
// A pointer reaches only the first 64 KB. The linker puts these sections before all of PROGMEM.
#define GLYPHC_FLASH GLYPHC_SECTION(".progmem.gcc.")
#elif defined(GLYPHC_SEPARATE_FLASH)
#define GLYPHC_FLASH PROGMEM
#else
#define GLYPHC_FLASH
#endif

// Forced inlining lets the compiler see through a glyph's description, so that the description
// takes no RAM and tables that are never read are not linked.
#if defined(__GNUC__)
#define GLYPHC_INLINE inline __attribute__((always_inline))
#define GLYPHC_NOINLINE __attribute__((noinline))
#else
#define GLYPHC_INLINE inline
#define GLYPHC_NOINLINE
#endif

// Changes the linker's name for a global of the class. Without that, `extern LiquidCrystal lcd;` in
// another file would link to an Lcd, and crash.
#if defined(__GNUC__)
#define GLYPHC_OWN_LINK_NAME __attribute__((abi_tag("glyphc")))
#else
#define GLYPHC_OWN_LINK_NAME
#endif

namespace glyphc {

#ifdef GLYPHC_SEPARATE_FLASH
GLYPHC_INLINE uint8_t readFlash(const uint8_t* address) { return pgm_read_byte(address); }
GLYPHC_INLINE uint16_t readFlash(const uint16_t* address) { return pgm_read_word(address); }
GLYPHC_INLINE uint32_t readFlash(const uint32_t* address) { return pgm_read_dword(address); }
#else
template <class T>
GLYPHC_INLINE T readFlash(const T* address) {
  return *address;
}
#endif

namespace detail {

// Reads a byte and moves past it.
GLYPHC_INLINE uint8_t takeFlash(const uint8_t*& address) {
#if defined(__AVR_HAVE_LPMX__)
  // avr-g++ does not use the post-increment form by itself, which costs four more bytes each time.
  uint8_t value;
  __asm__("lpm %0, Z+" : "=r"(value), "+z"(address));
  return value;
#else
  return readFlash(address++);
#endif
}

// The same for two bytes, the low one first.
GLYPHC_INLINE uint16_t takeFlashPair(const uint8_t*& address) {
#if defined(__AVR_HAVE_LPMX__)
  uint16_t value;
  __asm__("lpm %A0, Z+\n\tlpm %B0, Z+" : "=&r"(value), "+z"(address));
  return value;
#else
  const uint8_t low = takeFlash(address);
  return static_cast<uint16_t>(low | takeFlash(address) << 8);
#endif
}

}  // namespace detail
}  // namespace glyphc
