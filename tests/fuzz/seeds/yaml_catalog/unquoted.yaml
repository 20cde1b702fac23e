en:
  a: !Alarm now
  b: &Save as
  c: [OK]
  d: {count}
  "e: f": #1
  g:
  - #2
  - Hi\nYou
  h: "21\xDFC"
  i: >
