# Every script that is spelled in Latin, with a glyph of its own for two characters.
display: {size: 40x2, rom: jp}
languages: [ko, hi, th, hy, ka, zh, ur, ar, fa, he]
characters: 曜
glyphs:
  hih: {dots: [4, 31, 14, 10, 14, 4, 31], char: 힣}
