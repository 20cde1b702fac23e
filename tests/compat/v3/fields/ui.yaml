display: 20x4
catalogs: [texts.csv]
screens:
  home: ["{temp:>7x2} {level:>4}", "        {state:8}"]
fields: {temp: {widget: big2}, state: {messages: [idle, heating]}, level: {characters: "0-9%"}}
