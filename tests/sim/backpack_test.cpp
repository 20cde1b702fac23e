#include "bench.h"
#include "sim/i2c_bus.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

using PortBytes = std::vector<uint8_t>;

// A cleared module in 4-bit mode, behind a backpack.
struct BackpackHost {
  sim::BackpackWiring wiring;
  uint32_t clockHz = 100'000;
  sim::Lcd lcd = started({.size = {2, 2}});
  sim::PinInterface connector{lcd, {.warm = true}};
  sim::Backpack backpack{connector, wiring};
  uint64_t nowNs = 0;
  sim::I2cBus bus{backpack, nowNs, clockHz};

  explicit BackpackHost(const sim::BackpackWiring& board = {}, uint32_t hertz = 100'000)
      : wiring(board), clockHz(hertz) {
    lcd.command(0x28);
  }

  void write(const PortBytes& bytes) { REQUIRE(bus.write(wiring.address, bytes)); }

  PortBytes read(size_t count) {
    PortBytes bytes(count);
    REQUIRE(bus.read(wiring.address, bytes));
    return bytes;
  }
};

TEST_CASE("each board carries data 1C and lights the backlight") {
  namespace boards = sim::backpacks;
  auto [wiring, bytes, backlightBit] = GENERATE(table<sim::BackpackWiring, PortBytes, int>(
      {{boards::common, {0x09, 0x1D, 0x19, 0xCD, 0xC9}, 0x08},
       {boards::lcm1602, {0x01, 0x15, 0x11, 0xC5, 0xC1}, 0x08},
       {boards::mjkdz, {0x40, 0x51, 0x41, 0x5C, 0x4C}, 0x80},
       {boards::lcdxio, {0x10, 0x51, 0x11, 0x5C, 0x1C}, 0x80},
       {boards::adafruit, {0x82, 0x8E, 0x8A, 0xE6, 0xE2}, 0x80},
       {boards::wideHk, {0x50, 0xD1, 0x51, 0xDC, 0x5C}, 0x40}}));
  BackpackHost host(wiring);
  const bool registers = wiring.chip == sim::ExpanderChip::mcp23008;
  const auto put = [&](uint8_t byte) {
    host.write(registers ? PortBytes{0x09, byte} : PortBytes{byte});
  };
  if (registers) host.write({0x00, 0x00});
  for (const uint8_t byte : bytes) put(byte);
  CHECK(rowText(host.lcd) == "\x1C ");
  CHECK(host.connector.violations().empty());
  CHECK(host.backpack.backlight());
  put(bytes.back() ^ backlightBit);
  CHECK_FALSE(host.backpack.backlight());
}

TEST_CASE("a transaction takes nine clocks a byte, and one each to start and stop") {
  BackpackHost host({}, 400'000);
  host.write({0x08, 0x08, 0x08});
  CHECK(host.nowNs == (1 + 4 * 9 + 1) * 2500);
  CHECK(host.bus.bytes() == 4);
}

TEST_CASE("a transaction ends at a wrong address or a refused byte") {
  BackpackHost host;
  CHECK_FALSE(host.bus.write(0x3F, PortBytes{0x00}));
  CHECK(host.bus.bytes() == 1);
  host.bus.setGate([&] { return host.bus.bytes() != 2; });
  CHECK_FALSE(host.bus.write(0x27, PortBytes{0x00, 0x00}));
  CHECK(host.bus.bytes() == 3);
  CHECK(host.backpack.backlight());
}

TEST_CASE("raising E in the byte that changes RS breaks the address set-up") {
  BackpackHost host;
  host.write({0x08, 0x1D});
  CHECK(host.connector.violations() ==
        std::vector<sim::Violation>{{sim::Limit::addressSetup, 280'000, 40, 0}});
}

TEST_CASE("unpadded writes outrun the controller at 1 MHz but not at 400 kHz") {
  const uint32_t hertz = GENERATE(400'000, 1'000'000);
  BackpackHost host({}, hertz);
  host.write({0x09, 0x4D, 0x49, 0x1D, 0x19, 0x4D, 0x49, 0x2D, 0x29});
  CHECK(rowText(host.lcd) == (hertz == 400'000 ? "AB" : "A "));
}

TEST_CASE("a PCF8574 reads the module through pins that are left high") {
  BackpackHost host;
  host.lcd.command(0x80 | 0x41);
  host.write({0xFA, 0xFE});
  CHECK(host.read(1) == PortBytes{0x4E});
  host.write({0xFA, 0xFE});
  CHECK(host.read(1) == PortBytes{0x1E});
}

TEST_CASE("an MCP23008 steps through its registers unless SEQOP is set") {
  BackpackHost host(sim::backpacks::adafruit);
  host.write({0x09, 0x80});
  CHECK_FALSE(host.backpack.backlight());  // its pins are still inputs
  host.write({0x09, 0x00, 0x80, 0x00});    // GPIO, OLAT, then round to IODIR
  CHECK(host.backpack.backlight());
  host.write({0x07, 0x55, 0x55});  // read-only
  host.write({0x00});
  CHECK(host.read(11) == PortBytes{0, 0, 0, 0, 0, 0, 0, 0, 0, 0x80, 0x80});

  host.write({0x05, 0x20});
  host.write({0x09, 0x82, 0x8E, 0x8A, 0xE6, 0xE2});
  CHECK(rowText(host.lcd) == "\x1C ");

  host.backpack.powerOn(host.nowNs);
  host.write({0x00});
  CHECK(host.read(6) == PortBytes{0xFF, 0, 0, 0, 0, 0});
}

TEST_CASE("impossible wiring is refused") {
  CHECK_THROWS_WITH(BackpackHost({.rs = 8}), ContainsSubstring("no expander bit 8"));
  CHECK_THROWS_WITH(BackpackHost({.rs = 2}), ContainsSubstring("two lines"));
}

}  // namespace
}  // namespace glyphc::test
