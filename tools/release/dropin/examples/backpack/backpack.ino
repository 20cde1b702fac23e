// German and French on a module with an I2C backpack.

// If you know the module's ROM, name it: JP, ET, A02, RU or HE. Its own letters then need no slot.
// #define GLYPHC_ROM_JP
#include <glyphc_latin.h>  // above the other includes

#include <LiquidCrystal_I2C.h>

LiquidCrystal_I2C lcd(0x27, 16, 2);  // some backpacks are at 0x3F

void setup() {
  lcd.init();
  lcd.backlight();
  lcd.print("Grüße aus Köln");
  lcd.setCursor(0, 1);
  lcd.print(F("Café crème 3 €"));
}

void loop() {}
