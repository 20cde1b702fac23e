// Puts a line with right-to-left text into the order in which a display shows it.
//
// Places in the row count from the side at which the line starts, so that cutting and scrolling are
// the same in both directions. A right-to-left row is turned round at the end.
#pragma once

#include "directions.h"
#include "units.h"

namespace glyphc {
namespace detail {

// Looks for the lead bytes of Hebrew, Arabic, their presentation forms and the right-to-left mark.
inline bool hasRightToLeft(TextLine line) {
  for (uint8_t previous = 0; !line.isEmpty();) {
    const uint8_t byte = line.text.take();
    if (isWithin(byte, 0xD6, 0xDB) || (previous == 0xEF && isWithin(byte, 0xAD, 0xBB)) ||
        (previous == 0x80 && byte == 0x8F)) {
      return true;
    }
    previous = byte;
  }
  return false;
}

template <class Tables, unsigned capacity = Tables::mostColumns>
class OrderedRow {
 public:
  // The line's first letter decides which way the row runs.
  OrderedRow(const Tables& tables, TextLine line, unsigned room)
      : tables_(tables), line_(line), room_(room < capacity ? room : capacity) {
    for (unsigned at = 0; at < room_; ++at) cells_[at] = blankCode;
    Way way = Way::neutral;
    while (!line.isEmpty() && way > Way::arabic) {
      const uint16_t character = line.text.next<uint16_t>();
      way = character == leftToRightOverride ? Way::left : wayOf(character);
    }
    base_ = way == Way::right || way == Way::arabic ? Way::right : Way::left;
  }

  // Draws the line from the place `start`, which may lie before the row. Returns where it ends, or
  // a place past the row.
  int draw(int start) {
    overrides_ = false;
    for (Text text = line_.text; text.position() != line_.end && start <= int(room_);) {
      Piece piece;
      read(piece, text);
      Directions::resolve(piece.ways, piece.count, base_);
      start = draw(piece, text, start);
    }
    return start;
  }

  // The first `count` places, as the display shows them from the left.
  template <class Sink>
  void putInto(Sink& sink, unsigned count) const {
    if (count > room_) count = room_;
    for (unsigned i = 0; i < count; ++i) sink.put(cells_[base_ == Way::left ? i : count - 1 - i]);
  }

  // These two are for takeUnit().
  void put(Cell cell) {
    if (static_cast<unsigned>(next_) < room_) cells_[next_] = cell;
    next_ += step_;
  }

  bool takeBack(Cell& cell) {
    if (static_cast<unsigned>(next_ - step_) >= room_) return false;
    cell = cells_[next_ -= step_];
    return true;
  }

 private:
  static constexpr uint8_t mostUnits = 64;
  static constexpr uint8_t longestUnit = 160;  // bytes, with the marks that follow it

  // As much of the line as is ordered at once.
  struct Piece {
    uint8_t count;
    Way ways[mostUnits];
    uint8_t widths[mostUnits];
    uint8_t sizes[mostUnits];
  };

  void read(Piece& piece, Text text) {
    for (piece.count = 0; text.position() != line_.end;) {
      const char* const start = text.position();
      const uint16_t character = Text(text).next<uint16_t>();
      const uint8_t width = static_cast<uint8_t>(takeWidth(tables_, text));
      const uint8_t size = static_cast<uint8_t>(text.position() - start);
      const bool isDirectionMark = (character | 1) == 0x200F || character == leftToRightOverride;
      uint8_t& count = piece.count;
      if (width == 0 && !isDirectionMark && count > 0 && piece.sizes[count - 1] < longestUnit) {
        piece.sizes[count - 1] = static_cast<uint8_t>(piece.sizes[count - 1] + size);
      } else if (count == mostUnits) {
        return cut(piece);
      } else {
        if (character == leftToRightOverride) overrides_ = true;
        piece.ways[count] = overrides_ ? Way::overridden : wayOf(character);
        piece.widths[count] = width;
        piece.sizes[count++] = size;
      }
      if (character == endOfOverride) overrides_ = false;
    }
  }

  // Ends the piece before its last letter that runs as the line does, since what comes before such
  // a letter cannot move it.
  void cut(Piece& piece) {
    for (uint8_t last = mostUnits - 1; last > 0; --last) {
      const Way way = piece.ways[last];
      if (way > Way::arabic || (way <= Way::overridden) != (base_ == Way::left)) continue;
      overrides_ = way == Way::overridden;
      piece.count = last;
      return;
    }
  }

  // How often a unit is turned round: 1 against the line, and 2 for a number within such a run.
  uint8_t depthOf(Way way) const {
    return way == base_ ? 0 : way == Way::digit && base_ == Way::left ? 2 : 1;
  }

  int widthOfRun(const Piece& piece, uint8_t first, uint8_t depth) const {
    int width = 0;
    for (; first < piece.count && depthOf(piece.ways[first]) >= depth; ++first) {
      width += piece.widths[first];
    }
    return width;
  }

  int draw(const Piece& piece, Text& text, int at) {
    int mirrors[2] = {};  // for each depth, the sum of the first and the last place of its run
    uint8_t entered = 0;
    for (uint8_t i = 0; i < piece.count; at += piece.widths[i++]) {
      const uint8_t depth = depthOf(piece.ways[i]);
      for (; entered < depth; ++entered) {
        mirrors[entered] = 2 * at + widthOfRun(piece, i, entered + 1) - 1;
      }
      entered = depth;
      next_ = depth == 2 ? mirrors[1] - at : at;
      if (depth > 0) next_ = mirrors[0] - next_;
      step_ = depth == 1 ? -1 : 1;
      drawUnit(text, piece.sizes[i], piece.ways[i] == Way::right);
    }
    return at;
  }

  void drawUnit(Text& text, uint8_t size, bool isMirrored) {
    const char* const start = text.position();
    while (static_cast<uint8_t>(text.position() - start) < size) {
      Text rest = text;
      const uint16_t character = rest.next<uint16_t>();
      if (isMirrored && mirrorOf(character) != character) {
        encodeCharacter(tables_, mirrorOf(character), *this);
        text = rest;
      } else if (tables_.isOwnCode(text.peek())) {
        put(text.take());
      } else {
        takeUnit(tables_, text, *this);
      }
    }
  }

  const Tables& tables_;
  TextLine line_;
  unsigned room_;
  int next_ = 0;
  int8_t step_ = 1;
  Way base_;
  bool overrides_ = false;
  Cell cells_[capacity];
};

// Only text that needs it pays for this function's stack.
template <unsigned capacity, class Tables, class Sink>
GLYPHC_NOINLINE void putOrderedLine(const Tables& tables, TextLine line, Sink& sink,
                                    unsigned room) {
  // Leading spaces stay at the left, since they are there to position the text.
  for (; line.text.peek() == ' '; room -= room > 0) sink.put(line.text.take());
  OrderedRow<Tables, capacity> row(tables, line, room);
  const unsigned width = static_cast<unsigned>(row.draw(0));
  row.putInto(sink, width);
  if (width > room) sink.put(blankCode);  // so that a Canvas knows that it was cut
}

// Gives the sink a line's cells from left to right. Of a line that is wider than `room`, the start
// shows, on whichever side that is.
template <unsigned capacity, class Tables, class Sink>
void putLine(const Tables& tables, TextLine line, Sink& sink, unsigned room) {
  if (tables.ordersText() && hasRightToLeft(line)) {
    return putOrderedLine<capacity>(tables, line, sink, room);
  }
  while (!line.isEmpty()) {
    tables.isOwnCode(line.text.peek()) ? sink.put(line.text.take())
                                       : takeUnit(tables, line.text, sink);
  }
}

}  // namespace detail
}  // namespace glyphc
