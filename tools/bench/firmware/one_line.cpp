// A small sketch on a backpack. LINE names the one-line library's header, and READY adds a
// ReadyLcd.
#if defined(LINE)
#include LINE
#elif defined(READY)
#include <glyphc_ready.h>
#endif
#include <LiquidCrystal_I2C.h>

#include "rig.h"

#ifdef READY
static LiquidCrystal_I2C device(0x27, 20, 4);
static glyphc::ReadyLcd<LiquidCrystal_I2C> lcd(device);
#else
static LiquidCrystal_I2C lcd(0x27, 20, 4);
#endif

void setup() {
  lcd.init();
  lcd.backlight();
  lcd.print("Hello");
  lcd.setCursor(0, 1);
  lcd.print(F("Time "));
}

void loop() {
  lcd.setCursor(5, 1);
  lcd.print(millis() / 60000);
#ifdef STOP
  rig::checkpoint();
  rig::finish();
#endif
  delay(500);
}
