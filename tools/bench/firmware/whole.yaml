namespace: ui
display: {size: 20x4, rom: jp}
widgets: [big2]
animations:
  fan: {frames: [[0, 4, 4, 31, 4, 4], [0, 17, 10, 4, 10, 17]], ms: 200}
screens:
  home: ["                   {fan}", "", "", "{state:20}"]
