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

// With a Lanczos filter of three lobes, as picture editors do by default. It blurs, and it rings.
Image resized(const Image& image, double scale) {
  const auto sinc = [](double x) { return x == 0 ? 1 : std::sin(M_PI * x) / (M_PI * x); };
  Image result = image;
  for (int pass = 0; pass < 2; ++pass) {  // each shrinks the rows, and turns them into columns
    const Image source = result;
    result = canvas(source.height, static_cast<int>(source.width * scale), {});
    for (int to = 0; to < result.height; ++to) {
      std::vector<std::pair<int, double>> taps;
      double total = 0;
      for (int from = 0; from < source.width; ++from) {
        const double off = (from + 0.5) * scale - to - 0.5;
        if (std::abs(off) >= 3) continue;
        taps.emplace_back(from, sinc(off) * sinc(off / 3));
        total += taps.back().second;
      }
      for (int line = 0; line < source.height; ++line) {
        for (const auto channel : {&Pixel::red, &Pixel::green, &Pixel::blue, &Pixel::alpha}) {
          double sum = 0;
          for (const auto& [from, weight] : taps) sum += source.at(from, line).*channel * weight;
          result.pixels[to * result.width + line].*channel =
              std::clamp(std::lround(sum / total), 0L, 255L);
        }
      }
    }
  }
  return result;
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

TEST_CASE("The reported captures are read, and the photograph gets the warning") {
  const auto expected = [](const std::string& name) {
    return readFile(sourcePath("tests/reported") / (name + ".txt"));
  };
  CHECK(convertedInput("../reported/one-row.png").frames ==
        std::vector{fromArt(expected("one-row.png"))});
  const auto linesOf = [](std::string art) {
    std::erase_if(art, [](char each) { return each != '#' && each != '.'; });
    return art;
  };
  const auto clip = convertedInput("../reported/dithered-capture.gif").frames;
  REQUIRE(clip.size() == 2);
  CHECK(clip[0].size == Size{16, 2});
  CHECK(linesOf(toArt(clip[0]) + toArt(clip[1])) == linesOf(expected("dithered-capture.gif")));
  const picture::Conversion photo = convertedInput("../reported/photo.jpg");
  CHECK(photo.decision.method == Decision::Method::scaled);
  CHECK(photo.warnings.at(0).topic == Topic::pictureGrid);
}

TEST_CASE("A capture is read after any resizing that leaves three pixels to a dot") {
  std::mt19937 random(11);
  Picture dots = randomDots(random, GENERATE(Size{16, 1}, Size{16, 2}), shortCell, 35);
  // Only the faint dots tell of the last cells.
  for (int row = 0; row < dots.size.rows; ++row) dots.cell(14, row) = dots.cell(15, row) = {};
  const Image large = drawDots(dots, {.pitch = {8, 9},
                                      .line = {1, 1},
                                      .gap = {7, 5},
                                      .margin = 24,
                                      .paper = {160, 200, 50, 255},
                                      .unlit = 0.08});
  for (const double scale : {0.4, 0.45, 0.5, 0.55, 0.75, 0.8}) {
    CAPTURE(scale, dots.size.rows);
    CHECK(converted(resized(large, scale)).frames[0] == dots);
  }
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
