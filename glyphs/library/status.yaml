# States, alerts, time and controls. Model-drawn.

glyphs:
  check:
    tags: ok tick yes done
    fallback: "v"
    dots: |
      .....
      ....#
      ...##
      #.##.
      ###..
      .#...
      .....
      .....

  cross:
    tags: no cancel error close
    fallback: "x"
    dots: |
      .....
      ##.##
      .###.
      ..#..
      .###.
      ##.##
      .....
      .....

  warning:
    tags: alert caution triangle
    fallback: "!"
    dots: |
      ..#..
      .###.
      .#.#.
      .#.#.
      ##.##
      #####
      ##.##
      #####

  warning_large:
    tags: alert caution triangle
    fallback: "!"
    dots: |
      ..... ..#.. .....
      ..... .#.#. .....
      ..... .#.#. .....
      ..... #...# .....
      ..... #...# .....
      ....# ..#.. #....
      ....# ..#.. #....
      ...#. ..#.. .#...
      ...#. ..#.. .#...
      ..#.. ..#.. ..#..
      ..#.. ..... ..#..
      .#... ..#.. ...#.
      .#... ..... ...#.
      #.... ..... ....#
      ##### ##### #####
      ..... ..... .....

  alert:
    tags: warning exclamation error
    fallback: "!"
    dots: |
      .###.
      .###.
      .###.
      ..#..
      ..#..
      .....
      .###.
      .###.

  info:
    tags: about help
    fallback: "i"
    dots: |
      #####
      ##.##
      #####
      #..##
      ##.##
      ##.##
      #...#
      #####

  lock:
    tags: locked secure closed
    fallback: "L"
    dots: |
      .....
      .###.
      #...#
      #...#
      #####
      ##.##
      ##.##
      #####

  unlock:
    tags: unlocked open
    fallback: "U"
    dots: |
      .###.
      #...#
      ....#
      ....#
      #####
      ##.##
      ##.##
      #####

  key:
    tags: password access
    fallback: "K"
    dots: |
      .###.
      .#.#.
      .###.
      ..#..
      ..#..
      ..##.
      ..#..
      ..###

  shield:
    tags: armed secure guard
    fallback: "S"
    dots: |
      #####
      #.###
      #.###
      #.###
      #####
      .###.
      ..#..
      .....

  bell:
    tags: alarm ring notification
    fallback: "A"
    dots: |
      ..#..
      .###.
      .###.
      .###.
      #####
      #####
      .....
      ..#..

  bell_outline:
    tags: alarm off silent
    fallback: "a"
    dots: |
      ..#..
      .#.#.
      .#.#.
      .#.#.
      #...#
      #####
      .....
      ..#..

  heart:
    tags: love life health
    fallback: "*"
    dots: |
      .....
      ##.##
      #####
      #####
      .###.
      ..#..
      .....
      .....

  heart_outline:
    tags: love life empty
    fallback: "o"
    dots: |
      .....
      ##.##
      #.#.#
      #...#
      .#.#.
      ..#..
      .....
      .....

  pulse:
    tags: heartbeat activity ecg
    fallback: "^"
    dots: |
      ...#. .....
      ...#. .....
      ..#.# .....
      ###.# ..###
      ..... #.#..
      ..... .#...
      ..... .#...
      ..... .....

  star:
    tags: favourite rating
    fallback: "*"
    dots: |
      ..#..
      ..#..
      #####
      .###.
      .###.
      ##.##
      #...#
      .....

  clock:
    tags: time
    fallback: "T"
    dots: |
      .....
      .###.
      #.#.#
      #.###
      #...#
      .###.
      .....
      .....

  alarm_clock:
    tags: time wake
    fallback: "A"
    dots: |
      ##.##
      .....
      .###.
      #.#.#
      #.###
      #...#
      .###.
      #...#

  stopwatch:
    tags: time timer
    fallback: "T"
    dots: |
      .###.
      ..#..
      .###.
      #.#.#
      #.#.#
      #...#
      .###.
      .....

  hourglass:
    tags: time wait
    fallback: "X"
    dots: |
      #####
      #####
      .###.
      ..#..
      .#.#.
      #...#
      #####
      .....

  calendar:
    tags: date day
    fallback: "D"
    dots: |
      .#.#.
      #####
      #####
      #...#
      #.#.#
      #...#
      #####
      .....

  checkbox_off:
    tags: unchecked option
    fallback: "o"
    dots: |
      .....
      #####
      #...#
      #...#
      #...#
      #####
      .....
      .....

  checkbox_on:
    tags: checked option
    fallback: "x"
    dots: |
      .....
      #####
      #.#.#
      ##.##
      #.#.#
      #####
      .....
      .....

  radio_off:
    tags: option circle
    fallback: "o"
    dots: |
      .....
      .###.
      #...#
      #...#
      #...#
      .###.
      .....
      .....

  radio_on:
    tags: option circle selected
    fallback: "*"
    dots: |
      .....
      .###.
      #...#
      #.#.#
      #...#
      .###.
      .....
      .....

  toggle_off:
    tags: switch
    fallback: "0"
    dots: |
      ..... .....
      .#### ####.
      ####. ....#
      ####. ....#
      ####. ....#
      .#### ####.
      ..... .....
      ..... .....

  toggle_on:
    tags: switch
    fallback: "1"
    dots: |
      ..... .....
      .#### ####.
      #.... .####
      #.... .####
      #.... .####
      .#### ####.
      ..... .....
      ..... .....

  smile:
    tags: face happy
    fallback: ")"
    dots: |
      .....
      .#.#.
      .#.#.
      .....
      #...#
      .###.
      .....
      .....

  frown:
    tags: face sad
    fallback: "("
    dots: |
      .....
      .#.#.
      .#.#.
      .....
      .###.
      #...#
      .....
      .....

  person:
    tags: user presence
    fallback: "P"
    dots: |
      .###.
      .###.
      ..#..
      #####
      ..#..
      .#.#.
      #...#
      .....

  skull:
    tags: danger dead
    fallback: "X"
    dots: |
      .###.
      #####
      #.#.#
      #####
      ##.##
      .###.
      .#.#.
      .....

  flag:
    tags: finish marker
    fallback: "F"
    dots: |
      ###..
      #####
      #####
      #..##
      #....
      #....
      #....
      .....

  menu:
    tags: list hamburger
    fallback: "="
    dots: |
      .....
      #####
      .....
      #####
      .....
      #####
      .....
      .....

  gear:
    tags: settings cog
    fallback: "*"
    dots: |
      ...#. .#...
      .#.## ##.#.
      ..##. .##..
      ####. .####
      ..##. .##..
      .#.## ##.#.
      ...#. .#...
      ..... .....

  search:
    tags: find magnifier
    fallback: "Q"
    dots: |
      .##..
      #..#.
      #..#.
      .##..
      ...#.
      ....#
      .....
      .....

  eye:
    tags: view visible
    fallback: "o"
    dots: |
      ..... .....
      ...## ##...
      .##.. ..##.
      #...# #...#
      #...# #...#
      .##.. ..##.
      ...## ##...
      ..... .....
