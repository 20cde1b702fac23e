#include <functional>

#include "drawing.h"
#include "picture/fit/fit.h"
#include "read/image/image_file.h"
#include "shape_measures.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

constexpr Pixel orange{247, 147, 26, 255};
constexpr Pixel lightBlue{90, 190, 240, 255};
constexpr Pixel leafGreen{70, 200, 90, 255};
constexpr Pixel navy{20, 30, 110, 255};
constexpr Pixel lemon{255, 220, 60, 255};

// Takes a place from -1 to 1 down, and as far across as the picture's shape goes.
using Painter = std::function<Pixel(double, double)>;

// With smooth edges, as a drawing program exports it.
Image rendered(const Painter& colourAt, int width = 120, int height = 120) {
  Image image{width, height};
  for (int at = 0; at < width * height; ++at) {
    std::array<int, 4> sum{};
    const int row = at / width;
    for (const double down : {0.25, 0.75}) {
      for (const double across : {0.25, 0.75}) {
        const Pixel pixel =
            colourAt((2 * (at % width + across) - width) / height, 2 * (row + down) / height - 1);
        const int weight = pixel.alpha / 255;
        sum = {sum[0] + pixel.red * weight, sum[1] + pixel.green * weight,
               sum[2] + pixel.blue * weight, sum[3] + weight};
      }
    }
    const auto mean = [&](int i) { return static_cast<uint8_t>(sum[i] / std::max(1, sum[3])); };
    image.pixels.push_back({mean(0), mean(1), mean(2), static_cast<uint8_t>(sum[3] * 255 / 4)});
  }
  return image;
}

Image badgeOf(Pixel badge, Pixel mark, Pixel around = {}) {
  return rendered([&](double x, double y) {
    const bool isCross =
        std::max(std::abs(x), std::abs(y)) < 0.558 && std::min(std::abs(x), std::abs(y)) < 0.208;
    return isCross ? mark : std::hypot(x, y) < 0.93 ? badge : around;
  });
}

Shape shapeShown(const Image& image, const std::string& flags = {}) {
  const auto frames = converted(image, flags).frames;
  return Shape(
      picture::fitScaled(frames, *builtin::builtInRom("jp"), 8, Palette::automatic).frames[0]);
}

}  // namespace

TEST_CASE("A mark is cut out of its badge, whatever their colours") {
  const Pixel around = GENERATE(Pixel{}, white);
  for (const auto& [badge, mark] : {std::pair(orange, white),
                                    {leafGreen, white},
                                    {lightBlue, white},
                                    {lemon, navy},
                                    {navy, orange},
                                    {orange, leafGreen}}) {
    CAPTURE(badge.red, mark.red, around.alpha);
    const Shape shown = shapeShown(badgeOf(badge, mark, around));
    CHECK(shown.pieces() == 1);
    CHECK(shown.holes() == 1);
    CHECK(shown.overlap(Shape(badgeOf(black, white, white))) > 0.8);
    CHECK(converted(badgeOf(badge, mark, around)).warnings.empty());
  }
}

TEST_CASE("The reported badge keeps its cross") {
  Diagnostics diagnostics;
  const auto clip =
      read::decodeClip(readFile(sourcePath("tests/reported/badge.png")), {}, diagnostics);
  REQUIRE(clip);
  CHECK(shapeShown(clip->frames[0]).holes() == 1);
}

TEST_CASE("ink names each reading, and all have one size") {
  const Image image = badgeOf(orange, white);
  CHECK(converted(image).decision.readings.front() == Ink::parts);
  CHECK(converted(image, "--ink parts").frames == converted(image).frames);
  CHECK(shapeShown(image, "--ink light").holes() == 0);
  // A cross whose bars are 4/11 of its length wide covers 0.6 of its square.
  const Shape cross = shapeShown(image, "--ink mark");
  CHECK(cross.holes() == 0);
  CHECK(std::abs(cross.overlap(Shape(canvas(9, 9, black))) - 0.6) < 0.1);
  CHECK(converted(image, "--ink mark").frames[0].size == Size{3, 2});
}

TEST_CASE("No size that is too small for its mark is advised for a badge") {
  const Decision decision = converted(badgeOf(orange, white), "--cells best").decision;
  CHECK(decision.bestCells.at(0).rows >= 2);
}

TEST_CASE("Parts that stand side by side are all lit, with a line between them") {
  const Image stripes = rendered(
      [](double x, double y) {
        if (std::hypot(x / 1.45, y / 0.9) > 1) return Pixel{};
        return x < -0.45 ? navy : x < 0.45 ? lemon : leafGreen;
      },
      190, 120);
  const Shape shown = shapeShown(stripes, "--cells 4x2");
  CHECK(shown.pieces() == 3);
  CHECK(shown.holes() == 0);
}

TEST_CASE("A gradient is no border, even where it runs from dark to pale") {
  const auto shade = [](double y) { return mix(navy, lemon, (y + 1) / 2); };
  const Shape disc = shapeShown(
      rendered([&](double x, double y) { return std::hypot(x, y) < 0.93 ? shade(y) : Pixel{}; }));
  CHECK(disc.pieces() == 1);
  CHECK(disc.holes() == 0);
  CHECK(disc.overlap(Shape(badgeOf(black, black, white))) > 0.9);

  const Shape ring =
      shapeShown(rendered([&](double x, double y) {
                   return std::abs(std::hypot(x, y) - 0.55) < 0.18 ? white : shade(y * 0.7);
                 }),
                 "--cells 3x2");
  CHECK(ring.pieces() == 1);
  CHECK(ring.holes() == 1);
}

TEST_CASE("A shape that reaches all four corners is not the background") {
  const Image notched = rendered([](double x, double y) {
    return x > std::abs(y) ? Pixel{} : mix(orange, navy, (x + 1) / 2);
  });
  CHECK(std::abs(shapeShown(notched).overlap(Shape(canvas(9, 9, black))) - 0.75) < 0.1);
}

TEST_CASE("Outlined lettering reads as solid letters") {
  // How far a place is outside the strokes of "OLO".
  const auto outside = [](double x, double y) {
    const auto bar = [&](double left, double right, double top) {
      return std::max({left - x, x - right, top - y, y - 0.75});
    };
    const double ring = std::abs(std::hypot(std::abs(x) - 1.75, y) - 0.58) - 0.17;
    return std::min({ring, bar(-0.5, -0.16, -0.75), bar(-0.5, 0.55, 0.41)});
  };
  const Pixel around = GENERATE(Pixel{}, white);
  const Image word = rendered(
      [&](double x, double y) {
        return outside(x, y) < 0 ? lemon : outside(x, y) < 0.11 ? navy : around;
      },
      360, 120);
  const Shape shown(converted(word).frames[0]);
  CHECK(shown.pieces() == 3);
  CHECK(shown.holes() == 2);
}

TEST_CASE("A clip whose colour cycles has one reading, and holds still") {
  Clip clip;
  for (const Pixel colour : {navy, orange, lightBlue, black, leafGreen}) {
    clip.frames.push_back(badgeOf(colour, white));
  }
  const auto frames = converted(clip).frames;
  CHECK(Shape(frames[0]).holes() == 1);
  for (const Picture& frame : frames) CHECK(frame == frames[0]);
}

TEST_CASE("A picture of one colour has one reading") {
  for (const Image& image :
       {badgeOf(black, white, white), badgeOf(orange, Pixel{}), badgeOf(navy, lemon, lemon)}) {
    CHECK(converted(image).decision.readings.empty());
  }
}

TEST_CASE("Pixel art goes by regions only on request, and no warning says that lit parts are not") {
  Image art = canvas(10, 8, Pixel{});
  paint(art, {1, 1}, {8, 6}, lemon);
  paint(art, {4, 3}, {2, 2}, navy);
  paint(art, {1, 1}, {1, 6}, navy);
  const picture::Conversion plain = converted(art);
  CHECK(Shape(plain.frames[0]).holes() == 0);
  CHECK(plain.warnings.empty());
  CHECK(Shape(converted(art, "--ink parts").frames[0]).holes() == 1);
}

}  // namespace glyphc::test
