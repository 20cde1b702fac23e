# See it:      glyphc preview ui.yaml
# Compile it:  glyphc build ui.yaml -o ui.h

display: {size: 16x2, rom: jp}  # 'glyphc rom' lists the ROMs and presets

glyphs:
  heart: |
    .....
    .#.#.
    #####
    #####
    .###.
    ..#..
    .....
    .....
  clock: |
    .....
    .###.
    #.#.#
    #.###
    #...#
    .###.
    .....
    .....

screens:
  home: |
    {heart} Hello!
    {clock} {seconds:>4}s
