display: {size: 16x1, font: 5x10, wiring: linear, rom: a.rom}
widgets: [hbar, vbar]
glyphs:
  a: &a {dots: [1, 2], cells: 2x1}
  b: {<<: *a, tags: x}
  c: {glyph: a}
