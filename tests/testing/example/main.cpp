// Checks what firmware shows, first directly and then through a backpack.
#undef NDEBUG
#include <glyphc_testing.h>

#include <cassert>

#include "doorbell.h"

namespace testing = glyphc::testing;

// The firmware's own code, which works on any device.
template <class Device>
void draw(Device& device) {
  doorbell::Screen<Device> screen(device);
  screen.print(doorbell::glyphs::bell);
  screen.print(" 21°C");
  screen.flush();
}

int main() {
  testing::Display lcd("CFAH1602B-TMC-JP");
  draw(lcd);
  assert(lcd.row(0) == "▯ 21°C          ");
  assert(lcd.dots(0, 0) == "..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n");

  testing::Bench bench(lcd, testing::backpacks::common);
  testing::BenchWire wire(bench);
  using Bus = glyphc::Pcf8574<testing::BenchWire, glyphc::CommonMap, 400, glyphc::SlowOscillator,
                              testing::BenchDelay>;
  Bus bus(wire, 0x27, testing::BenchDelay(bench));
  bus.begin(16, 2);
  draw(bus);
  assert(lcd.shows(0, "▯ 21°C"));
  assert(bench.violations().empty());
}
