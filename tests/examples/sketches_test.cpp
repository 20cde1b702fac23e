#include <fmt/format.h>

#include <algorithm>

#include "base/strings.h"
#include "examples/expected_dots.h"
#include "support/arduino_builder.h"
#include "support/art.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

constexpr Size twoRows{16, 2};
constexpr Size fourRows{20, 4};
constexpr uint64_t cyclesPerMs = avrHertz / 1000;

// Follows examples/README.md in a copy of the example, and adds the probe.
Firmware buildExample(const std::string& name, const std::vector<int>& times, const AvrChip& chip) {
  const TempDir parent;
  const std::filesystem::path folder = parent / name;
  std::filesystem::copy(sourcePath("examples/" + name), folder,
                        std::filesystem::copy_options::recursive);
  runChecked({glyphcPath(), "build", "ui.yaml", "-o", "ui.h", "--strict"}, {.cwd = folder});
  runChecked({glyphcPath(), "runtime", "-o", "."}, {.cwd = folder});
  return buildProbedSketch(folder, times, {}, chip);
}

// The dots at each of the times, in ms since power-on.
std::vector<Picture> watchExample(const std::string& name, Size size, const std::vector<int>& times,
                                  AvrOptions options = {}, const AvrChip& chip = atmega328p) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = size}, *rom);
  options.cycleLimit = (times.back() + 100) * cyclesPerMs;
  const AvrRun result = runFirmware(buildExample(name, times, chip), lcd, options);
  if (!result.violations.empty()) FAIL_CHECK(result.violations.front());
  CHECK(result.backlight);
  std::vector<Picture> shown;
  for (const Checkpoint& seen : result.checkpoints) shown.push_back(seen.dots);
  REQUIRE(shown.size() == times.size());
  return shown;
}

AvrOptions onBackpack() {
  AvrOptions options;
  options.backpack = sim::backpacks::common;
  return options;
}

// A character for each half of a cell, upper or lower: '#' is lit, and 'o' a colon's dot.
Picture halfCellDots(const std::vector<std::string>& halves) {
  Picture picture = Picture::blank(fourRows);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      const char half = halves.at(y / 4).at(x / cellWidth);
      const bool inDot = y % 4 != 0 && x % cellWidth >= 1 && x % cellWidth <= 3;
      picture.setDot(x, y, half == '#' || (half == 'o' && inDot));
    }
  }
  return picture;
}

}  // namespace

TEST_CASE("hello greets and counts seconds") {
  const auto shown = watchExample("hello", twoRows, {300, 1100});
  for (int second = 0; second < 2; ++second) {
    Picture expected =
        textDots(twoRows, {"  Hello, world!", fmt::format("Up for       {} s", second)});
    expected.cell(0, 0) = patternFromArt("..... .#.#. ##### ##### .###. ..#..");
    CHECK(toArt(shown[second]) == toArt(expected));
  }
}

TEST_CASE("languages shows each language exactly, with its plural forms") {
  const auto shown = watchExample("languages", fourRows, {1000, 2200, 4200}, onBackpack());
  CHECK(toArt(shown[0]) ==
        toArt(textDots(fourRows, {"Good day", "Water: 21°C", "1 day left", "5 days left"})));
  CHECK(toArt(shown[1]) == toArt(textDots(fourRows, {"Dzień dobry", "Woda: 21°C", "Został 1 dzień",
                                                     "Zostało 5 dni"})));
  CHECK(toArt(shown[2]) ==
        toArt(textDots(fourRows, {"Добрый день", "Вода: 21°C", "Срок: 1 день", "Срок: 5 дней"})));
}

TEST_CASE("radio shows each title that arrives, above an inverse row, and scrolls a long one") {
  const std::string titles = readFile(sourcePath("examples/radio/titles.txt"));
  AvrOptions options;
  std::vector<int> times;
  for (const std::string_view line : splitLines(trim(titles))) {
    const int start = times.empty() ? 150 : times.back() + 30;
    options.serialInput[start * cyclesPerMs] = std::string(line) + "\r\n";
    times.push_back(start + static_cast<int>(line.size()) * 4 / 3 + 100);
  }
  times.push_back(times.back() + 1500);
  const auto shown = watchExample("radio", fourRows, times, options, atmega2560);

  const auto rowOf = [](const Picture& picture, int row) {
    const auto first = picture.cells.begin() + row * fourRows.columns;
    return std::vector(first, first + fourRows.columns);
  };
  const auto rowWith = [](const std::string& text) { return textDots({20, 1}, {text}).cells; };
  std::vector<Pattern> inverse = rowWith(" FM");
  for (Pattern& cell : inverse) {
    for (int y = 0; y < shortCell; ++y) cell[y] ^= fullRow;
  }
  for (size_t i = 0; i < shown.size(); ++i) {
    INFO(toArt(shown[i]));
    CHECK(std::ranges::count(shown[i].cells, rowWith("?").front()) == 0);
    CHECK((i == 0 || rowOf(shown[i], 1) != rowOf(shown[i - 1], 1)));
    CHECK(rowOf(shown[i], 2) == inverse);
    CHECK(rowOf(shown[i], 3) == rowWith(" AM"));
  }
  CHECK(rowOf(shown[0], 1) == rowWith("Déjà Vu ♪"));
  CHECK(rowOf(shown[3], 0) == rowWith("הזח הרפע"));
  CHECK(rowOf(shown[5], 0) == rowWith("スヒ゜ッツ"));
  std::vector<Pattern> queen = rowWith("Queen");
  queen[6] = libraryDots("crown").cells.front();
  CHECK(rowOf(shown[11], 0) == queen);
  CHECK(rowOf(shown[11], 1) == rowWith("Don't Stop Me Now (R"));
  CHECK(rowOf(shown[12], 0) == queen);
}

TEST_CASE("icons_and_bars draws each reading as a number and a bar") {
  const auto shown = watchExample("icons_and_bars", fourRows, {400, 1400}, onBackpack());
  const auto expected = [](const std::vector<std::string>& rows, const std::vector<int>& barDots) {
    Picture picture = textDots(fourRows, rows);
    picture.cell(17, 0) = libraryDots("wifi").cell(0, 0);
    picture.cell(19, 0) = libraryDots("battery_full").cell(0, 0);
    for (int row = 1; const char* icon : {"thermometer", "drop", "sun"}) {
      picture.cell(0, row) = libraryDots(icon).cell(0, 0);
      for (int dot = 0; dot < barDots[row - 1] * shortCell; ++dot) {
        picture.setDot(7 * cellWidth + dot / shortCell, row * shortCell + dot % shortCell, true);
      }
      ++row;
    }
    return toArt(picture);
  };
  // A bar has 65 dots: 21 of 40 is 34.1 of them, 64% is 41.6 and 35% is 22.75.
  CHECK(toArt(shown[0]) == expected({"Greenhouse", "  21°C", "  64%", "  35%"}, {34, 41, 22}));
  CHECK(toArt(shown[1]) == expected({"Greenhouse", "  22°C", "  62%", "  40%"}, {35, 40, 26}));
}

TEST_CASE("animation moves three things, each at its own pace") {
  const std::vector<int> times{300, 700, 1150, 1550};
  const auto shown = watchExample("animation", twoRows, times);
  for (size_t i = 0; i < times.size(); ++i) {
    const int ms = times[i];
    Picture expected = textDots(twoRows, {fmt::format("  Feeding    {} s", ms / 1000)});
    paste(expected, 0, 0, libraryDots("spinner", ms / 200 % 6));
    expected.cell(0, 1) =
        patternFromArt(ms % 900 < 600 ? "..... ..... ..... ..... ..#.. .#.#. ..#.."
                                      : ".###. #...# #...# #...# .###.");
    paste(expected, cellWidth + ms / 200, shortCell, libraryDots("fish"));
    INFO(ms);
    CHECK(toArt(shown[i]) == toArt(expected));
  }
}

TEST_CASE("plot draws the readings so far, and then the last twenty") {
  const auto shown = watchExample("plot", twoRows, {900, 4900});
  const auto expected = [](const std::string& now, const std::string& most, int first, int last) {
    Picture picture = textDots(twoRows, {"Now   " + now + "°C", "Max   " + most + "°C"});
    for (int tick = first; tick <= last; ++tick) {
      picture.setDot(12 * cellWidth + tick - first, std::abs(tick - 12), true);
    }
    return toArt(picture);
  };
  CHECK(toArt(shown[0]) == expected("22", "22", 0, 4));
  CHECK(toArt(shown[1]) == expected("18", "30", 5, 24));
}

TEST_CASE("game shows its board beside accented text, and counts a catch") {
  const auto shown = watchExample("game", twoRows, {1500, 2900});
  Picture expected = textDots(twoRows, {"Łapacz piłek", "Złapane: 0"});
  expected.cell(14, 0) = patternFromArt("..... ..... ..... ..... ..... ..... ..... .##..");
  expected.cell(14, 1) = patternFromArt(".##.. ..... ..... ..... ..... ..... #...# #####");
  CHECK(toArt(shown[0]) == toArt(expected));
  CHECK(shown[1].cell(9, 1) == textDots({1, 1}, {"1"}).cell(0, 0));
}

TEST_CASE("big_clock goes from 9:59 to 10:00") {
  const auto shown = watchExample("big_clock", fourRows, {1300, 2300});
  Picture before = halfCellDots({"..###.###.###.###...",  //
                                 "..#.#.#.#.#...#.#...",  //
                                 "..#.#.#.#o#...#.#...",  //
                                 "..#.#.###.###.###...",  //
                                 "..#.#...#o..#...#...",  //
                                 "..#.#...#...#...#...",  //
                                 "..###.###.###.###...",  //
                                 "...................."});
  Picture after = halfCellDots({"...#..###.###.###...",  //
                                "..##..#.#.#.#.#.#...",  //
                                "...#..#.#o#.#.#.#...",  //
                                "...#..#.#.#.#.#.#...",  //
                                "...#..#.#o#.#.#.#...",  //
                                "...#..#.#.#.#.#.#...",  //
                                "..###.###.###.###...",  //
                                "...................."});
  paste(before, 18 * cellWidth, 3 * shortCell, textDots({2, 1}, {"59"}));
  paste(after, 18 * cellWidth, 3 * shortCell, textDots({2, 1}, {"00"}));
  CHECK(toArt(shown[0]) == toArt(before));
  CHECK(toArt(shown[1]) == toArt(after));
}

}  // namespace glyphc::test
