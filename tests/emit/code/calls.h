// A Screen `s` for generated calls, on a bus that prints its traffic as lcds.py does.
#pragma once

#include <stdio.h>

#include "ui.h"

struct PrintingBus {
  static void command(uint8_t value) { printf("c %02X\n", value); }
  static void data(uint8_t value) { printf("d %02X\n", value); }
};

static PrintingBus bus;
static ui::Screen<PrintingBus> s(bus);

inline void look() {
  s.flush();
  puts("look");
}

inline glyphc::Bitmap<2, 1> lineTo(int x, int y) {
  glyphc::Bitmap<2, 1> drawn;
  drawn.line(0, 0, x, y);
  return drawn;
}
