#include <vector>

#include "builtin/rom_table.h"
#include "glyphc/buses/backpack.h"
#include "glyphc/buses/parallel.h"
#include "sim/i2c_bus.h"
#include "support/catch.h"
#include "support/presets.h"

namespace glyphc::test::buses {
namespace {

// A module and a clock. Only delays and I2C bytes take time, as on a processor without limits.
struct Module {
  Module(const Display& display, uint32_t oscillatorHz)
      : lcd(display, *rom), connector(lcd, {.oscillatorHz = oscillatorHz}) {}

  std::string row(int index, int length) const {
    std::string codes;
    for (int column = 0; column < length; ++column) codes += char(lcd.code(column, index));
    return codes;
  }

  builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd;
  sim::PinInterface connector;
  sim::Pins pins;
  uint64_t nowNs = 0;
  bool lit = false;
  bool plugged = true;
};

struct ModuleDelay {
  void delayNanoseconds(uint32_t ns) const { module->nowNs += ns; }
  Module* module;
};

template <uint8_t lines>
struct ModulePins : ModuleDelay {
  static constexpr uint8_t width = lines;

  void begin(bool lit) {
    setEnable(false);
    setReading(false);
    setBacklight(lit);
  }
  void setRs(bool high) { change(module->pins.rs, high); }
  void setEnable(bool high) { change(module->pins.enable, high); }
  void setReading(bool on) { change(module->pins.rw, on); }
  void setData(uint8_t value) { change(module->pins.data, width == 8 ? value : value | 0x0F); }
  void setBacklight(bool lit) { module->lit = lit; }
  bool readD7() const { return module->connector.output().value_or(0xFF) & 0x80; }

  template <class Line, class Level>
  void change(Line& line, Level level) {
    line = level;
    if (module->plugged) module->connector.change(module->pins, module->nowNs);
  }
};

template <class Tested, uint8_t width>
struct Wired : Module {
  using Module::Module;
  bool backlight() const { return lit; }

  Tested bus{ModulePins<width>{{this}}};
};

// Arduino's TwoWire, which drops what its buffer cannot hold.
struct WireDouble {
  void setClock(uint32_t hertz) { clockHz = hertz; }
  void setWireTimeout(uint32_t microseconds, bool reset) { timesOut = microseconds > 0 && reset; }
  void beginTransmission(uint8_t to) {
    address = to;
    bytes.clear();
  }
  void write(uint8_t byte) {
    if (bytes.size() < 32) bytes.push_back(byte);
  }
  uint8_t endTransmission() {
    sent.push_back(bytes);
    return i2c.write(address, bytes) ? 0 : 2;
  }

  sim::I2cBus i2c;
  uint32_t clockHz = 0;
  bool timesOut = false;
  uint8_t address = 0;
  std::vector<uint8_t> bytes{};
  std::vector<std::vector<uint8_t>> sent{};
};

template <class Expander, class Map, const sim::BackpackWiring& wiring, uint16_t kilohertz = 100,
          class Clock = SlowOscillator>
struct Packed : Module {
  Packed(const Display& display, uint32_t oscillatorHz) : Module(display, oscillatorHz) {
    wire.i2c.setGate([this] { return plugged; });
  }
  bool backlight() const { return backpack.backlight(); }

  sim::Backpack backpack{connector, wiring};
  WireDouble wire{{backpack, nowNs, kilohertz * 1000}};
  Bus<detail::BackpackLink<Expander, WireDouble, Map, kilohertz, Clock, ModuleDelay>> bus{
      wire, wiring.address, {this}};
};

using Timed4 = Wired<TimedBus<ModulePins<4>>, 4>;
using Timed8 = Wired<TimedBus<ModulePins<8>>, 8>;
using Polling4 = Wired<PolledBus<ModulePins<4>>, 4>;
using Polling8 = Wired<PolledBus<ModulePins<8>>, 8>;
using Common = Packed<detail::Pcf8574Port, CommonMap, sim::backpacks::common>;
using Common400 = Packed<detail::Pcf8574Port, CommonMap, sim::backpacks::common, 400>;
using Lcm1602 = Packed<detail::Pcf8574Port, Lcm1602Map, sim::backpacks::lcm1602>;
using Mjkdz = Packed<detail::Pcf8574Port, MjkdzMap, sim::backpacks::mjkdz>;
using Lcdxio = Packed<detail::Pcf8574Port, LcdxioMap, sim::backpacks::lcdxio>;
using Adafruit = Packed<detail::Mcp23008Port, AdafruitMap, sim::backpacks::adafruit>;
using WideHk1000 = Packed<detail::Mcp23008Port, WideHkMap, sim::backpacks::wideHk, 1000>;

constexpr uint32_t slowestHz = 190'000;

template <class Tested>
bool say(Tested& bus, uint8_t address, std::string_view text) {
  bus.command(0x80 | address);
  for (const char code : text) bus.data(code);
  return bus.commit();
}

// A processor that sends one nibble and is then reset.
void sendHalfAByte(Module& module, bool rs, uint8_t nibble) {
  for (const bool enable : {false, true, false}) {
    module.nowNs += 100'000;
    module.pins = {.rs = rs, .enable = enable, .data = uint8_t(nibble << 4 | 0x0F)};
    module.connector.change(module.pins, module.nowNs);
  }
}

}  // namespace

#define EVERY_BUS                                                                          \
  Timed4, Timed8, Polling4, Polling8, Common, Common400, Lcm1602, Mjkdz, Lcdxio, Adafruit, \
      WideHk1000

TEMPLATE_TEST_CASE("a bus starts each module and keeps to its timing", "", EVERY_BUS) {
  for (const Display& display : datasheetPresets()) {
    TestType rig(display, slowestHz);
    REQUIRE(rig.bus.begin(display.size.columns, display.size.rows));
    CHECK(say(rig.bus, 0x00, "gone"));
    rig.bus.command(0x01);
    CHECK(say(rig.bus, 0x40, "Twelve cells"));
    CHECK(rig.row(0, 4) == "    ");
    CHECK(rig.row(1, 12) == "Twelve cells");
    CHECK(rig.lcd.controller().modes().displayOn);
    CHECK(rig.backlight());
    CHECK(rig.connector.violations() == std::vector<sim::Violation>{});
  }
}

TEMPLATE_TEST_CASE("a bus starts a module that was left in the middle of a byte", "", EVERY_BUS) {
  for (uint8_t half = 0; half < 32; ++half) {
    TestType rig(datasheetPresets().front(), slowestHz);
    rig.lcd.command(0x28);
    rig.nowNs = 50'000'000;
    sendHalfAByte(rig, half >= 16, half % 16);
    REQUIRE(rig.bus.begin(16, 2));
    CHECK(say(rig.bus, 0x41, "ok"));
    CHECK(rig.row(0, 4) + rig.row(1, 4) == "     ok ");
  }
}

TEMPLATE_TEST_CASE("settings act at once and outlast begin()", "", EVERY_BUS) {
  TestType rig(datasheetPresets().front(), slowestHz);
  const sim::Modes& modes = rig.lcd.controller().modes();
  const auto state = [&] {
    return std::vector{modes.displayOn, modes.cursorOn, modes.blinkOn, rig.backlight(),
                       rig.bus.cursorVisible()};
  };
  rig.bus.begin(16, 2);
  CHECK(state() == std::vector{true, false, false, true, false});
  CHECK(rig.bus.cursor(true));
  CHECK(state() == std::vector{true, true, false, true, true});
  CHECK((rig.bus.cursor(false) && rig.bus.blink(true) && rig.bus.backlight(false)));
  CHECK(state() == std::vector{true, false, true, false, true});
  CHECK(rig.bus.display(false));
  rig.lcd.command(0x0E);
  rig.bus.begin(16, 2);
  CHECK(state() == std::vector{false, false, true, false, true});
  CHECK(rig.connector.violations().empty());
}

TEMPLATE_TEST_CASE("a missing device is reported quickly, and started when it is back", "",
                   Polling4, Polling8, Common, Adafruit) {
  TestType rig(datasheetPresets().front(), slowestHz);
  rig.bus.begin(16, 2);
  rig.plugged = false;
  CHECK_FALSE(say(rig.bus, 0, "lost"));
  const uint64_t before = rig.nowNs;
  CHECK_FALSE(say(rig.bus, 0, std::string(80, 'x')));
  CHECK(rig.nowNs - before < 200'000);
  CHECK_FALSE(rig.bus.begin(16, 2));

  rig.plugged = true;
  rig.connector.powerOn(rig.nowNs);
  rig.nowNs += 20'000'000;
  CHECK(say(rig.bus, 0x40, "back"));
  CHECK(rig.row(0, 4) + rig.row(1, 4) == "    back");
}

TEST_CASE("a failed setting is still reported by the next commit") {
  Common rig(datasheetPresets().front(), slowestHz);
  rig.bus.begin(16, 2);
  rig.plugged = false;
  CHECK_FALSE(rig.bus.cursor(true));
  rig.plugged = true;
  CHECK(rig.bus.blink(true));  // this clears the display, which a Screen has to learn
  CHECK(rig.lcd.controller().modes().cursorOn);
  CHECK_FALSE(rig.bus.commit());
  CHECK(rig.bus.commit());
}

TEST_CASE("begin() chooses the lines and the font") {
  Timed4 rig(datasheetPresets().front(), slowestHz);
  const sim::Modes& modes = rig.lcd.controller().modes();
  rig.bus.begin(16, 1, true);
  CHECK((!modes.twoLines && modes.tallFont));
  rig.bus.begin(16, 1);
  CHECK((!modes.twoLines && !modes.tallFont));
  rig.bus.begin(8, 2);
  CHECK((modes.twoLines && !modes.tallFont));
}

TEST_CASE("begin() sets Wire's clock and time-out") {
  Common400 rig(datasheetPresets().front(), slowestHz);
  rig.bus.begin(16, 2);
  CHECK(rig.wire.clockHz == 400'000);
  CHECK(rig.wire.timesOut);
}

TEST_CASE("a PCF8574 gets four bytes a write, and one more when RS changes") {
  Common rig(datasheetPresets().front(), slowestHz);
  rig.bus.begin(16, 2);
  rig.wire.sent.clear();
  rig.bus.data(0x1C);
  rig.bus.data(0x1C);
  rig.bus.commit();
  CHECK(rig.wire.sent ==
        std::vector<std::vector<uint8_t>>{{0x09, 0x1D, 0x19, 0xCD, 0xC9, 0x1D, 0x19, 0xCD, 0xC9}});
}

TEST_CASE("timing for 270 kHz is enough for that, and too fast for a slow oscillator") {
  for (const uint32_t hertz : {270'000U, slowestHz}) {
    Wired<TimedBus<ModulePins<4>, Oscillator<270>>, 4> rig(datasheetPresets().front(), hertz);
    rig.bus.begin(16, 2);
    say(rig.bus, 0, "text");
    CHECK(rig.connector.violations().empty() == (hertz != slowestHz));
  }
}

}  // namespace glyphc::test::buses
