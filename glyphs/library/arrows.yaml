# Arrows and menu markers. Model-drawn.

glyphs:
  arrow_up:
    tags: north
    fallback: "^"
    dots: |
      ..#..
      .###.
      #.#.#
      ..#..
      ..#..
      ..#..
      ..#..
      .....

  arrow_down:
    tags: south
    fallback: "v"
    dots: |
      ..#..
      ..#..
      ..#..
      ..#..
      #.#.#
      .###.
      ..#..
      .....

  arrow_left:
    tags: west
    fallback: "<"
    dots: |
      .....
      ..#..
      .#...
      #####
      .#...
      ..#..
      .....
      .....

  arrow_right:
    tags: east
    fallback: ">"
    dots: |
      .....
      ..#..
      ...#.
      #####
      ...#.
      ..#..
      .....
      .....

  arrow_up_left:
    tags: northwest
    fallback: "`"
    dots: |
      .....
      ####.
      ##...
      #.#..
      #..#.
      ....#
      .....
      .....

  arrow_up_right:
    tags: northeast
    fallback: "/"
    dots: |
      .....
      .####
      ...##
      ..#.#
      .#..#
      #....
      .....
      .....

  arrow_down_left:
    tags: southwest
    fallback: "/"
    dots: |
      .....
      ....#
      #..#.
      #.#..
      ##...
      ####.
      .....
      .....

  arrow_down_right:
    tags: southeast
    fallback: "`"
    dots: |
      .....
      #....
      .#..#
      ..#.#
      ...##
      .####
      .....
      .....

  arrow_up_down:
    tags: vertical scroll
    fallback: ":"
    dots: |
      ..#..
      .###.
      #.#.#
      ..#..
      #.#.#
      .###.
      ..#..
      .....

  arrow_swap:
    tags: exchange horizontal transfer
    fallback: "="
    dots: |
      ...#.
      #####
      ...#.
      .....
      .#...
      #####
      .#...
      .....

  triangle_up:
    tags: increase menu
    fallback: "^"
    dots: |
      .....
      .....
      ..#..
      .###.
      #####
      .....
      .....
      .....

  triangle_down:
    tags: decrease menu
    fallback: "v"
    dots: |
      .....
      .....
      #####
      .###.
      ..#..
      .....
      .....
      .....

  triangle_left:
    tags: menu cursor
    fallback: "<"
    dots: |
      .....
      ...#.
      ..##.
      .###.
      ..##.
      ...#.
      .....
      .....

  triangle_right:
    tags: menu cursor
    fallback: ">"
    dots: |
      .....
      .#...
      .##..
      .###.
      .##..
      .#...
      .....
      .....

  chevron_up:
    tags: menu page
    fallback: "^"
    dots: |
      .....
      ..#..
      .###.
      ##.##
      #...#
      .....
      .....
      .....

  chevron_down:
    tags: menu page
    fallback: "v"
    dots: |
      .....
      .....
      #...#
      ##.##
      .###.
      ..#..
      .....
      .....

  chevron_left:
    tags: menu page
    fallback: "<"
    dots: |
      ...##
      ..##.
      .##..
      ##...
      .##..
      ..##.
      ...##
      .....

  chevron_right:
    tags: menu page
    fallback: ">"
    dots: |
      ##...
      .##..
      ..##.
      ...##
      ..##.
      .##..
      ##...
      .....

  enter:
    tags: return confirm
    fallback: "<"
    dots: |
      ....#
      ....#
      ..#.#
      .#..#
      #####
      .#...
      ..#..
      .....

  back:
    tags: undo return menu
    fallback: "<"
    dots: |
      ..#..
      .#...
      ####.
      .#..#
      ..#.#
      ....#
      ..##.
      .....

  level_up:
    tags: parent folder menu
    fallback: "^"
    dots: |
      .#...
      ###..
      .#...
      .#...
      .#...
      .####
      .....
      .....

  refresh:
    tags: reload rotate reset
    fallback: "@"
    dots: |
      ..#..
      .###.
      #.#..
      #....
      #...#
      #...#
      .###.
      .....
