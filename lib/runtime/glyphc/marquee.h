// Text that scrolls through the rest of its row or field, if it is too long for it.
#pragma once

#include "detail/wrap.h"

namespace glyphc {

// What marquee() returns.
class Marquee {
 public:
  Marquee(Text text, uint32_t step) : text_(text), step_(step) {}

  template <class Tables>
  void printOn(Canvas<Tables>& canvas) const {
    const detail::TextLine line = detail::firstLineOf(text_);
    const unsigned width = detail::widthOf(canvas.tables(), text_);
    if (width <= canvas.room()) return canvas.putLine(line);
    const unsigned step = static_cast<unsigned>(step_ % (width + gap + restSteps));
    const unsigned skip = step < restSteps ? 0 : step - restSteps;
    const typename Tables::Position start = canvas.cursor();
    if (canvas.tables().ordersText() && detail::hasRightToLeft(line)) {
      printOrdered(canvas, line, -int(skip), int(width + gap));
    } else {
      Window<Tables> window = {canvas, skip, false};
      window.print(line);
      for (uint8_t i = 0; i < gap; ++i) window.put(blankCode);
      window.print(line);
    }
    detail::noMarqueeYet() = 0;
    canvas.tagCells(start, canvas.cursor(), detail::marqueeTag);
  }

  // Whether the text is too long for the room at the cursor.
  template <class Tables>
  bool scrollsOn(const Canvas<Tables>& canvas) const {
    return detail::widthOf(canvas.tables(), text_) > canvas.room();
  }

 private:
  static constexpr uint8_t gap = 3;        // blanks before the text comes round again
  static constexpr uint8_t restSteps = 3;  // the start stays a little, to be read

  // Passes on the cells after the first `skip`, while there is room.
  template <class Tables>
  struct Window {
    Canvas<Tables>& canvas;
    unsigned skip;
    bool lastShown;

    void put(Cell cell) {
      lastShown = skip == 0 && canvas.room() > 0;
      if (lastShown) canvas.put(cell);
      if (skip > 0) --skip;
    }

    bool takeBack(Cell& cell) { return lastShown && canvas.takeBack(cell); }

    void print(detail::TextLine line) {
      while (!line.isEmpty() && canvas.room() + lastShown > 0) {
        detail::takeUnit(canvas.tables(), line.text, *this);
      }
    }
  };

  // A right-to-left line starts at the right, and so scrolls that way.
  template <class Tables>
  static GLYPHC_NOINLINE void printOrdered(Canvas<Tables>& canvas, detail::TextLine line, int start,
                                           int period) {
    detail::OrderedRow<Tables> row(canvas.tables(), line, canvas.room());
    row.draw(start);
    row.draw(start + period);
    row.putInto(canvas, canvas.room());
  }

  Text text_;
  uint32_t step_;
};

// Scrolling text for print() or fill(). `ms` is the time since the text appeared. Liquid crystal
// smears if the steps are much quicker than the default.
inline Marquee marquee(Text text, uint32_t ms, uint16_t msPerCell = 350) {
  return Marquee(text, msPerCell == 0 ? 0 : ms / msPerCell);
}

}  // namespace glyphc
