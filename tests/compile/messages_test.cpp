#include <nlohmann/json.hpp>

#include "glyphc/format.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("check reports each kind of fault with its line, and fails on errors") {
  const TempDir folder;
  folder.write("pl.po",
               "#. c=4\nmsgid \"a\"\nmsgstr \"żółć\"\n\n"
               "#. c=4\nmsgid \"b\"\nmsgstr \"żółty\"\n\n"
               "#. c=5 r=2\nmsgid \"c\"\nmsgstr \"raz dwa trzy\"\n\n"
               "msgid \"d\"\nmsgstr \"ąćęłńóśźż\"\n\n"
               "msgid \"%d e\"\nmsgstr \"%s e\"\n\n"
               "#, fuzzy\nmsgid \"f\"\nmsgstr \"x\"\n\n"
               "#. c=4\nmsgid \"%4d\"\nmsgstr \"%4d%%\"\n\n"
               "msgid \"g\"\nmsgstr \"„x” 漢\"\n");
  const RunResult result =
      runGlyphc({"check", "pl.po", "--format", "json"}, {.cwd = folder.path()});
  CHECK(result.status == 1);
  std::string found;
  const auto report = nlohmann::json::parse(result.out);
  for (const auto& finding : report["findings"]) {
    found += finding["line"].dump() + " " + finding["kind"].get<std::string>() + " " +
             finding["severity"].get<std::string>() + "\n";
  }
  CHECK(found ==
        "7 too-wide error\n11 too-tall error\n14 slots warning\n17 placeholders error\n"
        "20 fuzzy warning\n25 too-wide error\n28 substituted warning\n28 unshowable warning\n");
  CHECK_THAT(result.err, ContainsSubstring("pl.po:7:9: error"));
}

TEST_CASE("check tells a YAML catalog from a project, and --strict gates on substitutions") {
  const TempDir folder;
  const RunOptions here{.cwd = folder.path()};
  folder.write("pl.yaml", "menu:\n  all: ąćęłńóśźż\n");
  folder.write("ui.yaml", "catalogs: pl.yaml\n");
  for (const char* file : {"pl.yaml", "ui.yaml"}) {
    CHECK_THAT(runGlyphc({"check", file}, here).out,
               ContainsSubstring("(pl): 1 message: 0 exact, 0 with equivalents, 1 degraded"));
    CHECK(runGlyphc({"check", file}, here).status == 0);
    CHECK(runGlyphc({"check", file, "--strict"}, here).status == 1);
  }
}

TEST_CASE("a catalog's lost comment is reported, and the source language keeps its plurals") {
  const TempDir folder;
  folder.write("de.yaml", "slot: Fach #1 leer\n");
  CHECK_THAT(build("catalogs: de.yaml", folder / "ui.yaml").messages,
             ContainsSubstring("de.yaml:1:12: warning"));
  folder.write("fr.po",
               "msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=n > 1;\\n\"\n\nmsgid "
               "\"a\"\nmsgstr \"\"\n");
  const Build french = build("catalogs: fr.po\nsource_language: fr", folder / "ui.yaml");
  CHECK_THAT(french.compiled->messages.languages.at(0).plural.expression, ContainsSubstring(">"));
}

TEST_CASE("an empty catalog does not pass a check in silence") {
  const TempDir folder;
  const auto [name, text] =
      GENERATE(table<std::string, std::string>({{"pl.po", ""}, {"pl.json", "{}"}}));
  CHECK_THAT(runGlyphc({"check", folder.write(name, text), "-f", "json"}).out,
             ContainsSubstring("empty-file"));
}

TEST_CASE("a bare percent sign is an error in a format, and text elsewhere") {
  const TempDir folder;
  folder.write("de.po",
               "msgid \"sure\"\nmsgstr \"100%ig\"\n\nmsgid \"%d sure\"\nmsgstr \"%d 100%ig\"\n");
  const Build result = build("catalogs: de.po", folder / "ui.yaml");
  CHECK(result.errors == 1);
  CHECK_THAT(result.messages, ContainsSubstring("5:9: error") && ContainsSubstring("%d %d"));
}

TEST_CASE("a glyph in a message counts as its cells") {
  const TempDir folder;
  folder.write("de.po", "#. c=3\nmsgid \"t\"\nmsgstr \"25{degrees}\"\n");
  CHECK(
      build("glyphs: {degrees: [6, 9, 6]}\ncatalogs: de.po", folder / "ui.yaml").messages.empty());
  CHECK_THAT(build("catalogs: de.po", folder / "ui.yaml").messages,
             ContainsSubstring("3:9: error") && ContainsSubstring(" 11 "));
}

TEST_CASE("a Hebrew message is wrapped, then reordered with its placeholders") {
  const TempDir folder;
  folder.write("he.po", "#. c=20 r=2\nmsgid \"%d of %s\\nx\"\nmsgstr \"א %d ב %s\\nגד\"\n");
  const Build result = build("display: 20x2\ncatalogs: he.po", folder / "ui.yaml");
  CHECK(result.compiled->messages.all[0].texts[1][0] == "%2$s ב %1$d א\nדג");
}

TEST_CASE("a reordered message takes its widths and values from the right arguments") {
  const auto shown = [](const std::string& text, auto... values) {
    const TempDir folder;
    folder.write("he.json", R"({"a": ")" + text + R"("})");
    const Build result = build("display: 40x2\ncatalogs: he.json", folder / "ui.yaml");
    return std::string(
        format(result.compiled->messages.all.at(0).texts[0][0].c_str(), values...).c_str());
  };
  CHECK(shown("א %*d", 4, 7) == "   7 א");
  CHECK(shown("א %s ב %*.*f ג %d", "x", 5, 1, 2.5, 9) == "9 ג   2.5 ב x א");
  std::string words;
  for (int i = 0; i < 18; ++i) words += "א ";
  CHECK(shown(words + "% 6d", 7).ends_with("א\n     7"));  // 36 cells, and then 6
  CHECK(shown("ا %d%", 7).starts_with("%7 "));  // in Arabic, the sign goes to the number's left
}

TEST_CASE("sources and fonts add just the characters that are used") {
  const TempDir folder;
  folder.write("src/main.cpp", "// ą\nvoid f() { print(\"ż\"); }\n");
  folder.write("my.yaff",
               "u+017c:\n  @@@@@\n  @...@\n  .....\n  .....\n  .....\n  .....\n  @....\n  .....\n");
  const auto patterns = [&](const std::string& yaml) {
    return build("display: {rom: et}\n" + yaml, folder / "ui.yaml")
        .compiled->encoding->tables.patterns;
  };
  CHECK(patterns("").empty());
  CHECK(patterns("sources: src").size() == 1);
  CHECK(patterns("sources: src\nfonts: my.yaff") == std::vector<Pattern>{{31, 17, 0, 0, 0, 0, 16}});
}

TEST_CASE("no letter of the seven real catalogs is substituted on any Latin ROM") {
  SKIP_WITHOUT_SHARED();
  const std::string rom = GENERATE("jp", "et", "a02", "ru");
  std::vector<std::string> command{"check", "--format", "json", "--rom", rom};
  for (const std::string language : {"cs", "de", "fr", "hu", "pl", "ro", "sv"}) {
    command.push_back(sharedPath("corpus/text/Firmware_" + language + ".po"));
  }
  const auto report = nlohmann::json::parse(runGlyphc(command).out);
  int exact = 0;
  for (const auto& catalog : report["catalogs"]) exact += catalog["exact"].get<int>();
  CHECK(exact == 3052);
}

}  // namespace glyphc::test
