namespace: kitchen
display: {size: 16x2, rom: jp}
languages: [pl]
runtime_glyphs: true
screens:
  home: "Piec {temp:>4}°C"
