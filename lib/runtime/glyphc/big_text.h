// Text in a font whose characters are several cells each.
//
// The first frame of a font's `shapes` is its usual spacing, then its characters, of two bytes
// each, then a zero. Each character has a further frame: its number of columns, then its packed
// cells.
#pragma once

#include "detail/scale.h"
#include "glyph.h"

namespace glyphc {
namespace detail {

const uint8_t usualSpacing = 0xFF;

template <class Tables, class Shapes>
struct BigPen {
  Canvas<Tables>& canvas;
  Shapes shapes;
  uint8_t rows;
  uint8_t spacing;
  bool needsGap;

  // One cell, and then blanks.
  struct Filler {
    Cell first;

    Cell next() {
      const Cell cell = first;
      first = blankCode;
      return cell;
    }
  };

  // 0 if the font lacks the character.
  uint16_t frameOf(uint16_t character) const {
    const uint8_t* listed = shapes(0) + 1;
    for (uint16_t frame = 1; const uint16_t one = takeFlashPair(listed); ++frame) {
      if (one == character) return frame;
    }
    return character >= 'a' && character <= 'z' ? frameOf(character - ('a' - 'A')) : 0;
  }

  // A point, comma or colon stands in the gap between its neighbours.
  void putCharacter(uint16_t character) {
    const bool isPoint = character == '.' || character == ':' || character == ',';
    const uint8_t gap = spacing == usualSpacing ? readFlash(shapes(0)) : spacing;
    if (needsGap && !isPoint) canvas.putRectangle(Filler{blankCode}, gap, rows);
    needsGap = !isPoint;
    const uint16_t frame = frameOf(character);
    if (frame == 0) return canvas.putRectangle(Filler{unknownCell(canvas.tables())}, 1, rows);
    const uint8_t* shape = shapes(frame);
    const uint8_t columns = takeFlash(shape);
    canvas.putPacked(shape, columns, rows);
  }

  void putAscii(char character) { putCharacter(static_cast<uint8_t>(character)); }

  void put(Text text) {
    while (text.peek() != 0) putCharacter(text.next<uint16_t>());
  }

  void put(long number) { putSigned<unsigned long>(*this, number, 10); }
  void put(unsigned long number) { putUnsigned(*this, number, 10); }
  void put(long long number) { putSigned<unsigned long long>(*this, number, 10); }
  void put(unsigned long long number) { putUnsigned(*this, number, 10); }
};

}  // namespace detail

// A big font, such as a project's big2.
template <class Tables>
struct BigDigits {
  template <class Value>
  struct Drawn {
    detail::FrameTable shapes;
    uint8_t rows;
    uint8_t spacing;
    Value value;

    void printOn(Canvas<Tables>& canvas) const {
      detail::BigPen<Tables, detail::FrameTable> pen = {canvas, shapes, rows, spacing, false};
      pen.put(value);
    }
  };

  detail::FrameTable shapes;
  uint8_t rows;
  uint8_t slots;

  template <class Other>
  void printOn(Canvas<Other>& /*canvas*/) const {
    static_assert(detail::AlwaysFalse<Other>::value, "give it a value, as in big2(42)");
  }

  // Text or a whole number. `spacing` is the cells between characters.
  GLYPHC_INLINE Drawn<Text> operator()(Text text, uint8_t spacing = detail::usualSpacing) const {
    return {shapes, rows, spacing, text};
  }

  GLYPHC_INLINE Drawn<long> operator()(long number, uint8_t spacing = detail::usualSpacing) const {
    return {shapes, rows, spacing, number};
  }

  template <class Whole, class = typename detail::IfBeyondLong<detail::Widened<Whole>>::Type>
  GLYPHC_INLINE Drawn<detail::Widened<Whole>> operator()(
      Whole number, uint8_t spacing = detail::usualSpacing) const {
    return {shapes, rows, spacing, number + 0L};
  }

  template <class Real, class = typename detail::IfReal<Real>::Type>
  Drawn<long> operator()(Real /*number*/, uint8_t /*spacing*/ = 0) const {
    static_assert(detail::AlwaysFalse<Real>::value,
                  "choose the decimals, as in big2(glyphc::format(\"%.1f\", value))");
    return {};
  }
};

}  // namespace glyphc
