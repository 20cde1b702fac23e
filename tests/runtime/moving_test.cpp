// Animations and widgets.
#include "moving.h"
#include "runtime/devices.h"
#include "support/art.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

struct MovingBench {
  WatchedBus bus{Display{.size = {20, 4}, .rom = "et"}};
  moving::Screen<WatchedBus> screen{bus};

  template <class Printable>
  Picture shown(const Printable& printable, Size size) {
    screen.clear();
    screen.print(printable);
    screen.flush();
    Picture dots = Picture::blank(size);
    for (int i = 0; i < size.cells(); ++i)
      dots.cells[i] = bus.lcd.cellDots(i % size.columns, i / size.columns);
    return dots;
  }

  // The glyphs a, b and c have 1, 2 and 3 as their top row.
  std::string framesAt(Animation<moving::Tables> animation, const std::vector<uint32_t>& times) {
    std::string frames;
    for (const uint32_t ms : times)
      frames += static_cast<char>('a' - 1 + shown(animation.at(ms), {1, 1}).cells[0][0]);
    return frames;
  }
};

}  // namespace

TEST_CASE_METHOD(MovingBench, "at() gives the frame for a time") {
  CHECK(framesAt(moving::animations::uneven, {0, 199, 200, 699, 700, 999, 1000, UINT32_MAX}) ==
        "aabbccab");
  CHECK(framesAt(moving::animations::once, {0, 200, 400, 100000}) == "abbb");
  CHECK(framesAt(moving::animations::swing, {0, 200, 400, 600, 800}) == "abcba");
  CHECK_FALSE(moving::animations::once.finished(399));
  CHECK(moving::animations::once.finished(400));
}

TEST_CASE_METHOD(MovingBench, "a frame sends only the row that changes, and stays in its slot") {
  framesAt(moving::animations::swing, {0});
  bus.bytes = 0;
  framesAt(moving::animations::swing, {200, 400});
  CHECK(bus.bytes == 2 * (1 + 1));
  CHECK(bus.lcd.code(0, 0) == 0);
}

TEST_CASE_METHOD(MovingBench, "animations, text and fields share a screen") {
  screen.print(moving::screens::home.at(400));
  screen.fill(moving::fields::home::n, 42);
  screen.flush();
  CHECK(bus.lcd.cellDots(0, 0)[0] == 3);
  screen.animate(moving::screens::home, 800);
  screen.flush();
  CHECK(bus.lcd.cellDots(0, 0)[0] == 1);
  CHECK(bus.lcd.cellDots(7, 0)[0] == 3);
  CHECK(bus.row(0).substr(2, 2) == "42");
  CHECK(screen.exact());
}

TEST_CASE_METHOD(MovingBench, "a frame can be uploaded without a Screen") {
  upload(bus, 4, moving::animations::uneven.at(700));
  CHECK(bus.lcd.slot(4) == Pattern{3, 21});
}

TEST_CASE_METHOD(MovingBench, "bars fill dot by dot") {
  for (int value = -1; value <= 33; ++value) {
    Picture across = Picture::blank({4, 1});
    Picture upward = Picture::blank({1, 4});
    for (int i = 0; i < 160; ++i) {
      across.setDot(i % 20, i / 20, i % 20 < value);
      upward.setDot(i % 5, 31 - i / 5, i / 5 < value);
    }
    CHECK(shown(moving::widgets::hbar(value, 20, 4), across.size) == across);
    CHECK(shown(moving::widgets::hbar(value / 20.0F, 1, 4), across.size) == across);
    CHECK(shown(moving::widgets::hbar(value * 0.21, 4.2, 4), across.size) == across);
    CHECK(shown(moving::widgets::vbar(value * 60000000L, 32 * 60000000L, 4), upward.size) ==
          upward);
  }
  CHECK(moving::widgets::hbar.slots == 5);
}

TEST_CASE_METHOD(MovingBench, "a sparkline shows all eight levels at once") {
  const float values[] = {-9, 1, 2, 3, 4, 5, 6, 99};
  Picture stairs = Picture::blank({8, 1});
  for (int i = 0; i < 320; ++i) stairs.setDot(i % 40, 7 - i / 40, i / 40 <= i % 40 / 5);
  CHECK(shown(moving::widgets::sparkline(values, 8, 0, 7), stairs.size) == stairs);
  CHECK(moving::widgets::sparkline.slots == 8);
}

TEST_CASE_METHOD(MovingBench, "big digits have marks in their gaps") {
  CHECK(shown(moving::widgets::big2("-7:4"), {10, 2}) == fromArt(R"(
      ..... ..... ..... ##### ##### ##### ..... ##### ..... #####
      ..... ..... ..... ##### ##### ##### ..... ##### ..... #####
      ..... ..... ..... ..... ..... ##### ..... ##### ..... #####
      ..... ..... ..... ..... ..... ##### .###. ##### ..... #####
      ..... ..... ..... ..... ..... ##### .###. ##### ..... #####
      ..... ..... ..... ..... ..... ##### .###. ##### ..... #####
      ##### ##### ..... ..... ..... ##### ..... ##### ##### #####
      ##### ##### ..... ..... ..... ##### ..... ##### ##### #####

      ..... ..... ..... ..... ..... ##### ..... ..... ..... #####
      ..... ..... ..... ..... ..... ##### ..... ..... ..... #####
      ..... ..... ..... ..... ..... ##### ..... ..... ..... #####
      ..... ..... ..... ..... ..... ##### .###. ..... ..... #####
      ..... ..... ..... ..... ..... ##### .###. ..... ..... #####
      ..... ..... ..... ..... ..... ##### .###. ..... ..... #####
      ..... ..... ..... ..... ..... ##### ..... ..... ..... #####
      ..... ..... ..... ..... ..... ##### ..... ..... ..... #####)"));
  std::set<std::string> different;
  for (int digit = 0; digit < 10; ++digit) {
    different.insert(toArt(shown(moving::widgets::big2(digit), {3, 4})));
    different.insert(toArt(shown(moving::widgets::big4(digit), {3, 4})));
  }
  CHECK(different.size() == 20);
  shown(moving::widgets::big4("-1.8:2"), {20, 4});
  CHECK(screen.exact());
}

}  // namespace glyphc::test
