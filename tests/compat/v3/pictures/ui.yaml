display: 16x2
glyphs:
  badge: {image: badge.png, ink: parts}
  cross: {image: badge.png, ink: mark}
animations:
  blink: {frames: [[31], [0, 31]], ms: 100, play: 3}
