# What a Home Assistant media player is playing, in any script, on a 20x4.
# Unpack glyphc-esphome.zip beside this file.
esphome:
  name: now-playing

esp32:
  board: esp32dev

wifi:
  ssid: !secret wifi_ssid
  password: !secret wifi_password

api:

external_components:
  - source: components

i2c:
  sda: GPIO21
  scl: GPIO22

text_sensor:
  - platform: homeassistant
    id: title
    entity_id: media_player.living_room
    attribute: media_title
  - platform: homeassistant
    id: artist
    entity_id: media_player.living_room
    attribute: media_artist

sensor:
  - platform: homeassistant
    id: volume
    entity_id: media_player.living_room
    attribute: volume_level

display:
  - platform: glyphc_pcf8574
    dimensions: 20x4
    address: 0x27
    lambda: |-
      it.marquee(0, 0, id(title).state);
      it.wrap(0, 1, 20, 2, id(artist).state);
      it.print(0, 3, glyphc::icons::speaker);
      it.print(2, 3, it.hbar(id(volume).state, 1.0f, 18));
