display: 16x2
catalogs:
  - {file: texts.csv, charset: CP1252}
  - pl: {file: menu.h, charset: ISO-8859-2}
screens:
  home:
    - "{@COOL}"
