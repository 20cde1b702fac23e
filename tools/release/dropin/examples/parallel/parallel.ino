// A LiquidCrystal sketch that shows Polish. Only the first line is new.
#include <glyphc_pl.h>  // above the other includes

#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);  // RS, E, D4 to D7; R/W goes to ground

void setup() {
  lcd.begin(16, 2);
  lcd.print("Łódź 21°C");
}

void loop() {
  lcd.setCursor(0, 1);
  lcd.print(millis() / 1000);
  lcd.print(" s");
}
