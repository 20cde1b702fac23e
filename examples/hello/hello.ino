// A greeting with a glyph of your own, and a field that counts seconds.
#include "ui.h"  // generated from ui.yaml

// To use a driver that you already have, include it and declare it here instead, as in
//   LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
glyphc::Parallel4<12, 11, 5, 4, 3, 2> lcd;  // RS, E, D4 to D7; R/W goes to ground
ui::Screen<decltype(lcd)> screen(lcd);

void setup() {
  lcd.begin(16, 2);
  screen.begin();
  screen.print(ui::screens::home);
}

void loop() {
  screen.fill(ui::fields::home::seconds, millis() / 1000);
  screen.flush();  // sends only what has changed
}
