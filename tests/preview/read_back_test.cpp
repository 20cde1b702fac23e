#include <nlohmann/json.hpp>
#include <random>

#include "picture/convert.h"
#include "pixels.h"
#include "preview/draw/drawing.h"
#include "preview/draw/raster.h"
#include "support/catch.h"
#include "support/presets.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// Each dot of the cells that are `border` or more from the edge is lit with that chance.
Picture scattered(Size size, int cellHeight, int percent, int border, std::mt19937& random) {
  Picture picture = Picture::blank(size, cellHeight);
  for (int y = border * cellHeight; y < picture.height() - border * cellHeight; ++y) {
    for (int x = border * cellWidth; x < picture.width() - border * cellWidth; ++x) {
      picture.setDot(x, y, static_cast<int>(random() % 100) < percent);
    }
  }
  return picture;
}

// The reader knows nothing of the module but its cell height.
std::string artReadBack(const Picture& picture, const Look& look, int scale) {
  const preview::PreviewItem item{.timeline = preview::dotTimelineOf(picture)};
  const Clip clip = decodedPicture(toPng(modulePicture(item, look, scale), {}));
  Diagnostics diagnostics;
  const auto read = picture::convert(
      clip, {}, {{.size = {20, 4}, .cellHeight = picture.cellHeight}}, false, {}, diagnostics);
  return read ? toArt(read->frames.front()) : "nothing";
}

}  // namespace

TEST_CASE("a PNG preview of any module reads back dot for dot") {
  std::mt19937 random(1);
  for (const Display& display : datasheetPresets()) {
    for (const Size size : {Size{1, 1}, Size{2, 1}, Size{1, 2}, Size{3, 3}, display.size}) {
      for (const int percent : {0, 4, 50, 96, 100}) {
        const Picture picture = scattered(size, shortCell, percent, 0, random);
        CAPTURE(display.name, toString(size), percent);
        CHECK(artReadBack(picture, display.look, 8) == toArt(picture));
      }
    }
  }
}

TEST_CASE("the preview of every other LCD reads back at its own size") {
  std::mt19937 random(4);
  for (const Display& display : builtin::presets()) {
    if (display.look.glows) continue;
    const Picture picture = scattered(display.size, shortCell, 30, 0, random);
    CAPTURE(display.name);
    CHECK(artReadBack(picture, display.look, 8) == toArt(picture));
  }
}

TEST_CASE("blank outer cells and lone corner dots keep their places") {
  std::mt19937 random(2);
  for (const Display& display : datasheetPresets()) {
    std::vector<Picture> pictures{scattered({5, 3}, shortCell, 100, 1, random),
                                  scattered({8, 4}, shortCell, 40, 1, random)};
    for (const Size size : {Size{1, 1}, display.size}) {
      Picture& corner = pictures.emplace_back(Picture::blank(size));
      corner.setDot(corner.width() - 1, corner.height() - 1, true);
    }
    CAPTURE(display.name);
    for (const Picture& picture : pictures) {
      CHECK(artReadBack(picture, display.look, 8) == toArt(picture));
    }
  }
}

TEST_CASE("other scales, 5x10 cells and the widest displays read back too") {
  std::mt19937 random(3);
  const auto check = [&](const Display& display, Size size, int cellHeight, int scale) {
    const Picture picture = scattered(size, cellHeight, 40, 0, random);
    CAPTURE(display.name, toString(size), cellHeight, scale);
    CHECK(artReadBack(picture, display.look, scale) == toArt(picture));
  };
  for (const Display& display : datasheetPresets()) {
    for (const int scale : {3, 4, 5, 6, 7, 11, 16, 40}) {
      for (const Size size : {Size{1, 1}, Size{3, 2}}) check(display, size, shortCell, scale);
    }
    for (const Size size : {Size{1, 1}, Size{16, 1}}) check(display, size, tallCell, 8);
  }
  for (const Size size : {Size{40, 2}, Size{80, 1}}) check({}, size, shortCell, 8);
}

TEST_CASE("image gives back a previewed glyph and screen with no flags") {
  const TempDir folder;
  const RunOptions here{.cwd = folder.path()};
  folder.write("ui.yaml", "glyphs: {bell: [4, 14, 14, 14, 31, 0, 4]}\nscreens: {a: ' {bell} Hi'}");
  const auto frameOf = [&](const std::string& name, const std::string& display) {
    runGlyphc({"preview", "ui.yaml", name, "--display", display, "--rom", "jp", "-o", "x.png"},
              here);
    return nlohmann::json::parse(
        runGlyphc({"image", "x.png", "-f", "json"}, here).out)["frames"][0];
  };
  for (const Display& display : datasheetPresets()) {
    CAPTURE(display.name);
    CHECK(frameOf("bell", display.name)["cgram"].dump() == "[[4,14,14,14,31,0,4,0]]");
    std::vector<std::vector<int>> rows(display.size.rows, std::vector(display.size.columns, 32));
    rows[0][1] = 0;
    rows[0][3] = 'H';
    rows[0][4] = 'i';
    CHECK(frameOf("a", display.name)["rows"] == nlohmann::json(rows));
  }
}

}  // namespace glyphc::test
