#include "glyphc/buses/backpack.h"
#include "runtime/faults/buses.h"
#include "support/catch.h"
#include "support/presets.h"

namespace glyphc::test {
namespace {

// Every kind of wait, and every change of RS, on two lines.
template <class Device>
void exercise(Device& device) {
  device.command(0x40);
  for (const uint8_t row : {1, 2, 4, 8, 16, 8, 4, 21}) device.data(row);
  device.command(0x01);
  for (const char code : std::string("Hello, world")) device.data(code);
  device.command(0x02);
  device.command(0xC1);
  device.data(0);
}

void checkExercise(AnyBus& bus, testing::Display& lcd, const testing::Bench& bench) {
  REQUIRE(bus.begin(16, 2, false));
  REQUIRE(lcd.shows(0, ""));
  exercise(bus);
  REQUIRE(bus.commit());
  REQUIRE(bench.violations() == noViolations);
  REQUIRE(lcd.shows(0, "Hello, world"));
  REQUIRE(lcd.dots(1, 1) == "....#\n...#.\n..#..\n.#...\n#....\n.#...\n..#..\n#.#.#\n");
  REQUIRE(bench.backlight());
}

void checkOnEveryPreset(const BusCase& kind, uint32_t oscillatorHz) {
  for (const Display& preset : datasheetPresets()) {
    CAPTURE(kind.name, oscillatorHz, preset.name);
    testing::Display lcd(preset.name);
    const auto bench = kind.bench(lcd, oscillatorHz);
    checkExercise(*kind.make(*bench, 0), lcd, *bench);
  }
}

TEST_CASE("from power-on, every bus keeps every module's timing, also with a slow oscillator") {
  const BusCase kind = GENERATE(from_range(defaultBuses()));
  checkOnEveryPreset(kind, GENERATE(350'000U, 270'000U, +slowOscillatorHz));
}

TEST_CASE("a bus that is set for 270 kHz keeps every module's timing at 270 kHz") {
  checkOnEveryPreset(GENERATE(from_range(nominalBuses())), 270'000);
}

TEST_CASE("a timed bus is caught on a module that is slower than it allows for") {
  const BusCase kind = defaultBuses().front();
  testing::Display lcd("16x2");
  const auto bench = kind.bench(lcd, 180'000);
  const auto bus = kind.make(*bench, 0);
  bus->begin(16, 2, false);
  exercise(*bus);
  CHECK(bench->violations().at(0).kind == testing::Limit::busy);
}

TEST_CASE("a backpack keeps the timing at any clock that the sketch sets") {
  for (const BusCase& kind : defaultBuses()) {
    if (!kind.backpack) continue;
    testing::Display lcd("16x2");
    const auto bench = kind.bench(lcd, slowOscillatorHz);
    const auto bus = kind.make(*bench, 0);
    bus->begin(16, 2, false);
    for (const uint32_t hertz : {400'000, 10'000, 1'000'000, 3'400'000}) {
      CAPTURE(kind.name, hertz);
      bench->setI2cClock(hertz);
      exercise(*bus);
      REQUIRE(bus->commit());
      REQUIRE(bench->violations() == noViolations);
      REQUIRE(lcd.shows(0, "Hello, world"));
    }
  }
}

// As on the ESP32.
struct WireThatTells : StrictWire {
  using StrictWire::StrictWire;
  void setClock(uint32_t to) { StrictWire::setClock(hertz = to); }
  uint32_t getClock() const { return hertz; }

  uint32_t hertz = 0;
};

// As on Linux.
struct WireOfFixedClock : StrictWire {
  using StrictWire::StrictWire;
  void begin() = delete;
  void setClock(uint32_t) = delete;
};

template <class Wire>
using UsualBackpack = Pcf8574<Wire, CommonMap, detail::wire::usualKilohertz<Wire>(0),
                              SlowOscillator, testing::BenchDelay>;

TEST_CASE("a backpack gives a faster clock back to the sketch, and keeps to a slower one") {
  const uint32_t hertz = GENERATE(400'000, 20'000);
  testing::Display lcd("16x2");
  testing::Bench bench(lcd, testing::backpacks::common, slowOscillatorHz);
  WireThatTells wire(bench);
  UsualBackpack<WireThatTells> bus(wire, 0x27, testing::BenchDelay(bench));
  bus.begin(16, 2);
  wire.setClock(hertz);
  uint32_t during = 0;
  bench.after(3, [&] { during = wire.hertz; });
  exercise(bus);
  CHECK(bus.commit());
  CHECK(bench.violations() == noViolations);
  CHECK(during == (hertz > 100'000 ? 100'000 : hertz));
  CHECK(wire.hertz == hertz);
}

TEST_CASE("a backpack allows for any clock if it cannot set one") {
  testing::Display lcd("16x2");
  testing::Bench bench(lcd, testing::backpacks::common, slowOscillatorHz);
  bench.setI2cClock(GENERATE(100'000, 400'000, 3'400'000));
  WireOfFixedClock wire(bench);
  UsualBackpack<WireOfFixedClock> bus(wire, 0x27, testing::BenchDelay(bench));
  bus.begin(16, 2);
  exercise(bus);
  CHECK((bus.commit() && lcd.shows(0, "Hello, world")));
  CHECK(bench.violations() == noViolations);
}

struct ProcessorReset {};

// Returns false if the byte was through before that step.
bool resetDuringByte(const BusCase& kind, testing::Bench& bench, bool isData, uint8_t value,
                     uint64_t step) {
  const auto bus = kind.make(bench, slowAccessNs);
  bus->begin(16, 2, false);
  bench.after(step, [] { throw ProcessorReset{}; });
  try {
    isData ? bus->data(value) : bus->command(value);
    bus->commit();
  } catch (const ProcessorReset&) {
    return true;
  }
  return false;
}

TEST_CASE("every bus starts after a reset at any step of a byte, whatever nibble is pending") {
  const BusCase kind = GENERATE(from_range(defaultBuses()));
  testing::Display lcd("16x2");  // the strictest timing of all presets
  for (const bool isData : {false, true}) {
    for (int nibble = 0; nibble < 16; ++nibble) {
      uint64_t step = 0;
      for (;; ++step) {
        CAPTURE(kind.name, isData, nibble, step);
        const auto bench = kind.bench(lcd, slowOscillatorHz);
        if (!resetDuringByte(kind, *bench, isData, nibble << 4 | 0x1, step)) break;
        checkExercise(*kind.make(*bench, slowAccessNs), lcd, *bench);
      }
      REQUIRE(step >= 2);
    }
  }
}

}  // namespace
}  // namespace glyphc::test
