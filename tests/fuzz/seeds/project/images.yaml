trim: true
glyphs:
  a: {image: a.pbm, cells: 2x1, ink: dark, exact: true}
  b: {image: big.pbm, crop: "1,2,40x30", threshold: 40, dither: ordered, mode: scale, cells: 3x2, slots: 4, palette: shapes}
  c: {image: big.pbm, pitch: 2x2, gap: 1x1, origin: "1,1", mode: dots}
