// Uploads and places glyphs, animations, screens and sets.
#pragma once

#include "c_bus.h"

enum { prefixAlignLeft, prefixAlignCenter, prefixAlignRight };

typedef struct {
  uint8_t column, row, width, height, align;
} PrefixField;

// A glyph, animation or screen. To read one, copy it out of flash with prefixInfo().
typedef struct {
  PREFIX_TABLE(uint8_t) patterns;
  PREFIX_TABLE(uint8_t) frames;  // for each: a two-byte pattern index per slot, a code per cell
  PREFIX_TABLE(uint32_t) ends;   // the time at which each frame ends, if there are several
  const PrefixField* fields;
  uint16_t columns, rows, frameCount;
  uint8_t slots, fieldCount;
  uint16_t plays;  // 0 is for ever
} PrefixPicture;

typedef struct {
  PREFIX_TABLE(uint8_t) patterns;  // one for each slot in the mask, lowest first
  uint8_t slotMask;
} PrefixSet;

static inline PrefixPicture prefixInfo(const PrefixPicture* picture) {
  PrefixPicture info;
  GLYPHC_C_COPY(&info, picture, sizeof info);
  return info;
}

static inline PrefixField prefixFieldOf(const PrefixPicture* screen, unsigned index) {
  const PrefixPicture info = prefixInfo(screen);
  PrefixField field = {0, 0, 0, 0, prefixAlignLeft};
  if (index < info.fieldCount) GLYPHC_C_COPY(&field, info.fields + index, sizeof field);
  return field;
}

// The frame for a time since the animation began.
static inline unsigned prefixFrameAt(const PrefixPicture* picture, uint32_t ms) {
  const PrefixPicture info = prefixInfo(picture);
  const unsigned last = info.frameCount - 1U;
  uint32_t end = 0;
  if (last == 0) return 0;
  PREFIX_COPY(&end, PREFIX_START(info.ends) + last * sizeof end, sizeof end);
  if (info.plays == 0 || ms / end < info.plays) ms %= end;
  for (unsigned frame = 0; frame < last; ++frame) {
    PREFIX_COPY(&end, PREFIX_START(info.ends) + frame * sizeof end, sizeof end);
    if (ms < end) return frame;
  }
  return last;
}

static inline PrefixAddress prefixFrameOf(const PrefixPicture* info, unsigned frame) {
  const size_t size = 2U * info->slots + (size_t)info->columns * info->rows;
  return PREFIX_START(info->frames) + frame % info->frameCount * size;
}

static inline void prefixRowsOf(const PrefixPicture* info, unsigned frame, unsigned slot,
                                uint8_t* rows) {
  PrefixAddress pair = prefixFrameOf(info, frame) + 2 * slot;
  const size_t index = (uint16_t)(PREFIX_BYTE(pair) | (unsigned)PREFIX_BYTE(pair + 1) << 8);
  prefixReadPattern(PREFIX_START(info->patterns) + index * prefixPatternBytes, rows);
}

// Defines a frame's slots, from `firstSlot`. If they do not fit there, it returns false at once.
static inline bool prefixUpload(const PrefixLcd* lcd, const PrefixPicture* picture, unsigned frame,
                                unsigned firstSlot) {
  const PrefixPicture info = prefixInfo(picture);
  const unsigned slots = prefixMaxSlots / prefixCodeStep;
  if (firstSlot > slots - info.slots) return false;
  for (unsigned slot = 0; slot < info.slots; ++slot) {
    uint8_t rows[prefixDotRows];
    prefixRowsOf(&info, frame, slot, rows);
    if (!prefixDefine(lcd, firstSlot + slot, rows)) return false;
  }
  return true;
}

// Writes codes from RAM into one row, as far as the display goes.
static inline bool prefixWrite(const PrefixLcd* lcd, unsigned column, unsigned row,
                               const uint8_t* codes, size_t count) {
  for (size_t i = 0; i < count && column < prefixColumns && row < prefixRows; ++i, ++column) {
    if ((i == 0 || column == prefixLineLength) && !prefixMove(lcd, column, row)) return false;
    if (!prefixPut(lcd, codes[i])) return false;
  }
  return true;
}

// Writes the cells of a frame that was uploaded to `firstSlot`, as far as the display goes.
static inline bool prefixPlace(const PrefixLcd* lcd, const PrefixPicture* picture, unsigned frame,
                               unsigned firstSlot, unsigned column, unsigned row) {
  const PrefixPicture info = prefixInfo(picture);
  PrefixAddress cells = prefixFrameOf(&info, frame) + 2 * info.slots;
  const unsigned width = info.columns < prefixColumns ? info.columns : (unsigned)prefixColumns;
  for (unsigned y = 0; y < info.rows && row < prefixRows; ++y, ++row, cells += info.columns) {
    uint8_t codes[prefixColumns];
    for (unsigned x = 0; x < width; ++x) {
      codes[x] = PREFIX_BYTE(cells + x);
      if (codes[x] >= info.slots * prefixCodeStep) continue;
      codes[x] = (uint8_t)(codes[x] + firstSlot * prefixCodeStep);
    }
    if (!prefixWrite(lcd, column, row, codes, width)) return false;
  }
  return true;
}

// Uploads and places the frame for a time.
static inline bool prefixShow(const PrefixLcd* lcd, const PrefixPicture* picture, uint32_t ms,
                              unsigned firstSlot, unsigned column, unsigned row) {
  const unsigned frame = prefixFrameAt(picture, ms);
  return prefixUpload(lcd, picture, frame, firstSlot) &&
         prefixPlace(lcd, picture, frame, firstSlot, column, row);
}

static inline bool prefixUploadSet(const PrefixLcd* lcd, const PrefixSet* set) {
  PrefixSet left;
  GLYPHC_C_COPY(&left, set, sizeof left);
  PrefixAddress pattern = PREFIX_START(left.patterns);
  for (unsigned slot = 0; slot < prefixMaxSlots; ++slot) {
    uint8_t rows[prefixDotRows];
    if (!(left.slotMask >> slot & 1)) continue;
    prefixReadPattern(pattern, rows);
    if (!prefixDefine(lcd, slot, rows)) return false;
    pattern += prefixPatternBytes;
  }
  return true;
}
