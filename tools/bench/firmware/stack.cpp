// Draws and flushes a crowded screen, or with WHOLE a product's, and
// reports the depth of the stack as two checkpoints.
#include "lcd.h"

#ifndef F
#define F(text) glyphc::Text::fromFlash(PSTR(text))
#endif

static ui::Screen<decltype(lcd)> screen(lcd);

#ifdef WHOLE
// Big digits, a message with a number, and an animation.
static GLYPHC_NOINLINE void draw() {
  static volatile int reading = 215;
  screen.print(ui::screens::home.at(reading));
  screen.setCursor(0, 0);
  screen.print(ui::widgets::big2(glyphc::format(F("%d.%d"), reading / 10, reading % 10)));
  screen.fill(ui::fields::home::state, glyphc::format(F("Нагрев до %d°C"), +reading));
  screen.flush();
}
#else
static GLYPHC_NOINLINE void draw() {
  screen.print("Фильтр жёлтый, шлюз\nещё цел ąćęłńóśźż\n");
  screen.print(100);
  screen.flush();
}
#endif

void setup() {
  const uint8_t paint = 0xA5;
  const uint16_t deepest = 1024;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the stack pointer is a number
  volatile uint8_t* const end = reinterpret_cast<volatile uint8_t*>(SP + 1 - deepest);
  for (uint16_t i = 0; i < deepest; ++i) end[i] = paint;
  draw();
  uint16_t depth = deepest;
  while (end[deepest - depth] == paint) --depth;
  rig::checkpoint(depth >> 8);
  rig::checkpoint(depth & 0xFF);
}
