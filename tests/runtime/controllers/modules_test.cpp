// Each controller on its bus and its model: right dots, the invariants, and repair after faults.
#include <random>

#include "compile/render/host_tables.h"
#include "examples/expected_dots.h"
#include "glyphc.h"
#include "runtime/faults/buses.h"
#include "sim/controller.h"
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

template <class Real>
class ModuleBus : public AnyBus {
 public:
  template <class Pins>
  ModuleBus(testing::Bench& bench, const Pins& pins) : wire_(bench), bus_(pins) {}
  ModuleBus(testing::Bench& bench, uint8_t address)
      : wire_(bench), bus_(wire_, address, testing::BenchDelay(bench)) {}

  bool begin(uint8_t width, uint8_t rows, bool tall) override {
    return bus_.begin(width, rows, tall);
  }
  void command(uint8_t instruction) override { bus_.command(instruction); }
  void data(uint8_t value) override { bus_.data(value); }
  bool commit() override { return bus_.commit(); }

 private:
  StrictWire wire_;
  Real bus_;
};

struct ModuleCase {
  std::string display;
  std::function<std::unique_ptr<testing::Bench>(testing::Display&)> bench;
  std::function<std::unique_ptr<AnyBus>(testing::Bench&)> bus;
  bool isSerial = false;
  bool isI2c = false;
};

template <class Link>
auto benchWith(Link link) {
  return [link](testing::Display& lcd) {
    return std::make_unique<testing::Bench>(lcd, link, slowOscillatorHz);
  };
}

template <class Real>
ModuleCase overI2c(const std::string& display, testing::BackpackWiring wiring) {
  return {display, benchWith(wiring),
          [=](testing::Bench& bench) {
            return std::make_unique<ModuleBus<Real>>(bench, wiring.address);
          },
          false, true};
}

template <class Controller, uint16_t kilohertz = 400>
ModuleCase overOwnPort(const std::string& display) {
  return overI2c<I2cBus<StrictWire, Controller, kilohertz, testing::BenchDelay>>(
      display, testing::backpacks::ownPort(0x3E));
}

template <class Real>
ModuleCase overSerial(const std::string& display, testing::SerialLink link) {
  return {display, benchWith(link),
          [](testing::Bench& bench) {
            return std::make_unique<ModuleBus<Real>>(bench, testing::BenchSerialPins(bench));
          },
          true};
}

template <class Controller, uint8_t width = 4>
ModuleCase overPins(const std::string& display) {
  using Pins = testing::BenchPins<width>;
  return {
      display,
      [](testing::Display& lcd) { return std::make_unique<testing::Bench>(lcd, slowOscillatorHz); },
      [](testing::Bench& bench) {
        return std::make_unique<ModuleBus<TimedBus<Pins, Controller>>>(bench, Pins(bench));
      }};
}

std::vector<ModuleCase> moduleCases() {
  using testing::BenchSerialPins;
  using testing::SerialLink;
  return {overOwnPort<Aip31068<>, 100>("Grove-LCD"),
          overOwnPort<Aip31068<>>("Grove-LCD"),
          overOwnPort<St7032<Module<16, 2>>, 1000>("{preset: WO1602I, cgram: 6}"),
          overOwnPort<St7032<Module<8, 2, 0, true>>>("AQM0802"),
          overOwnPort<Us2066<Module<20, 4, 1>>>("{preset: NHD-0420CW, rom: us2066-b}"),
          overOwnPort<Ssd1803a<Module<10, 4, 2>>>("{preset: DOGS104, rom: us2066-c}"),
          overSerial<SpiBus<BenchSerialPins, St7036<Module<16, 3>>>>("DOGM163", SerialLink::spi),
          overSerial<ShiftRegisterBus<BenchSerialPins>>("16x2", SerialLink::hc595),
          overI2c<Mcp23017<StrictWire, 400, SlowOscillator, testing::BenchDelay>>(
              "16x2", testing::backpacks::rgbShield),
          overPins<Ws0010<Module<16, 2, 2>>>("{preset: WEH001602, rom: ws0010-ru}"),
          overPins<Ws0010<Module<16, 2, 1>>, 8>("{preset: WEH001602, rom: ws0010-we1}"),
          overPins<Pt6314<>>("generic-vfd-20x2"),
          overPins<Ks0073<>>("DIP204")};
}

struct ModuleScene {
  const ModuleCase& kind;
  Build built = build("languages: [pl]\ndisplay: " + kind.display);
  const Display& display = built.compiled->display();
  testing::Display lcd{kind.display};
  std::unique_ptr<testing::Bench> bench = kind.bench(lcd);
  std::unique_ptr<AnyBus> bus = kind.bus(*bench);
  Screen<compile::HostTables, AnyBus> screen{
      *bus, {built.compiled->encoding->tables, display, display.slotCount()}};

  // Returns the dots that should show.
  std::string print(const std::vector<std::string>& rows) {
    screen.clear();
    for (const std::string& row : rows) screen.print(row + "\n");
    return toArt(textDots(display.size, rows, display.rom));
  }

  // With six different letters that the ROM may lack.
  std::string printRandom(std::mt19937& random) {
    std::u32string letters = U"ąćęłńśźżĄĆĘŁ";
    std::shuffle(letters.begin(), letters.end(), random);
    letters = letters.substr(0, 6) + U"ab 1";
    std::vector<std::string> rows(display.size.rows);
    for (int at = 0; at < display.size.cells(); ++at) {
      rows[at / display.size.columns] += toUtf8(letters[random() % letters.size()]);
    }
    return print(rows);
  }

  // Returns false if the flush ended before the fault.
  bool flushWithFault(uint64_t step, int fault) {
    const auto struck = std::make_shared<bool>(false);
    bench->after(step, [this, struck, fault] {
      *struck = true;
      if (fault == 0) bench->loseNextPulse();
      if (fault == 1) bench->refuseNextByte();
      if (fault == 2) bench->powerOff();
      if (fault == 3) throw std::runtime_error("the processor is reset");
    });
    try {
      screen.flush();
    } catch (const std::runtime_error&) {
      bus->commit();
      if (kind.isSerial) bench->setSerialPins({});  // which latches a half-shifted byte
    }
    bench->powerOn();
    return *struck;
  }
};

}  // namespace

TEST_CASE("each controller shows every screen exactly, in time, and sends nothing twice") {
  for (const ModuleCase& kind : moduleCases()) {
    INFO(kind.display);
    ModuleScene scene{kind};
    std::mt19937 random(1);
    REQUIRE(scene.screen.recover());
    for (int round = 0; round < 20; ++round) {
      const std::string wanted = scene.printRandom(random);
      for (int calls = 0; !(round % 2 == 0 ? scene.screen.flush() : scene.screen.flush(7));)
        REQUIRE(++calls < 200);
      REQUIRE(scene.lcd.dots() == wanted);
      const uint64_t sent = scene.lcd.bytesSent();
      scene.screen.flush();
      REQUIRE((scene.screen.exact() && scene.lcd.bytesSent() == sent));
    }
    CHECK(scene.bench->violations() == noViolations);
  }
}

TEST_CASE("recover() repairs each controller after a lost step, a loss of power or a reset") {
  for (const ModuleCase& kind : moduleCases()) {
    for (int fault = 0; fault < 4; ++fault) {
      ModuleScene scene{kind};
      scene.screen.recover();
      for (uint64_t step = 0;; step += step < 20 ? 1 : 7) {
        CAPTURE(kind.display, fault, step);
        const std::string wanted = scene.print({step % 2 == 0 ? "żó 1" : "Łą 2", "ę"});
        scene.screen.invalidate();
        if (step > 150 || !scene.flushWithFault(step, fault)) break;
        scene.bench->wait(1'000'000);
        const size_t before = scene.bench->violations().size();
        REQUIRE(scene.screen.recover());
        REQUIRE(scene.lcd.dots() == wanted);
        const auto violations = scene.bench->violations();
        REQUIRE(std::vector(violations.begin() + before, violations.end()) == noViolations);
      }
    }
  }
}

TEST_CASE("each I2C module returns by itself after a NACK") {
  for (const ModuleCase& kind : moduleCases()) {
    if (!kind.isI2c) continue;
    INFO(kind.display);
    ModuleScene scene{kind};
    scene.screen.recover();
    const std::string wanted = scene.print({"żó 1"});
    scene.bench->refuseNextByte();
    CHECK_FALSE(scene.screen.flush());
    CHECK(scene.screen.flush());
    CHECK(scene.lcd.dots() == wanted);
  }
}

TEST_CASE("each I2C module is right after the sketch has raised the clock") {
  for (const ModuleCase& kind : moduleCases()) {
    if (!kind.isI2c) continue;
    INFO(kind.display);
    ModuleScene scene{kind};
    scene.screen.recover();
    const std::string wanted = scene.print({"żółć 123", "abcdefgh"});
    scene.bench->setI2cClock(3'400'000);
    CHECK(scene.screen.flush());
    CHECK(scene.lcd.dots() == wanted);
    CHECK(scene.bench->violations() == noViolations);
  }
}

TEST_CASE("an ST7032 is started at the 4.5 V that its glass wants, from either supply") {
  struct Wires {
    sim::Controller& controller;
    static uint8_t function() { return 0x38; }
    void command(uint8_t instruction) const { controller.command(instruction); }
    static void pause(uint8_t /*ms*/) {}
  };
  const auto check = [](auto chip, const std::string& volts) {
    const Display display =
        build("display: {preset: WO1602I, volts: " + volts + "}").compiled->display();
    sim::Controller controller(display);
    chip.start(Wires{controller});
    CHECK(sim::contrastVolts(controller.modes(), display) == Approx(4.5).margin(0.05));
    CHECK(controller.modes().booster == display.lowVoltage);
  };
  check(St7032<Module<16, 2, 0, true>>(), "3.3");
  check(St7032<Module<16, 2, 0, false>>(), "5");
}

TEMPLATE_TEST_CASE_SIG("a DOGM can be read only with the supply that it was started for", "",
                       ((int rows, bool low), rows, low), (1, false), (1, true), (2, false),
                       (2, true), (3, false), (3, true)) {
  for (const bool isLow : {false, true}) {
    testing::Display lcd("{controller: st7036, size: 8x" + std::to_string(rows) +
                         (isLow ? ", volts: 3.3}" : ", volts: 5}"));
    testing::Bench bench(lcd, testing::SerialLink::spi);
    SpiBus<testing::BenchSerialPins, St7036<Module<8, rows, 0, low>>> bus{
        testing::BenchSerialPins(bench)};
    bus.begin(8, rows);
    bus.data('A');
    CHECK(lcd.shows(0, "A") == (isLow == low));
  }
}

TEST_CASE("contrast and brightness reach the controller, spare the glyphs, and outlast a restart") {
  const auto check = []<class Controller>(const char* preset, auto set, int level) {
    testing::Display lcd(preset);
    testing::Bench bench(lcd, testing::backpacks::ownPort(0x3C));
    StrictWire wire(bench);
    I2cBus<StrictWire, Controller, 100, testing::BenchDelay> bus(wire, 0x3C,
                                                                 testing::BenchDelay(bench));
    bus.begin(16, 2);
    CHECK(set(bus));
    upload(bus, 0, dots(Pattern{31, 1}.data()));
    bus.data(0);
    bus.commit();
    CHECK((lcd.level() == level && lcd.dots(0, 0).starts_with("#####\n....#")));
    bench.powerOff();
    bench.powerOn();
    bus.begin(16, 2);
    CHECK(lcd.level() == level);
  };
  check.operator()<St7032<Module<16, 2>>>(
      "WO1602I", [](auto& bus) { return bus.setContrast(37); }, 37);
  check.operator()<Us2066<Module<16, 2>>>(
      "NHD-0216CW", [](auto& bus) { return bus.setBrightness(200); }, 200);
}

TEST_CASE("the shield lights each colour when its pin is low") {
  testing::Display lcd("16x2");
  testing::Bench bench(lcd, testing::backpacks::rgbShield);
  StrictWire wire(bench);
  Mcp23017<StrictWire, 100, SlowOscillator, testing::BenchDelay> bus(wire, 0x20,
                                                                     testing::BenchDelay(bench));
  bus.begin(16, 2);
  CHECK((bench.backlight() && bus.readButtons() == 0));
  bus.setRGB(255, 0, 0);
  bus.data('A');
  bus.commit();
  bench.i2cWrite(0x20, {0x12});
  CHECK((bench.i2cRead(0x20, 1).at(0) & 0xC0) == 0x80);
  CHECK_FALSE(bench.backlight());  // the blue one
}

TEST_CASE("the shield's registers have their usual numbers wherever a reset interrupts the bus") {
  testing::Display lcd("16x2");
  testing::Bench bench(lcd, testing::backpacks::rgbShield);
  bench.i2cWrite(0x20, {0x0A, 0x80});  // other firmware has set BANK
  StrictWire wire(bench);
  Mcp23017<StrictWire, 100, SlowOscillator, testing::BenchDelay> bus(wire, 0x20,
                                                                     testing::BenchDelay(bench));
  REQUIRE(bus.begin(16, 2));
  for (const char code : std::string("More than a buffer")) {
    bus.data(code);
    bench.i2cWrite(0x20, {0x0A});  // IOCON, unless BANK is set
    REQUIRE(bench.i2cRead(0x20, 1).at(0) == 0x20);
  }
  CHECK((bus.commit() && lcd.shows(0, "More than a buff")));
}

TEST_CASE("the colour backlight is dark until it is started, and is found without its address") {
  testing::BackpackWiring wiring = testing::backpacks::grove;
  wiring.colourAddress = GENERATE(0x62, 0x60, 0);
  testing::Display lcd("Grove-LCD");
  testing::Bench bench(lcd, wiring);
  StrictWire wire(bench);
  RgbBacklight<StrictWire> light(wire);
  const bool isThere = wiring.colourAddress != 0;
  CHECK(bench.backlight() == !isThere);
  CHECK(light.begin() == isThere);
  CHECK(bench.backlight());
  CHECK(light.setRGB(0, 0, 0) == isThere);
  CHECK(bench.backlight() == !isThere);
}

TEST_CASE("the colour backlight goes to the registers of the chip at its address") {
  struct Recorder {
    std::map<int, int> registers;
    std::vector<uint8_t> bytes;
    void beginTransmission(uint8_t /*address*/) { bytes.clear(); }
    void write(uint8_t byte) { bytes.push_back(byte); }
    uint8_t endTransmission() {
      registers[bytes.at(0)] = bytes.at(1);
      return 0;
    }
  };
  const auto after = [](uint8_t address) {
    Recorder i2c;
    RgbBacklight<Recorder>(i2c, address).setRGB(4, 8, 12);
    return i2c.registers;
  };
  CHECK(after(0x62) == std::map<int, int>{{4, 4}, {3, 8}, {2, 12}});
  CHECK(after(0x30) == std::map<int, int>{{6, 3}, {7, 6}, {8, 9}});
}

}  // namespace glyphc::test
