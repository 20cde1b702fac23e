#include <nlohmann/json.hpp>
#include <random>

#include "builtin/rom_table.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/image_files.h"
#include "support/process.h"

namespace glyphc::test {

TEST_CASE("image fits a busy picture to its budget, and counts the wrong dots truly") {
  std::mt19937 random(1);
  Image image{40, 16, {}};
  for (int i = 0; i < 640; ++i)
    image.pixels.push_back(random() % 3 == 0 ? Pixel{0, 0, 0, 255} : Pixel{255, 255, 255, 255});
  const TempDir folder;
  const std::string file = folder.write("busy.png", encodePng(image));
  const RunResult result =
      runGlyphc({"image", file, "--cells", "8x2", "--slots", "5", "--format", "json"});
  const auto frame = nlohmann::json::parse(result.out)["frames"][0];
  CHECK(frame["cgram"].size() == 5);
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  int wrong = 0;
  for (int i = 0; i < 640; ++i) {
    const int x = i % 40;
    const int y = i / 40;
    const int code = frame["rows"][y / 8][x / 5];
    const int row =
        code < 8 ? frame["cgram"][code][y % 8].get<int>() : rom->entries[code].pattern[y % 8];
    wrong += ((row >> (4 - x % 5) & 1) == 1) != (image.at(x, y).red == 0) ? 1 : 0;
  }
  CHECK(frame["wrong_dots"] == wrong);
  CHECK_THAT(result.err, ContainsSubstring(std::to_string(wrong) + " of 640"));
  CHECK_THAT(runGlyphc({"image", file, "--exact"}).err,
             ContainsSubstring("busy.png: error") && ContainsSubstring("16 slots"));
  CHECK(runGlyphc({"image", file, "--ink", "blue"}).status == 2);
}

TEST_CASE("the library can be listed and searched") {
  CHECK_THAT(runGlyphc({"library"}).out, ContainsSubstring(" battery_full"));
  const std::string found = runGlyphc({"library", "Battery"}).out;
  CHECK_THAT(found, ContainsSubstring("battery_full") && ContainsSubstring("█") &&
                        !ContainsSubstring("arrow_up"));
  CHECK(runGlyphc({"library", "xyzzy"}).status == 1);
}

}  // namespace glyphc::test
