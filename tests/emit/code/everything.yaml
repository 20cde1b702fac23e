# Brings every part of the Python runtime into a module.
display: 20x4
languages: [all]
widgets: [hbar, vbar, sparkline, big2, big4]
library: [bell, spinner]
screens:
  home: "Щука {spinner} {value:>5}\n{text:12x2} {level:6}"
fields:
  value: {characters: "ЩукаёжŁódź"}
  level: {widget: hbar}
