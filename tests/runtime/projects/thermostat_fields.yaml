display: {size: 20x4, rom: jp}
catalogs: [thermostat_fields.csv]
animations:
  pulse:
    frames: [blank, dot]
    ms: 100
glyphs:
  blank: [0, 0, 0, 0, 0, 0, 0, 0]
  dot: [0, 0, 14, 10, 14, 0, 0, 1]
screens:
  home:
    - "{temp:>7x2}°C {@target} {set:>2}°C"
    - ""
    - "{state:12}   {level:>4}{pulse}"
  tank:
    - "{water:12} {@target}"
    - ""
    - "{state:12}   {level:>4}{pulse}"
fields:
  temp: {widget: big2}
  water: {widget: hbar}
  state: {messages: [idle, heating, waiting, defrost]}
  level: {characters: "0-9%"}
