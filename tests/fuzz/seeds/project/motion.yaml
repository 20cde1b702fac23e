trim: true
animations:
  a: {image: f*.pbm, ms: 100, play: once}
  b: {image: big.pbm, tile: 5x8, pick: 2-4}
  c: {glyph: wifi, move: left, cells: 2x1}
  d: {image: a.pbm, sheet: 2x1}
screens:
  s: ["{a}{b} {c}", "{text:8x1}"]
