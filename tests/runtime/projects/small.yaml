# Few symbols, so the runtime uses nine-bit cells. A 16x4 has the unusual row addresses.
display: {size: 16x4, rom: jp}
glyphs:
  g0: {dots: [1, 21], char: ⓪, fallback: "0"}
  g1: {dots: [2, 21], char: ①, fallback: "1"}
  g2: {dots: [3, 21], char: ②, fallback: "2"}
  g3: {dots: [4, 21], char: ③, fallback: "3"}
  g4: {dots: [5, 21], char: ④, fallback: "4"}
  g5: {dots: [6, 21], char: ⑤, fallback: "5"}
  g6: {dots: [7, 21], char: ⑥, fallback: "6"}
  g7: {dots: [8, 21], char: ⑦, fallback: "7"}
  g8: {dots: [9, 21], char: ⑧, fallback: "8"}
  g9: {dots: [10, 21], char: ⑨, fallback: "9"}
  acute: {dots: [2, 4, 14, 17, 31, 16, 14], char: é}
  dash: [0, 0, 0, 31]
  square: {cells: 2x2, dots: [1, 21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 31, 0, 0, 0, 0, 2, 21, 0, 0, 0, 0, 0, 0, 1, 21]}
sets:
  status: [{g9: 5}, square, dash]
screens:
  home: |
    {g0} {left:3}|{middle:^4}|{right:>3}
