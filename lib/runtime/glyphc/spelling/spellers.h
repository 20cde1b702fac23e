// Spells in Latin the scripts that do not fit a cell. It asks Tables for:
//   spellers()          the Speller bits of the project's scripts
//   drawsSpelled()      whether it has glyphs of its own in those scripts, which then win
//   pinyin()            see chinese.h
#pragma once

#include "../detail/characters.h"
#include "../utf8.h"
#include "armenian.h"
#include "chinese.h"
#include "devanagari.h"
#include "georgian.h"
#include "korean.h"
#include "thai.h"

namespace glyphc {
namespace spelling {

enum Speller : uint8_t {
  forArmenian = 1,
  forDevanagari = 2,
  forThai = 4,
  forGeorgian = 8,
  forKorean = 16,
  forChinese = 32,
};

// The Speller for a character's script, or 0.
inline uint8_t spellerOf(uint16_t character) {
  const uint8_t page = detail::highOf(character);
  const uint8_t low = static_cast<uint8_t>(character);
  if (page == 0x05 && (isWithin(low, 0x31, 0x56) || isWithin(low, 0x59, 0x8F))) return forArmenian;
  if (page == 0x09 && isWithin(low, 0x01, 0x7F)) return forDevanagari;
  if (page == 0x0E && isWithin(low, 0x01, 0x5B)) return forThai;
  if ((page == 0x10 && low >= 0xA0) || (page == 0x1C && isWithin(low, 0x90, 0xBF))) {
    return forGeorgian;
  }
  if (isWithin(page, 0x4E, 0x9F)) return forChinese;
  const bool isJamo = page == 0x11 || (page == 0x31 && isWithin(low, 0x31, 0x63));
  return isJamo || (character >= 0xAC00 && character <= 0xD7A3) ? forKorean : 0;
}

struct NoSink {
  static void put(Cell /*cell*/) {}
  static bool takeBack(Cell& /*cell*/) { return false; }
};

// Returns the speller of the characters that it has read.
template <class Tables>
GLYPHC_INLINE uint8_t readRun(const Tables& tables, Text text, Run& run) {
  uint8_t speller = 0;
  for (uint8_t count = 0; count < longestRun; ++count) {
    const uint16_t character = text.next<uint16_t>();
    const uint8_t own = spellerOf(character) & tables.spellers();
    if (own == 0 || (count > 0 && own != speller)) break;
    NoSink sink;
    if (tables.drawsSpelled() && detail::encodeCharacter(tables, character, sink)) break;
    speller = own;
    run.characters[count] = character;
    run.lows[count] = static_cast<uint8_t>(character);
  }
  return speller;
}

template <class Tables>
GLYPHC_NOINLINE bool spellUnit(const Tables& tables, Text& text, Latin& latin) {
  Run run = {};
  // The mask lets the compiler see which spellers need not be linked.
  const uint8_t speller = readRun(tables, text, run) & tables.spellers();
  uint8_t taken = 0;
  if (speller & forArmenian) taken = armenian::spell(run, latin);
  if (speller & forDevanagari) taken = devanagari::spell(run, latin);
  if (speller & forThai) taken = thai::spell(run, latin);
  if (speller & forGeorgian) taken = georgian::spell(run, latin);
  if (speller & forKorean) taken = korean::spell(run, latin);
  if (speller & forChinese) taken = chinese::spell(tables.pinyin(), run, latin);
  for (uint8_t left = static_cast<uint8_t>(taken * (speller == forArmenian ? 2 : 3)); left > 0;
       --left) {
    text.advance();
  }
  return taken > 0;
}

// Takes a unit and puts its ASCII. False, having taken nothing, for text that is not spelled.
template <class Tables, class Sink>
GLYPHC_INLINE bool takeSpelled(const Tables& tables, Text& text, Sink& sink) {
  const uint8_t firstLead = 0xD4;  // of Armenian
  if (tables.spellers() == 0 || text.peek() < firstLead) return false;
  Latin latin(&sink);
  return spellUnit(tables, text, latin);
}

}  // namespace spelling
}  // namespace glyphc
