// The workloads as a LiquidCrystal sketch has them: on a library alone, or with DROP_IN through
// Lcd. With HELD, it draws each whole screen between hold() and flush().
#include "lcd.h"
#include "plain_library.h"

typedef PlainLibrary<decltype(lcd)> Library;
static Library library(lcd);
#ifdef DROP_IN
static ui::Lcd<Library> sketch(library);
#else
static Library& sketch = library;
#endif

#ifdef SIZE
void setup() {
  static uint8_t bell[8] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};
  sketch.begin(20, 4);
  sketch.createChar(0, bell);
  sketch.setCursor(0, 1);
  sketch.print("Hello");
  sketch.write(uint8_t(0));
}
#else
// The rule in speed.yaml.
static void define(uint8_t slot, uint8_t number) {
  uint8_t rows[8];
  for (uint8_t y = 0; y < 8; ++y) rows[y] = 1 + 3 * number + y;
  sketch.createChar(slot, rows);
}

static void drawAll(int temperature) {
#ifdef HELD
  sketch.hold();
#endif
  sketch.setCursor(0, 0);
  sketch.print("Temperature:  ");
  sketch.print(temperature);
  sketch.print(" C ");
  sketch.setCursor(0, 1);
  sketch.print("Humidity:      45 % ");
  sketch.setCursor(0, 2);
  sketch.print("Pressure:  1013 hPa ");
  sketch.setCursor(0, 3);
  sketch.print("Status:     RUNNING ");
#ifdef HELD
  sketch.flush();
#endif
  rig::checkpoint();
}

static void drawNumber(int temperature) {
  sketch.setCursor(14, 0);
  sketch.print(temperature);
  rig::checkpoint();
}

void setup() {
  sketch.begin(20, 4);
  for (uint8_t slot = 0; slot < 8; ++slot) sketch.write(slot);
  rig::checkpoint();
  for (uint8_t slot = 0; slot < 8; ++slot) define(slot, slot);
  rig::checkpoint();

  // Every cell is to change, blank ones too.
  sketch.setCursor(0, 0);
  for (uint8_t cell = 0; cell < 80; ++cell) sketch.write('#');
  rig::checkpoint();
  drawAll(100);
  for (int temperature = 100; temperature < 200; ++temperature) drawAll(temperature);

  drawNumber(100);
  for (int temperature = 100; temperature < 200; ++temperature) drawNumber(temperature);

  sketch.setCursor(19, 3);
  sketch.write(uint8_t(0));
  rig::checkpoint();
  define(0, 1);
  rig::checkpoint();
}
#endif
