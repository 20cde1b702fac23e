# Radio, networks and messages. Model-drawn.

glyphs:
  signal_0:
    tags: bars strength rssi none
    fallback: "0"
    dots: |
      .....
      .....
      .....
      .....
      .....
      .....
      .....
      #.#.#

  signal_1:
    tags: bars strength rssi weak
    fallback: "1"
    dots: |
      .....
      .....
      .....
      .....
      .....
      #....
      #....
      #.#.#

  signal_2:
    tags: bars strength rssi medium
    fallback: "2"
    dots: |
      .....
      .....
      .....
      ..#..
      ..#..
      #.#..
      #.#..
      #.#.#

  signal_full:
    tags: bars strength rssi strong 3
    fallback: "3"
    dots: |
      .....
      ....#
      ....#
      ..#.#
      ..#.#
      #.#.#
      #.#.#
      #.#.#

  signal_off:
    tags: bars strength lost
    fallback: "x"
    dots: |
      #.#..
      .#...
      #.#..
      .....
      ....#
      ....#
      ..#.#
      #.#.#

  wifi:
    tags: wireless network wlan full
    fallback: "W"
    dots: |
      .....
      .###.
      #...#
      ..#..
      .#.#.
      .....
      ..#..
      .....

  wifi_medium:
    tags: wireless network wlan level
    fallback: "w"
    dots: |
      .....
      .....
      .....
      ..#..
      .#.#.
      .....
      ..#..
      .....

  wifi_low:
    tags: wireless network wlan level weak
    fallback: "."
    dots: |
      .....
      .....
      .....
      .....
      .....
      .....
      ..#..
      .....

  wifi_off:
    tags: wireless network wlan lost
    fallback: "x"
    dots: |
      .###.
      #...#
      .....
      .....
      .#.#.
      ..#..
      .#.#.
      .....

  wifi_large:
    tags: wireless network wlan
    fallback: "W"
    dots: |
      ..### ###..
      .#... ...#.
      #..## ##..#
      ..#.. ..#..
      ..... .....
      ....# #....
      ....# #....
      ..... .....

  bluetooth:
    tags: wireless ble
    fallback: "B"
    dots: |
      ..#..
      ..##.
      #.#.#
      .###.
      .###.
      #.#.#
      ..##.
      ..#..

  antenna:
    tags: radio aerial gsm lora
    fallback: "Y"
    dots: |
      #####
      #.#.#
      .###.
      ..#..
      ..#..
      ..#..
      ..#..
      .....

  broadcast:
    tags: radio nfc rfid transmit
    fallback: ")"
    dots: |
      ...#.
      .#..#
      ..#.#
      #.#.#
      ..#.#
      .#..#
      ...#.
      .....

  ethernet:
    tags: network lan wired
    fallback: "E"
    dots: |
      .###.
      .###.
      ..#..
      #####
      #...#
      ##.##
      ##.##
      .....

  location:
    tags: gps pin map position
    fallback: "P"
    dots: |
      .###.
      #####
      ##.##
      #####
      .###.
      .###.
      ..#..
      ..#..

  phone:
    tags: call handset
    fallback: "T"
    dots: |
      .##..
      ###..
      ##...
      ##...
      ##...
      ###..
      .##..
      .....

  mobile:
    tags: phone cell
    fallback: "M"
    dots: |
      #####
      #...#
      #...#
      #...#
      #...#
      #####
      ##.##
      #####

  mail:
    tags: envelope letter email
    fallback: "M"
    dots: |
      ##### #####
      ##... ...##
      #.#.. ..#.#
      #..#. .#..#
      #...# #...#
      #.... ....#
      ##### #####
      ..... .....

  message:
    tags: chat sms speech
    fallback: "M"
    dots: |
      .....
      #####
      #...#
      #...#
      #####
      .##..
      .#...
      .....

  upload:
    tags: send transmit
    fallback: "^"
    dots: |
      ..#..
      .###.
      #.#.#
      ..#..
      ..#..
      .....
      #...#
      #####

  download:
    tags: receive save
    fallback: "v"
    dots: |
      ..#..
      ..#..
      #.#.#
      .###.
      ..#..
      .....
      #...#
      #####
