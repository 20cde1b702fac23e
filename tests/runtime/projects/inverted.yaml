display: {size: 16x4, rom: jp}
languages: [de]
widgets: [hbar, vbar]
glyphs:
  step: [1, 3, 7, 15, 0, 0, 0, 0]
screens:
  menu: '{inverse:"Set ä"} it'
