// Spells Korean by the Revised Romanization of 2000. A unit runs to the first open syllable, since
// a final consonant and the initial after it change each other.
#pragma once

#include "latin.h"

#define GLYPHC_PROJECT korean

namespace glyphc {
namespace spelling {
namespace korean {

// In Unicode's order.
enum Initial : uint8_t { g, gg, n, d, dd, r, m, b, bb, s, ss, silent, j, jj, ch, k, t, p, h, none };
const uint8_t vowelCount = 21;
const uint8_t vowelI = 20;
const uint8_t finalCount = 28;

struct Syllable {
  uint8_t initial;  // `none` if there is no syllable
  uint8_t vowel;
  uint8_t last;  // its final consonant, or 0
};

// Takes a syllable, whole or in the parts in which macOS stores the names of files.
inline Syllable takeSyllable(const uint16_t*& at) {
  if (*at >= 0xAC00) {
    const uint16_t index = static_cast<uint16_t>(*at++ - 0xAC00);
    const uint16_t open = index / finalCount;
    return {static_cast<uint8_t>(open / vowelCount), static_cast<uint8_t>(open % vowelCount),
            static_cast<uint8_t>(index % finalCount)};
  }
  const uint16_t initial = static_cast<uint16_t>(at[0] - 0x1100);
  const uint16_t vowel = static_cast<uint16_t>(at[1] - 0x1161);
  uint16_t last = static_cast<uint16_t>(at[2] - 0x11A7);
  if (initial >= none || vowel >= vowelCount) return {none, 0, 0};
  if (last >= finalCount) last = 0;
  at += last != 0 ? 3 : 2;
  return {static_cast<uint8_t>(initial), static_cast<uint8_t>(vowel), static_cast<uint8_t>(last)};
}

// Returns the letter that a final is heard as, with G for ng, or a space. Changes the next initial.
inline uint8_t join(uint8_t last, Syllable& next) {
  // Each final by itself; what stays of it before a vowel; and what moves to that vowel.
  static const uint8_t sounds[] GLYPHC_FLASH = "kkknnntlkmlllplmppttGttktpt";
  static const uint8_t stays[] GLYPHC_FLASH = "  k nn  lllllll  p  G      ";
  static const uint8_t moves[] GLYPHC_FLASH = {g, gg, s, n, j, h,  d,      r, g,  m, b, s, t, p,
                                               h, m,  b, s, s, ss, silent, j, ch, k, t, p, h};
  const uint8_t index = static_cast<uint8_t>(last - 1);
  uint8_t sound = readFlash(sounds + index);
  const uint8_t stay = readFlash(stays + index);
  const uint8_t moved = readFlash(moves + index);
  uint8_t& initial = next.initial;
  if (next.vowel == vowelI && ((initial == silent && moved == t) || (initial == h && moved == d))) {
    initial = ch;
    return stay;
  }
  if (initial == silent) {
    if (moved == h && stay == 'l') {
      initial = r;
      return ' ';
    }
    if (moved != h) initial = moved == d && next.vowel == vowelI ? uint8_t(j) : moved;
    return stay;
  }
  if (moved == h && (initial == g || initial == d || initial == j || initial == s)) {
    if (initial != s) initial = initial == g ? k : initial == d ? t : ch;
    return stay;
  }
  if (moved == g && initial == g && stay == 'l') return stay;
  if ((initial == r && sound == 'n') || (sound == 'l' && (initial == r || initial == n))) {
    initial = none + 1;  // the second l
    return 'l';
  }
  if (initial == r) initial = n;
  if (initial == n || initial == m) {
    sound = sound == 'k' ? 'G' : sound == 't' ? 'n' : sound == 'p' ? 'm' : sound;
  }
  return sound;
}

inline uint8_t spell(const Run& run, Latin& latin) {
  static const uint8_t initials[] GLYPHC_FLASH = "g|kk|n|d|tt|r|m|b|pp|s|ss||j|jj|ch|k|t|p|h||l";
  // The letters that stand alone, from U+3131, end with the vowels.
  static const uint8_t alone[] GLYPHC_FLASH =
      "g|kk|ks|n|nj|nh|d|tt|r|lg|lm|lb|ls|lt|lp|lh|m|b|pp|ps|s|ss|ng|j|jj|ch|k|t|p|h|"
      "a|ae|ya|yae|eo|e|yeo|ye|o|wa|wae|oe|yo|u|wo|we|wi|yu|eu|ui|i";
  const uint8_t firstVowel = 30;
  const uint16_t* at = run.characters;
  Syllable syllable = takeSyllable(at);
  if (syllable.initial == none) {
    if (*at < 0x3131) return 0;
    latin.putEntry(alone, static_cast<uint8_t>(*at - 0x3131));
    return 1;
  }
  do {
    latin.putEntry(initials, syllable.initial);
    latin.putEntry(alone, static_cast<uint8_t>(firstVowel + syllable.vowel));
    const uint8_t last = syllable.last;
    if (last == 0) break;
    syllable = takeSyllable(at);
    const uint8_t sound = join(last, syllable);
    if (sound == 'G') latin.put('n');
    if (sound != ' ') latin.put(sound | 0x20);
  } while (syllable.initial != none);
  return static_cast<uint8_t>(at - run.characters);
}

}  // namespace korean
}  // namespace spelling
}  // namespace glyphc

#undef GLYPHC_PROJECT
