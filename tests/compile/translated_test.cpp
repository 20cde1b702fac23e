// Messages in screens, and the scripts that are joined or drawn for them.
#include <fmt/core.h>

#include "base/utf8.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/project.h"
#include "text/unicode.h"

namespace glyphc::test {
namespace {

Build buildWithSheet(const std::string& screen) {
  const TempDir folder;
  folder.write("a.csv",
               "id,en,de,pl\non,On,Einschalten,\nhelp,Press the knob,Knopf lange halten,x\n"
               "left,%d left,noch %d,%d\nfour,a,b,ąćęł\n");
  return build("catalogs: [a.csv]\nscreens:\n  home: " + screen, folder / "ui.yaml");
}

// In each language, with '|' after each row.
std::vector<std::string> homeRows(const Build& built) {
  INFO(built.messages);
  REQUIRE(built.errors == 0);
  const compile::CompiledScreen& screen = built.compiled->screens.at(0);
  std::vector<compile::CompiledItem> items = screen.translations;
  items.insert(items.begin(), screen.item);
  std::vector<std::string> all;
  for (const compile::CompiledItem& item : items) {
    std::string& text = all.emplace_back();
    for (const auto& row : item.result.frames[0].rows)
      text += std::string(row.begin(), row.end()) + "|";
  }
  return all;
}

std::u32string displayed(const std::string& logical) {
  std::u32string shown;
  for (const text::Cluster& cluster : text::inDisplayOrder(text::clustersOf(logical)))
    shown += cluster.text;
  return shown;
}

int topRowOf(const Pattern& pattern, uint8_t row) {
  return static_cast<int>(std::ranges::find(pattern, row) - pattern.begin());
}

}  // namespace

TEST_CASE("a message in a screen has the same room in every language") {
  CHECK(homeRows(buildWithSheet("['{on}:{t:4}', '{@on:>12}!']")) ==
        std::vector<std::string>{"On         :    |          On!   |",
                                 "Einschalten:    | Einschalten!   |",
                                 "On         :    |          On!   |"});
  CHECK(homeRows(buildWithSheet("['>{@help:^12x2}']"))[1] == ">Knopf lange    |    halten      |");
  CHECK(buildWithSheet("['{on:4}']").compiled->screens[0].fields.size() == 1);
}

TEST_CASE("a screen is proved in every language") {
  const auto [screen, severity, named] = GENERATE(table<std::string, std::string, std::string>({
      {"['{@on:8}']", "error", "in de"},
      {"['{@help}']", "error", "in de"},
      {"['{@four}ńóśźż']", "warning", "in pl"},
      {"['{@left}']", "error", "format()"},
      {"['{@halp}']", "error", "'help'"},
  }));
  CHECK_THAT(buildWithSheet(screen).messages, ContainsSubstring(severity + ": ") &&
                                                  ContainsSubstring(named) &&
                                                  !ContainsSubstring("in en"));
}

TEST_CASE("Arabic is joined and ordered") {
  // The forms are from Unicode's chart of presentation forms.
  CHECK(displayed("سلام") == U"\uFEE1\uFEFC\uFEB3");
  CHECK(displayed("باب ١٢") == U"\u0661\u0662 \uFE8F\uFE8E\uFE91");
  CHECK(displayed("می\u200Cشود") == U"\uFEA9\uFEEE\uFEB7\uFBFD\uFEE3");
}

TEST_CASE("every Arabic and Persian letter has each of its forms, and alike forms share a slot") {
  std::string screens = "screens:\n";
  for (const char32_t letter : std::u32string(U"ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيپچژکگۀی")) {
    const std::string one = toUtf8(letter);
    screens += fmt::format("  s{0}: ['{1} {1}{1}{1} ل{1}']\n", static_cast<int>(letter), one);
  }
  CHECK(build(screens).messages.empty());
  CHECK(encode("ببب ب", "jp").frames[0].slotsUsed == 2);
  CHECK(encode("درجة الحرارة", "jp").substitutions.empty());
}

TEST_CASE("the kanji of a clock have shapes of their own") {
  std::set<Pattern> shapes;
  for (const char32_t kanji : std::u32string(U"年月日時分秒火水木金土曜")) {
    const Rendering result = encode(toUtf8(kanji), "jp");
    CHECK(result.substitutions.empty());
    shapes.insert(result.frames[0].dots.cells.at(0));
  }
  CHECK(shapes.size() == 12);
}

TEST_CASE("an accented capital is taller than its small letter") {
  const auto [pair, top] = GENERATE(table<std::string, uint8_t>(
      {{"Żż", 0x1F}, {"Žž", 0x1F}, {"Źź", 0x1F}, {"Čč", 0x0E}, {"Ćć", 0x0E}, {"Óó", 0x0E}}));
  const std::vector<Pattern> cells = encode(pair, "jp").frames[0].dots.cells;
  CHECK(topRowOf(cells[0], top) == 1);
  CHECK(topRowOf(cells[1], top) > 1);
}

}  // namespace glyphc::test
