// Glyphs that a program makes at run time: one cell from its rows, and a few cells to draw on.
#pragma once

#include "upload.h"

namespace glyphc {

// Dots count from the top left, five to a cell, and take no notice of the gaps between cells.
// Whatever lies outside is left out. `cellHeight` is 8 or 10.
template <uint8_t columns, uint8_t rows, uint8_t cellHeight = 8>
class Bitmap {
 public:
  // The size in dots.
  static constexpr int width() { return columns * cellWidth; }
  static constexpr int height() { return rows * cellHeight; }

  Bitmap() { clear(); }

  // Turns off every dot.
  void clear() {
    for (uint8_t& row : rows_) row = 0;
  }

  // Whether a dot is lit.
  bool get(int x, int y) const { return isInside(x, y) && (rows_[indexOf(x, y)] & maskOf(x)); }

  // Turns a dot on or off.
  void set(int x, int y, bool lit = true) {
    if (!isInside(x, y)) return;
    uint8_t& row = rows_[indexOf(x, y)];
    row = static_cast<uint8_t>(lit ? row | maskOf(x) : row & ~maskOf(x));
  }

  // Turns a dot off.
  void clear(int x, int y) { set(x, y, false); }

  // Draws a line with both its ends. It takes time for its whole length, even outside the bitmap.
  void line(int x, int y, int toX, int toY, bool lit = true) {
    const long across = x < toX ? long(toX) - x : long(x) - toX;
    const long down = y < toY ? long(toY) - y : long(y) - toY;
    set(x, y, lit);
    for (long error = across - down; x != toX || y != toY; set(x, y, lit)) {
      const long twice = 2 * error;
      if (twice >= -down) {
        error -= down;
        x += x < toX ? 1 : -1;
      }
      if (twice <= across) {
        error += across;
        y += y < toY ? 1 : -1;
      }
    }
  }

  // Turns on, or off, the dots that are set in a sprite whose top left is at x, y. Its rows are
  // in RAM and written as a glyph's are: the lowest `spriteWidth` bits, the leftmost dot highest.
  template <class Row>
  void sprite(int x, int y, const Row* spriteRows, uint8_t spriteWidth, uint8_t spriteHeight,
              bool lit = true) {
    if (x >= width() || y >= height()) return;
    for (uint8_t down = 0; down < spriteHeight; ++down) {
      Row dots = spriteRows[down];
      for (uint8_t across = spriteWidth; across-- > 0; dots >>= 1) {
        if (dots & 1) set(x + across, y + down, lit);
      }
    }
  }

  // The same for an array of rows.
  template <class Row, size_t count>
  void sprite(int x, int y, const Row (&spriteRows)[count], uint8_t spriteWidth = cellWidth) {
    sprite(x, y, spriteRows, spriteWidth, count);
  }

  // The rows of one cell, as createChar takes them.
  uint8_t* cell(uint8_t column, uint8_t row) { return rows_ + startOf(column, row); }
  const uint8_t* cell(uint8_t column, uint8_t row) const { return rows_ + startOf(column, row); }

  template <class Tables>
  void printOn(Canvas<Tables>& canvas) const {
    static_assert(cellHeight == (Tables::tall() ? 10 : 8),
                  "a glyph has as many rows as the display's cells: 8, or 10 with the 5x10 font");
    canvas.putRectangle(Cells<Tables>{canvas, rows_}, columns, rows);
  }

 private:
  static_assert(cellHeight == 8 || cellHeight == 10, "a cell has 8 or 10 rows of dots");
  static constexpr uint8_t cellWidth = 5;

  template <class Tables>
  struct Cells {
    Canvas<Tables>& canvas;
    const uint8_t* rest;

    Cell next() {
      uint8_t dots[cellHeight];
      for (uint8_t& row : dots) row = *rest++ & detail::allDots;
      return canvas.cellWithDots(dots);
    }
  };

  static bool isInside(int x, int y) { return x >= 0 && x < width() && y >= 0 && y < height(); }
  static unsigned startOf(unsigned column, unsigned row) {
    return (row * columns + column) * cellHeight;
  }
  static unsigned indexOf(unsigned x, unsigned y) {
    return startOf(x / cellWidth, y / cellHeight) + y % cellHeight;
  }
  static uint8_t maskOf(unsigned x) { return static_cast<uint8_t>(0x10 >> x % cellWidth); }

  uint8_t rows_[columns * rows * cellHeight];
};

// Makes a glyph of one cell from a copy of 8 rows in RAM, or with dots<10> of 10.
template <uint8_t cellHeight = 8>
Bitmap<1, 1, cellHeight> dots(const uint8_t* rows) {
  Bitmap<1, 1, cellHeight> glyph;
  for (uint8_t y = 0; y < cellHeight; ++y) glyph.cell(0, 0)[y] = rows[y];
  return glyph;
}

// Defines a slot for each cell, row by row from `firstSlot`. It returns as upload.h's calls do.
template <class Device, uint8_t columns, uint8_t rows, uint8_t cellHeight>
bool upload(Device& device, uint8_t firstSlot, const Bitmap<columns, rows, cellHeight>& bitmap) {
  const bool tall = cellHeight > 8;
  if (firstSlot + columns * rows > (tall ? detail::maxSlots / 2 : detail::maxSlots)) return false;
  for (uint8_t i = 0; i < columns * rows; ++i) {
    uint8_t copy[detail::blockRows * detail::blocksOf(tall)] = {};
    const uint8_t* cell = bitmap.cell(i % columns, i / columns);
    for (uint8_t y = 0; y < cellHeight; ++y) copy[y] = cell[y] & detail::allDots;
    detail::Port<Device>::define(device, static_cast<uint8_t>(firstSlot + i), copy, tall);
  }
  return detail::finishUpload(device);
}

}  // namespace glyphc
