// Three animations at their own speeds, with no delay(): loop() stays free for other work.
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
  const unsigned long now = millis();
  screen.animate(ui::screens::home, now);  // leaves the field alone
  screen.fill(ui::fields::home::seconds, now / 1000 % 10000);
  screen.flush();
}
