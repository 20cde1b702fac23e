// Three readings, each with an icon from the library, a number and a bar that grows dot by dot.
#include <Wire.h>

#include "ui.h"  // generated from ui.yaml

// To use a driver that you already have, include it and declare it here instead, as in
//   LiquidCrystal_PCF8574 lcd(0x27);
glyphc::Pcf8574<TwoWire> lcd(Wire, 0x27);  // an I2C backpack; some are at 0x3F
ui::Screen<decltype(lcd)> screen(lcd);

void showReading(glyphc::Field field, int value, int maximum) {
  screen.fill(field, value);
  screen.setCursor(7, field.row);
  screen.print(ui::widgets::hbar(value, maximum, 13));  // 13 cells long
}

void setup() {
  lcd.begin(20, 4);
  screen.begin();
  screen.print(ui::screens::home);
}

void loop() {
  const int drift = millis() / 1000 % 14;  // stands in for your sensors
  showReading(ui::fields::home::temperature, 21 + drift, 40);
  showReading(ui::fields::home::humidity, 64 - 2 * drift, 100);
  showReading(ui::fields::home::light, 35 + 5 * drift, 100);
  screen.flush();
}
