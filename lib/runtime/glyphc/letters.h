// The letters of Cyrillic, Greek, Hebrew and kana, which keep their identity in the buffer so that
// a crowded screen can show them in capitals or spell them in Latin.
//
// Patterns are ordered: pictures, then from firstTextPattern() signs and these letters, then from
// firstOptionalPattern() those with a fallback that reads well (an accent lost, 3 for Ze).
#pragma once

#include "tables.h"

namespace glyphc {

// One entry of letters(): its cell and its capital's (two bytes each, high byte first), its
// spelling in one code, and its full spelling, padded with zeros.
class Letter {
 public:
  static constexpr uint8_t longestSpelling = 4;
  static constexpr uint8_t bytes = 5 + longestSpelling;

  explicit Letter(const uint8_t* entry) : entry_(entry) {}

  Cell shape(bool capital) const {
    const uint8_t* cell = entry_ + (capital ? 2 : 0);
    return joinBytes(readFlash(cell), readFlash(cell + 1));
  }

  uint8_t shortSpelling() const { return readFlash(entry_ + 4); }
  uint8_t spelling(uint8_t index) const { return readFlash(entry_ + 5 + index); }

  uint8_t spellingLength() const {
    uint8_t length = 0;
    while (length < longestSpelling && spelling(length) != 0) ++length;
    return length;
  }

 private:
  const uint8_t* entry_;
};

template <class Tables>
bool isLetter(const Tables& tables, Cell cell) {
  return cell > firstSymbol + tables.patternCount();
}

template <class Tables>
bool isRightToLeft(const Tables& tables, Cell cell) {
  return cell >= firstSymbol + tables.firstRightToLeft();
}

template <class Tables>
Letter letterOf(const Tables& tables, Cell cell) {
  const size_t index = cell - firstSymbol - tables.patternCount() - 1;
  return Letter(tables.letters() + index * Letter::bytes);
}

}  // namespace glyphc
