#include "wiring.h"

extern Library lcd;

void showTown() { lcd.print(F("Łódź")); }

void showHeat(Library* display) {
  display->setCursor(0, 1);
  display->print(21);
  display->print("°C");
}
