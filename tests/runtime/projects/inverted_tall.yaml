display: {size: 8x1, font: 5x10, rom: any}
languages: [ru]
widgets: [vbar]
runtime_glyphs: true
