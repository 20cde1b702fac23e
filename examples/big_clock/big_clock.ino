// Hours and minutes in digits four rows high, with small seconds beside them.
#include "ui.h"  // generated from ui.yaml

// To use a driver that you already have, include it and declare it here instead, as in
//   LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
glyphc::Parallel4<12, 11, 5, 4, 3, 2> lcd;  // RS, E, D4 to D7; R/W goes to ground
ui::Screen<decltype(lcd)> screen(lcd);

// Stands in for a real-time clock. It starts at 09:59:58.
unsigned long secondsToday() { return (10 * 3600UL - 2 + millis() / 1000) % (24 * 3600UL); }

void setup() {
  lcd.begin(20, 4);
  screen.begin();
}

void loop() {
  const unsigned long now = secondsToday();
  screen.setCursor(2, 0);
  screen.print(ui::widgets::big4(glyphc::format("%02lu:%02lu", now / 3600, now / 60 % 60)));
  screen.setCursor(18, 3);
  screen.print(glyphc::format("%02lu", now % 60));
  screen.flush();
}
