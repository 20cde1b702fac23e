// Spells Georgian by the national system of 2002, without its apostrophes, a letter at a time.
#pragma once

#include "latin.h"

#define GLYPHC_PROJECT georgian

namespace glyphc {
namespace spelling {
namespace georgian {

inline uint8_t spell(const Run& run, Latin& latin) {
  static const uint8_t letters[] GLYPHC_FLASH =
      "a|b|g|d|e|v|z|t|i|k|l|m|n|o|p|zh|r|s|t|u|p|k|gh|q|sh|ch|ts|dz|ts|ch|kh|j|h|"
      "e|y|w|kh|o|f|e|'|g|'|.|n|e";
  // The two alphabets of capitals start at U+10A0 and U+1C90, and the usual one at U+10D0.
  const uint8_t low = run.lows[0];
  const uint8_t first = run.characters[0] >= 0x1C90 ? 0x90 : low < 0xD0 ? 0xA0 : 0xD0;
  latin.capitals = first == 0xD0 ? 0 : 2;
  latin.putEntry(letters, static_cast<uint8_t>(low - first));
  return 1;
}

}  // namespace georgian
}  // namespace spelling
}  // namespace glyphc

#undef GLYPHC_PROJECT
