// The letters of Cyrillic, Greek, Hebrew and kana, which keep their identity in the buffer so that
// a crowded screen can show them in capitals or spell them in Latin.
//
// Patterns are ordered: pictures, then from firstTextPattern() signs and these letters, then from
// firstOptionalPattern() those with a fallback that reads well (an accent lost, 3 for Ze).
#pragma once

#include "../tables.h"

namespace glyphc {
namespace detail {

// One entry of letters(): its cell and its capital's (two bytes each, high byte first). If the
// project transliterates(), its spelling in one code follows, then the full one, padded with zeros.
class Letter {
 public:
  static constexpr uint8_t longestSpelling = 4;

  static constexpr uint8_t bytes(bool spelled) { return spelled ? 5 + longestSpelling : 4; }

  explicit Letter(const uint8_t* entry) : entry_(entry) {}

  Cell shape(bool capital) const {
    const uint8_t* cell = entry_;
    if (capital) cell += 2;
    const uint8_t high = takeFlash(cell);
    return joinBytes(high, takeFlash(cell));
  }

  const uint8_t* spelling(bool full) const { return entry_ + (full ? 5 : 4); }

  bool isSilent() const {
    const uint8_t* code = spelling(true);
    return takeFlash(code) == 0;
  }

  // Of the full spelling. A silent letter has none.
  uint8_t spellingLength() const {
    uint8_t length = 0;
    for (const uint8_t* code = spelling(true); length < longestSpelling && takeFlash(code) != 0;) {
      ++length;
    }
    return length;
  }

 private:
  const uint8_t* entry_;
};

template <class Tables>
bool isLetter(const Tables& tables, Cell cell) {
  if (Tables::ramPatterns > 0) {
    return cell > unknownCell(tables) && cell < firstSymbol + tables.symbolCount();
  }
  return isSymbol(cell) && indexOf<typename Tables::Index>(cell) > tables.patternCount();
}

template <class Tables>
bool isRightToLeft(const Tables& tables, Cell cell) {
  return cell >= firstSymbol + tables.firstRightToLeft() && !isRamCell(tables, cell);
}

template <class Tables>
Letter letterOf(const Tables& tables, Cell cell) {
  typedef typename Tables::Index Index;
  const Index index = static_cast<Index>(indexOf<Index>(cell) - tables.patternCount() - 1);
  return Letter(tables.letters() + size_t(index) * Letter::bytes(tables.transliterates()));
}

}  // namespace detail
}  // namespace glyphc
