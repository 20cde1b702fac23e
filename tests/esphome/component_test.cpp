// The ESPHome component, over a stand-in for ESPHome, on the simulator's wires and clock.
#include <array>
#include <functional>

#include "esphome/components/glyphc_base/menu.h"
#include "esphome/components/glyphc_gpio/gpio_display.h"
#include "esphome/components/glyphc_pcf8574/pcf8574_display.h"
#include "kitchen.h"
#include "support/catch.h"
#include "testing/glyphc_testing.h"

// As in the code that ESPHome generates, a lambda comes after the headers.
#include "compat/v3/packages/lambda.h"

namespace {
glyphc::testing::Bench* theBench = nullptr;
}

uint32_t esphome::millis() { return theBench->nowNs() / 1'000'000; }
uint32_t esphome::micros() { return theBench->nowNs() / 1000; }
void esphome::delayMicroseconds(uint32_t us) { theBench->wait(us * 1000ULL); }
esphome::i2c::ErrorCode esphome::i2c::I2CDevice::write(const uint8_t* data, size_t size) {
  return theBench->i2cWrite(0x27, {data, data + size}) ? ERROR_OK : ERROR_NOT_ACKNOWLEDGED;
}

namespace glyphc::test {
namespace {

using Tables20x4 = esphome::glyphc_base::Ready<20, 4, RomJp>;
using Rows = std::array<uint8_t, 8>;

constexpr Rows stairs{0b10000, 0b11000, 0b11100, 0b11110, 0, 0, 0, 0b00001};
constexpr Rows posts{0b10001, 0b10001, 0, 0, 0, 0, 0, 0b10101};

// As the simulator writes a cell.
std::string art(const uint8_t* rows) {
  std::string text;
  for (int y = 0; y < 8; ++y) {
    for (int x = 4; x >= 0; --x) text += (rows[y] >> x & 1) != 0 ? '#' : '.';
    text += '\n';
  }
  return text;
}

// A device with a backpack, by default at ESPHome's 50 kHz.
template <class Source = Tables20x4, uint16_t kilohertz = 100>
struct Node {
  explicit Node(const char* size = "20x4", uint32_t hertz = 50'000) : glass(size, "jp") {
    theBench = &bench;
    bench.setI2cClock(hertz);
  }

  template <class Lambda>
  void show(Lambda lambda) {
    lcd.setWriter(lambda);
    if (bench.nowNs() == 0) lcd.setup();
    update();
  }

  // An update, and the loops until the display is quiet. Returns the time that they took.
  double update() {
    double total = timed([&] { lcd.update(); });
    for (double ms = total; ms > 0; total += ms) ms = timed([&] { lcd.loop(); });
    return total;
  }

  void run(int ms) {
    for (const uint64_t end = bench.nowNs() + ms * 1'000'000ULL; bench.nowNs() < end;) {
      bench.wait(16'000'000);
      timed([&] { lcd.loop(); });
    }
  }

  double timed(const std::function<void()>& call) {
    const uint64_t start = bench.nowNs();
    call();
    const double ms = static_cast<double>(bench.nowNs() - start) / 1e6;
    longestMs = std::max(longestMs, ms);
    return ms;
  }

  testing::Display glass;
  testing::Bench bench{glass, testing::backpacks::common, 190'000};
  esphome::glyphc_pcf8574::Pcf8574Display<Source, kilohertz> lcd;
  double longestMs = 0;
};

// The dots that the runtime shows for rows of UTF-8, which its own tests cover.
std::string dotsOf(const char* text) {
  testing::Display glass("20x4", "jp");
  Screen<Tables20x4::Tables, testing::Display> screen(glass);
  screen.print(text);
  screen.flush();
  return glass.dots();
}

struct BenchPin : esphome::GPIOPin {
  void setup() override {}
  void digital_write(bool high) override {
    testing::Pins pins = theBench->pins();
    if (line != nullptr) pins.*line = high;
    pins.data = high ? pins.data | mask : pins.data & ~mask;
    theBench->wait(accessNs);
    theBench->setPins(pins);
  }

  bool testing::Pins::*line = nullptr;
  uint8_t mask = 0;
  uint32_t accessNs = 0;
};

}  // namespace

TEST_CASE("text is placed as by ESPHome's driver, and raw codes stay raw") {
  Node node;
  node.show([](auto& it) {
    it.printf("%d\xDF%c\\", 21, 'C');
    it.print(17, 0, std::string("runs on\nnext"));
    it.strftime(15, 3, "%H:%M:%S", esphome::ESPTime{{.tm_min = 5, .tm_hour = 7}});
    it.print(0, 3, "B\xC3\xBA\xBB");
    it.print(0, 4, "off");
    it.print(255, 255, "off");
  });
  CHECK(node.glass.shows(0, "21°C¥            run"));
  CHECK(node.glass.shows(1, "s on"));
  CHECK(node.glass.shows(2, "next"));
  CHECK(node.glass.shows(3, "Bﾃｺｻ           07:05"));
  CHECK(node.bench.violations().empty());
}

TEST_CASE("UTF-8 in any script takes a cell for each character") {
  Node node;
  node.show([](auto& it) {
    it.print(18, 0, "Łódź");
    it.printf(0, 2, "%s", "Да");
    it.print(17, 2, "שלום");
  });
  CHECK(node.glass.dots() == dotsOf("                  Łó\ndź\nДа               שלו"));
  CHECK(node.lcd.width("Łódź 21°C") == 9);
}

TEST_CASE("user characters show beside letters, and loadchar changes them where they are") {
  Node node;
  node.lcd.setUserCharacter(0, {stairs.begin(), stairs.end()});
  node.show([](auto& it) {
    it.print("\x08ż\x03\x03");
    it.print(3, 0, "x");
    it.loadchar(3, posts.data());
  });
  CHECK(node.glass.dots(0, 0) == art(stairs.data()));
  CHECK(node.glass.dots(2, 0) == art(posts.data()));
  CHECK(node.glass.code(3, 0) == 'x');
  CHECK(node.lcd.screen().exact());
  CHECK(node.update() == 0);
  node.lcd.loadchar(0, posts.data());
  node.run(50);
  CHECK(node.glass.dots(0, 0) == art(posts.data()));
}

TEST_CASE("the component sends only what differs, and no call blocks for long") {
  Node node;
  const char* song = "Łódź nocą\nKult\nPolska";
  int level = 0;
  node.show([&](auto& it) {
    it.print(song);
    it.print(0, 3, it.hbar(level, 100, 20));
  });
  CHECK(node.update() == 0);
  double total = 0;
  for (level = 1; level <= 20; ++level) total += node.update();
  CHECK(total / 20 <= 8);
  song = "Группа крови на рукаве, мой порядковый номер на рукаве";
  node.update();
  CHECK(node.longestMs <= 15);
  CHECK(node.bench.violations().empty());
}

TEST_CASE("the background refresh heals cells and glyphs, and never changes a sound display") {
  Node node;
  node.show([](auto& it) { it.print("Łódź\n\n\n                 end"); });
  const std::string sound = node.glass.dots();
  for (int i = 0; i < 40; ++i) {
    node.run(250);
    REQUIRE(node.glass.dots() == sound);
  }
  node.glass.command(0x01);
  node.glass.command(0x40);
  for (int i = 0; i < 64; ++i) node.glass.data(0b10101);
  node.run(10'000);
  CHECK(node.glass.dots() == sound);
  CHECK(node.longestMs <= 15);
}

TEST_CASE("a display that is plugged in late, or again, starts with its backlight as it was set") {
  Node node;
  node.bench.powerOff();
  node.lcd.no_backlight();
  node.show([](auto& it) { it.print("Łódź"); });
  for (int replug = 0; replug < 2; ++replug) {
    node.bench.powerOff();
    node.run(3000);
    CHECK(node.lcd.status_has_warning());
    node.bench.powerOn();
    node.run(2000);
    CHECK(node.glass.dots() == dotsOf("Łódź"));
    CHECK(!node.lcd.status_has_warning());
    CHECK(!node.bench.backlight());
  }
  node.lcd.backlight();
  CHECK(node.bench.backlight());
}

TEST_CASE("display() and an update at shutdown need no loop") {
  Node node;
  node.show([](auto& it) { it.print("a longer text than one piece"); });
  node.lcd.clear();
  node.lcd.print("Aktualizacja żółwia");
  node.lcd.display();
  CHECK(node.glass.dots() == dotsOf("Aktualizacja żółwia"));
  node.lcd.on_shutdown();
  node.lcd.update();
  CHECK(node.glass.shows(1, "ne piece"));
}

TEST_CASE("a marquee scrolls between updates, and a new text starts from its beginning") {
  Node node;
  std::string title = "abcdefghijklmnopqrstuvwxyz";
  node.show([&](auto& it) { it.marquee(2, 0, title, 4); });
  std::string firsts;
  for (int i = 0; i < 100; ++i) {
    if (!firsts.ends_with(node.glass.row(0)[2])) firsts += node.glass.row(0)[2];
    node.run(32);
  }
  CHECK_THAT(firsts, StartsWith("abcde"));
  title = "0123456789";
  node.update();
  CHECK(node.glass.shows(0, "  0123"));
}

TEST_CASE("a lambda has icons, inverse text, big text and wrapping") {
  Node node;
  node.show([](auto& it) {
    it.print(icons::bell);
    it.print(1, 0, inverse("-"));
    it.wrap(10, 0, 10, 2, "several short words", 1);
    it.print(0, 2, it.big2(1));
  });
  const Rows bell{0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0b11111, 0, 0b00100};
  const Rows minus{31, 31, 31, 0, 31, 31, 31, 31};
  CHECK(node.glass.dots(0, 0) == art(bell.data()));
  CHECK(node.glass.dots(1, 0) == art(minus.data()));
  CHECK_THAT(node.glass.row(0), EndsWith("words     "));
  CHECK(node.glass.code(1, 3) != ' ');
}

TEST_CASE("the third release's lambda shows what it did") {
  Node node;
  node.show([](auto& it) { everyCall(it); });
  CHECK(node.glass.dots() == dotsOf("Łódź 4 cells\ntwo\nseoul\n21"));
}

TEST_CASE("a menu cuts its labels and values by cells") {
  namespace base = esphome::display_menu_base;
  Node node;
  esphome::glyphc_base::Menu menu;
  menu.set_display(&node.lcd);
  menu.set_dimensions(20, 4);
  menu.set_mark_selected('>');
  menu.set_mark_submenu(0x7E);
  menu.set_mark_back('^');
  menu.items = {{base::MENU_ITEM_SELECT, "Głośność", "pół"},
                {base::MENU_ITEM_MENU, "Głośność głośności głośnika", ""},
                {base::MENU_ITEM_SELECT, "Głos", "półgłośno, półgłośno"},
                {base::MENU_ITEM_BACK, "Wróć", ""}};
  node.show([&](auto& /*it*/) { menu.draw(); });
  CHECK(node.glass.dots() == dotsOf(">Głośność     [pół]\n"
                                    " Głośność głośności→\n"
                                    " Gł [półgłośno, pó]\n"
                                    " Wróć              ^"));
}

TEST_CASE("a project's header serves in place of the ready tables, also at 400 kHz") {
  Node<esphome::glyphc_base::Project<16, 2, kitchen::Tables>, 400> node("16x2", 400'000);
  node.show([](auto& it) {
    it.print(kitchen::screens::home);
    it.screen().fill(kitchen::fields::home::temp, 180);
  });
  CHECK(node.glass.shows(0, "Piec  180°C"));
  CHECK(node.bench.violations().empty());
}

TEMPLATE_TEST_CASE_SIG("on pins, slow ones too, no call blocks for long", "",
                       ((uint8_t lines), lines), 4, 8) {
  const uint32_t accessNs = GENERATE(100, 200'000);
  testing::Display glass("20x4", "jp");
  testing::Bench bench(glass, 190'000);
  theBench = &bench;
  std::array<BenchPin, 2 + lines> pins;
  pins[0].line = &testing::Pins::rs;
  pins[1].line = &testing::Pins::enable;
  std::vector<esphome::GPIOPin*> data;
  for (int i = 0; i < lines; ++i) {
    pins[2 + i].mask = 1 << (8 - lines + i);
    data.push_back(&pins[2 + i]);
  }
  for (BenchPin& pin : pins) pin.accessNs = accessNs;
  esphome::glyphc_gpio::GpioDisplay<Tables20x4, lines> lcd(&pins[0], &pins[1], nullptr, data);
  lcd.setWriter([](auto& it) { it.print("Łódź\nМир"); });
  lcd.setup();
  for (int call = 0; call < 400; ++call) {
    bench.wait(16'000'000);
    const uint64_t start = bench.nowNs();
    call == 0 ? lcd.update() : lcd.loop();
    REQUIRE(bench.nowNs() - start <= 15'000'000);
  }
  CHECK(glass.dots() == dotsOf("Łódź\nМир"));
  CHECK(bench.violations().empty());
}

}  // namespace glyphc::test
