#include "drawing.h"
#include "support/presets.h"

namespace glyphc::test {
namespace {

constexpr int rounds = 100;

// Small sizes are the ambiguous ones, so they come up more often.
Size randomCells(std::mt19937& random) {
  const unsigned widest = random() % 4 == 0 ? 20 : 4;
  const int columns = 1 + random() % widest;
  return {columns, 1 + static_cast<int>(random() % (widest == 20 ? 4 : 2))};
}

double between(std::mt19937& random, double low, double high) {
  return low + (high - low) * (random() % 1000) / 1000;
}

void checkReadsBack(const Picture& dots, const Style& style) {
  const Image image = drawDots(dots, style);
  const auto result = converted(image, "", dots.cellHeight);
  CAPTURE(dots.size, dots.cellHeight, style.pitch.x, style.line.x, style.gap.x, style.margin,
          style.smooth, style.unlit, flagsOf(result));
  CHECK(result.frames[0] == dots);
  if (result.frames[0] != dots) return;
  // The flags of the decision repeat it.
  CHECK(converted(image, flagsOf(result), dots.cellHeight).frames[0] == dots);
}

}  // namespace

TEST_CASE("A drawing of any module reads back, blank cells included") {
  std::mt19937 random(1);
  for (int round = 0; round < rounds; ++round) {
    const Display& module = datasheetPresets()[round % datasheetPresets().size()];
    const Size size = randomCells(random);
    const int cellHeight = random() % 4 == 0 ? tallCell : shortCell;
    const unsigned lit = std::array{0, 5, 30, 30, 50, 80, 100}[random() % 7];
    const Picture dots = randomDots(random, size, cellHeight, lit, random() % 2 * 40);
    Style style = moduleStyle(module.look, between(random, 3, 10));
    style.margin = 2 + random() % 30;
    style.unlit = between(random, 0.05, 0.18);
    style.smooth = random() % 2 == 0;
    CAPTURE(round, module.name, lit);
    checkReadsBack(dots, style);
  }
}

TEST_CASE("Enlarged art reads back, by whole and fractional factors and in either polarity") {
  std::mt19937 random(2);
  for (int round = 0; round < rounds; ++round) {
    const Size size = randomCells(random);
    const Picture dots = randomDots(random, size, shortCell, 35);
    const double factor = round % 2 == 0 ? 1 + random() % 12 : between(random, 3, 10);
    Style style{.pitch = {factor, factor}};
    if (round % 3 == 0) std::swap(style.lit, style.paper);
    if (round % 4 == 0 && factor > 4) style.line = {1, 1};
    if (round % 5 == 0) style.margin = static_cast<int>(factor * 2);
    // Where lit dots are about as common as unlit ones, nothing says which is which.
    const std::string art = toArt(dots);
    if (std::count(art.begin(), art.end(), '#') > 0.42 * dots.width() * dots.height()) continue;
    CAPTURE(round);
    checkReadsBack(dots, style);
  }
}

TEST_CASE("Gaps of whole dots between cells are taken out") {
  std::mt19937 random(3);
  for (const double factor : {1, 2, 5}) {
    for (const Size size : {Size{2, 1}, Size{3, 2}, Size{16, 2}, Size{16, 16}}) {
      checkReadsBack(randomDots(random, size, shortCell, 35),
                     {.pitch = {factor, factor}, .gap = {factor, factor}});
    }
  }
}

TEST_CASE("A display without visible unlit dots is found from its gaps") {
  std::mt19937 random(4);
  for (const Display& module : datasheetPresets()) {
    checkReadsBack(randomDots(random, module.size, shortCell, 35), moduleStyle(module.look, 6));
  }
}

TEST_CASE("A bezel is not ink") {
  std::mt19937 random(5);
  const Picture dots = randomDots(random, {16, 2}, shortCell, 30, 30);
  Style style = moduleStyle({}, 4);
  style.unlit = 0.08;
  style.margin = 40;
  Image image = drawDots(dots, style);
  const double width = image.width;
  const double height = image.height;
  for (const double side : {0, 1}) {
    paint(image, {side * (width - 25), 0}, {25, height}, black);
    paint(image, {0, side * (height - 25)}, {width, 25}, black);
  }
  CHECK(converted(image).frames[0] == dots);
}

TEST_CASE("A tilted, unevenly lit photograph of a display is scaled, with a warning") {
  std::mt19937 random(8);
  const Picture dots = randomDots(random, {16, 2}, shortCell, 35);
  Style style = moduleStyle({.lit = 0xE0F0FF, .background = 0x4080F0}, 6);
  style.margin = 24;
  style.smooth = true;
  const Image glass = drawDots(dots, style);
  Image photo = canvas(800, 400, black);
  for (int y = 0; y < photo.height; ++y) {
    for (int x = 0; x < photo.width; ++x) {
      const int u = std::lround(x - 90 + 0.03 * y);
      const int v = std::lround(y - 100 - 0.03 * x);
      const bool inside = u >= 0 && v >= 0 && u < glass.width && v < glass.height;
      const Pixel seen = inside ? glass.at(u, v) : mix(black, white, random() % 50 / 255.0);
      photo.pixels[y * photo.width + x] = mix(seen, black, x / 4000.0);
    }
  }
  for (const std::string flags : {"", "--cells 8x2"}) {
    const auto result = converted(photo, flags);
    CHECK(result.decision.method == Decision::Method::scaled);
    CHECK(result.warnings.at(0).topic == Topic::pictureGrid);
  }
}

TEST_CASE("An image of exactly the cells asked for is dot for dot, whatever it looks like") {
  std::mt19937 random(6);
  const Image image = drawDots(randomDots(random, {1, 1}, shortCell, 30), {.pitch = {2, 2}});
  CHECK(converted(image).frames[0].size == Size{1, 1});
  const Picture dots = converted(image, "--cells 2x2 --ink dark").frames[0];
  REQUIRE(dots.size == Size{2, 2});
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) CHECK(dots.dot(x, y) == (image.at(x, y) == black));
  }
}

TEST_CASE("5x10 cells on a 5x8 display lose their last rows, with a warning") {
  std::mt19937 random(7);
  const Picture tall = randomDots(random, {4, 1}, tallCell, 40);
  Style style = moduleStyle({}, 6);
  style.unlit = 0.1;
  const auto result = converted(drawDots(tall, style));
  REQUIRE(result.frames[0].size == tall.size);
  CHECK(result.frames[0].cells[2] == cropped(tall.cells[2], shortCell));
  CHECK_THAT(firstWarningOf(result), ContainsSubstring("5x10"));
}

}  // namespace glyphc::test
