display: 16x2
catalogs: [fields.csv]
screens:
  home: ["{temp:7} {state:4}", "{a:1}{b:1}{c:1}{d:1}{e:1}"]
  busy: ["{load:7}{graph:7}", "{bar:2}{mode:8}{text:5}"]
  big: "{hour:7x2}"
fields:
  temp: {widget: big2}
  state: {messages: [idle, heating, idel]}
  stat: {characters: abc}
  a: {widget: big3}
  b: {widget: hbar, characters: "0-9"}
  c: {messages: []}
  d: {message: idle}
  e: big2
  load: {widget: sparkline}
  graph: {widget: hbar}
  hour: {widget: big2, characters: "0-9ж"}
  bar: {characters: ąć}
  mode: {messages: heating}
