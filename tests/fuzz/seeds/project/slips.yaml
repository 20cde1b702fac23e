characters: U+0142 а-я
glyphs:
  a: {dots: 00 04 10 11, char: "ł, \\u0141"}
  Bell: [1]
screens:
  s: [OK]
  t: "{bell}\xDF"
