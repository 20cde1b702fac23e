// The size workload: start, then show "Hello" and one glyph.
#include "lcd.h"

static ui::Screen<decltype(lcd)> screen(lcd);

void setup() {
  lcd.begin(20, 4);
  screen.begin();
  screen.setCursor(0, 1);
  screen.print("Hello");
  screen.print(ui::glyphs::bell);
  screen.flush();
}
