// Breaks text into lines and pages at word boundaries, counting cells.
#pragma once

#include "../canvas.h"

namespace glyphc {
namespace detail {

// The cells of the text up to its first newline.
template <class Tables>
unsigned widthOf(const Tables& tables, Text text) {
  unsigned width = 0;
  while (text.peek() != 0 && text.peek() != '\n') width += takeWidth(tables, text);
  return width;
}

// A line may break after a hyphen, but not after the minus of a number.
inline bool isHyphenBreak(uint8_t previous, uint8_t next) { return previous == '-' && next > '9'; }

// Whether the first word of the text, after any spaces, fits a line.
template <class Tables>
bool wordFits(const Tables& tables, Text text, unsigned width) {
  while (text.peek() == ' ') text.take();
  unsigned used = 0;
  for (uint8_t previous = 0; text.peek() > ' ' && !isHyphenBreak(previous, text.peek());) {
    previous = text.peek();
    used += takeWidth(tables, text);
    if (used > width) return false;
  }
  return true;
}

// Takes the longest line that fits from the start of `text`. It ends at a newline, or else at a
// space or after a hyphen, or else inside a word that is longer than a line.
template <class Tables>
TextLine takeLine(const Tables& tables, Text& text, unsigned width) {
  TextLine line = {text, text.position()};
  Text rest = text;
  uint8_t previous = ' ';
  for (unsigned used = 0; rest.peek() != 0 && rest.peek() != '\n';) {
    const Text here = rest;
    const uint8_t byte = rest.peek();
    if ((byte == ' ' && previous != ' ') || isHyphenBreak(previous, byte)) {
      text = here;
      line.end = here.position();
    }
    previous = byte;
    const unsigned cells = takeWidth(tables, rest);
    used += cells;
    if (used <= width || cells == 0 || here.position() == line.text.position()) continue;
    if (line.end == line.text.position() || !wordFits(tables, text, width)) {
      text = here;
      line.end = here.position();
    }
    while (text.peek() == ' ') text.take();
    if (text.peek() == '\n') text.take();
    return line;
  }
  line.end = rest.position();
  text = rest;
  if (text.peek() == '\n') text.take();
  return line;
}

template <class Tables>
Field wholeScreen(const Tables& tables) {
  const uint8_t width = tables.columns();
  return {0, 0, width, static_cast<uint8_t>(tables.size() / width), Align::left};
}

// Fills the area with one page of the text, counted from 0. Returns the number of pages.
template <class Tables, class Area>
unsigned printWrapped(Canvas<Tables>& canvas, Area area, Text text, unsigned page) {
  if (area.height == 0) return 0;
  unsigned pages = 0;
  for (bool filled = false; !filled || text.peek() != 0;) {
    // Any page past the end of the text is the first empty one.
    const bool isEmpty = text.peek() == 0;
    const bool fills = isEmpty || pages == page;
    Area row = area;
    row.height = 1;
    for (uint8_t i = 0; i < area.height; ++i, ++row.row) {
      const TextLine line = takeLine(canvas.tables(), text, area.width);
      if (fills) canvas.fill(row, line);
    }
    filled |= fills;
    if (!isEmpty || pages == 0) ++pages;
  }
  return pages;
}

}  // namespace detail
}  // namespace glyphc
