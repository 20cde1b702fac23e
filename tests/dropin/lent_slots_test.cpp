// Letters borrow the slots that a sketch is not showing.
#include "dropin/module.h"

namespace glyphc::test {
namespace {

struct LentLetter {
  const char* text;
  uint8_t fallback;
};

// The jp ROM has none of these.
constexpr std::array<LentLetter, 13> lentLetters{{{"ą", 'a'},
                                                  {"ć", 'c'},
                                                  {"ę", 'e'},
                                                  {"ł", 'l'},
                                                  {"ń", 'n'},
                                                  {"ó", 'o'},
                                                  {"ś", 's'},
                                                  {"ź", 'z'},
                                                  {"ż", 'z'},
                                                  {"Ł", 'L'},
                                                  {"т", 'T'},
                                                  {"€", 'E'},
                                                  {"ế", 'e'}}};

// In the reference, these codes stand for the letters.
constexpr uint8_t firstStandIn = 0xB1;

const std::vector<Pattern>& dotsAlone() {
  static const std::vector<Pattern> all = [] {
    Module module;
    LiquidCrystal_I2C lcd = module.started();
    std::vector<Pattern> dots;
    for (const LentLetter& letter : lentLetters) {
      lcd.clear();
      lcd.print(letter.text);
      REQUIRE(module.glass.code(0, 0) < 8);
      dots.push_back(module.glass.cellDots(0, 0));
    }
    return dots;
  }();
  return all;
}

void writeLetters(LiquidCrystal_I2C& lcd, Reference& straight, std::mt19937& random) {
  const uint8_t column = random() % 40;
  const uint8_t row = random() % 2;
  lcd.setCursor(column, row);
  straight.lcd.setCursor(column, row);
  for (unsigned left = random() % 7; left > 0; --left) {
    const size_t index = random() % lentLetters.size();
    straight.lcd.write(static_cast<uint8_t>(firstStandIn + index));
    if (random() % 2 == 0) {
      lcd.print(lentLetters.at(index).text);
    } else {
      for (const char byte : std::string_view(lentLetters.at(index).text)) lcd.write(byte);
    }
  }
}

}  // namespace

TEST_CASE("every cell always shows its own dots, or its letter's fallback") {
  const std::vector<Pattern>& own = dotsAlone();
  Module module({40, 2});  // all of DDRAM is in sight
  LiquidCrystal_I2C lcd = module.started();
  Reference straight(module);
  straight.defineGlyphsWith(lcd);
  std::mt19937 seeds(24);
  int exact = 0;
  int fallen = 0;
  for (int call = 0; call < 3000; ++call) {
    std::mt19937 random(seeds());
    if (seeds() % 3 == 0) {
      writeLetters(lcd, straight, random);
    } else {
      makeCall(lcd, random, 40, 2, false);
      delay(2);  // as in the originals, command() does not wait for a Clear or a Home
      makeCall(straight.lcd, random, 40, 2, false);
    }
    lcd.command(LCD_DISPLAYCONTROL | LCD_DISPLAYON);
    straight.lcd.command(LCD_DISPLAYCONTROL | LCD_DISPLAYON);
    for (int cell = 0; cell < 80; ++cell) {
      const Pattern shown = module.glass.cellDots(cell % 40, cell / 40);
      const size_t index = straight.glass.code(cell % 40, cell / 40) - firstStandIn;
      const bool isLetter = index < lentLetters.size();
      if (isLetter && module.glass.code(cell % 40, cell / 40) == lentLetters.at(index).fallback) {
        ++fallen;
        continue;
      }
      exact += isLetter ? 1 : 0;
      const Pattern wanted = isLetter ? own[index] : straight.glass.cellDots(cell % 40, cell / 40);
      if (shown == wanted) continue;
      INFO("call " << call << ", cell " << cell);
      REQUIRE(shown == wanted);
    }
  }
  CHECK(exact > 1000);
  CHECK(fallen > 1000);
}

TEST_CASE("a sketch that defines eight glyphs and shows two gets six letters") {
  const std::vector<Pattern>& own = dotsAlone();
  Module module;
  LiquidCrystal_I2C lcd = module.started();
  Reference(module).defineGlyphsWith(lcd);
  lcd.home();
  lcd.print("\3\7ąćęłńóś");
  CHECK(module.glass.cellDots(0, 0) == Pattern{3, 31});
  CHECK(module.glass.cellDots(1, 0) == Pattern{7, 31});
  for (int i = 0; i < 6; ++i) CHECK(module.glass.cellDots(2 + i, 0) == own[i]);
  CHECK(module.glass.code(8, 0) == 's');
}

TEST_CASE("without a slot, a letter is its capital or a look-alike, or else its plain form") {
  Module module;
  LiquidCrystal_I2C lcd = module.started();
  lcd.print("ąćęłńóśź");
  lcd.setCursor(0, 1);
  lcd.print("тмвżŁé");
  CHECK(module.row(1) == "TMBzLe");
}

TEST_CASE("starting again after a loss of power loads the letters again") {
  const std::vector<Pattern>& own = dotsAlone();
  Module module;
  LiquidCrystal_I2C lcd = module.started();
  lcd.print("ą");
  module.glass.powerOn();
  lcd.init();
  lcd.print("ą");
  CHECK(module.glass.cellDots(0, 0) == own[0]);
}

TEST_CASE("two displays have slots of their own, and a copy is the same display") {
  const std::vector<Pattern>& own = dotsAlone();
  Module first;
  Module second;
  LiquidCrystal_I2C one = first.started();
  LiquidCrystal_I2C other = second.started();
  LiquidCrystal_I2C copy = one;
  one.print("ąćęł");
  other.print("żŁ");
  copy.print("ńóśźż");
  for (int i = 0; i < 8; ++i) CHECK(first.glass.cellDots(i, 0) == own[i]);
  CHECK(first.glass.code(8, 0) == 'z');
  CHECK(second.glass.cellDots(0, 0) == own[8]);
  CHECK(second.glass.cellDots(1, 0) == own[9]);
}

}  // namespace glyphc::test
