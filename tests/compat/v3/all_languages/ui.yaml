display: {size: 20x4, rom: jp}
languages: all
screens:
  home: ["Łódź Việt", "Кино ♪ №"]
