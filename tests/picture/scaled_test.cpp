#include "drawing.h"
#include "picture/fit/fit.h"
#include "shape_measures.h"
#include "support/art.h"

namespace glyphc::test {
namespace {

Picture shownOnJp(const Image& image, const std::string& flags = {}) {
  const auto frames = converted(image, flags).frames;
  return picture::fitScaled(frames, *builtin::builtInRom("jp"), 8, Palette::automatic).frames[0];
}

void paintRing(Image& image, Point centre, double outer, double inner) {
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const double from = std::hypot(x + 0.5 - centre.x, y + 0.5 - centre.y);
      Pixel& pixel = image.pixels[y * image.width + x];
      pixel = mix(pixel, black, std::clamp(std::min(outer - from, from - inner) / 2, 0.0, 1.0));
    }
  }
}

// "HOLO", with strokes of one weight at places that suit no grid.
Image wordOfStrokes() {
  Image image = canvas(613, 171, white);
  for (const double x : {11.3, 97.6, 331.4}) paint(image, {x, 12.5}, {27, 143}, black, true);
  paint(image, {11.3, 69.5}, {100, 26}, black, true);
  paint(image, {331.4, 129.5}, {93, 26}, black, true);
  for (const double x : {226.0, 519.0}) paintRing(image, {x, 84}, 75, 46);
  return image;
}

Image artFrom(const std::vector<std::string>& rows) {
  Image image = canvas(static_cast<int>(rows[0].size()), static_cast<int>(rows.size()), white);
  for (int i = 0; i < image.width * image.height; ++i) {
    if (rows[i / image.width][i % image.width] == '#') image.pixels[i] = black;
  }
  return image;
}

}  // namespace

TEST_CASE("A scaled word keeps its letters and counters, and has no ROM letters in it") {
  const Picture shown = shownOnJp(wordOfStrokes());
  CHECK(Shape(shown).pieces() == 4);
  CHECK(Shape(shown).holes() == 2);
  CHECK(Shape(shown).overlap(Shape(wordOfStrokes())) > 0.71);
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  const RomIndex index(*rom, shortCell);
  CHECK(picture::slotsNeeded(shown, index) <= 8);
  for (const Pattern& cell : shown.cells) CHECK(std::isalnum(index.codeOf(cell).value_or(0)) == 0);
}

TEST_CASE("A symmetric picture stays symmetric, even when it is fitted") {
  Image ring = canvas(200, 200, white);
  paintRing(ring, {100, 100}, 93, 61);
  const Picture shown = shownOnJp(ring, GENERATE("", "--cells 4x2", "--cells 6x4", "--cells 7x4"));
  CHECK(Shape(shown).pieces() == 1);
  CHECK(Shape(shown).holes() == 1);
  for (int y = 0; y < shown.height(); ++y) {
    for (int x = 0; x < shown.width(); ++x)
      REQUIRE(shown.dot(x, y) == shown.dot(shown.width() - 1 - x, y));
  }
}

TEST_CASE("A filled shape that touches every side is the ink, not its corners") {
  Image disc = canvas(200, 200, white);
  paintRing(disc, {100, 100}, 102, -9);
  const Picture shown = shownOnJp(disc);
  CHECK(shown.dot(shown.width() / 2, shown.height() / 2));
  CHECK(!shown.dot(0, 0));
}

TEST_CASE("An animation keeps one placement") {
  Clip clip{{wordOfStrokes(), wordOfStrokes()}};
  paint(clip.frames[1], {440, 0}, {173, 171}, white);
  const auto frames = converted(clip).frames;
  for (int y = 0; y < frames[0].height(); ++y) {
    for (int x = 0; x < frames[0].width() / 2; ++x)
      REQUIRE(frames[0].dot(x, y) == frames[1].dot(x, y));
  }
}

TEST_CASE("stretch fills the cells") {
  Image ring = canvas(200, 200, white);
  paintRing(ring, {100, 100}, 93, 61);
  CHECK(converted(ring, "--cells 8x1").frames[0].cell(1, 0) == Pattern{});
  CHECK(converted(ring, "--cells 8x1 --stretch true").frames[0].cell(1, 0) != Pattern{});
}

TEST_CASE("The best size of an icon is the fewest cells that hold it") {
  std::vector<std::string> box(16, "#..............#");
  box.front() = box.back() = std::string(16, '#');
  CHECK(converted(artFrom(box), "--ink dark").frames[0].size == Size{4, 2});
  const Picture best = converted(artFrom(box), "--cells best --ink dark").frames[0];
  CHECK(best.size == Size{3, 2});
  CHECK(Shape(best).holes() == 1);
  std::vector<std::string> narrower(16, "#.............#");
  narrower.front() = narrower.back() = std::string(15, '#');
  CHECK(converted(artFrom(box), "--cells 3x2 --ink dark").frames[0] ==
        converted(artFrom(narrower), "--ink dark").frames[0]);

  const std::vector<std::string> small{"...##...", "..####..", ".######.", "########",
                                       "...##...", "...##...", "...##...", "...##..."};
  const Picture arrow = converted(artFrom(small), "--cells best").frames[0];
  CHECK(arrow.cell(0, 0) == Pattern{1, 3, 7, 15, 1, 1, 1, 1});
  CHECK(arrow.cell(1, 0) == Pattern{16, 24, 28, 30, 16, 16, 16, 16});
}

}  // namespace glyphc::test
