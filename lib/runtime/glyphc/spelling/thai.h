// Spells Thai by the Royal Thai General System, a syllable at a time. Thai marks neither the ends
// of syllables nor every vowel, so without a dictionary these are guessed from the letters ahead.
#pragma once

#include "latin.h"

#define GLYPHC_PROJECT thai

namespace glyphc {
namespace spelling {
namespace thai {

// Low bytes of characters, by their names in Unicode.
enum Letter : uint8_t {
  koKai = 0x01,
  khoKhwai = 0x04,
  ngoNgu = 0x07,
  choChang = 0x0A,
  yoYing = 0x0D,
  doDek = 0x14,
  toTao = 0x15,
  thoThahan = 0x17,
  noNu = 0x19,
  boBaimai = 0x1A,
  foFan = 0x1F,
  moMa = 0x21,
  yoYak = 0x22,
  roRua = 0x23,
  ru = 0x24,
  loLing = 0x25,
  woWaen = 0x27,
  soSala = 0x28,
  soSua = 0x2A,
  hoHip = 0x2B,
  oAng = 0x2D,
  hoNokhuk = 0x2E,
  saraA = 0x30,
  maiHanAkat = 0x31,
  saraAa = 0x32,
  saraAm = 0x33,
  saraI = 0x34,
  saraIi = 0x35,
  saraUee = 0x37,
  saraU = 0x38,
  saraUu = 0x39,
  saraE = 0x40,
  saraAiMaimuan = 0x43,
  saraAiMaimalai = 0x44,
  maiTaikhu = 0x47,
  maiChattawa = 0x4B,
  thanthakhat = 0x4C,  // silences its consonant
  nikhahit = 0x4D,
};

// From U+0E01: each character by itself, or at the start of a syllable.
inline void putLetter(uint8_t low, Latin& latin) {
  static const uint8_t letters[] GLYPHC_FLASH =
      "k|kh|kh|kh|kh|kh|ng|ch|ch|ch|s|ch|y|d|t|th|th|th|n|d|t|th|th|th|n|b|p|ph|f|ph|f|ph|m|y|r|"
      "rue|l|lue|w|s|s|s|h|l||h|.|a|a|a|am|i|i|ue|ue|u|u||||||B|e|ae|o|ai|ai||2|||||||||*|"
      "0|1|2|3|4|5|6|7|8|9|.|.";
  latin.putEntry(letters, static_cast<uint8_t>(low - 1));
}

inline bool isConsonant(uint8_t low) { return isWithin(low, koKai, hoNokhuk); }
inline bool isTone(uint8_t low) { return isWithin(low, maiTaikhu, maiChattawa); }
// Whether this belongs to the consonant before it, which then starts a syllable.
GLYPHC_NOINLINE inline bool isSign(uint8_t low) {
  return isWithin(low, saraA, saraUu) || isTone(low) || low == ru || low == nikhahit;
}

// Moves past tone marks and silenced letters.
inline const uint8_t* heard(const uint8_t* at) {
  for (;;) {
    if (isTone(*at) || *at == thanthakhat) {
      at += 1;
    } else if (isConsonant(*at) && at[1] == thanthakhat) {
      at += 2;
    } else if (isConsonant(*at) && at[2] == thanthakhat &&
               (at[1] == saraI || at[1] == saraU ||
                (at[1] == roRua && isWithin(*at, doDek, thoThahan)))) {
      at += 3;
    } else {
      return at;
    }
  }
}

// Whether two consonants can start a syllable together.
inline bool isCluster(const uint8_t* at) {
  const uint8_t first = at[0];
  const uint8_t second = at[1];
  if (at[2] == thanthakhat) return false;
  if (first == hoHip) {
    return second == ngoNgu || second == yoYing || second == noNu || isWithin(second, moMa, woWaen);
  }
  if (first <= khoKhwai && second == woWaen) return true;
  if (second == roRua && at[2] == roRua) return false;
  if (first <= khoKhwai || isWithin(first, boBaimai, foFan)) {
    return second == roRua || second == loLing;
  }
  return second == roRua && (isWithin(first, doDek, thoThahan) || first == soSala);
}

// Whether a vowel is written after this consonant, perhaps with letters that are also consonants.
inline bool hasVowel(const uint8_t* at) {
  if (isSign(at[1])) return true;
  if (isSign(at[2])) return false;
  return at[1] == oAng || (at[1] == roRua && at[2] == roRua) ||
         (at[1] == woWaen && isConsonant(at[2]) && !isSign(at[3]) && at[3] != roRua);
}

// How many consonants from here have no vowel of their own.
inline uint8_t countBare(const uint8_t* at) {
  uint8_t count = 0;
  for (; isConsonant(*at) && !hasVowel(at) && !(isCluster(at) && hasVowel(at + 1)); ++count) {
    at = heard(at + 1);
  }
  return count;
}

// Whether a final consonant follows a vowel.
enum class Ending : uint8_t { open, maybe, likely, closed, closedOrN };

// Takes and writes a vowel that is written in several parts, or returns false.
inline bool takeCompound(uint8_t lead, const uint8_t*& at, Ending& ending, Latin& latin) {
  // The vowel before the consonant, the two letters after it, and the Ending's number.
  static const uint8_t parts[] GLYPHC_FLASH = {
      saraE, saraIi, yoYak, 1, saraE, saraUee,    oAng,   1, saraE, saraAa,  saraA, 0,
      saraE, saraAa, 0,     0, saraE, oAng,       0,      1, saraE, saraI,   0,     3,
      saraE, yoYak,  0,     0, 0,     maiHanAkat, woWaen, 0, 0,     saraUee, oAng,  0,
      0,     roRua,  roRua, 4, 0,     oAng,       0,      2, 0,     woWaen,  0,     3,
      0,     ru,     0,     1, 0,     nikhahit,   saraAa, 0};
  static const uint8_t vowels[] GLYPHC_FLASH = "ia|uea|o|ao|oe|oe|oei|ua|ue|a|o|ua|ri|am";
  const uint8_t* part = parts;
  for (uint8_t index = 0; index < uint8_t(sizeof parts / 4); ++index) {
    const uint8_t before = detail::takeFlash(part);
    const uint8_t first = detail::takeFlash(part);
    const uint8_t second = detail::takeFlash(part);
    const uint8_t then = detail::takeFlash(part);
    if (before != lead || first != *at) continue;
    const uint8_t* last = second != 0 ? heard(at + 1) : at;
    if (second != 0 && second != *last) continue;
    const bool startsNext = isSign(last[1]) || (last[1] == roRua && last[2] == roRua);
    if (isConsonant(*last) && startsNext && !(lead != 0 && last[1] == saraA)) continue;
    latin.putEntry(vowels, index);
    at = last + 1;
    ending = static_cast<Ending>(then);
    return true;
  }
  return false;
}

inline Ending takeVowel(uint8_t lead, const uint8_t*& at, Latin& latin) {
  Ending ending = Ending::maybe;
  const bool hasTone = isTone(*at);
  at = heard(at);
  if (takeCompound(lead, at, ending, latin)) return ending;
  if (lead != 0) {
    putLetter(lead, latin);
    if (lead < saraAiMaimuan) return hasTone ? Ending::closed : Ending::likely;
    if (*at == yoYak && !hasVowel(at)) ++at;
    return Ending::open;
  }
  if (isWithin(*at, saraA, saraUu)) {
    const uint8_t sign = *at++;
    putLetter(sign, latin);
    if (sign == saraA || sign == saraAm) return Ending::open;
    return sign == maiHanAkat ? Ending::closed : Ending::maybe;
  }
  // No vowel is written. It is o between two consonants, and a after one that is left over.
  const uint8_t bare = countBare(at);
  const bool isLeftOver =
      bare == 0 || bare == 5 || (bare == 2 && *at != roRua) || (bare > 2 && at[1] == roRua);
  const bool isOpen = isLeftOver && !hasTone;
  latin.put(isOpen ? 'a' : 'o');
  return isOpen ? Ending::open : Ending::closed;
}

inline void takeFinal(Ending ending, const uint8_t*& at, Latin& latin) {
  // From U+0E01, with G for ng.
  static const uint8_t finals[] GLYPHC_FLASH = "kkkkkkGtttttntttttntttttnpppppfpmin n ottt n  ";
  const uint8_t bare = countBare(at);
  const uint8_t vowel = at[-1];
  // As in Samut and Phet, which are written with an r at the end.
  const bool hasSilentR =
      bare >= 2 && at[1] == roRua &&
      (*at == choChang || isWithin(*at, toTao, thoThahan) || vowel == maiHanAkat);
  bool closes = isConsonant(*at) && !isSign(at[1]);
  if (ending < Ending::closed) closes = bare > 0;
  if ((ending == Ending::maybe || (ending == Ending::likely && at[1] == roRua)) && !hasSilentR &&
      *at != ngoNgu) {
    closes = closes && bare != 2 && !(bare == 3 && at[2] == roRua && *at == noNu);
  }
  const uint8_t sound = closes ? readFlash(finals + *at - 1) : ' ';
  if (sound == 'G' || (sound == ' ' && ending == Ending::closedOrN)) latin.put('n');
  if (sound == ' ') return;
  if (sound != 'i' || vowel != saraIi) latin.put(sound | 0x20);
  at += hasSilentR ? 2 : 1;
}

// Whether the second of two consonants belongs to this syllable's start.
inline bool takesBoth(uint8_t lead, const uint8_t* at) {
  const uint8_t next = at[2];
  if (*at == oAng && at[1] == yoYak) {  // four words have a silent first letter
    return lead == 0 && (isTone(next) || next == saraUu || (next == saraAa && at[3] == koKai));
  }
  if (!isCluster(at)) return false;
  if (lead == 0)
    return hasVowel(at + 1) || (at[1] != woWaen && next <= moMa && countBare(at + 2) == 1);
  if (isWithin(next, maiHanAkat, saraUu)) return lead == saraE && next < saraU;
  return lead >= saraAiMaimuan || isSign(next) || isConsonant(next);
}

inline uint8_t spell(const Run& run, Latin& latin) {
  const uint8_t* at = run.lows;
  const uint8_t lead = isWithin(*at, saraE, saraAiMaimalai) ? *at++ : 0;
  if (!isConsonant(*at) || *at == ru) {
    putLetter(run.lows[0], latin);
    return 1;
  }
  if (takesBoth(lead, at)) {
    const uint8_t first = *at++;
    if (first == soSala || (first == thoThahan && lead == 0)) {
      latin.put('s');
    } else {
      if (first != hoHip) putLetter(first, latin);
      putLetter(*at, latin);
    }
  } else {
    putLetter(*at, latin);
  }
  ++at;
  const Ending ending = takeVowel(lead, at, latin);
  at = heard(at);
  if (*at == saraA) {
    ++at;
  } else if (ending != Ending::open) {
    takeFinal(ending, at, latin);
  }
  return static_cast<uint8_t>(heard(at) - run.lows);
}

}  // namespace thai
}  // namespace spelling
}  // namespace glyphc

#undef GLYPHC_PROJECT
