#include "read/rom_table.h"
#include "support/art.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

void checkMainJob(const std::filesystem::path& image, const std::string& ink,
                  const Picture& picture) {
  using Codes = std::vector<uint8_t>;
  for (const auto& [rom, text] :
       {std::pair("jp", Codes{'2', '1', 0xDF, 'C', ' ', 0xE4, ' ', 0xF5}),
        std::pair("et", Codes{'2', '1', 0xB2, 'C', ' ', 0xEA, ' ', 0x81})}) {
    const TempDir folder;
    std::filesystem::copy(image, folder / "picture.png");
    folder.write("ui.yaml", std::string("display: {size: 16x2, rom: ") + rom +
                                "}\nglyphs:\n"
                                "  picture: {image: picture.png, cells: 3x2, ink: " +
                                ink +
                                "}\n"
                                "  bell: [4, 14, 14, 14, 31, 0, 4]\n"
                                "screens:\n  home: ['{picture}{bell}', '   21°C µ ü']\n");
    runChecked({glyphcPath(), "build", folder / "ui.yaml", "-o", folder / "ui.h"});
    runChecked({glyphcPath(), "runtime", "-o", folder.path()});

    Picture expected = Picture::blank({16, 2});
    for (int i = 0; i < 6; ++i) expected.cell(i % 3, i / 3) = picture.cells[i];
    expected.cell(3, 0) = patternFromArt("..#.. .###. .###. .###. ##### ..... ..#..");
    std::copy_n(romDots(rom, text).cells.begin(), text.size(), &expected.cell(3, 1));

    const read::RomPtr table = read::builtInRom(rom);
    sim::Lcd lcd({}, *table);
    const AvrRun result =
        runFirmware(buildFirmware({.sources = {sourcePath("tests/avr/firmware/main_job.cpp")},
                                   .includeDirs = {folder.path()}}),
                    lcd);
    REQUIRE(result.checkpoints.size() == 2);
    for (const Checkpoint& checkpoint : result.checkpoints) CHECK(checkpoint.dots == expected);
  }
}

}  // namespace

TEST_CASE("our own picture, a glyph and text show on an AVR") {
  checkMainJob(sourcePath("glyphs/samples/sun.png"), "dark", fromArt(R"(
      ..... ..#.. .....
      ..#.. ..#.. ..#..
      ...#. ..... .#...
      ..... .###. .....
      ..... ##### .....
      ....# ##### #....
      ....# ##### #....
      ###.# ##### #.###

      ....# ##### #....
      ....# ##### #....
      ..... ##### .....
      ..... .###. .....
      ...#. ..... .#...
      ..#.. ..#.. ..#..
      ..... ..#.. .....
      ..... ..... .....)"));
}

TEST_CASE("a picture from another project shows on an AVR") {
  SKIP_WITHOUT_SHARED();
  checkMainJob(sharedPath("corpus/images/pattern-3x2-cells.png"), "light",
               fromArt(readFile(sharedPath("corpus/expected/pattern-3x2-cells.png.txt"))));
}

}  // namespace glyphc::test
