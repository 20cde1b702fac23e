# Shows ui.yaml on a display with an I2C backpack. Unpack glyphc-esphome.zip beside this file.
esphome:
  name: display

esp32:
  board: esp32dev

external_components:
  - source: components

i2c:
  sda: GPIO21
  scl: GPIO22

display:
  - platform: glyphc_pcf8574
    dimensions: 16x2
    address: 0x27
    header: ui.h # generated from ui.yaml
    lambda: |-
      it.print(0, 0, ui::screens::home);
      it.screen().fill(ui::fields::home::seconds, millis() / 1000 % 10000);
