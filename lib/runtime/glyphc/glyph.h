// The pictures that a generated header describes: glyphs, animations and screens.
//
// They refer to their tables through functions, whose static arrays the linker keeps once however
// many files include the header, and not at all when nothing reads them.
#pragma once

#include "canvas.h"

namespace glyphc {
namespace detail {

typedef const uint8_t* (*FrameTable)(uint16_t frame);

// A FrameTable that may lie beyond the reach of a pointer.
typedef FarPointer<uint8_t> (*PictureTable)(uint16_t frame);

}  // namespace detail

// A still picture, or one frame of an animation. `slots` counts its different cells that the ROM
// lacks, and is 1 for a single cell.
template <class Tables>
struct Glyph {
  detail::PictureTable cells;  // packed, for a Screen
  detail::PictureTable dots;   // `slots` patterns, then a code per cell, for upload() and place()
  uint8_t columns;
  uint8_t rows;
  uint8_t slots;
  uint16_t frame;

  template <class Other>
  GLYPHC_INLINE void printOn(Canvas<Other>& canvas) const {
    static_assert(detail::IsSame<Tables, Other>::value,
                  "this glyph belongs to another generated header than this Screen");
    canvas.putPacked(cells(frame), columns, rows);
  }
};

namespace detail {

// The frame that shows at `ms`. `ends` holds the time at which each frame ends, or is null if all
// take equally long.
template <class Times>
GLYPHC_INLINE uint16_t frameAt(uint32_t ms, uint16_t count, uint32_t duration, uint16_t plays,
                               Times ends) {
  if (plays != 0 && ms / plays >= duration) return static_cast<uint16_t>(count - 1);
  if (!ends) return static_cast<uint16_t>(ms / (duration / count) % count);
  ms %= duration;
  uint16_t frame = 0;
  while (readFlash(ends + frame) <= ms) ++frame;
  return frame;
}

}  // namespace detail

// Frames with their times. Print one of them, from at() or frame().
template <class Tables>
struct Animation {
  Glyph<Tables> first;
  uint16_t frameCount;
  uint32_t duration;  // of one pass, in ms
  uint16_t plays;     // 0 is for ever
  FarPointer<uint32_t> (*ends)();

  // The frame for a time since the animation began.
  GLYPHC_INLINE Glyph<Tables> at(uint32_t ms) const {
    return frame(detail::frameAt(ms, frameCount, duration, plays, ends ? ends() : nullptr));
  }

  // A frame by its number, which wraps round.
  GLYPHC_INLINE Glyph<Tables> frame(uint16_t index) const {
    return {first.cells, first.dots,  first.columns,
            first.rows,  first.slots, index < frameCount ? index : uint16_t(index % frameCount)};
  }

  // Whether all its plays are over, so that it rests on its last frame.
  constexpr bool finished(uint32_t ms) const { return plays != 0 && ms / plays >= duration; }

  template <class Other>
  void printOn(Canvas<Other>& /*canvas*/) const {
    static_assert(detail::AlwaysFalse<Other>::value,
                  "choose the animation's frame with .at(millis()) or .frame(n)");
  }
};

// A whole screen. It always starts at the top left.
template <class Tables>
struct Layout {
  detail::PictureTable cells;                  // with each animation at its first frame
  void (*animate)(Canvas<Tables>&, uint32_t);  // null without animations
  uint32_t ms;

  // The same screen with its animations as they are at a time.
  GLYPHC_INLINE Layout at(uint32_t time) const { return {cells, animate, time}; }

  template <class Other>
  GLYPHC_INLINE void printOn(Canvas<Other>& canvas) const {
    static_assert(detail::IsSame<Tables, Other>::value,
                  "this screen belongs to another generated header than this Screen");
    canvas.setCursor(0, 0);
    canvas.putPacked(cells(0), Tables::columns(), Tables::size() / Tables::columns());
    // Beside declared fields, animations claim their slots as they are drawn.
    if ((ms == 0 && !Tables::hasFields) || !animate) return;
    animate(canvas, ms);
    canvas.setCursor(Tables::columns(), 0);
  }
};

}  // namespace glyphc
