# Playback and sound. Model-drawn.

glyphs:
  play:
    tags: start run
    fallback: ">"
    dots: |
      #....
      ##...
      ###..
      ####.
      ###..
      ##...
      #....
      .....

  pause:
    tags: hold
    fallback: "\""
    dots: |
      .....
      ##.##
      ##.##
      ##.##
      ##.##
      ##.##
      .....
      .....

  stop:
    tags: halt square
    fallback: "#"
    dots: |
      .....
      #####
      #####
      #####
      #####
      #####
      .....
      .....

  record:
    tags: circle dot
    fallback: "o"
    dots: |
      .....
      .###.
      #####
      #####
      #####
      .###.
      .....
      .....

  next_track:
    tags: skip forward
    fallback: ">"
    dots: |
      .....
      #...#
      ##..#
      ###.#
      ##..#
      #...#
      .....
      .....

  previous_track:
    tags: skip back
    fallback: "<"
    dots: |
      .....
      #...#
      #..##
      #.###
      #..##
      #...#
      .....
      .....

  fast_forward:
    tags: seek
    fallback: ">"
    dots: |
      #.... #....
      ##... ##...
      ###.. ###..
      ####. ####.
      ###.. ###..
      ##... ##...
      #.... #....
      ..... .....

  rewind:
    tags: seek back
    fallback: "<"
    dots: |
      ....# ....#
      ...## ...##
      ..### ..###
      .#### .####
      ..### ..###
      ...## ...##
      ....# ....#
      ..... .....

  eject:
    tags: disc
    fallback: "^"
    dots: |
      .....
      ..#..
      .###.
      #####
      .....
      #####
      .....
      .....

  repeat:
    tags: loop
    fallback: "R"
    dots: |
      ...#.
      #####
      #..#.
      #....
      ....#
      .#..#
      #####
      .#...

  shuffle:
    tags: random
    fallback: "X"
    dots: |
      #..##
      .#.##
      ..#..
      ..#..
      .#.##
      #..##
      .....
      .....

  speaker:
    tags: sound volume audio
    fallback: "<"
    dots: |
      ....#
      ...##
      #####
      #####
      #####
      ...##
      ....#
      .....

  volume_low:
    tags: sound speaker
    fallback: "-"
    dots: |
      ....# .....
      ...## .....
      ##### .#...
      ##### .#...
      ##### .#...
      ...## .....
      ....# .....
      ..... .....

  volume_high:
    tags: sound speaker loud
    fallback: "+"
    dots: |
      ....# ...#.
      ...## ....#
      ##### .#..#
      ##### .#..#
      ##### .#..#
      ...## ....#
      ....# ...#.
      ..... .....

  mute:
    tags: sound speaker volume off
    fallback: "x"
    dots: |
      ....# .....
      ...## #...#
      ##### .#.#.
      ##### ..#..
      ##### .#.#.
      ...## #...#
      ....# .....
      ..... .....

  note:
    tags: music song
    fallback: "d"
    dots: |
      ..#..
      ..##.
      ..#.#
      ..#..
      .##..
      ###..
      ###..
      .....

  notes:
    tags: music song
    fallback: "d"
    dots: |
      .####
      .####
      .#..#
      .#..#
      .#..#
      ##.##
      ##.##
      .....

  microphone:
    tags: voice record
    fallback: "M"
    dots: |
      .###.
      .###.
      .###.
      .###.
      #...#
      .###.
      ..#..
      .###.

  headphones:
    tags: audio
    fallback: "H"
    dots: |
      .....
      .###.
      #...#
      #...#
      ##.##
      ##.##
      ##.##
      .....

  equalizer:
    tags: audio levels chart
    fallback: "E"
    dots: |
      ..#..
      ..#..
      ..#.#
      #.#.#
      #.#.#
      #.#.#
      #.#.#
      .....

  camera:
    tags: photo
    fallback: "C"
    dots: |
      ...## ##...
      ##### #####
      ####. .####
      ###.# #.###
      ###.# #.###
      ####. .####
      ##### #####
      ..... .....
