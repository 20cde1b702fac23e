// Turns UTF-8 into cells, as lib/runtime/glyphc/detail/characters.h does.
#pragma once

#include "c_base.h"

// A cell is a ROM code, or prefixFirstSymbol plus the index of a pattern. After the patterns come
// the mark for an unknown character, and the letters that can be transliterated.
enum { prefixFirstSymbol = 0x100 };

typedef struct {
  uint16_t cells[prefixMaxCells];
  unsigned size;  // cells past `length` are blank
  unsigned length;
  bool placed;  // whether the last cell found room
} PrefixLine;

// A damaged sequence gives one U+FFFD, and ends before the first byte that cannot belong to it.
static inline uint32_t prefixNextCharacter(const char** text) {
  const uint32_t damaged = 0xFFFD;
  const uint8_t lead = (uint8_t)(*(*text)++);
  uint32_t character = lead & (lead >= 0xF0 ? 0x07U : 0x1FU);
  if (lead < 0x80) return lead;
  for (unsigned more = lead; more & 0x40; more <<= 1) {
    if (((uint8_t)(**text) & 0xC0) != 0x80) return damaged;
    character = character << 6 | ((uint8_t)(*(*text)++) & 0x3F);
  }
  if (lead < 0xE0) return lead >= 0xC2 ? character : damaged;
  if (lead < 0xF0) return character >= 0x800 && character >> 11 != 0x1B ? character : damaged;
  return lead < 0xF8 && character >= 0x10000 && character <= 0x10FFFF ? character : damaged;
}

// An emoji is one character. Its skin tone and tags come as a variation selector, which shows as
// nothing, and what is joined to it is passed over, as is a flag's second letter.
static inline uint32_t prefixNextShown(const char** text) {
  const uint32_t character = prefixNextCharacter(text);
  const uint8_t next = (uint8_t)(**text);
  if ((character >= 0x1F3FB && character <= 0x1F3FF) || character >> 7 == 0xE0000 >> 7)
    return 0xFE0F;
  const bool joins = character == 0x200D || (character >= 0x1F1E6 && character <= 0x1F1FF);
  if (joins && (next == 0xF0 || next == 0xE2)) prefixNextCharacter(text);
  return character;
}

// For a character that the tables lack: a mark for an emoji, a plain letter, or the unknown mark.
static inline unsigned prefixStandIn(uint32_t character) {
  const uint8_t* table = prefixPlainLetters;
  const bool isEmoji =
      (character >= 0x2190 && character < 0x2C00) || (character >= 0x1F000 && character < 0x1FB00);
  if (prefixMarksEmoji && isEmoji) return '*';
  for (; prefixPair(table); ++table) {
    uint32_t offset = character - prefixPair(table);
    for (table += 2; prefixByte(table); table += 2) {
      const unsigned length = prefixByte(table) & 0x7FU;
      const unsigned otherCase = prefixByte(table) > 0x7F && offset % 2 == 1 ? 0x20 : 0;
      const unsigned code = prefixByte(table + 1) ^ otherCase;
      if (offset < length && code != 0) return code;
      offset -= length;
    }
  }
  return prefixFirstSymbol + prefixPatternCount;
}

static inline void prefixAppend(PrefixLine* line, unsigned cell) {
  line->placed = line->length < line->size;
  if (line->placed) line->cells[line->length++] = (uint16_t)cell;
}

static inline bool prefixIsOwnCode(uint32_t character) {
  for (const uint8_t* foreign = prefixForeignAscii; prefixByte(foreign); ++foreign) {
    if (prefixByte(foreign) == character) return false;
  }
  return character >= ' ' && character <= '~';
}

// A table is groups of: count, page, high byte of the cells, then pairs of low bytes.
static inline bool prefixAppendEntries(PrefixLine* line, const uint8_t* table, unsigned page,
                                       uint8_t low) {
  bool found = false;
  for (unsigned count = prefixByte(table); count > 0; count = prefixByte(table)) {
    const unsigned listed = prefixAstral ? prefixPair(table + 1) : prefixByte(table + 1);
    table += prefixAstral ? 4 : 3;
    for (unsigned i = 0; listed == page && i < count; ++i) {
      if (prefixByte(table + 2 * i) != low) continue;
      prefixAppend(line, (unsigned)prefixByte(table - 1) << 8 | prefixByte(table + 2 * i + 1));
      found = true;
    }
    table += 2 * count;
  }
  return found;
}

static inline void prefixAppendCharacter(PrefixLine* line, uint32_t character) {
  // Ranges move characters to others, or to where no character lies: U+D800 plus a cell, or
  // nothing.
  const uint32_t typed = character;
  const unsigned firstCellPage = 0xD8;
  const unsigned invisiblePage = 0xDF;
  for (const uint8_t* range = prefixRanges; prefixByte(range); range += 5) {
    const uint32_t offset = character - prefixPair(range + 1);
    if (offset < prefixByte(range)) character = prefixPair(range + 3) + offset;
  }
  const unsigned page = (unsigned)(character >> 8);
  const uint8_t low = (uint8_t)character;
  if (page == invisiblePage) return;
  if (page >= firstCellPage && page < invisiblePage) {
    prefixAppend(line, (page - firstCellPage) << 8 | low);
  } else if (prefixIsOwnCode(character)) {
    prefixAppend(line, low);
  } else if (character >= 0x300 && character < 0x370) {  // a combining mark
    if (!line->placed) return;
    const unsigned base = line->cells[--line->length];
    const unsigned accent = low * (prefixAstral ? 0x100U : 2U) + (base >> 8);
    if (!prefixAppendEntries(line, prefixAccents, accent, (uint8_t)base)) prefixAppend(line, base);
  } else if (!prefixAppendEntries(line, prefixCharacters, page, low)) {
    prefixAppend(line, prefixStandIn(typed));
  }
}

static inline void prefixReadLine(PrefixLine* line, const char* text, size_t size) {
  line->size = size < prefixMaxCells ? (unsigned)size : (unsigned)prefixMaxCells;
  line->length = 0;
  line->placed = false;
  for (unsigned at = 0; at < prefixMaxCells; ++at) line->cells[at] = prefixBlank;
  while (text && *text && *text != '\n') prefixAppendCharacter(line, prefixNextShown(&text));
}
