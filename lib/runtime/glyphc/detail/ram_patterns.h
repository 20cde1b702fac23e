// The patterns that a program makes in RAM: an Lcd's own eight, and then those of run-time glyphs.
#pragma once

#include "../tables.h"

namespace glyphc {
namespace detail {

// Whether a slot holds a pattern's very dots. One that a sketch has not defined is taken to be
// whatever its slot holds.
enum class Sent : uint8_t { no, yes, undefined };

template <uint8_t size>
struct RamPattern {
  Sent sent;
  uint8_t packed[size];

  void setRow(uint8_t y, uint8_t dots) {
    sent = Sent::no;
    packRow(packed, y, dots);
  }
};

const uint8_t usualFallback = '*';

// What only run-time glyphs need, and an Lcd's own eight patterns do not.
template <bool hasRunTimeGlyphs>
struct RunTimeNotes {
  // `place` counts from the first run-time pattern.
  uint8_t fallbackAt(uint8_t place) const {
    return place < runTimePatterns && fallbacks[place] != 0 ? fallbacks[place] : usualFallback;
  }

  void markPrinted(unsigned at) const {
    if (marks) marks[at / 8] = static_cast<uint8_t>(marks[at / 8] | 1 << (at % 8));
  }

  uint8_t* marks = nullptr;  // while inverse() prints, a bit for each cell
  uint8_t fallbacks[runTimePatterns] = {};
};
template <>
struct RunTimeNotes<false> {
  static constexpr uint8_t fallbackAt(uint8_t /*place*/) { return usualFallback; }
  static GLYPHC_INLINE void markPrinted(unsigned /*at*/) {}
};

template <class Tables, uint8_t count = Tables::ramPatterns>
class RamPatterns : public RunTimeNotes<(count >= runTimePatterns)> {
 public:
  typedef typename Tables::Index Index;
  typedef RamPattern<packedBytes(Tables::tall())> Entry;

  static constexpr Cell cellOf(uint8_t entry) {
    return static_cast<Cell>(firstSymbol + Tables::symbolCount() + entry);
  }

  // Null for a symbol that is not in RAM.
  Entry* find(Index index) {
    const Index entry = static_cast<Index>(index - Tables::symbolCount());
    return entry < count ? entries + entry : nullptr;
  }

  // The code that one of these patterns shows if it has no slot.
  GLYPHC_INLINE uint8_t fallback(Index index) const {
    return this->fallbackAt(
        static_cast<uint8_t>(index - Tables::symbolCount() - (count - runTimePatterns)));
  }

  void markNoneSent() {
    for (Entry& entry : entries) entry.sent = Sent::no;
  }

  Entry entries[count] = {};
};

// For tables without such patterns. It compiles to nothing.
template <class Tables>
class RamPatterns<Tables, 0> : public RunTimeNotes<false> {
 public:
  typedef RamPattern<1> Entry;

  static constexpr Entry* find(typename Tables::Index /*index*/) { return nullptr; }
  static constexpr uint8_t fallback(typename Tables::Index /*index*/) { return usualFallback; }
  static void markNoneSent() {}
};

}  // namespace detail
}  // namespace glyphc
