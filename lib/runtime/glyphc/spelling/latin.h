// What the spellers share. Each reads a run of its script's characters, writes the first unit of
// it in ASCII, and returns how many characters that took.
#pragma once

#include "../flash.h"

namespace glyphc {
namespace spelling {

const uint8_t longestRun = 20;  // characters, of three bytes at most

// Zeros follow the characters, so a speller may look a little past the last.
struct Run {
  uint16_t characters[longestRun + 4];
  uint8_t lows[longestRun + 4];  // their low bytes
};

// Calls through a pointer, so that the spellers are linked once however many sinks there are.
class Latin {
 public:
  template <class Sink>
  explicit Latin(Sink* sink) : sink_(sink), put_(&putInto<Sink>) {}

  GLYPHC_NOINLINE void put(uint8_t code) {
    if (capitals > 0 && code >= 'a') {
      code = static_cast<uint8_t>(code - ('a' - 'A'));
      --capitals;
    }
    put_(sink_, code);
  }

  // From a list in flash, whose entries end with a bar. Past its end there is nothing.
  GLYPHC_NOINLINE void putEntry(const uint8_t* list, uint8_t index) {
    while (const uint8_t code = detail::takeFlash(list)) {
      if (code != '|') {
        if (index == 0) put(code);
      } else if (index-- == 0) {
        return;
      }
    }
  }

  uint8_t capitals = 0;  // how many of the next letters become capitals

 private:
  template <class Sink>
  static void putInto(void* sink, uint8_t code) {
    static_cast<Sink*>(sink)->put(code);
  }

  void* sink_;
  void (*put_)(void*, uint8_t);
};

constexpr bool isWithin(uint8_t value, uint8_t first, uint8_t last) {
  return static_cast<uint8_t>(value - first) <= static_cast<uint8_t>(last - first);
}

}  // namespace spelling
}  // namespace glyphc
