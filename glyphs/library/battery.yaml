# Batteries and power. Model-drawn.

glyphs:
  battery_empty:
    tags: power charge level 0
    fallback: "0"
    dots: |
      .###.
      ##.##
      #...#
      #...#
      #...#
      #...#
      #...#
      #####

  battery_1:
    tags: power charge level low
    fallback: "1"
    dots: |
      .###.
      ##.##
      #...#
      #...#
      #...#
      #...#
      #####
      #####

  battery_2:
    tags: power charge level
    fallback: "2"
    dots: |
      .###.
      ##.##
      #...#
      #...#
      #...#
      #####
      #####
      #####

  battery_3:
    tags: power charge level half
    fallback: "3"
    dots: |
      .###.
      ##.##
      #...#
      #...#
      #####
      #####
      #####
      #####

  battery_4:
    tags: power charge level
    fallback: "4"
    dots: |
      .###.
      ##.##
      #...#
      #####
      #####
      #####
      #####
      #####

  battery_5:
    tags: power charge level high
    fallback: "5"
    dots: |
      .###.
      ##.##
      #####
      #####
      #####
      #####
      #####
      #####

  battery_full:
    tags: power charge level 6
    fallback: "B"
    dots: |
      .###.
      #####
      #####
      #####
      #####
      #####
      #####
      #####

  battery_alert:
    tags: power low warning
    fallback: "!"
    dots: |
      .###.
      #####
      ##.##
      ##.##
      ##.##
      #####
      ##.##
      #####

  battery_plugged:
    tags: power charge charging mains
    fallback: "C"
    dots: |
      .###. ...#.
      ##.## ..##.
      #...# .##..
      #...# .####
      ##### ..##.
      ##### .##..
      ##### .#...
      ##### .....

  bolt:
    tags: power charge lightning energy flash
    fallback: "Z"
    dots: |
      ...##
      ..##.
      .##..
      #####
      ..##.
      .##..
      .#...
      #....

  power:
    tags: on off standby
    fallback: "O"
    dots: |
      .....
      ..#..
      #.#.#
      #.#.#
      #...#
      #...#
      .###.
      .....

  solar_panel:
    tags: power energy photovoltaic
    fallback: "#"
    dots: |
      #####
      #.#.#
      #####
      #.#.#
      #####
      ..#..
      .###.
      .....

  sine_wave:
    tags: power ac mains alternating
    fallback: "A"
    dots: |
      .....
      .#...
      #.#..
      #.#.#
      ..#.#
      ...#.
      .....
      .....

  direct_current:
    tags: power dc
    fallback: "="
    dots: |
      .....
      .....
      #####
      .....
      #.#.#
      .....
      .....
      .....

  ground:
    tags: power earth
    fallback: "G"
    dots: |
      ..#..
      ..#..
      #####
      .....
      .###.
      .....
      ..#..
      .....
