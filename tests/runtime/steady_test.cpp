// Invariant 6: while a marquee scrolls, or a declared field changes, no other cell changes its
// dots.
#include <random>

#include "drop_in.h"
#include "examples/expected_dots.h"
#include "runtime/devices.h"
#include "steady.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

// The dots of a display, with an area blanked.
Picture dotsBeside(const WatchedBus& bus, Field area) {
  Picture dots = bus.lcd.dots();
  for (int i = 0; i < area.width * area.height; ++i) {
    dots.cell(area.column + i % area.width, area.row + i / area.width) = {};
  }
  return dots;
}

template <class Display>
void checkStillBeside(Display& display, WatchedBus& bus, Field area, const char* title) {
  std::set<std::vector<Pattern>> frames;
  std::optional<Picture> first;
  for (uint32_t step = 0; step < 70; ++step) {
    display.fill(area, marquee(title, step, 1));
    display.flush();
    if (!first) first = dotsBeside(bus, area);
    REQUIRE(dotsBeside(bus, area) == *first);
    frames.insert(bus.lcd.dots().cells);
  }
  CHECK(frames.size() > 20);
}

struct SteadyTables : steady::Tables {
  static constexpr bool hasFields = true;
};

template <uint8_t tag, uint8_t claim>
uint8_t fieldShare() {
  return tag << 4 | claim;
}

}  // namespace

TEST_CASE("a still row keeps its letters while the next one scrolls") {
  WatchedBus bus({.size = {20, 4}});
  const char* const title = "Щедрый вечер, южный бриз и жёлтые фонари у моря";
  const auto draw = [&](auto& display) {
    display.setCursor(0, 1);
    display.print("ВЛАДИМИР ВЫСОЦКИЙ");
    display.setCursor(0, 0);
    display.print("Эфир");
    checkStillBeside(display, bus, {6, 0, 14, 1, Align::left}, title);
  };
  SECTION("on a Screen") {
    steady::Screen<WatchedBus> screen(bus);
    draw(screen);
  }
  SECTION("on an Lcd") {
    steady::Lcd<WatchedBus> lcd(bus);
    draw(lcd);
  }
  const Picture expected = textDots({20, 4}, {"ЭФИP"});
  for (int x = 0; x < 4; ++x) CHECK(bus.lcd.cellDots(x, 0) == expected.cell(x, 0));
}

TEST_CASE("a still row keeps its accents while the next one scrolls, and shares them") {
  WatchedBus bus({.size = {16, 2}});
  drop_in::Screen<WatchedBus> screen(bus);
  screen.print("ćńóśźĆŃ");
  checkStillBeside(screen, bus, {0, 1, 16, 1, Align::left}, "Łąka, łęg i żółć, ŻĄĘ, ćma, koń");
  screen.fill({0, 1, 16, 1, Align::left}, marquee("koń, łoś, ćma, ósma", 0));
  screen.flush();
  CHECK(bus.lcd.dots() == textDots({16, 2}, {"ćńóśźĆŃ", "koń, łoś, ćma, ó"}));
  CHECK(screen.exact());
}

TEST_CASE("no declared field changes another, or the still text") {
  const std::array<DeclaredField, 3> fields{{{{0, 1, 10, 1, Align::left}, fieldShare<2, 2>},
                                             {{10, 1, 10, 1, Align::right}, fieldShare<3, 1>},
                                             {{7, 2, 8, 2, Align::left}, fieldShare<4, 2>}}};
  const std::array texts{"Нагрев",         "Ждём", "",        "Щи",  "ОК",
                         "Пуск через 5 с", "Ф",    "Юг, сад", "21°C"};
  std::mt19937 random(6);
  WatchedBus bus({.size = {20, 4}});
  Screen<SteadyTables, WatchedBus> screen(bus);
  screen.print("Цель и пыль\n\nЛюкс");
  for (const DeclaredField& field : fields) screen.wrap(field, "");
  screen.flush();
  for (int round = 0; round < 300; ++round) {
    const DeclaredField& field = fields[random() % fields.size()];
    const Picture before = dotsBeside(bus, field);
    const char* const text = texts[random() % texts.size()];
    field.height > 1 ? void(screen.wrap(field, text)) : void(screen.fill(field, text));
    screen.flush();
    INFO("round " << round << ": " << text);
    REQUIRE(dotsBeside(bus, field) == before);
  }
  screen.fill(fields[0], "ПЯТ");
  screen.flush();
  CHECK(bus.lcd.cellDots(1, 1) == textDots({1, 1}, {"Я"}).cell(0, 0));
}

TEST_CASE("big digits are aligned and padded in every row of their field") {
  WatchedBus bus({.size = {20, 4}});
  WatchedBus plain({.size = {20, 4}});
  steady::Screen<WatchedBus> screen(bus);
  steady::Screen<WatchedBus> direct(plain);
  screen.fill({0, 1, 12, 2, Align::right}, steady::widgets::big2(888));
  screen.fill({0, 1, 12, 2, Align::right}, steady::widgets::big2(4));
  direct.setCursor(9, 1);
  direct.print(steady::widgets::big2(4));
  screen.flush();
  direct.flush();
  CHECK(bus.lcd.dots() == plain.lcd.dots());
}

}  // namespace glyphc::test
