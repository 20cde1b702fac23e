# Four alphabets on a ROM that has none of them. The pangram needs more than eight slots.
display: CFAH1602B-TMC-JP

screens:
  polish:
    - "{bell_ringing} Dzień dobry!"
    - "Łódź 21°C {heartbeat} 5 €"
  pangram:
    - "Zażółć gęślą"
    - "jaźń, Łódź"
  russian:
    - "Привет, мир!"
    - "{thermometer} Тепло: 21°C"
  greek:
    - "ΚΑΛΗΜΕΡΑ {sun}"
    - "4.7 kΩ ± 5%"
