// Shows a few codes that differ between character ROMs. Compare the display with what
// `glyphc rom --identify` prints. With another driver, change only the lines that start it.
#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);  // RS, E, D4 to D7

void setup() {
  lcd.begin(16, 2);
  lcd.print("@CODES@");
}

void loop() {}
