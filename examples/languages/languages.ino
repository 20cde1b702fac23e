// One screen in English, Polish and Russian by turns, translated in the files under po/.
#include <Wire.h>

#include "ui.h"  // generated from ui.yaml

// To use a driver that you already have, include it and declare it here instead, as in
//   LiquidCrystal_PCF8574 lcd(0x27);
glyphc::Pcf8574<TwoWire> lcd(Wire, 0x27);  // an I2C backpack; some are at 0x3F
ui::Screen<decltype(lcd)> screen(lcd);

void printDaysLeft(int days) {
  screen.print(glyphc::format(ui::messages::MSG_DAYS_LEFT.count(days), days));  // its plural form
}

void setup() {
  lcd.begin(20, 4);
  screen.begin();
}

void loop() {
  ui::setLanguage(static_cast<ui::Language>(millis() / 2000 % ui::languageCount));

  // Redrawing only changes the buffer, so nothing flickers.
  screen.clear();
  screen.print(ui::messages::MSG_GREETING);
  screen.setCursor(0, 1);
  screen.print(glyphc::format(ui::messages::MSG_WATER, 21));
  screen.setCursor(0, 2);
  printDaysLeft(1);
  screen.setCursor(0, 3);
  printDaysLeft(5);
  screen.flush();  // gives the slots to the letters that the ROM lacks
}
