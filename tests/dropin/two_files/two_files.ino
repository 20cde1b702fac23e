// A sketch in two files, of which only this has the added line. wiring.h comes from the test.
#include <glyphc_pl.h>

#include "rig.h"
#include "wiring.h"

Library lcd(ARGUMENTS);

void showTown();
void showHeat(Library* display);

void setup() {
  lcd.START;
  rig::checkpoint();
  lcd.print("0123456789ABCDEF");
  rig::checkpoint();
  lcd.clear();
  showTown();
  showHeat(&lcd);
  rig::finish();
}

void loop() {}
