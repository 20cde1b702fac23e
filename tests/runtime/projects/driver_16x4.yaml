display: 16x4
glyphs:
  one: {dots: [1, 21], char: ①}
  two: {dots: [2, 21], char: ②}
  wide: {cells: 2x1, dots: [4, 21, 0, 0, 0, 0, 0, 0, 5, 21]}
sets:
  fixed: [two, wide]
