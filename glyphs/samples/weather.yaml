# A weather station: library pictures and animations, and signs that the ROM lacks.
display: CFAH2004L-YYH-JP

screens:
  now:
    - "{partly_cloudy_large} Zürich       {wifi_connecting}{battery_charging}"
    - "    21.5°C {drop} 48%"
    - "Wind  12 km/h → NE"
    - "Tomorrow 14–23°C"
  forecast:
    - "Mon  {sun} 24°  ↑ 06:12"
    - "Tue  {cloud} 19°  ↓ 20:48"
    - "Wed  {rain_falling} 15°  {drop} 80%"
    - "Thu  {storm} 13°  {wind} 7 Bft"
