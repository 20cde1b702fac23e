// Prints and flushes a whole screen of mixed scripts, between two checkpoints.
#include "lcd.h"

static ui::Screen<decltype(lcd)> screen(lcd);

void setup() {
  lcd.begin(20, 4);
  screen.begin();
  rig::checkpoint();
  screen.print("Déjà Vu ♪ Motörhead\nКино - Группа крови\nΖορμπάς さくら 강남\nשלום 2024 حبيبي");
  screen.flush();
  rig::checkpoint();
}
