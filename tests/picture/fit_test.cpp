#include "picture/fit/fit.h"

#include <bit>
#include <numeric>
#include <set>

#include "builtin/rom_table.h"
#include "picture/fit/search.h"
#include "picture/fit_baselines.h"
#include "picture/fit_samples.h"
#include "support/art.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

const Rom& fitRom() {
  static const builtin::RomPtr rom = builtin::builtInRom("jp");
  return *rom;
}

picture::Fit fitted(const std::vector<Picture>& frames, int slots = 8,
                    Palette palette = Palette::automatic) {
  return picture::fit(frames, fitRom(), slots, palette);
}

Picture noisePicture(std::mt19937& random, Size size, int cellHeight = shortCell) {
  return drawn([&](int, int) { return random() % 2 == 0; }, size, cellHeight);
}

int dotsThatDiffer(const Picture& a, const Picture& b) {
  int count = 0;
  for (int y = 0; y < a.height(); ++y) {
    for (int x = 0; x < a.width(); ++x) count += a.dot(x, y) != b.dot(x, y) ? 1 : 0;
  }
  return count;
}

std::set<Pattern> cellsOutsideRom(const Picture& shown, const Rom& rom) {
  std::set<Pattern> cells(shown.cells.begin(), shown.cells.end());
  for (int code = firstRomCode; code < codeCount; ++code) {
    cells.erase(rom.pattern(code, shown.cellHeight));
  }
  return cells;
}

// Tries every way to share the cells between the ROM and the glyphs. The best glyph for a group
// is wrong, at each dot, for the minority.
int fewestPossibleWrongDots(const Picture& row, int slots) {
  const int cells = row.size.columns;
  std::vector<int> byRom(1U << cells);
  std::vector<int> byGlyph(1U << cells);
  for (unsigned group = 1; group < byRom.size(); ++group) {
    const int first = std::countr_zero(group);
    const Picture single{{1, 1}, shortCell, {row.cells[first]}};
    byRom[group] = std::has_single_bit(group) ? FitBaselines(single, fitRom()).wrongDotsWith({})
                                              : byRom[1U << first] + byRom[group & (group - 1)];
    for (int dot = 0; dot < cellWidth * shortCell; ++dot) {
      int lit = 0;
      for (int cell = 0; cell < cells; ++cell) {
        const bool member = (group >> cell & 1) != 0;
        lit += member && row.dot(cell * cellWidth + dot % cellWidth, dot / cellWidth) ? 1 : 0;
      }
      byGlyph[group] += std::min(lit, std::popcount(group) - lit);
    }
  }
  std::vector<int> least = byRom;
  for (int slot = 0; slot < slots; ++slot) {
    const std::vector<int> withFewer = least;
    for (unsigned all = 1; all < least.size(); ++all) {
      for (unsigned group = all; group != 0; group = (group - 1) & all) {
        least[all] = std::min(least[all], byGlyph[group] + withFewer[all & ~group]);
      }
    }
  }
  return least.back();
}

std::vector<Picture> clipOf(Picture (*frame)(int), int count) {
  std::vector<Picture> frames;
  frames.reserve(count);
  for (int i = 0; i < count; ++i) frames.push_back(frame(i));
  return frames;
}

struct ClipChanges {
  int stillCells = 0;
  int shimmering = 0;  // still cells that changed
  int newGlyphs = 0;
};

ClipChanges changesIn(const std::vector<Picture>& targets, const std::vector<Picture>& shown) {
  ClipChanges changes;
  for (size_t frame = 1; frame < targets.size(); ++frame) {
    for (size_t i = 0; i < targets[frame].cells.size(); ++i) {
      if (targets[frame].cells[i] != targets[frame - 1].cells[i]) continue;
      ++changes.stillCells;
      if (shown[frame].cells[i] != shown[frame - 1].cells[i]) ++changes.shimmering;
    }
    const std::set<Pattern> loaded = cellsOutsideRom(shown[frame - 1], fitRom());
    for (const Pattern& glyph : cellsOutsideRom(shown[frame], fitRom())) {
      if (!loaded.contains(glyph)) ++changes.newGlyphs;
    }
  }
  return changes;
}

}  // namespace

TEST_CASE("slotsNeeded counts each cell that is not in the ROM once") {
  const Picture picture = fromArt(R"(
    ##... ..... ##... ##### ...##
    ##... ..... ##... ##### ...##
    ##... ..... ##... ##### ...##
    ##... ##### ##... ##### ...##
    ##... ..... ##... ##### ...##
    ##... ..... ##... ##### ...##
    ##... ..... ##... ##### ...##
    ##... ..... ##... ##### ...##)");
  CHECK(picture::slotsNeeded(picture, RomIndex(fitRom(), shortCell)) == 2);
}

TEST_CASE("A picture that fits is unchanged, even its ROM letters under the shapes palette") {
  std::mt19937 random(1);
  Picture picture = noisePicture(random, {10, 1});
  picture.cells[0] = fitRom().pattern('A', shortCell);
  picture.cells[1] = picture.cells[2];
  for (const Palette palette : {Palette::all, Palette::shapes}) {
    CHECK(fitted({picture}, 8, palette).frames.at(0) == picture);
    CHECK(fitted({picture}, 8, palette).wrongDots == std::vector{0});
    CHECK(fitted({picture}, 7, palette).wrongDots.at(0) > 0);
    CHECK(fitted({picture}, 7, palette).frames.at(0).cells[0] == picture.cells[0]);
  }
}

TEST_CASE("Cells that share a slot get their majority vote, which need be none of them") {
  const Picture picture = fromArt(R"(
    .#... ##... ##...
    ##... ##... ##...
    ##... ##... ##...
    ##... ###.. ##...
    ##... ##... ##...
    ##... ##... ##...
    ##... ##... ##...
    ##... ##... #....)");
  const Pattern bar = patternFromArt("##... ##... ##... ##... ##... ##... ##... ##...");
  CHECK(fitted({picture}, 1).frames.at(0).cells == std::vector{bar, bar, bar});
}

TEST_CASE("A fit keeps to its slots and counts its wrong dots, for every ROM and cell height") {
  std::mt19937 random(2);
  for (const builtin::RomPtr& rom : builtin::builtInRoms()) {
    for (int slots = 0; slots <= 8; ++slots) {
      for (const int height : {shortCell, tallCell}) {
        CAPTURE(rom->name, slots, height);
        std::vector<Picture> frames(2, noisePicture(random, {6, 2}, height));
        frames[1].cells[3] = noisePicture(random, {1, 1}, height).cells[0];
        const Palette palette = random() % 2 == 0 ? Palette::all : Palette::shapes;
        const picture::Fit fit = picture::fit(frames, *rom, slots, palette);
        for (size_t i = 0; i < frames.size(); ++i) {
          const Picture& shown = fit.frames.at(i);
          CHECK(std::ssize(cellsOutsideRom(shown, *rom)) <= slots);
          CHECK(fit.wrongDots.at(i) == dotsThatDiffer(frames[i], shown));
          for (const Pattern& cell : shown.cells) CHECK(cell == cropped(cell, height));
        }
      }
    }
  }
}

TEST_CASE("Small pictures get the fewest wrong dots possible") {
  std::mt19937 random(3);
  const Picture gears = drawn(onGear);
  for (int trial = 0; trial < 30; ++trial) {
    Picture row = noisePicture(random, {9, 1});
    if (trial % 3 != 0) {
      for (Pattern& cell : row.cells) cell = gears.cells[random() % gears.cells.size()];
    }
    const int slots = trial % 5;
    CAPTURE(row, slots);
    CHECK(fitted({row}, slots).wrongDots.at(0) == fewestPossibleWrongDots(row, slots));
  }
}

TEST_CASE("No picture is worse than k-medians, and the total is clearly better") {
  int ours = 0;
  int kMedians = 0;
  for (const FitSample& sample : fitSamples(fitRom())) {
    CAPTURE(sample.name);
    const FitBaselines baselines(sample.picture, fitRom());
    const int wrong = dotsThatDiffer(sample.picture, fitted({sample.picture}).frames.at(0));
    const int theirs = baselines.kMedians(8);
    CHECK(wrong <= theirs);
    CHECK(wrong <= baselines.mostFrequent(8));
    ours += wrong;
    kMedians += theirs;
  }
  CHECK(ours * 100 <= kMedians * 92);
}

TEST_CASE("The largest picture keeps to its slots and is no worse than k-medians") {
  const Picture picture = drawn([](int x, int y) { return onGear(x, y % 37); }, {64, 64});
  const picture::Fit fit = fitted({picture});
  CHECK(cellsOutsideRom(fit.frames.at(0), fitRom()).size() == 8);
  CHECK(fit.wrongDots.at(0) <= FitBaselines(picture, fitRom()).kMedians(8, 2));
}

TEST_CASE("Shapes are strokes, blocks and marks, in every ROM") {
  for (const builtin::RomPtr& rom : builtin::builtInRoms()) {
    const RomIndex index(*rom, shortCell);
    const auto check = [&](std::u32string_view characters, bool shape) {
      for (const char32_t character : characters) {
        CAPTURE(rom->name, static_cast<uint32_t>(character));
        const std::optional<uint8_t> code = index.codeOf(character);
        if (code) CHECK(picture::readsAsShape(rom->entries[*code], shortCell) == shape);
      }
    };
    check(U" _-=./[]<>█→▲", true);
    check(U"AILTailrx0147%&@$?ｱﾉﾆЖπß千", false);
  }
}

TEST_CASE("Only the shapes palette keeps letters out") {
  Picture picture{{1, 1}, shortCell, {fitRom().pattern('E', shortCell)}};
  picture.setDot(4, 7, true);
  const picture::Fit automatic = fitted({picture}, 0);
  CHECK(automatic.palette == Palette::all);
  CHECK(automatic.frames.at(0).cells[0] == fitRom().pattern('E', shortCell));
  const picture::Fit shapes = fitted({picture}, 0, Palette::shapes);
  CHECK(shapes.palette == Palette::shapes);
  CHECK(shapes.frames.at(0).cells[0] == fitRom().pattern('_', shortCell));
  CHECK(shapes.wrongDots == std::vector{14});
}

TEST_CASE("Between equally near codes a shape wins over a letter") {
  Rom rom;
  rom.entries['L'] = {patternFromArt("#.... #.... #.... #.... ##..."), U"L"};
  rom.entries['['] = {patternFromArt("###.. #.... #.... #.... ###.. #...."), U"["};
  const Picture between{{1, 1}, shortCell, {patternFromArt("###.. #.... #.... #.... ##...")}};
  CHECK(picture::fit({between}, rom, 0, Palette::all).frames.at(0).cells[0] ==
        rom.entries['['].pattern);
}

TEST_CASE("Still cells of a clip hold still and glyphs carry over, for few extra wrong dots") {
  const std::vector<Picture> targets = clipOf(ballFrame, 40);
  std::vector<Picture> separately;
  int wrongSeparately = 0;
  for (const Picture& target : targets) {
    separately.push_back(fitted({target}).frames.at(0));
    wrongSeparately += dotsThatDiffer(target, separately.back());
  }
  const picture::Fit fit = fitted(targets);
  const ClipChanges ours = changesIn(targets, fit.frames);
  const ClipChanges plain = changesIn(targets, separately);
  CHECK(ours.shimmering * 200 < ours.stillCells);
  CHECK(ours.shimmering * 10 < plain.shimmering);
  CHECK(ours.newGlyphs * 2 < plain.newGlyphs);
  CHECK(std::accumulate(fit.wrongDots.begin(), fit.wrongDots.end(), 0) < wrongSeparately * 1.15);
}

TEST_CASE("A still cell gives up its slot for a large gain, but not for a small one") {
  Pattern nearlyBlock = solidPattern(shortCell);
  nearlyBlock[3] = 0b11001;
  Pattern notched = solidPattern(shortCell);
  notched[0] = 0b00011;
  const Pattern half = patternFromArt("..... ..... ..... ..... ##### ##### ##### #####");
  const auto secondFrame = [&](const Pattern& newcomer) {
    const Picture first{{2, 1}, shortCell, {nearlyBlock, {}}};
    return fitted({first, {{2, 1}, shortCell, {nearlyBlock, newcomer}}}, 1).frames.at(1).cells;
  };
  CHECK(secondFrame(notched) == std::vector{nearlyBlock, solidPattern(shortCell)});
  CHECK(secondFrame(half) == std::vector{solidPattern(shortCell), half});
}

TEST_CASE("Equal frames give equal results, within a clip and between runs") {
  std::vector<Picture> frames = clipOf(wavesFrame, 6);
  frames.push_back(frames[5]);
  frames.push_back(frames[1]);
  const picture::Fit fit = fitted(frames);
  CHECK(fit.frames.at(6) == fit.frames.at(5));
  CHECK(fit.frames.at(7) == fit.frames.at(1));
  CHECK(fitted(frames).frames == fit.frames);
}

TEST_CASE("Fitting reports progress after each frame, and takes an empty clip") {
  std::vector<size_t> reports;
  picture::fit(clipOf(ballFrame, 3), fitRom(), 8, Palette::all, [&](size_t done, size_t total) {
    CHECK(total == 3);
    reports.push_back(done);
  });
  CHECK(reports == std::vector<size_t>{1, 2, 3});
  CHECK(fitted({}).frames.empty());
}

}  // namespace glyphc::test
