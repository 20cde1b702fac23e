// Right-to-left text that is printed at run time, against FriBidi's order and joining.
#include <random>

#include "base/utf8.h"
#include "ordered.h"
#include "runtime/devices.h"
#include "support/catch.h"
#include "text/unicode.h"

namespace glyphc::test {
namespace {

using OrderedCanvas = Canvas<ordered::Tables>;
using CellRow = std::vector<Cell>;

CellRow cellsOfRow(const OrderedCanvas& canvas, int row, int count) {
  CellRow cells;
  for (int column = 0; column < count; ++column) cells.push_back(canvas.cellAt(row * 40 + column));
  return cells;
}

// Character by character, which the runtime never reorders.
CellRow cellsAsWritten(const std::u32string& characters) {
  CellRow cells;
  OrderedCanvas canvas;
  for (const char32_t character : characters) {
    canvas.reset();
    canvas.print(character);
    for (const Cell cell : cellsOfRow(canvas, 0, canvas.cursor())) cells.push_back(cell);
  }
  return cells;
}

CellRow cellsByFriBidi(const std::string& line) {
  std::u32string shown;
  for (const auto& cluster : text::inDisplayOrder(text::clustersOf(line))) {
    shown += cluster.text.front();
  }
  return cellsAsWritten(shown);
}

std::string randomLine(std::mt19937& random, size_t leastCharacters) {
  static const std::vector<std::string> words{
      "שלום",  "עולם",  "שָׁלוֹם", "مرحبا",   "سلام", "الآن", "مُحَمَّد", "می\u200Cروم",
      "پژو",   "Live",  "DJ",   "e\u0301", "é",    "12",   "3.5",  "-7",
      "1,000", "10:30", "5%",   "€9",      "٤٢",   "۱۳۹۹", "1-2",  "…"};
  static const std::vector<std::string> gaps{" ",   " ",  " ", " ",  "",   ", ",
                                             " - ", ": ", "/", "? ", " < "};
  std::string line;
  while (toUtf32(line).size() < leastCharacters) {
    std::string word = words[random() % words.size()];
    if (random() % 8 == 0) word += " " + words[random() % words.size()];
    if (random() % 7 == 0) word = random() % 2 == 0 ? "(" + word + ")" : "[" + word + "]";
    line += word + gaps[random() % gaps.size()];
  }
  return line;
}

}  // namespace

TEST_CASE("a line that is printed at run time has FriBidi's order and joining") {
  std::mt19937 random(25);
  int compared = 0;
  for (int round = 0; round < 1500; ++round) {
    const std::string line = randomLine(random, 1 + random() % 28);
    const CellRow expected = cellsByFriBidi(line);
    if (expected.size() > 40) continue;
    OrderedCanvas canvas;
    canvas.reset();
    canvas.print(line.c_str());
    INFO(line);
    REQUIRE(cellsOfRow(canvas, 0, canvas.cursor()) == expected);
    ++compared;
  }
  CHECK(compared > 1000);
}

TEST_CASE("signs that lie among the Arabic forms do not turn a line round") {
  for (const std::string line : {"♥\uFE0F one two", "\uFE3F one \uFE50 two", "\uFE0F1 2"}) {
    OrderedCanvas canvas;
    canvas.reset();
    canvas.print(line.c_str());
    INFO(line);
    CHECK(cellsOfRow(canvas, 0, canvas.cursor()) == cellsAsWritten(toUtf32(line)));
  }
}

TEST_CASE("a marquee slides over the ordered line, from the side at which that starts") {
  std::mt19937 random(26);
  for (int round = 0; round < 12; ++round) {
    const bool fromRight = round % 2 == 0;
    // Longer than the runtime orders at once, with a letter of the line's own way now and then.
    std::string line;
    for (int part = 0; part < 4; ++part) line += (fromRight ? "א " : "A ") + randomLine(random, 20);
    CellRow loop = cellsByFriBidi(line);
    if (fromRight) std::ranges::reverse(loop);
    loop.insert(loop.end(), 3, blankCode);
    for (size_t step = 0; step < loop.size(); step += 5) {
      OrderedCanvas canvas;
      canvas.reset();
      canvas.fill({0, 0, 16, 1, Align::left}, marquee(line.c_str(), 3 + step, 1));
      CellRow expected;
      for (size_t i = 0; i < 16; ++i) expected.push_back(loop[(step + i) % loop.size()]);
      if (fromRight) std::ranges::reverse(expected);
      INFO(line << " at step " << step);
      REQUIRE(cellsOfRow(canvas, 0, 16) == expected);
    }
  }
}

TEST_CASE("fields and wrapped lines are ordered, and keep the start of a line that is cut") {
  WatchedBus bus({.size = {40, 2}});
  ordered::Screen<WatchedBus> screen(bus);
  CHECK(screen.wrap({0, 0, 7, 2, Align::right}, "אב 12 גד הו") == 1);
  CHECK(cellsOfRow(screen, 0, 7) == cellsAsWritten(U"  12 בא"));
  CHECK(cellsOfRow(screen, 1, 7) == cellsAsWritten(U"  וה דג"));
  CHECK_FALSE(screen.fill({0, 0, 3, 1, Align::left}, "אבגדה"));
  CHECK(cellsOfRow(screen, 0, 3) == cellsAsWritten(U"גבא"));
  screen.clear();
  screen.print(std::string_view("  אב\nגדה", 11));
  CHECK(cellsOfRow(screen, 0, 4) == cellsAsWritten(U"  בא"));
  CHECK(cellsOfRow(screen, 1, 3) == cellsAsWritten(U"דג "));
}

TEST_CASE("a message is not turned twice, and a name in it is turned once") {
  OrderedCanvas canvas;
  canvas.reset();
  canvas.print(format(ordered::messages::hello_s_d.in(ordered::Language::he), "דנה", 25));
  CHECK(cellsOfRow(canvas, 0, canvas.cursor()) == cellsByFriBidi("שלום דנה, יש 25"));
}

TEST_CASE("an Lcd orders what it is given in one call") {
  WatchedBus viaLcd({.size = {40, 2}});
  WatchedBus viaScreen({.size = {40, 2}});
  ordered::Lcd<WatchedBus> lcd(viaLcd);
  ordered::Screen<WatchedBus> screen(viaScreen);
  lcd.print("שלום 12");
  lcd.setCursor(0, 1);
  lcd.print(Text("سلام"));
  screen.print("שלום 12\nسلام");
  screen.flush();
  CHECK(viaLcd.lcd.dots() == viaScreen.lcd.dots());
  CHECK(viaLcd.row(0).starts_with("12 "));
}

}  // namespace glyphc::test
