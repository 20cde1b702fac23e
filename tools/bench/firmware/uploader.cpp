// Shows one glyph without a Screen: through upload(), or with OWN_LOOP as one would without it.
#include "lcd.h"

#ifdef OWN_LOOP
const uint8_t bell[8] PROGMEM = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};
#endif

void setup() {
  lcd.begin(20, 4);
#ifdef OWN_LOOP
  lcd.command(0x40);
  for (uint8_t row = 0; row < 8; ++row) lcd.data(pgm_read_byte(bell + row));
  lcd.command(0x80);
#else
  glyphc::upload(lcd, 0, ui::glyphs::bell);
#endif
  lcd.data(0);
}
