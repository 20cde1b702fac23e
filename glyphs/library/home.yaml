# Rooms, appliances and the garden. Model-drawn.

glyphs:
  home:
    tags: house
    fallback: "H"
    dots: |
      ..#..
      .###.
      #####
      #####
      ##.##
      ##.##
      ##.##
      .....

  bulb:
    tags: light lamp on
    fallback: "!"
    dots: |
      .###.
      #####
      #####
      #####
      .###.
      .....
      .###.
      ..#..

  bulb_off:
    tags: light lamp
    fallback: "i"
    dots: |
      .###.
      #...#
      #...#
      #...#
      .#.#.
      .###.
      .###.
      ..#..

  lamp:
    tags: light table
    fallback: "L"
    dots: |
      .###.
      .###.
      #####
      #####
      ..#..
      ..#..
      .###.
      .....

  plug:
    tags: power mains
    fallback: "P"
    dots: |
      .#.#.
      .#.#.
      #####
      #####
      .###.
      ..#..
      ..#..
      ..#..

  socket:
    tags: power outlet
    fallback: ":"
    dots: |
      #####
      #####
      #.#.#
      #.#.#
      #####
      ##.##
      #####
      .....

  fan:
    tags: air ventilation cooling printer
    fallback: "*"
    dots: |
      .....
      ##..#
      .#.##
      ..#..
      ##.#.
      #..##
      .....
      .....

  door:
    tags: closed entrance
    fallback: "D"
    dots: |
      #####
      #...#
      #...#
      #..##
      #...#
      #...#
      #...#
      #####

  door_open:
    tags: entrance
    fallback: "d"
    dots: |
      #####
      ##..#
      ###.#
      ###.#
      #.#.#
      ###.#
      ###.#
      ##...

  window:
    tags: pane
    fallback: "#"
    dots: |
      #####
      #.#.#
      #.#.#
      #####
      #.#.#
      #.#.#
      #####
      .....

  garage:
    tags: door shutter
    fallback: "G"
    dots: |
      .###.
      #####
      #...#
      #####
      #...#
      #####
      #...#
      .....

  flame:
    tags: fire heat burner boiler
    fallback: "^"
    dots: |
      ..#..
      .##..
      .##.#
      ####.
      #####
      ##.##
      #...#
      .###.

  heat:
    tags: heating steam warm
    fallback: "S"
    dots: |
      .#..#
      #..#.
      #..#.
      .#..#
      .#..#
      #..#.
      .....
      #####

  tap:
    tags: faucet water valve
    fallback: "T"
    dots: |
      ###..
      .#...
      ####.
      #####
      ...##
      .....
      ....#
      ....#

  shower:
    tags: water bath
    fallback: "S"
    dots: |
      ..#..
      .###.
      #####
      .....
      #.#.#
      .....
      #.#.#
      .....

  plant:
    tags: garden soil pot
    fallback: "Y"
    dots: |
      ##.##
      .###.
      ..#..
      ..#..
      #####
      .###.
      .###.
      .....

  leaf:
    tags: eco garden
    fallback: "L"
    dots: |
      ...##
      .####
      ###.#
      ##.##
      #.##.
      .##..
      #....
      .....

  tree:
    tags: outdoor garden
    fallback: "T"
    dots: |
      ..#..
      .###.
      ..#..
      .###.
      #####
      ..#..
      ..#..
      .....

  bed:
    tags: bedroom sleep
    fallback: "B"
    dots: |
      ..... .....
      #.... .....
      #.##. ####.
      #.##. #####
      ##### #####
      #.... ....#
      #.... ....#
      ..... .....

  relay_open:
    tags: switch contact off
    fallback: "/"
    dots: |
      ..#..
      ..#..
      #....
      #....
      .#...
      ..#..
      ..#..
      ..#..

  relay_closed:
    tags: switch contact on
    fallback: "I"
    dots: |
      ..#..
      ..#..
      .###.
      ..#..
      ..#..
      .###.
      ..#..
      ..#..
