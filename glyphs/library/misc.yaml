# Everyday things and game pieces. Model-drawn.

glyphs:
  cup:
    tags: coffee tea drink
    fallback: "U"
    dots: |
      .#.#.
      #.#..
      .....
      #####
      ###.#
      #####
      ###..
      .....

  glass:
    tags: wine drink
    fallback: "Y"
    dots: |
      #...#
      #...#
      #####
      .###.
      ..#..
      ..#..
      .###.
      .....

  bottle:
    tags: drink
    fallback: "b"
    dots: |
      ..#..
      ..#..
      .###.
      #####
      #...#
      #####
      #####
      .....

  car:
    tags: vehicle
    fallback: "C"
    dots: |
      ..... .....
      ..### ##...
      .#..# ..#..
      ##### #####
      ##### #####
      .##.. ..##.
      ..... .....
      ..... .....

  fuel:
    tags: petrol gas pump
    fallback: "F"
    dots: |
      ###..
      #.#..
      #.##.
      ###.#
      ###.#
      ###.#
      ####.
      .....

  airplane:
    tags: flight
    fallback: "A"
    dots: |
      ..#..
      ..#..
      .###.
      #####
      #.#.#
      ..#..
      .###.
      .....

  rocket:
    tags: launch space
    fallback: "A"
    dots: |
      ..#..
      .###.
      .#.#.
      .###.
      .###.
      #####
      #.#.#
      .....

  fish:
    tags: aquarium
    fallback: ">"
    dots: |
      ..... .....
      #...# ###..
      ##.## ##.#.
      ##### #####
      ##.## ####.
      #...# ###..
      ..... .....
      ..... .....

  cat:
    tags: pet animal
    fallback: "c"
    dots: |
      #...#
      ##.##
      #####
      #.#.#
      #####
      .###.
      .....
      .....

  ghost:
    tags: game
    fallback: "G"
    dots: |
      .###.
      #####
      #.#.#
      #####
      #####
      #####
      #.#.#
      .....

  crown:
    tags: king winner
    fallback: "W"
    dots: |
      .....
      #.#.#
      #.#.#
      #####
      #####
      .....
      #####
      .....

  trophy:
    tags: winner prize
    fallback: "Y"
    dots: |
      #####
      #####
      #####
      .###.
      ..#..
      ..#..
      .###.
      .....

  diamond:
    tags: card suit gem
    fallback: "*"
    dots: |
      ..#..
      .###.
      .###.
      #####
      .###.
      .###.
      ..#..
      .....

  spade:
    tags: card suit
    fallback: "S"
    dots: |
      ..#..
      .###.
      #####
      #####
      #.#.#
      ..#..
      .###.
      .....

  club:
    tags: card suit
    fallback: "C"
    dots: |
      .###.
      .###.
      #.#.#
      #####
      #.#.#
      ..#..
      .###.
      .....

  dice:
    tags: game random
    fallback: "#"
    dots: |
      .....
      #####
      #.###
      ##.##
      ###.#
      #####
      .....
      .....

  weight:
    tags: scale mass
    fallback: "W"
    dots: |
      .###.
      .#.#.
      .###.
      .###.
      #####
      #####
      #####
      .....

  flask:
    tags: lab chemistry ph
    fallback: "A"
    dots: |
      .###.
      .#.#.
      .#.#.
      .#.#.
      #...#
      #####
      #####
      .....

  chip:
    tags: cpu processor
    fallback: "#"
    dots: |
      .###.
      #####
      .#.#.
      ##.##
      .#.#.
      #####
      .###.
      .....

  pencil:
    tags: edit write
    fallback: "/"
    dots: |
      ...##
      ..###
      .###.
      ###..
      ##...
      #....
      .....
      #####
