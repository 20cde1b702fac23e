// Spells Chinese in pinyin without tones. Each syllable has a capital, since nothing marks where
// words end. A unit is a character, or two whose reading together is not the usual one.
//
//   pinyin()   The number of each character's syllable from U+4E00, or 0: first the low bytes, then
//              the ninth bits.
//              Then pairs: both characters and both syllables, in two bytes each; ... 0, 0
//              Then for each length from 1: a count, and that many syllables, numbered from 1.
#pragma once

#include "../far.h"
#include "latin.h"

namespace glyphc {
namespace spelling {
namespace chinese {

const uint16_t firstCharacter = 0x4E00;
const uint16_t characterCount = 0x5200;

inline uint16_t takeNumber(FarPointer<uint8_t>& at) {
  const uint8_t low = detail::takeFlash(at);
  return static_cast<uint16_t>(low | detail::takeFlash(at) << 8);
}

inline void putSyllable(FarPointer<uint8_t> syllables, uint16_t number, Latin& latin) {
  for (uint8_t length = 1;; ++length) {
    const uint8_t count = detail::takeFlash(syllables);
    if (number <= count) {
      syllables += static_cast<uint16_t>((number - 1) * length);
      for (latin.capitals = 1; length > 0; --length) latin.put(detail::takeFlash(syllables));
      return;
    }
    syllables += static_cast<uint16_t>(count * length);
    number = static_cast<uint16_t>(number - count);
  }
}

inline uint8_t spell(FarPointer<uint8_t> table, const Run& run, Latin& latin) {
  const uint16_t index = static_cast<uint16_t>(run.characters[0] - firstCharacter);
  const uint8_t ninthBits = readFlash(table + characterCount + index / 8U);
  uint16_t first =
      static_cast<uint16_t>(readFlash(table + index) | (ninthBits >> index % 8 & 1) << 8);
  uint16_t second = 0;
  if (first == 0) return 0;
  table += characterCount + characterCount / 8;
  while (const uint16_t character = takeNumber(table)) {
    if (takeNumber(table) == run.characters[1] && character == run.characters[0]) {
      first = takeNumber(table);
      second = takeNumber(table);
    } else {
      table += 4;
    }
  }
  putSyllable(table, first, latin);
  if (second == 0) return 1;
  putSyllable(table, second, latin);
  return 2;
}

}  // namespace chinese
}  // namespace spelling
}  // namespace glyphc
