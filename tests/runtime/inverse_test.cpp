// Inverse text, and bars from zero.
#include <climits>
#include <cmath>
#include <limits>

#include "examples/expected_dots.h"
#include "inverted.h"
#include "inverted_field.h"
#include "inverted_tall.h"
#include "runtime/devices.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

// Wherever a row of `marks` has a '^', that cell of the text is inverted.
Picture markedDots(const std::vector<std::string>& rows, const std::vector<std::string>& marks) {
  Picture dots = textDots({16, 4}, rows);
  for (size_t row = 0; row < marks.size(); ++row) {
    for (size_t column = 0; column < marks[row].size(); ++column) {
      if (marks[row][column] != '^') continue;
      for (int y = 0; y < shortCell; ++y) dots.cells[row * 16 + column][y] ^= fullRow;
    }
  }
  return dots;
}

template <class Check>
void onScreenAndLcd(Check check) {
  WatchedBus bus;
  SECTION("on a Screen") {
    inverted::Screen<WatchedBus> screen(bus);
    check(screen, bus);
  }
  SECTION("on an Lcd") {
    inverted::Lcd<WatchedBus> lcd(bus);
    check(lcd, bus);
  }
}

// The dots that a bar lights in the top row, from the first to the one past the last.
template <class Drawn>
std::pair<int, int> litBy(const Drawn& bar) {
  WatchedBus bus;
  inverted::Screen<WatchedBus> screen(bus);
  screen.print(bar);
  screen.flush();
  const Picture dots = bus.lcd.dots();
  std::vector<int> lit;
  for (int x = 0; x < dots.width(); ++x) {
    if (dots.dot(x, 0)) lit.push_back(x);
  }
  if (lit.empty()) return {};
  CHECK(std::ssize(lit) == lit.back() + 1 - lit.front());
  return {lit.front(), lit.back() + 1};
}

}  // namespace

TEST_CASE("inverse turns over the cells of text and numbers, and no others") {
  onScreenAndLcd([](auto& display, WatchedBus& bus) {
    const std::string word = "Öl a";
    display.print("<");
    display.print(inverse(word));
    display.print(inverse(26, 16));
    display.print(">");
    display.setCursor(14, 1);
    display.print(inverse("la\n1"));
    CHECK(display.fill(Field{0, 3, 4, 1, Align::right}, inverse(11)));
    CHECK_FALSE(display.fill(Field{5, 3, 2, 1, Align::left}, inverse(111)));
    display.flush();
    CHECK(bus.lcd.dots() == markedDots({"<Öl a1A>", "              la", "1", "  11 ##"},
                                       {" ^^^^^^", "              ^^", "^", "  ^^"}));
    CHECK(bus.lcd.code(3, 0) == 0xFF);
  });
}

TEST_CASE("inverse turns over a glyph, and twice is plain") {
  onScreenAndLcd([](auto& display, WatchedBus& bus) {
    display.print(inverse(inverted::glyphs::step));
    display.print(inverse(inverse('x')));
    display.flush();
    CHECK(bus.lcd.cellDots(0, 0) == Pattern{30, 28, 24, 16, 31, 31, 31, 31});
    CHECK(bus.lcd.cellDots(1, 0) == textDots({1, 1}, {"x"}).cells[0]);
  });
}

TEST_CASE("text that has too many characters to invert stays plain, with its accents") {
  onScreenAndLcd([](auto& display, WatchedBus& bus) {
    display.print(inverse("ABCDEFGHIJKLMNOP\nQRSÄ\n"));
    display.setCursor(0, 2);
    display.print(inverse("123456789"));
    display.flush();
    CHECK(bus.lcd.dots() == markedDots({"ABCDEFGHIJKLMNOP", "QRSÄ", "123456789"}, {}));
  });
}

TEST_CASE("a declared field inverts its text with the free slots, or leaves it whole") {
  WatchedBus bus;
  inverted_field::Screen<WatchedBus> screen(bus);
  screen.print(inverted_field::screens::home);
  // The title takes two slots and the field claims four, so six can be had.
  const std::pair<std::string, std::string> items[] = {
      {"Thé ver", "^^^^^^^"}, {"Heřmánkový", ""}, {"Zelený", "^^^^^^"}, {"Thé noir", ""}};
  for (const auto& [text, marks] : items) {
    CHECK(screen.fill(inverted_field::fields::home::item, inverse(text)));
    screen.flush();
    CHECK(bus.lcd.dots() == markedDots({"Čaj è", text}, {"", marks}));
  }
}

TEST_CASE("on an Lcd, a declared field inverts within its claim") {
  WatchedBus bus;
  inverted_field::Lcd<WatchedBus> lcd(bus);
  lcd.print(inverted_field::screens::home);
  lcd.fill(inverted_field::fields::home::item, inverse("Thé noir"));
  CHECK(bus.lcd.dots() == markedDots({"Čaj è", "Thé noir"}, {}));
  lcd.fill(inverted_field::fields::home::item, inverse("Thé"));
  CHECK(bus.lcd.dots() == markedDots({"Čaj è", "Thé"}, {"", "^^^"}));
}

TEST_CASE("a screen's inverse text shares its slots with that of firmware") {
  onScreenAndLcd([](auto& display, WatchedBus& bus) {
    display.print(inverted::screens::menu);
    display.setCursor(0, 1);
    display.print(inverse("teS1234"));
    display.flush();
    CHECK(bus.lcd.dots() == markedDots({"Set ä it", "teS1234"}, {"^^^^^", "^^^^^^^"}));
  });
}

TEST_CASE("an inverse marquee leaves still cells their slots") {
  WatchedBus bus;
  inverted::Screen<WatchedBus> screen(bus);
  screen.setCursor(0, 1);
  screen.print(inverse("xyz"));
  screen.print("Ä");
  const Picture still = markedDots({"", "xyzÄ"}, {"", "^^^"});
  for (uint32_t step = 0; step < 30; ++step) {
    screen.setCursor(0, 0);
    screen.print(inverse(marquee("ABCDEFGHIJKLMNOPQRTUVW", step, 1)));
    screen.flush();
    for (int x = 0; x < 4; ++x) REQUIRE(bus.lcd.cellDots(x, 1) == still.cell(x, 1));
    REQUIRE((bus.lcd.code(0, 0) < 8 || bus.lcd.code(0, 0) == 0xFF));
  }
}

TEST_CASE("inverse letters and bars from the top fill all ten rows of a tall cell") {
  WatchedBus bus({.size = {8, 1}, .cellHeight = tallCell});
  inverted_tall::Screen<WatchedBus> screen(bus);
  screen.print("TЖ");
  screen.print(inverse("TЖ"));
  screen.print(inverted_tall::widgets::vbar(-3, -10, 0, 1));
  screen.flush();
  for (int y = 0; y < tallCell; ++y) {
    for (int x = 0; x < 2; ++x)
      CHECK(bus.lcd.cellDots(x + 2, 0)[y] == (bus.lcd.cellDots(x, 0)[y] ^ fullRow));
    CHECK(bus.lcd.cellDots(4, 0)[y] == (y < 3 ? fullRow : 0));
  }
}

TEST_CASE("a bar grows from zero, wherever that lies") {
  using inverted::widgets::hbar;
  using Lit = std::pair<int, int>;
  for (int value = -45; value <= 45; ++value) {
    const int end = 40 + std::clamp(value, -40, 40);
    CHECK(litBy(hbar(value, -40, 40, 16)) ==
          (value == 0 ? Lit() : Lit(std::min(end, 40), std::max(end, 40))));
  }
  CHECK(litBy(hbar(-7, -50, 0, 10)) == Lit(43, 50));
  CHECK(litBy(hbar(-67, -110, -60, 10)) == Lit(43, 50));
  CHECK(litBy(hbar(-59, -110, -60, 10)) == Lit());
  CHECK(litBy(hbar(27U, 20U, 70U, 10)) == Lit(0, 7));
  CHECK(litBy(hbar(19U, 20U, 70U, 10)) == Lit());
  CHECK(litBy(hbar(-10, -10, 30, 8)) == Lit(0, 10));
  CHECK(litBy(hbar(-1, -1, 1000, 8)) == Lit(0, 5));
  CHECK(litBy(hbar(-2, -5, 5, 1)) == Lit(3, 5));
  CHECK(litBy(hbar(1, 5, -5, 8)) == Lit());
  CHECK(litBy(hbar(1, -5, 5, 0)) == Lit());
}

TEST_CASE("a bar from zero takes the whole range of every type") {
  using inverted::widgets::hbar;
  using Lit = std::pair<int, int>;
  constexpr double most = std::numeric_limits<double>::max();
  CHECK(litBy(hbar(LLONG_MIN / 2, LLONG_MIN, LLONG_MAX, 8)) == Lit(10, 20));
  CHECK(litBy(hbar(ULLONG_MAX, LLONG_MIN, ULLONG_MAX, 9)) == Lit(15, 45));
  CHECK(litBy(hbar(-5, -10, 10UL, 8)) == Lit(10, 20));
  CHECK(litBy(hbar(-0.7F, -1, 1, 4)) == Lit(3, 10));
  CHECK(litBy(hbar(most / 2, -most, most, 8)) == Lit(20, 30));
  CHECK(litBy(hbar(std::nan(""), -1, 1, 8)) == Lit());
}

}  // namespace glyphc::test
