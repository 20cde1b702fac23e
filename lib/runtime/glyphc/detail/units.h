// Turns text into cells a unit at a time. A unit is a character, or several that are read together:
// an emoji with its modifiers, Arabic letters that join, or a piece of a word that is spelled in
// Latin. Each depends only on the text from its start on, so text can be cut between any two.
#pragma once

#include "../utf8.h"
#include "characters.h"
#include "joining.h"

namespace glyphc {
namespace detail {

// Returns the text after the skin tone, tags, second flag letter and joined emoji that may follow
// its first character, or else `next`. It reads bytes, so it needs no 32-bit characters.
inline Text pastEmoji(Text text, Text next) {
  bool joins = true;
  for (bool isFirst = true; text.peek() >= 0xE2; isFirst = false) {
    const uint8_t lead = text.take();
    uint8_t third = 0;  // the last two bytes
    uint8_t last = 0;
    while ((text.peek() & 0xC0) == 0x80) {
      third = last;
      last = text.take();
    }
    const bool isJoiner = lead == 0xE2 && third == 0x80 && last == 0x8D;
    const bool isModifier = lead == 0xF3 || (third == 0xB8 && lead == 0xEF) ||
                            (third == 0x8F && last >= 0xBB && lead == 0xF0);
    if (!isJoiner && !isModifier && !(joins && (lead == 0xF0 || lead == 0xE2))) break;
    if (!isFirst) next = text;
    joins = isFirst ? lead == 0xF0 && third == 0x87 : isJoiner;
  }
  return next;
}

// Moves past one unit, and calls the sink for its cells as encodeCharacter() does.
template <class Tables, class Sink>
GLYPHC_INLINE void takeUnit(const Tables& tables, Text& text, Sink& sink) {
  if (tables.ordersText() && takeJoinedLetters(tables, text, sink)) return;
  const Text start = text;
  const typename Tables::CodePoint character = text.next<typename Tables::CodePoint>();
  if (highOf(static_cast<uint16_t>(character)) >= 0x20 || character > 0xFFFF) {
    text = pastEmoji(start, text);
  }
  encodeCharacter(tables, character, sink);
}

struct CellCounter {
  unsigned count;

  void put(Cell /*cell*/) { ++count; }
  static bool takeBack(Cell& /*cell*/) { return false; }
};

// Moves past one unit, and returns how many cells it takes.
template <class Tables>
unsigned takeWidth(const Tables& tables, Text& text) {
  if (tables.isOwnCode(text.peek())) return text.take() != 0;
  CellCounter counter = {0};
  takeUnit(tables, text, counter);
  return counter.count;
}

// A line, or a part of one that is cut between units.
struct TextLine {
  Text text;
  const char* end;

  bool isEmpty() const { return text.position() == end; }

  template <class Canvas>
  void printOn(Canvas& canvas) const {
    canvas.putLine(*this);
  }
};

inline TextLine firstLineOf(Text text) {
  Text rest = text;
  while (rest.peek() != 0 && rest.peek() != '\n') rest.take();
  return {text, rest.position()};
}

}  // namespace detail
}  // namespace glyphc
