# A first project: a drawn glyph, a picture, and text beyond ASCII.
display: {size: 12x2, rom: jp}

glyphs:
  bell: |
    ..#..
    .###.
    .###.
    .###.
    #####
    .....
    ..#..
    .....
  sun: {image: sun.png, cells: 3x2, ink: dark}

screens:
  home:
    - "{sun} {bell} 7:30"
    - "    21°C µ ü"
