// Gives Arabic letters the forms in which they join their neighbours.
//
//   joins()   for each letter: its low byte, its Joining, and its isolated form (2 bytes); ... 0
//             The final form follows the isolated one, and then come the initial and the medial.
#pragma once

#include "../utf8.h"
#include "characters.h"

namespace glyphc {
namespace detail {

// Which neighbours a letter joins, and which of those change its form.
enum Joining : uint8_t { joinsPrevious = 1, joinsNext = 2, hasFinal = 4, hasInitial = 8 };

struct JoiningLetter {
  uint16_t letter;  // 0 for any other character
  uint8_t joining;
  uint16_t isolated;
};

// Moves past a letter and its vowel marks, which no cell has room for.
inline JoiningLetter takeJoiningLetter(const uint8_t* joins, Text& text) {
  const uint8_t arabicPage = 0x06;
  const uint16_t letter = text.peek() >= 0xD8 ? text.next<uint16_t>() : 0;
  while (const uint8_t low = highOf(letter) == arabicPage ? takeFlash(joins) : 0) {
    const uint8_t joining = takeFlash(joins);
    const uint16_t isolated = takeFlashPair(joins);
    if (low != static_cast<uint8_t>(letter)) continue;
    for (Text rest = text; rest.peek() == 0xD9; text = rest) {
      const uint16_t mark = rest.next<uint16_t>();
      if ((mark < 0x064B || mark > 0x065F) && mark != 0x0670) break;
    }
    return {letter, joining, isolated};
  }
  return {0, 0, 0};
}

// The isolated form of lam and this letter together, or 0 unless it is an alef.
inline uint16_t ligatureWithLam(uint16_t letter) {
  if (letter == 0x0622) return 0xFEF5;
  return letter == 0x0623 || letter == 0x0625 || letter == 0x0627 ? letter - 0x0623 + 0xFEF7 : 0;
}

// Takes the letters that are joined to the first. False, having taken nothing, for other text.
template <class Tables, class Sink>
bool takeJoinedLetters(const Tables& tables, Text& text, Sink& sink) {
  const uint16_t lam = 0x0644;
  const uint8_t longestRun = 40;
  Text rest = text;
  JoiningLetter current = takeJoiningLetter(tables.joins(), rest);
  if (current.letter == 0) return false;
  for (uint8_t count = 0;; ++count) {
    text = rest;
    const JoiningLetter next = takeJoiningLetter(tables.joins(), rest);
    const uint16_t ligature = current.letter == lam ? ligatureWithLam(next.letter) : 0;
    if (ligature != 0) {
      current = {ligature, joinsPrevious | hasFinal, ligature};
      text = rest;
    }
    const bool goesOn =
        (current.joining & joinsNext) && (next.joining & joinsPrevious) && count < longestRun;
    uint16_t form = current.isolated;
    if (count > 0 && (current.joining & hasFinal)) form += 1;
    if (goesOn && (current.joining & hasInitial)) form += 2;
    encodeCharacter(tables, form, sink);
    if (!goesOn) return true;
    current = next;
  }
}

}  // namespace detail
}  // namespace glyphc
