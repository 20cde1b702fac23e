#include "drawing.h"
#include "read/image/image_file.h"
#include "support/art.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

Picture arrow() { return {{1, 1}, shortCell, {patternFromArt("..#.. .###. #.#.# ..#.. ..#..")}}; }

int litDots(const Picture& picture) {
  int count = 0;
  for (const Pattern& cell : picture.cells) count += differingDots(cell, {});
  return count;
}

Image disc(int side, int radius) {
  Image image = canvas(side, side, white);
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) {
      const double inside = radius - std::hypot(x - side / 2.0, y - side / 2.0);
      image.pixels[y * side + x] = mix(white, black, std::clamp(inside, 0.0, 1.0));
    }
  }
  return image;
}

Image greyRamp() {
  Image image = canvas(301, 97, white);
  for (int x = 0; x < image.width; ++x) {
    paint(image, {1.0 * x, 0}, {1, 97}, mix(white, black, x / 300.0));
  }
  return image;
}

std::string refusal(const Image& image, const std::string& flags) {
  Diagnostics diagnostics;
  CHECK(!picture::convert({{image}}, optionsFrom(flags), {}, true, {}, diagnostics));
  return diagnostics.sorted().at(0).message;
}

Clip corpusClip(const std::string& name) {
  Diagnostics diagnostics;
  const auto clip = read::decodeClip(readFile(sharedPath("corpus/images") / name), {}, diagnostics);
  REQUIRE(clip);
  return *clip;
}

}  // namespace

TEST_CASE("Ink is whatever stands out from the background") {
  const Pixel red{255, 0, 0, 255};
  const Pixel yellow{255, 255, 0, 255};
  const Pixel blue{20, 40, 230, 255};
  for (const auto& [lit, paper] :
       {std::pair{black, white}, {white, black}, {red, black}, {yellow, white}, {white, blue}}) {
    CHECK(converted(drawDots(arrow(), {.lit = lit, .paper = paper})).frames[0] == arrow());
  }
  for (const Pixel lit : {black, white, red}) {
    Image image = drawDots(arrow(), {.lit = lit, .paper = blue});
    std::replace(image.pixels.begin(), image.pixels.end(), blue, Pixel{lit.red, 0, 0, 0});
    CHECK(converted(image).frames[0] == arrow());
  }
}

TEST_CASE("A red dot among white ones on black is kept") {
  Image image = drawDots(arrow(), {.lit = white, .paper = black});
  image.pixels[2] = {255, 0, 0, 255};
  CHECK(converted(image).frames[0] == arrow());
}

TEST_CASE("A white shape on transparency is not reduced to its dark spot without a warning") {
  Image image = canvas(10, 8, Pixel{});
  paint(image, {1, 1}, {8, 6}, white);
  paint(image, {3, 3}, {3, 2}, {255, 0, 0, 255});
  CHECK_THAT(firstWarningOf(converted(image)), EndsWith("--ink light"));
  CHECK(litDots(converted(image, "--ink light").frames[0]) == 8 * 6);
}

TEST_CASE("A near tie means dark ink and a warning, and the option settles it") {
  const Picture box{{1, 1}, shortCell, {{31, 17, 17, 17, 17, 17, 17, 31}}};
  const auto guessed = converted(drawDots(box, {}));
  CHECK(guessed.frames[0] == box);
  CHECK_THAT(firstWarningOf(guessed), EndsWith("--ink light"));
  const auto told = converted(drawDots(box, {}), "--ink light");
  CHECK(told.frames[0].cells[0] == Pattern{0, 14, 14, 14, 14, 14, 14, 0});
  CHECK(told.warnings.empty());
}

TEST_CASE("Small art is padded to whole cells") {
  Image image = canvas(7, 3, white);
  paint(image, {0, 1}, {7, 1}, black);
  CHECK(converted(image).frames[0].cells == std::vector<Pattern>{{0, 31}, {0, 24}});
}

TEST_CASE("Boxes in art of the display's size are neither bezels nor cells") {
  Image bar = canvas(100, 32, white);
  paint(bar, {13, 7}, {10, 16}, black);
  Image label = canvas(100, 32, white);
  paint(label, {3, 3}, {51, 25}, black);
  paint(label, {10, 10}, {7, 9}, white);
  for (const Image& image : {bar, label}) {
    CHECK(drawDots(converted(image).frames[0], {}).pixels == image.pixels);
  }
}

TEST_CASE("An icon is trimmed and scaled to few enough cells to be exact") {
  const auto result = converted(disc(300, 60));
  CHECK(result.decision.method == Decision::Method::scaled);
  REQUIRE(result.frames[0].size == Size{3, 2});
  // A disc covers pi/4 of its square, which is 15 dots by about 14.5.
  CHECK(std::abs(litDots(result.frames[0]) - 171) < 15);
  CHECK(converted(disc(300, 60), "--cells 8x4").frames[0].size == Size{8, 4});
}

TEST_CASE("Smooth shapes are never taken for enlarged dots") {
  for (int side = 60; side < 300; side += 17) {
    for (const int radius : {side / 5 + 8, side / 3, side / 2 - 1}) {
      CAPTURE(side, radius);
      CHECK(converted(disc(side, radius)).decision.method == Decision::Method::scaled);
    }
  }
}

TEST_CASE("A solid box does not make a grid of the finer drawing around it") {
  for (const double width : {50, 61, 80, 140}) {
    Image image = canvas(400, 300, white);
    for (int at = 20; at < 280; ++at) paint(image, {1.0 * at, 1.0 * at}, {3, 1}, black);
    paint(image, {230, 40}, {width, 100}, black);
    CHECK(converted(image).decision.method == Decision::Method::scaled);
  }
}

TEST_CASE("A hairline survives scaling wherever it falls, one dot thick") {
  for (int place = 150; place < 250; place += 7) {
    Image image = disc(401, 30);
    paint(image, {0, 0}, {401, 1}, black);
    paint(image, {0, 400}, {401, 1}, black);
    paint(image, {1.0 * place, 0}, {1, 401}, black);
    const Picture dots = converted(image, "--cells 7x4 --mode scale").frames[0];
    int lit = 0;
    for (int x = 0; x < dots.width(); ++x) lit += dots.dot(x, 6) ? 1 : 0;
    CHECK(lit == 1);
  }
}

TEST_CASE("Threshold and dithering follow the tones") {
  const auto share = [](const std::string& flags) {
    const Picture dots = converted(greyRamp(), "--cells 20x4 --ink dark " + flags).frames[0];
    return litDots(dots) / 3200.0;
  };
  CHECK(std::abs(share("--threshold 25") - 0.75) < 0.06);
  CHECK(std::abs(share("--threshold 75") - 0.25) < 0.06);
  CHECK(std::abs(share("--dither ordered") - 0.5) < 0.06);
  CHECK(std::abs(share("--dither diffuse") - 0.5) < 0.06);
}

TEST_CASE("Dithering leaves the still part of a clip alone") {
  Clip clip{{greyRamp(), greyRamp()}};
  paint(clip.frames[1], {100, 0}, {20, 15}, black);
  for (const std::string dither : {"ordered", "diffuse"}) {
    const auto frames = converted(clip, "--cells 20x4 --dither " + dither).frames;
    CHECK(frames[0] != frames[1]);
    CHECK(std::equal(frames[0].cells.begin() + 20, frames[0].cells.end(),
                     frames[1].cells.begin() + 20));
  }
}

TEST_CASE("All frames share one geometry, so a growing shape grows") {
  const auto result = converted(Clip{{disc(200, 30), disc(200, 90)}, {70, 90}});
  CHECK(result.ms == std::vector{70, 90});
  CHECK(litDots(result.frames[0]) * 6 < litDots(result.frames[1]));
}

TEST_CASE("A sheet's tiles are frames; empty ones count only for pick") {
  Picture sheet = Picture::blank({3, 1});
  sheet.cells = {arrow().cells[0], {}, {31}};
  const Image image = drawDots(sheet, {});
  for (const std::string cut : {"--tile 5x8", "--sheet 3x1"}) {
    const auto frames = converted(image, cut).frames;
    REQUIRE(frames.size() == 2);
    CHECK(frames[0] == arrow());
    CHECK(converted(image, cut + " --pick 3").frames == std::vector{frames[1]});
  }
  CHECK(converted(image, "--crop 0,0,5x8").frames[0] == arrow());
  CHECK(converted(image, "--crop 5x8+10+0").frames[0].cells[0] == Pattern{31});
}

TEST_CASE("Options that cannot apply to the image are errors") {
  const Image image = disc(40, 10);
  CHECK_THAT(refusal(image, "--crop 30,0,20x20"), ContainsSubstring("40x40"));
  CHECK_THAT(refusal(image, "--tile 20 --pick 5"), ContainsSubstring("4 tiles"));
  CHECK_THAT(refusal(image, "--sheet 3x1"), ContainsSubstring("3x1"));
  CHECK_THAT(refusal(image, "--origin 50,0"), ContainsSubstring("no dot"));
  CHECK_THAT(refusal(image, "--cells 300x1"), ContainsSubstring("limit"));
  CHECK_THAT(refusal(image, "--mode scale --pitch 2"), ContainsSubstring("scaled"));
  CHECK_THAT(refusal(canvas(2000, 8, white), "--mode dots"), ContainsSubstring("limit"));
}

TEST_CASE("Every key refuses nonsense and says what it expects") {
  for (const read::ImageKey& key : read::imageKeys()) {
    for (const char* text : {"", "-1", "nan", "1,2,3,4,5"}) {
      ImageOptions options;
      CAPTURE(key.name, text);
      CHECK(!key.apply(text, options).value_or("").empty());
    }
  }
}

TEST_CASE("Corpus pictures give their expected dots") {
  SKIP_WITHOUT_SHARED();
  for (const auto& entry : std::filesystem::directory_iterator(sharedPath("corpus/expected"))) {
    const std::string name = entry.path().stem().string();
    // Only the top strip of the design sheet is expected.
    const std::string flags = name == "bigdigits-design-18x.png" ? "--crop 250,68,1420x170" : "";
    const auto result = converted(corpusClip(name), flags);
    CAPTURE(name, flagsOf(result));
    CHECK(result.frames[0] == fromArt(readFile(entry.path())));
  }
}

}  // namespace glyphc::test
