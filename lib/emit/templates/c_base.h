// The start of a C header: flash access, the display's measures and the tables for text.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// Whatever is marked GLYPHC_C_FLASH takes no RAM on an AVR, and there must be read by
// GLYPHC_C_COPY.
#ifndef GLYPHC_C_FLASH
#ifdef __AVR__
#include <avr/pgmspace.h>
#ifdef __AVR_HAVE_ELPM__
// A pointer reaches only the first 64 KB. The linker puts these sections before all of PROGMEM.
#define GLYPHC_C_FLASH __attribute__((section(".progmem.gcc.glyphc." GLYPHC_C_LINE(__LINE__))))
#else
#define GLYPHC_C_FLASH PROGMEM
#endif
#define GLYPHC_C_COPY memcpy_P
#define GLYPHC_C_BYTE(address) pgm_read_byte(address)
#else
#define GLYPHC_C_FLASH
#define GLYPHC_C_COPY memcpy
#define GLYPHC_C_BYTE(address) (*(address))
#endif
#endif
#define GLYPHC_C_QUOTE(words) #words
#define GLYPHC_C_LINE(line) GLYPHC_C_QUOTE(line)

// begin display
enum {
  prefixColumns = 16,
  prefixRows = 2,
  prefixLineLength = 16,
  prefixSlots = 8,
  prefixCodeStep = 1,
  prefixDotRows = 8,
  prefixPatternBytes = 8
};
// end display

enum { prefixMaxSlots = 8, prefixMaxCells = 80, prefixFirstRomCode = 0x10, prefixBlank = 0x20 };

static inline uint8_t prefixByte(const uint8_t* flash) { return GLYPHC_C_BYTE(flash); }

// The low byte comes first.
static inline uint16_t prefixPair(const uint8_t* flash) {
  return (uint16_t)(prefixByte(flash) | (unsigned)prefixByte(flash + 1) << 8);
}

// begin tables
extern const bool prefixHasLetters, prefixTransliterates, prefixAstral, prefixMarksEmoji;
extern const uint16_t prefixPatternCount, prefixFirstTextPattern, prefixFirstOptionalPattern,
    prefixFirstRightToLeft;
extern const uint8_t prefixPatterns[], prefixFallbacks[], prefixForeignAscii[], prefixRanges[],
    prefixCharacters[], prefixAccents[], prefixLetters[], prefixPlainLetters[];
// end tables
