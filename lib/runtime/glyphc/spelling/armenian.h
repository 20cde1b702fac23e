// Spells Armenian by the BGN/PCGN system, without its apostrophes. Three letters are read otherwise
// at the start of a word, so inside one they go with the unit before them.
#pragma once

#include "latin.h"

#define GLYPHC_PROJECT armenian

namespace glyphc {
namespace spelling {
namespace armenian {

// Low bytes of characters.
enum Letter : uint8_t {
  exclamation = 0x5C,
  question = 0x5E,
  ech = 0x65,
  vo = 0x78,
  vew = 0x7E,
  yiwn = 0x82,
  echYiwn = 0x87,
};

inline bool isCapital(uint8_t low) { return isWithin(low, 0x31, 0x56); }
inline uint8_t smallOf(uint8_t low) {
  return isCapital(low) ? static_cast<uint8_t>(low + 0x30) : low;
}
// These stand inside the word that they stress.
inline bool isStress(uint8_t low) { return isWithin(low, 0x5B, exclamation) || low == question; }

inline uint8_t spell(const Run& run, Latin& latin) {
  // From U+0559.
  static const uint8_t letters[] GLYPHC_FLASH =
      "'|'|||,||.|a|a|b|g|d|e|z|e|y|t|zh|i|l|kh|ts|k|h|dz|gh|ch|m|y|n|sh|o|ch|p|j|r|s|v|t|r|ts|v|p|"
      "k|o|f|ev|y|.|-|||*|*|AMD";
  const uint8_t* at = run.lows;
  uint8_t mark = 0;  // for the end of the word
  for (;;) {
    const bool isFirst = at == run.lows;
    const bool isBig = isCapital(*at);
    uint8_t letter = smallOf(*at);
    if (!isStress(letter)) ++at;
    for (; isStress(*at); ++at) {
      if (*at >= exclamation) mark = *at == question ? '?' : '!';
    }
    latin.capitals = !isBig ? 0 : !isFirst || isCapital(*at) ? 3 : 1;
    if (letter == vo && smallOf(*at) == yiwn) {
      latin.put('u');
      ++at;
    } else {
      if (isFirst && (letter == ech || letter == echYiwn)) latin.put('y');
      if (isFirst && letter == vo && smallOf(*at) != vew) latin.put('v');
      latin.putEntry(letters, static_cast<uint8_t>(letter - 0x59));
    }
    if (!isWithin(letter, 0x61, echYiwn)) break;
    letter = smallOf(*at);
    const bool goesOn = mark != 0 || isCapital(*at) || letter == ech || letter == vo;
    if (letter != echYiwn && !(goesOn && isWithin(letter, 0x61, echYiwn))) break;
  }
  if (mark != 0) latin.put(mark);
  return static_cast<uint8_t>(at - run.lows);
}

}  // namespace armenian
}  // namespace spelling
}  // namespace glyphc

#undef GLYPHC_PROJECT
