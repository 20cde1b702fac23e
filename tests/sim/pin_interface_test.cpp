#include "sim/pin_interface.h"

#include "bench.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

// A processor on the connector of a module that was powered a while ago.
struct Host {
  sim::Lcd lcd{Display{.size = {4, 2}}, benchRom()};
  sim::PinInterface connector{lcd, {.warm = true}};
  uint64_t nowNs = 0;

  std::optional<uint8_t> pulse(bool rs, bool rw, uint8_t data = 0xFF) {
    connector.change({rs, rw, false, data}, nowNs += 5'000'000);
    connector.change({rs, rw, true, data}, nowNs += 100);
    const std::optional<uint8_t> output = connector.output();
    connector.change({rs, rw, false, data}, nowNs += 500);
    return output;
  }

  // D3 to D0 are left open.
  void nibbles(bool rs, std::initializer_list<uint8_t> values) {
    for (const uint8_t value : values) pulse(rs, false, value << 4 | 0x0F);
  }

  int readNibble(bool rs) { return pulse(rs, true).value() >> 4; }

  void beginFourBit() {
    nibbles(false, {0x3, 0x3, 0x3, 0x2, 0x2, 0x8, 0x0, 0x8, 0x0, 0x1, 0x0, 0x6});
  }
};

TEST_CASE("the datasheets' 8-bit initialisation, a write and reads") {
  Host host;
  for (const uint8_t step : {0x30, 0x30, 0x30, 0x38, 0x08, 0x01, 0x06, 0xC1})
    host.pulse(false, false, step);
  CHECK_FALSE(host.pulse(true, false, 'H').has_value());
  CHECK(rowText(host.lcd, 1) == " H  ");
  CHECK(host.pulse(false, true) == 0x42);
  host.pulse(false, false, 0xC1);
  CHECK(host.pulse(true, true) == 'H');
  CHECK_FALSE(host.connector.output().has_value());
}

TEST_CASE("the datasheets' 4-bit initialisation works from any state") {
  Host host;
  SECTION("after power-on") {}
  SECTION("in 4-bit mode") { host.beginFourBit(); }
  SECTION("halfway through a byte") {
    host.beginFourBit();
    host.nibbles(false, {static_cast<uint8_t>(GENERATE(range(0, 16)))});
  }
  host.beginFourBit();
  host.nibbles(false, {0xC, 0x0});
  host.nibbles(true, {0x4, 0x8, 0x6, 0x9});
  CHECK(rowText(host.lcd, 0) == "    ");
  CHECK(rowText(host.lcd, 1) == "Hi  ");
}

TEST_CASE("4-bit reads give the upper half first and move the counter once") {
  Host host;
  host.beginFourBit();
  host.nibbles(false, {0xC, 0xE});
  host.nibbles(true, {0xA, 0x6});
  host.nibbles(false, {0xC, 0xE});
  CHECK(host.readNibble(true) == 0xA);
  CHECK(host.readNibble(true) == 0x6);
  CHECK(host.readNibble(false) == 0x4);
  CHECK(host.readNibble(false) == 0xF);
}

TEST_CASE("a write takes the data that is there when E falls") {
  Host host;
  host.connector.change({true, false, true, 'a'}, 0);
  host.connector.change({true, false, true, 'b'}, 300);
  CHECK(counter(host.lcd) == 0);
  host.connector.change({true, false, false, 'c'}, 600);
  CHECK(host.lcd.code(0, 0) == 'b');
}

TEST_CASE("the busy flag lasts for the execution time") {
  const auto [rs, value, us] = GENERATE(table<bool, int, uint64_t>(
      {{false, 0x01, 1530}, {false, 0x03, 1530}, {false, 0x04, 39}, {true, 0x01, 43}}));
  Host host;
  host.pulse(rs, false, value);
  const bool early = GENERATE(true, false);
  host.connector.change({false, true, true}, host.nowNs + us * 1000 - (early ? 1 : 0));
  CHECK((host.connector.output().value() >= 0x80) == early);
}

}  // namespace
}  // namespace glyphc::test
