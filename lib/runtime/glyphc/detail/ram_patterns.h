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

template <class Tables, uint8_t count = Tables::ramPatterns>
class RamPatterns {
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

  void markNoneSent() {
    for (Entry& entry : entries) entry.sent = Sent::no;
  }

  Entry entries[count] = {};
};

// For tables without such patterns. It compiles to nothing.
template <class Tables>
class RamPatterns<Tables, 0> {
 public:
  typedef RamPattern<1> Entry;

  static constexpr Entry* find(typename Tables::Index /*index*/) { return nullptr; }
  static void markNoneSent() {}
};

}  // namespace detail
}  // namespace glyphc
