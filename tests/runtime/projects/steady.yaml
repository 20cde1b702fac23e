display: {size: 20x4, rom: jp}
languages: [ru]
widgets: [big2]
