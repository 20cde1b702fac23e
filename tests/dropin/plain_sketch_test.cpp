// A sketch that prints no UTF-8 shows through the one-line library what it showed before.
#include "dropin/module.h"

namespace glyphc::test {
namespace {

template <class Library>
void compareRandomCalls(Library& lcd, Module& module) {
  const Size size = module.glass.display().size;
  Reference straight(module);
  straight.defineGlyphsWith(lcd);
  std::mt19937 seeds(size.cells());
  for (int call = 0; call < 1000; ++call) {
    const std::mt19937 random(seeds());
    makeCall(straight.lcd, random, size.columns, size.rows, true);
    makeCall(lcd, random, size.columns, size.rows, true);
    delay(2);  // as in the originals, command() does not wait for a Clear or a Home
    for (const auto phase : {sim::BlinkPhase::character, sim::BlinkPhase::block}) {
      if (module.glass.dots(phase) == straight.glass.dots(phase)) continue;
      INFO("call " << call);
      REQUIRE(module.glass.dots(phase) == straight.glass.dots(phase));
    }
  }
}

}  // namespace

TEST_CASE("random calls show the same dots on four lines") {
  Module module(GENERATE(Size{16, 4}, Size{40, 1}));
  LiquidCrystal lcd(Module::rs, module.id, 4, 5, 6, 7);
  lcd.begin(module.glass.display().size.columns, module.glass.display().size.rows);
  compareRandomCalls(lcd, module);
  CHECK(module.connector.violations().empty());
}

TEST_CASE("random calls show the same dots on eight lines") {
  Module module;
  LiquidCrystal lcd(Module::rs, Module::rw, module.id, 0, 1, 2, 3, 4, 5, 6, 7);
  lcd.begin(16, 2);
  compareRandomCalls(lcd, module);
  CHECK(module.connector.violations().empty());
}

TEST_CASE("with a backlight pin, it waits for begin() and then keeps a faster pace") {
  Module module;
  LiquidCrystal lcd(Module::rs, module.id, 4, 5, 6, 7, Module::light, POSITIVE);
  CHECK(module.glass.bytesWritten() == 0);
  CHECK(!module.isLit);
  lcd.begin(16, 2);
  CHECK(module.isLit);
  const uint64_t before = board.ns;
  lcd.write('x');
  CHECK(board.ns - before < 79'000);  // NewLiquidCrystal's time on an Uno
  lcd.clear();
  compareRandomCalls(lcd, module);
  CHECK(module.connector.violations().empty());
}

TEST_CASE("random calls show the same dots on the usual backpack, which starts dark") {
  Module module({20, 4});
  LiquidCrystal_I2C lcd = module.started();
  compareRandomCalls(lcd, module);
  CHECK(module.connector.violations().empty());
  CHECK(!module.isLit);
}

TEST_CASE("random calls show the same dots through a pin map, which starts lit") {
  Module module({16, 4}, sim::backpacks::mjkdz);
  LiquidCrystal_I2C lcd(module.id, 4, 5, 6, 0, 1, 2, 3, 7, NEGATIVE);
  lcd.begin(16, 4);
  compareRandomCalls(lcd, module);
  CHECK(module.isLit);
}

TEST_CASE("println shows its two codes, and text after createChar goes into the next glyph") {
  Module module;
  LiquidCrystal_I2C lcd = module.started();
  const std::array<uint8_t, 8> first{1, 2, 3};
  lcd.createChar(2, first.data());
  lcd.createChar(5, first.data());
  lcd.createChar(4, first.data());
  lcd.print("AB");
  lcd.home();
  lcd.println("x");
  CHECK(module.glass.code(0, 0) == 'x');
  CHECK(module.glass.cellDots(1, 0) == Pattern{'A' & 31, 'B' & 31, 3});
  CHECK(module.glass.cellDots(2, 0) == Pattern{1, 2, 3});
}

TEST_CASE("a row past the end goes where each original puts it") {
  const auto rowAfter = [](auto lcd, const Module& module) {
    lcd.begin(16, 2);
    lcd.setCursor(0, 2);
    lcd.print("2");
    lcd.setCursor(1, 3);
    lcd.print("3");
    return module.row(0) + "|" + module.row(1);
  };
  Module pins;
  CHECK(rowAfter(LiquidCrystal(Module::rs, pins.id, 4, 5, 6, 7), pins) == "|23");
  Module usual;
  CHECK(rowAfter(LiquidCrystal_I2C(usual.id, 16, 2), usual) == "| 3");
  Module mapped;
  CHECK(rowAfter(LiquidCrystal_I2C(mapped.id, 2, 1, 0, 4, 5, 6, 7), mapped) == "|23");
}

}  // namespace glyphc::test
