// The library's icons by name, for tables that have run-time glyphs.
//
//   screen.print(glyphc::icons::bell);
//
// Only those that firmware names take any memory.
#pragma once

#include "glyphc.h"

namespace glyphc {

template <uint8_t columns, uint8_t rows>
struct Icon {
  uint8_t dots[columns * rows][8];  // cell by cell, row by row

  template <class Tables>
  void printOn(Canvas<Tables>& canvas) const {
    Bitmap<columns, rows> bitmap;
    for (uint8_t at = 0; at < columns * rows; ++at) {
      for (uint8_t y = 0; y < 8; ++y) bitmap.cell(at % columns, at / columns)[y] = dots[at][y];
    }
    canvas.print(bitmap);
  }
};

template <uint8_t columns, uint8_t rows, uint8_t frameCount>
struct MovingIcon {
  Icon<columns, rows> frames[frameCount];
  uint32_t ends[frameCount];  // the time at which each frame ends, in ms
  uint16_t plays;             // 0 is for ever

  // The frame for a time since the animation began.
  const Icon<columns, rows>& at(uint32_t ms) const {
    const uint32_t duration = ends[frameCount - 1];
    if (plays != 0 && ms / plays >= duration) return frames[frameCount - 1];
    uint8_t index = 0;
    while (ends[index] <= ms % duration) ++index;
    return frames[index];
  }

  // A frame by its number, which wraps round.
  const Icon<columns, rows>& frame(unsigned index) const { return frames[index % frameCount]; }

  template <class Tables>
  void printOn(Canvas<Tables>& /*canvas*/) const {
    static_assert(detail::AlwaysFalse<Tables>::value,
                  "choose the animation's frame with .at(millis()) or .frame(n)");
  }
};

namespace icons {

// begin icons
// end icons

}  // namespace icons
}  // namespace glyphc
