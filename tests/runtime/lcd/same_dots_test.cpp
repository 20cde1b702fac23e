// Random sketches run straight into the simulator and through an Lcd, and must show the same.
#include <random>

#include "driver_16x1.h"
#include "driver_16x2.h"
#include "driver_16x4.h"
#include "driver_20x4.h"
#include "drop_in.h"
#include "runtime/devices.h"
#include "runtime/driver_doubles.h"
#include "runtime/lcd/random_calls.h"
#include "support/catch.h"
#include "tall.h"
#include "variant_spelled.h"

namespace glyphc::test {
namespace {

struct StartingBus : WatchedBus {
  using WatchedBus::WatchedBus;
  void begin(uint8_t /*columns*/, uint8_t rows, bool tall = false) { lcd.begin(rows > 1, tall); }
};

template <class Tables, class Library, class Device>
void compareOn(Device& device, const sim::Lcd& through, const Rom& rom) {
  const Display& display = through.display();
  const int width = display.split ? display.size.columns / 2 : display.size.columns;
  const int rows = display.split ? 2 : display.size.rows;
  const bool anyColumn = detail::IsBus<Device>::value || LibraryTraits<Device>::takesAnyColumn;
  sim::Lcd straight(display, rom);
  Direct<Library> library(straight);
  Lcd<Tables, Device> lcd(device);
  if constexpr (Tables::tall()) {
    library.begin(width, rows, 4);
    lcd.begin(width, rows, 4);
  } else {
    library.begin(width, rows);
    lcd.begin(width, rows);
  }
  // What a slot holds before it is defined is chance, and no part of the promise.
  for (uint8_t slot = 0; slot < 8; ++slot) {
    std::array<uint8_t, 8> glyph{slot, 31};
    library.createChar(slot, glyph.data());
    lcd.createChar(slot, glyph.data());
  }
  std::mt19937 seeds(width * rows);
  for (int call = 0; call < 1500; ++call) {
    const std::mt19937 random(seeds());
    makeCall(library, random, width, rows, anyColumn);
    makeCall(lcd, random, width, rows, anyColumn);
    for (const auto phase : {sim::BlinkPhase::character, sim::BlinkPhase::block}) {
      if (through.dots(phase) == straight.dots(phase)) continue;
      INFO("call " << call << " on " << toString(display.size));
      REQUIRE(through.dots(phase) == straight.dots(phase));
    }
  }
  CHECK(lcd.exact());
}

template <class Tables>
void compareOnBus(const Display& display) {
  StartingBus bus(display);
  compareOn<Tables, doubles::LiquidCrystal>(bus, bus.lcd, *bus.rom);
}

template <class Tables, class Library>
void compareOnDriver(const Display& display) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd through(display, *rom);
  Library device(through);
  compareOn<Tables, Library>(device, through, *rom);
}

}  // namespace

TEST_CASE("a sketch without UTF-8 shows the same dots through an Lcd on a bus") {
  compareOnBus<drop_in::Tables>({.size = {16, 2}});
  compareOnBus<driver_20x4::Tables>({.size = {20, 4}});
  compareOnBus<driver_16x1::Tables>({.size = {16, 1}, .split = true});
  compareOnBus<tall::Tables>({.size = {tall::Tables::columns(), 1}, .cellHeight = tallCell});
  // The tables' size need not be the one that begin() is given.
  compareOnBus<variant_spelled::Tables>({.size = {16, 2}});
  compareOnBus<variant_spelled::Tables>({.size = {40, 1}});
}

TEST_CASE("a sketch without UTF-8 shows the same dots through an Lcd on its own library") {
  compareOnDriver<driver_16x4::Tables, doubles::LiquidCrystal>({.size = {16, 4}});
  compareOnDriver<driver_16x4::Tables, doubles::LiquidCrystal_I2C>({.size = {16, 4}});
  compareOnDriver<driver_20x4::Tables, doubles::Adafruit_LiquidCrystal>({.size = {20, 4}});
  compareOnDriver<driver_16x2::Tables, doubles::LiquidCrystal_PCF8574>({.size = {16, 2}});
}

}  // namespace glyphc::test
