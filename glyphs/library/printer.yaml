# 3D printers, storage and tools. Model-drawn.

glyphs:
  nozzle:
    tags: hotend extruder
    fallback: "E"
    dots: |
      .###.
      .###.
      #####
      #####
      .###.
      ..#..
      .....
      .....

  nozzle_extruding:
    tags: hotend extruder flow
    fallback: "E"
    dots: |
      .###.
      #####
      #####
      .###.
      ..#..
      .....
      ..#..
      ###..

  heated_bed:
    tags: bed temperature plate
    fallback: "B"
    dots: |
      .#..#
      #..#.
      .#..#
      #..#.
      .....
      #####
      #####
      #...#

  print_bed:
    tags: plate platform
    fallback: "_"
    dots: |
      .....
      .....
      .....
      .....
      .....
      #####
      #####
      #...#

  feed_rate:
    tags: speed feedrate
    fallback: "F"
    dots: |
      .....
      #.#..
      .#.#.
      ..#.#
      .#.#.
      #.#..
      .....
      .....

  spool:
    tags: filament reel
    fallback: "S"
    dots: |
      .....
      #...#
      #####
      #####
      #####
      #####
      #...#
      .....

  layers:
    tags: height slice
    fallback: "="
    dots: |
      ..#..
      .....
      .###.
      .....
      #####
      .....
      #####
      .....

  z_offset:
    tags: height probe level
    fallback: "Z"
    dots: |
      #####
      ...#.
      ..#..
      .#...
      #####
      .....
      #.#.#
      .....

  axes:
    tags: move xy origin
    fallback: "L"
    dots: |
      .#...
      ###..
      .#...
      .#...
      .#.#.
      .####
      ...#.
      .....

  motor:
    tags: stepper
    fallback: "M"
    dots: |
      ..#..
      ..#..
      #####
      #...#
      #####
      #...#
      #####
      .....

  sd_card:
    tags: storage memory
    fallback: "S"
    dots: |
      ..###
      .#..#
      #...#
      #...#
      #####
      #####
      #####
      .....

  usb:
    tags: storage serial
    fallback: "U"
    dots: |
      ..#..
      ..#.#
      #.#.#
      #.##.
      .##..
      ..#..
      .###.
      .###.

  usb_stick:
    tags: storage drive
    fallback: "U"
    dots: |
      .###.
      .#.#.
      #####
      #####
      #####
      #####
      #####
      .###.

  folder:
    tags: directory
    fallback: "D"
    dots: |
      .....
      ##...
      #####
      #...#
      #...#
      #####
      .....
      .....

  file:
    tags: document page gcode
    fallback: "f"
    dots: |
      ###..
      #.##.
      #.###
      #...#
      #...#
      #...#
      #####
      .....

  save:
    tags: disk floppy
    fallback: "S"
    dots: |
      .....
      ####.
      #..##
      #####
      #...#
      #...#
      #####
      .....

  wrench:
    tags: spanner tools service
    fallback: "Y"
    dots: |
      #...#
      ##.##
      #####
      .###.
      ..#..
      ..#..
      ..#..
      ..#..

  trash:
    tags: bin delete
    fallback: "X"
    dots: |
      ..#..
      #####
      .....
      #####
      #.#.#
      #.#.#
      #.#.#
      .###.
