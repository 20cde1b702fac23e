// Turns text into cells a unit at a time. A unit is a character, or several that are read together:
// the two letters of a flag, Arabic letters that join, or a piece of a word that is spelled in
// Latin. Each depends only on the text from its start on, so text can be cut between any two.
#pragma once

#include "../spelling/spellers.h"
#include "../utf8.h"
#include "characters.h"
#include "joining.h"

namespace glyphc {
namespace detail {

template <class Tables, class Sink>
GLYPHC_INLINE void takeUnitInline(const Tables& tables, Text& text, Sink& sink) {
  if (tables.ordersText() && takeJoinedLetters(tables, text, sink)) return;
  if (spelling::takeSpelled(tables, text, sink)) return;
  encodeCharacter(tables, text.nextShown<typename Tables::CodePoint>(), sink);
}

template <class Tables>
GLYPHC_NOINLINE void takeUnitShared(const Tables& tables, Text& text, AnySink sink) {
  takeUnitInline(tables, text, sink);
}

// Moves past one unit, and calls the sink for its cells as encodeCharacter() does.
template <class Tables, class Sink>
GLYPHC_INLINE void takeUnit(const Tables& tables, Text& text, Sink& sink) {
  tables.ordersText() ? takeUnitShared(tables, text, AnySink::of(sink))
                      : takeUnitInline(tables, text, sink);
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
