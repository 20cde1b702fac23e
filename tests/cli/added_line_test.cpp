// The line that `glyphc check` names for a sketch. The alphabets are those of the CLDR.
#include <nlohmann/json.hpp>

#include "support/catch.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

nlohmann::json addedLines(const Shell& shell, const std::string& arguments) {
  return nlohmann::json::parse(shell.sh("glyphc check -f json " + arguments).out)
      .value("added_lines", nlohmann::json::array());
}

// The one entry for this sketch, or an empty object.
nlohmann::json lineOfSketch(const std::string& code, const std::string& flags = "") {
  const Shell shell;
  shell.write("a.ino", code);
  const nlohmann::json lines = addedLines(shell, "a.ino " + flags);
  return lines.empty() ? nlohmann::json::object() : lines.at(0);
}

std::string sketchPrinting(const std::string& text) {
  return "#include <LiquidCrystal.h>\nvoid setup() { lcd.print(F(\"" + text + "\")); }\n";
}

std::string headerOfSketch(const std::string& code) {
  return lineOfSketch(code).value("header", "");
}

// The strict report on a sketch that starts with these lines.
nlohmann::json strictReport(const std::string& top, const std::string& text,
                            const std::string& arguments = "a.ino") {
  const Shell shell;
  shell.write("a.ino", top + "\n" + sketchPrinting(text));
  shell.write("ui.yaml", "display: {size: 20x4, rom: any}\nsources: a.ino");
  return nlohmann::json::parse(shell.sh("glyphc check --strict -f json " + arguments).out);
}

// The messages of its errors.
std::string errorsIn(const nlohmann::json& report) {
  std::string all;
  for (const nlohmann::json& finding : report.at("findings")) {
    if (finding.at("severity") == "error") all += finding.at("message").get<std::string>();
  }
  return all;
}

const std::string latinLine = "#include <glyphc_latin.h>\n";
const std::string tenLetters = "äöüñ°éèàçô";  // the jp ROM has the first five

}  // namespace

TEST_CASE("a sketch is checked for the ROM that it will run with") {
  const std::string jp = "#define GLYPHC_ROM_JP\n";
  for (const std::string& top : {latinLine, std::string(), "// " + jp + latinLine, latinLine + jp,
                                 "#if 0\n" + jp + "#endif\n" + latinLine}) {
    INFO(top);
    CHECK(strictReport(top, tenLetters).at("catalogs").at(0).at("degraded") == 1);
  }
  CHECK(strictReport(jp + latinLine, tenLetters).at("catalogs").at(0).at("exact") == 1);
  CHECK(errorsIn(strictReport(latinLine, tenLetters, "a.ino --rom jp")).empty());
  CHECK(!errorsIn(strictReport(jp + latinLine, tenLetters, "ui.yaml")).empty());

  const Shell shell;
  shell.write("a/a.ino", "#include \"rom.h\"\n" + latinLine + sketchPrinting(tenLetters));
  shell.write("a/rom.h", jp);
  CHECK_THAT(shell.sh("glyphc check a/a.ino").out, ContainsSubstring("1 exact"));
}

TEST_CASE("with the added line, the letters that are written last are lost") {
  for (const char* file : {"a.ino", "ui.yaml"}) {
    CHECK_THAT(errorsIn(strictReport(latinLine, tenLetters, file)),
               EndsWith(": 'ç' is shown as 'c', 'ô' as 'o'"));
  }
  // ASCII is sent as it is, and the sketch's own glyph comes first.
  CHECK(errorsIn(strictReport(latinLine, "äöüñ°éèà{|}ä")).empty());
  CHECK_THAT(errorsIn(strictReport(latinLine, R"(äöüñ°éèà\1)")), EndsWith(": 'à' is shown as 'a'"));
}

TEST_CASE("text that a sketch's header lacks is not exact") {
  const std::string czech = "#include <glyphc_cs.h>\n";
  for (const char* file : {"a.ino", "ui.yaml"})
    CHECK_THAT(errorsIn(strictReport(czech, "Crème", file)),
               ContainsSubstring("'è' is shown as 'e'"));
  CHECK(strictReport(czech, "Crème").at("catalogs").at(0).at("exact") == 0);
  const std::string serial = czech + "void f() { Serial.print(\"Crème\"); }";
  CHECK(errorsIn(strictReport(serial, "kůň")).empty());
  CHECK(!errorsIn(strictReport(serial, "Crème")).empty());
}

TEST_CASE("a sketch is told the most widely used header that has its text") {
  for (const auto& [text, code] : {std::pair{"Łódź 21°C…", "pl"},
                                   {"21°C → 5 €", "en"},
                                   {"Łódź, Köln", "latin"},
                                   {"Їжак и ёж", "cyrillic"},
                                   {"Καλημέρα", "el"},
                                   {"Привет", "ru"},
                                   {"밤편지", "ko"},
                                   {"กรุงเทพ, Köln", "all"},
                                   {"é", "fr"},
                                   {"ü", "de"},
                                   {"Łuk ♪ 🔥", "all"},
                                   {"ひらがな ＡＢ", "ja"},
                                   {"Tiếng Việt", "vi"},
                                   {"Việt, Łódź", "all"},
                                   {"Привет, Köln", "all"},
                                   {R"(\xC5\x81)", "pl"},
                                   {R"(Łuk \xC3\xB6\xDF)", "pl"}}) {
    INFO(text);
    CHECK(headerOfSketch(sketchPrinting(text)) == std::string("glyphc_") + code + ".h");
  }
  const nlohmann::json line = lineOfSketch(sketchPrinting("Łuk ሀ"));
  CHECK(line.at("header") == "glyphc_pl.h");
  CHECK(line.at("missing") == "ሀ");
}

TEST_CASE("the added line names the ROM only if it is known and the library has it") {
  const std::string sketch = sketchPrinting("Łuk");
  CHECK(lineOfSketch(sketch).at("code") == "#include <glyphc_pl.h>\n");
  CHECK(lineOfSketch(sketch, "--rom any").at("define").is_null());
  CHECK(lineOfSketch(sketch, "--rom a02").at("code") ==
        "#define GLYPHC_ROM_A02\n#include <glyphc_pl.h>\n");
  const Shell shell;
  shell.write("a.ino", sketch);
  shell.write("ui.yaml", "display: {size: 16x2, rom: ru}\nsources: a.ino");
  CHECK(addedLines(shell, "ui.yaml").at(0).at("define") == "GLYPHC_ROM_RU");
  CHECK_THAT(shell.sh("glyphc check ui.yaml").out,
             ContainsSubstring("  #define GLYPHC_ROM_RU\n  #include <glyphc_pl.h>\n"));
}

TEST_CASE("a sketch that has no use for a line is told none") {
  const std::string polish = sketchPrinting("Łuk");
  for (const std::string& sketch :
       {sketchPrinting(R"(21\xDF)") + "// Łuk",
        sketchPrinting("Hi") + "void f() { Serial.println(F(\"Łuk\")); }",
        "#include <glyphc_latin.h>\n" + polish, "#include <glyphc_ready.h>\n" + polish,
        "#include \"ui.h\"\nui::Lcd<LiquidCrystal> lcd(device);\n" + polish,
        std::string("#include <hd44780.h>\nvoid f() { lcd.print(\"Łuk\"); }")}) {
    INFO(sketch);
    CHECK(headerOfSketch(sketch).empty());
  }
}

TEST_CASE("a line that lacks a letter is replaced by one that also keeps its own") {
  const nlohmann::json line = lineOfSketch("\n#include <glyphc_de.h>\n" + sketchPrinting("Łuk"));
  CHECK(line.at("header") == "glyphc_latin.h");
  CHECK(line.at("replaces") == "glyphc_de.h");
  CHECK(line.at("line") == 2);
}

TEST_CASE("the files of a sketch's folder get one line, and loose sketches one each") {
  const Shell shell;
  shell.write("clock/clock.ino", sketchPrinting("Łuk"));
  shell.write("clock/menu.ino", "void f() { lcd.print(\"Menu\"); }");
  shell.write("clock/src/texts.h", "const char* city = \"Köln\";");
  const nlohmann::json lines = addedLines(shell, "clock/menu.ino clock/clock.ino");
  REQUIRE(lines.size() == 1);
  CHECK(lines[0].at("header") == "glyphc_latin.h");
  CHECK(lines[0].at("file") == "clock/clock.ino");
  shell.write("a.ino", sketchPrinting("Łuk"));
  shell.write("b.ino", sketchPrinting("Köln"));
  CHECK(addedLines(shell, "a.ino").at(0).at("header") == "glyphc_pl.h");
}

}  // namespace glyphc::test
