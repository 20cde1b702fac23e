display: 16x2
trim: true
glyphs:
  bell: |
    ..#..
    .###.  # a note
    #####
  box: &rows [0x1F, 17, 0b10001, B11111]
  same: *rows
  euro: {dots: [6, 9, 28], char: €, fallback: E, tags: money}
animations:
  ring: {frames: [bell, box], ms: [600, 200], play: ping-pong}
sets:
  a: [bell, {box: 3}]
screens:
  home: |
    {bell} {t:>5} {0xE7}{{
    {ring} Żółć
