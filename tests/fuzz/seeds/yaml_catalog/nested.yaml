ru:
  Open: Открыть
  base: &b {yes: "Да\n", no: 'Нет'}
  menu:
    <<: *b
    help: |
      две
      строки %s
    folded: >-
      a
      b
    list:
      - a
      - ~
