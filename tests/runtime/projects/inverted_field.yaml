display: {size: 16x4, rom: jp}
languages: [cs, fr]
runtime_glyphs: true
screens:
  home: ["Čaj è", "{item:16}"]
fields:
  item: {characters: "řáýé"}
