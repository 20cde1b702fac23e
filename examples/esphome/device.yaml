# Two pages that together need more glyphs than the display has slots.
esphome:
  name: lcd-pages
  includes: [glyphc.h, ui.h, lcd_cells.h]

esp32:
  board: esp32dev

i2c:
  sda: GPIO21
  scl: GPIO22

display:
  - platform: lcd_pcf8574
    dimensions: 16x2
    address: 0x27
    # No user_characters: the Screen manages all eight slots.
    lambda: |-
      static LcdCells<decltype(it), 16, 2> cells(it);
      static ui::Screen<decltype(cells)> screen(cells);

      const unsigned long seconds = millis() / 1000;
      screen.clear();
      if (seconds / 5 % 2 == 0) {
        screen.print(ui::screens::polish);
      } else {
        screen.print(ui::glyphs::heart);
        screen.print(" Привет, мир\nВремя:         s");
      }
      screen.fill(ui::fields::polish::seconds, seconds);
      screen.flush();
      cells.show();
