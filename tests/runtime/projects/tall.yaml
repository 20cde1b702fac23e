display: {size: 8x1, font: 5x10, slots: 3}
glyphs:
  a: [1, 0, 0, 0, 0, 0, 0, 0, 2, 3]
  b: [4, 0, 0, 0, 0, 0, 0, 0, 5, 6]
