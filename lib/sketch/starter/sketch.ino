#include <LiquidCrystal.h>

#include "ui.h"  // generated from ui.yaml

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);  // RS, E, D4 to D7
ui::Screen<LiquidCrystal> screen(lcd);

void setup() {
  delay(50);  // the display needs longer to start than the library waits
  lcd.begin(16, 2);
  screen.begin();
  screen.print(ui::screens::home);
}

void loop() {
  screen.fill(ui::fields::home::seconds, millis() / 1000 % 10000);
  screen.flush();  // sends only what has changed
}
