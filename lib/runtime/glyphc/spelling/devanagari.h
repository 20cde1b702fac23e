// Spells Hindi, Marathi and Nepali as maps do: by the Hunterian system, without its macrons. A unit
// is a word, since what follows a consonant decides whether its inherent vowel is heard.
#pragma once

#include "latin.h"

#define GLYPHC_PROJECT devanagari

namespace glyphc {
namespace spelling {
namespace devanagari {

// Low bytes of characters. The inherent vowel takes the place of the virama, which removes it.
enum Sound : uint8_t {
  anusvara = 0x02,
  ga = 0x17,
  ja = 0x1C,
  nya = 0x1E,
  nna = 0x23,
  pa = 0x2A,
  ma = 0x2E,
  ya = 0x2F,
  ra = 0x30,
  va = 0x35,
  nukta = 0x3C,
  signIi = 0x40,
  virama = 0x4D,
  schwa = virama,
  firstDotted = 0x58,
  danda = 0x64,
  dropped = 0x51,  // an accent, which is spelled as nothing
};

inline bool isConsonant(uint8_t low) {
  return isWithin(low, 0x15, 0x39) || isWithin(low, firstDotted, 0x5F);
}
inline bool isVowelSign(uint8_t low) { return isWithin(low, 0x3E, virama); }
inline bool isVowel(uint8_t low) { return isVowelSign(low) || isWithin(low, 0x04, 0x14); }

inline uint8_t withNukta(uint8_t consonant) {
  static const uint8_t plain[] GLYPHC_FLASH = {0x15, 0x16, ga, ja, 0x21, 0x22, 0x2B};
  for (uint8_t i = 0; i < uint8_t(sizeof plain); ++i) {
    if (readFlash(plain + i) == consonant) return static_cast<uint8_t>(firstDotted + i);
  }
  return consonant;
}

// The last inherent vowel is heard in a word of one syllable, and in endings such as -tra, -shna
// and -iya. Any other inherent vowel is dropped between two single consonants that have vowels on
// their other sides.
inline bool isHeard(const uint8_t* at) {
  const uint8_t consonant = at[-1];
  const uint8_t before = at[-2];
  if (at[1] != 0) return !(isVowel(before) && isConsonant(at[1]) && at[1] != ya && isVowel(at[2]));
  if (before == 0 || (consonant == ya && before == signIi)) return true;
  return isConsonant(before) &&
         (isWithin(consonant, ya, ra) || consonant == va || consonant == nna || consonant == nya);
}

inline uint8_t spell(const Run& run, Latin& latin) {
  // From U+0901.
  static const uint8_t letters[] GLYPHC_FLASH =
      "n|n|h|a|a|a|i|i|u|u|ri|li|e|e|e|ai|o|o|o|au|"
      "k|kh|g|gh|n|ch|chh|j|jh|n|t|th|d|dh|n|t|th|d|dh|n|n|p|ph|b|bh|m|y|r|r|l|l|l|v|sh|sh|s|h|"
      "e|e||'|a|i|i|u|u|ri|ri|e|e|e|ai|o|o|o|au|a|e|aw|om|||||e|u|u|q|kh|gh|z|r|rh|f|y|ri|li|li|li|"
      ".|.|0|1|2|3|4|5|6|7|8|9|.||a|o|o|aw|u|u|d|zh|y|g|j|'|d|b";
  if (isWithin(run.lows[0], danda, 0x70)) {
    latin.putEntry(letters, static_cast<uint8_t>(run.lows[0] - 1));
    return 1;
  }
  uint8_t sounds[2 * longestRun + 2];
  uint8_t* const first = sounds + 1;
  uint8_t* end = first;
  const uint8_t* at = run.lows;
  sounds[0] = 0;
  while (*at != 0 && !isWithin(*at, danda, 0x70)) {
    uint8_t sound = *at++;
    if (sound == virama) continue;
    if (*at == nukta) {
      sound = withNukta(sound);
      ++at;
    }
    *end++ = sound;
    if (isConsonant(sound) && !isVowelSign(*at)) *end++ = schwa;
  }
  *end = 0;
  while (end-- != first) {
    if (*end == schwa && !isHeard(end)) *end = dropped;
  }
  for (uint8_t* sound = first; *sound != 0; ++sound) {
    if (*sound == anusvara && isWithin(sound[1], pa, ma)) *sound = ma;
    if (*sound == ja && sound[1] == nya) {
      sound[0] = ga;
      sound[1] = ya;
    }
    latin.putEntry(letters, static_cast<uint8_t>(*sound - 1));
  }
  return static_cast<uint8_t>(at - run.lows);
}

}  // namespace devanagari
}  // namespace spelling
}  // namespace glyphc

#undef GLYPHC_PROJECT
