display: {size: 20x4, rom: et}  # et has no full block
widgets: [hbar, vbar, sparkline, big2, big4]
glyphs:
  a: [1, 21]
  b: [2, 21]
  c: [3, 21]
animations:
  uneven: {frames: [a, b, c], ms: [200, 500, 300]}
  once: {frames: [a, b], ms: 200, play: once}
  swing: {frames: [a, b, c], ms: 200, play: ping-pong}
screens:
  home: "{swing} {n:2} ż {uneven}"
