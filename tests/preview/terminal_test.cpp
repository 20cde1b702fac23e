#include "preview/terminal/terminal.h"

#include <bitset>

#include "base/strings.h"
#include "base/utf8.h"
#include "preview/preview_item.h"
#include "support/art.h"
#include "support/catch.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

preview::PreviewItem subjectNamed(const Build& built, const std::string& name) {
  const Rendering& result = built.item(name).result;
  return {name, "", result, preview::dotTimelineOf(result, 0, 0), 8};
}

std::string withoutColours(std::string line) {
  for (size_t at = 0; (at = line.find('\033')) != std::string::npos;) {
    line.erase(at, line.find('m', at) - at + 1);
  }
  return line;
}

size_t litDotsIn(const std::string& text) {
  size_t dots = 0;
  for (const char32_t one : toUtf32(text)) {
    if (one >= U'⠀' && one <= U'⣿') dots += std::bitset<8>(one - U'⠀').count();
    dots += one == U'█' ? 2 : one == U'▀' || one == U'▄' ? 1 : 0;
  }
  return dots;
}

}  // namespace

TEST_CASE("dots are half blocks, or braille where those do not fit") {
  const preview::DotTimeline timeline = preview::dotTimelineOf(
      {{1, 1}, shortCell, {patternFromArt("##... #.#.. ..... ....# ..... ..... ..... #####")}});
  CHECK(join(dotsBlock(timeline, timeline.steps[0], {true}, {}).lines, "\n") ==
        "┌───────┐\n"
        "│ █▀▄   │\n"
        "│     ▄ │\n"
        "│       │\n"
        "│ ▄▄▄▄▄ │\n"
        "│ ^^^^^ │\n"
        "└───────┘");
  CHECK(join(dotsBlock(timeline, timeline.steps[0], {}, {.columns = 8}).lines, "\n") ==
        "┌─────┐\n"
        "│ ⠋⠂⡀ │\n"
        "│ ⣀⣀⡀ │\n"
        "└─────┘");
}

TEST_CASE("a page fits any width and loses no dot") {
  const Build built =
      build("display: 20x4\nscreens: {全角の長い名前: ['" +
            replaceAll(std::string(20, '#'), "#", "█") + "'], b: '{spinner} “Zażółć”'}");
  const preview::PreviewItem bar = subjectNamed(built, "全角の長い名前");
  const std::vector all{bar, subjectNamed(built, "b"), subjectNamed(built, "spinner")};
  for (const int columns : {12, 13, 40, 63, 64, 80, 122, 123, 200}) {
    CAPTURE(columns);
    CHECK(litDotsIn(join(preview::terminalPage({bar}, {columns}), "")) == 20 * 40);
    for (const auto colours : {preview::Colours::none, preview::Colours::indexed}) {
      int widest = 0;
      for (const std::string& line : preview::terminalPage(all, {columns, colours})) {
        widest = std::max(widest, preview::columnsOf(withoutColours(line)));
      }
      CHECK(widest <= columns);
    }
  }
}

TEST_CASE("colour is the module's, and a name cannot send an escape sequence") {
  preview::PreviewItem item = subjectNamed(build("glyphs: {a: [16]}"), "a");
  item.name = "\033[2J";
  const std::string page = join(preview::terminalPage({item}, {80, preview::Colours::full}), "\n");
  CHECK_THAT(page, ContainsSubstring("\033[38;2;28;42;16m") &&
                       ContainsSubstring("\033[48;2;164;198;57m") && !ContainsSubstring("\033[2J"));
}

TEST_CASE("in a pipe, text fills the display and an animation is a plain strip") {
  const RunResult text = runGlyphc({"preview", "-t", "“a", "-t", "{b}", "-"}, {"glyphs: {b: [9]}"});
  CHECK_THAT(text.out, ContainsSubstring("16x2 cells, 1 of 8 slots") && ContainsSubstring("│ ^^") &&
                           ContainsSubstring("marked: “ as \""));
  const RunResult strip =
      runGlyphc({"preview", "-", "c"},
                {"glyphs: {a: [16], b: [1]}\nanimations: {c: {frames: [a, b], ms: [100, 250]}}"});
  CHECK_THAT(strip.out, ContainsSubstring("│ ▀     │ │     ▀ │") &&
                            ContainsSubstring("1: 100 ms 2: 250 ms") && !ContainsSubstring("\033"));
}

}  // namespace glyphc::test
