#include "runtime/devices.h"
#include "small.h"
#include "support/catch.h"

namespace glyphc::test {

TEMPLATE_TEST_CASE("text after an upload reaches the display", "", WatchedBus, NaiveDriver) {
  WatchedBus bus;
  DeviceOn<TestType> device(bus);
  CHECK(upload(device, 2, small::glyphs::dash));
  bus.data('A');
  CHECK(bus.lcd.slot(2) == Pattern{0, 0, 0, 31});
  CHECK(bus.row(0) == "A");
}

TEMPLATE_TEST_CASE("a glyph of several cells is uploaded and placed", "", WatchedBus, NaiveDriver) {
  WatchedBus bus;
  DeviceOn<TestType> device(bus);
  CHECK_FALSE(upload(device, 7, small::glyphs::square));
  CHECK(bus.bytes == 0);
  CHECK(upload(device, 6, small::glyphs::square));
  place(device, 0, 2, 6, small::glyphs::square);
  CHECK(bus.row(2) == "\6-");
  CHECK(bus.row(3) == "\7\6");
  CHECK(bus.lcd.cellDots(0, 3) == Pattern{2, 21});
}

TEST_CASE("a set goes to its fixed slots") {
  WatchedBus bus;
  upload(bus, small::sets::status);
  place(bus, 0, 0, small::codes::status::square);
  CHECK(small::codes::status::g9 == 5);
  CHECK(small::codes::status::dash == '-');
  CHECK(bus.lcd.slot(5) == Pattern{10, 21});
  CHECK(bus.lcd.cellDots(1, 1) == Pattern{1, 21});
}

TEST_CASE("the encoder alone gives C strings that share the slots") {
  small::Encoder encoder;
  char first[9];
  char second[20];
  CHECK(encoder.encode("a⑨b⑧⑦°", first) == 6);
  CHECK(std::string(first) == "a\10b\1\2\xDF");
  CHECK(encoder.exact());
  CHECK(encoder.encode("⑧⓪①②③④⑤", second) == 7);
  CHECK(std::string(second) ==
        "\1\3\4\5\6\7"
        "5");
  CHECK_FALSE(encoder.exact());
  WatchedBus bus;
  encoder.upload(bus);
  CHECK(bus.lcd.slot(0) == Pattern{10, 21});
  CHECK(bus.lcd.slot(7) == Pattern{5, 21});
}

TEST_CASE("the encoder stays inside the caller's buffer") {
  small::Encoder encoder;
  char codes[6] = "#####";
  CHECK(encoder.encode("abcdef", codes, 0) == 0);
  CHECK(encoder.encode("abcdef", codes, 1) == 0);
  CHECK(encoder.encode("abcdef", codes, 3) == 2);
  CHECK(std::string(codes, 5) == std::string("ab\0##", 5));
}

}  // namespace glyphc::test
