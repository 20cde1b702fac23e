// Every public call of the runtime. A checkpoint's value is 1 if the calls before it gave the right
// answers; the test also looks at the dots.
#include <Arduino.h>
#include <Wire.h>

#include "rig.h"
#include "ui.h"

glyphc::Parallel4<12, 11, 5, 4, 3, 2> lcd;
ui::Screen<decltype(lcd)> screen(lcd);

struct Driver {
  static void begin(uint8_t columns, uint8_t rows) { lcd.begin(columns, rows); }
  static void write(uint8_t code) { lcd.data(code); }
  static void setCursor(uint8_t column, uint8_t row) {
    lcd.command(0x80 | (row % 2 * 0x40 + row / 2 * 20 + column));
  }
  static void createChar(uint8_t slot, const uint8_t* rows) {
    lcd.command(0x40 | slot << 3);
    for (uint8_t i = 0; i < 8; ++i) lcd.data(rows[i]);
  }
} driver;

struct Pins {
  static constexpr uint8_t width = 4;
  static void begin(bool /*lit*/) {}
  static void setRs(bool /*high*/) {}
  static void setEnable(bool /*high*/) {}
  static void setData(uint8_t /*value*/) {}
  static void delayNanoseconds(uint32_t /*ns*/) {}
  static void setBacklight(bool /*lit*/) {}
  static void setReading(bool /*on*/) {}
  static bool readD7() { return false; }
};

template <class Bus>
bool useBus(Bus bus) {
  bus.begin(20, 1, true);
  bus.display(true);
  bus.cursor(false);
  bus.blink(false);
  bus.backlight(true);
  bus.command(0x80);
  bus.data('A');
  return bus.commit() && !bus.cursorVisible();
}

// Compiled, but never called: nothing is wired to these.
bool otherBuses() {
  using namespace glyphc;
  AvrTwi twi;
  return useBus(Parallel4<12, 11, 5, 4, 3, 2, Oscillator<270>, 10>()) &&
         useBus(Parallel8<12, 11, 9, 8, 7, 6, 5, 4, 3, 2, SlowOscillator, 10>()) &&
         useBus(Polled4<12, 10, 11, 5, 4, 3, 2, 9>()) &&
         useBus(Polled8<12, 10, 11, 9, 8, 7, 6, 5, 4, 3, 2, 13>()) && useBus(TimedBus<Pins>()) &&
         useBus(PolledBus<Pins>()) && useBus(Pcf8574<TwoWire>(Wire, 0x27)) &&
         useBus(Pcf8574<TwoWire, CommonMap, 400, SlowOscillator, Pins>(Wire, 0x27)) &&
         useBus(Pcf8574<AvrTwi, Lcm1602Map>(twi, 0x27)) &&
         useBus(Pcf8574<AvrTwi, MjkdzMap>(twi, 0x20)) &&
         useBus(Pcf8574<AvrTwi, LcdxioMap>(twi, 0x20)) &&
         useBus(Pcf8574<AvrTwi, PinMap<0, 2, 4, 3, true>>(twi, 0x20)) &&
         useBus(Mcp23008<TwoWire, AdafruitMap>(Wire, 0x20)) &&
         useBus(Mcp23008<TwoWire, WideHkMap>(Wire, 0x20));
}

void show(bool right) {
  const bool sent = screen.flush();
  rig::checkpoint(right && sent && screen.exact());
  screen.clear();
}

void text() {
  screen.print("a");
  screen.print(F("b"));
  screen.print(String("c"));
  screen.print('d');
  screen.print(U'→');
  screen.write(0xE7);
  screen.setCursor(0, 1);
  screen.print(-1);
  screen.print(2U);
  screen.print(-3L);
  screen.print(255UL, HEX);
  screen.print(0.25, 1);
  screen.print("\n");
  screen.print(glyphc::format<12>("%2$s%1$02d", 7, "x"));
  screen.print(glyphc::marquee("y", 0));
  screen.print(glyphc::marquee("z", 0, 200));
  show(screen.width("ż") == 1 && screen.wrap({0, 3, 3, 1, glyphc::Align::left}, "one two", 1) == 2);
  show(screen.wrap("whole screen") == 1);
}

void layout() {
  screen.print(ui::screens::home);
  screen.print(ui::screens::home.at(0));
  screen.animate(ui::screens::home, 250);
  screen.wrap(ui::fields::home::text, "word wrap");
  show(screen.fill(ui::fields::home::left, 1) && screen.fill(ui::fields::home::mid, "ab") &&
       screen.fill(ui::fields::home::right, 2.5, 1));
}

void messages() {
  ui::setLanguage(ui::Language::pl);
  screen.print(ui::messages::MSG_STOP_);
  screen.print(ui::messages::menu_go_back.in(ui::Language::en));
  screen.setCursor(0, 1);
  screen.print(glyphc::format(ui::messages::d_file.count(3), 3));
  screen.print(ui::messages::menu_title);
  show(ui::language() == ui::Language::pl && ui::languageCount == 3);
}

void pictures() {
  const int values[] = {0, 7};
  screen.print(ui::widgets::hbar(1, 1, 1));
  screen.print(ui::widgets::vbar(1, 1, 1));
  screen.print(ui::widgets::sparkline(values + 1, 1, 0, 7, 1));
  screen.print(ui::animations::ring.at(400));
  screen.print(ui::animations::ring.frame(0));
  screen.print(ui::widgets::big2(8, 0));
  screen.print(ui::widgets::big4("8"));
  show(ui::animations::ring.finished(600) && ui::animations::ring.frameCount == 2 &&
       ui::animations::ring.duration == 600 && ui::widgets::hbar.slots == 4 &&
       ui::glyphs::wide.columns == 2 && ui::glyphs::wide.rows == 1 && ui::glyphs::wide.slots == 2);
}

void repairs() {
  screen.print("paced");
  screen.invalidate();
  while (!screen.flush(8)) {
  }
  show(screen.recover());
  ui::Screen<Driver> other(driver);
  other.begin();
  other.keepCursor(true);
  other.print("driver");
  rig::checkpoint(other.recover());
}

void withoutScreen() {
  lcd.begin(20, 4);
  bool right = glyphc::upload(lcd, ui::sets::status) && glyphc::upload(driver, 3, ui::glyphs::grid);
  lcd.data(ui::codes::status::box);
  glyphc::place(lcd, 1, 0, ui::codes::status::wide);
  glyphc::place(driver, 3, 0, 3, ui::glyphs::grid);
  rig::checkpoint(right);
  ui::Encoder encoder;
  char codes[8];
  right = encoder.encode("€", codes) == 1 && encoder.encode("🔔", codes, sizeof codes) == 1 &&
          encoder.slotsUsed() == 2 && encoder.exact() && encoder.upload(lcd);
  lcd.data(codes[0]);
  encoder.reset();
  rig::checkpoint(right);
}

void setup() {
  lcd.begin(20, 4);
  screen.begin();
  text();
  layout();
  messages();
  pictures();
  repairs();
  withoutScreen();
  rig::finish();
}

void loop() {}
