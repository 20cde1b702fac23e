#include "drawing.h"
#include "read/image/image_file.h"
#include "support/art.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

picture::Conversion convertedInput(const std::string& name) {
  Diagnostics diagnostics;
  const auto clip = read::decodeClip(readFile(sourcePath("tests/inputs") / name), {}, diagnostics);
  REQUIRE(clip);
  return converted(*clip);
}

bool warns(const picture::Conversion& result, std::string_view words) {
  return std::ranges::any_of(result.warnings, [&](const PictureWarning& warning) {
    return typedAsFlags(warning.message).find(words) != std::string::npos;
  });
}

void paste(Image& image, const Image& part, int left, int top) {
  for (int y = 0; y < part.height; ++y) {
    std::copy_n(&part.at(0, y), part.width, image.pixels.begin() + (top + y) * image.width + left);
  }
}

// The glass in a bezel, on a board with pads and holes, off centre on a page.
Image wholeModule(const Image& glass) {
  Image image = canvas(glass.width + 210, glass.height + 190, {240, 240, 235, 255});
  paint(image, {20, 30}, {glass.width + 120.0, glass.height + 130.0}, {10, 110, 50, 255});
  for (int pad = 0; pad < 16; ++pad)
    paint(image, {60.0 + 14 * pad, 36}, {8, 12}, {220, 190, 90, 255});
  for (const double x : {26.0, glass.width + 120.0}) paint(image, {x, 36}, {13, 13}, white);
  paint(image, {55, 70}, {glass.width + 50.0, glass.height + 56.0}, {25, 25, 25, 255});
  paste(image, glass, 80, 98);
  return image;
}

}  // namespace

TEST_CASE("A display is found in a picture of the whole module") {
  std::mt19937 random(17);
  const Size size = GENERATE(Size{16, 2}, Size{20, 4});
  const double pitch = GENERATE(4.0, 5.5, 9.0);
  const double unlit = GENERATE(0.0, 0.12);
  const bool isNegative = random() % 2 == 0 && pitch > 5;
  const Picture dots = randomDots(random, size, shortCell, 35);
  const Image glass =
      drawDots(dots, {.pitch = {pitch, pitch * 1.1},
                      .line = {1, 1},
                      .gap = {pitch * 0.75, pitch * 0.7},
                      .margin = 14,
                      .lit = isNegative ? white : black,
                      .paper = isNegative ? Pixel{20, 40, 230, 255} : Pixel{150, 200, 30, 255},
                      .unlit = unlit});
  CAPTURE(pitch, unlit, size.columns);
  const picture::Conversion result = converted(wholeModule(glass));
  CHECK(result.frames[0] == dots);
  CHECK(result.warnings.empty());
}

TEST_CASE("A display that is too small to read gets a warning") {
  std::mt19937 random(3);
  const Style style{
      .pitch = {1.6, 1.7}, .gap = {1.7, 1.8}, .margin = 6, .unlit = 0.1, .smooth = true};
  CHECK(warns(converted(drawDots(randomDots(random, {20, 4}, shortCell, 40), style)),
                 "looks like a display"));
}

TEST_CASE("The reference captures are read, or get the right warning") {
  for (const std::string name : {"module-capture.png", "narrow-gap-drawing.png"}) {
    CHECK(convertedInput(name).frames[0] ==
          fromArt(readFile(sourcePath("tests/inputs") / (name + ".txt"))));
  }
  CHECK(warns(convertedInput("small-capture.png"), "looks like a display"));
  CHECK(warns(convertedInput("gapless-sheet.png"), "--mode dots"));
  CHECK(flagsOf(convertedInput("ink-on-transparent.png")).ends_with("--ink light"));
}

TEST_CASE("A light sprite with a dark outline keeps its outline") {
  Image sprite = canvas(20, 16, {});
  paint(sprite, {5, 3}, {10, 10}, black);
  paint(sprite, {6, 4}, {8, 8}, white);
  const picture::Conversion result = converted(sprite);
  CHECK(result.frames[0].dot(5, 3));
  CHECK(!result.frames[0].dot(9, 7));
  CHECK(result.warnings.empty());
}

TEST_CASE("A sheet may have a margin, and space between its tiles") {
  std::mt19937 random(5);
  std::vector<Picture> tiles;
  Image sheet = canvas(2 * 3 + 4 * 10 + 3 * 2, 2 * 3 + 2 * 8 + 2, white);
  for (int i = 0; i < 8; ++i) {
    tiles.push_back(randomDots(random, {2, 1}, shortCell, 45));
    paste(sheet, drawDots(tiles.back(), {}), 3 + i % 4 * 12, 3 + i / 4 * 10);
  }
  for (const std::string cut : {"--tile 10x8", "--sheet 4x2"}) {
    const picture::Conversion result = converted(sheet, cut + " --margin 3 --spacing 2");
    CHECK(result.frames == tiles);
    CHECK(result.warnings.empty());
  }
  CHECK(warns(converted(sheet, "--tile 10x8"), "cut through ink"));
}

}  // namespace glyphc::test
