// Slips that would otherwise give a wrong result, or cost a file, without a word.
#include <map>

#include "support/shell.h"

namespace glyphc::test {
namespace {

RunResult built(const std::string& project, const std::string& format = "hex") {
  return Shell().sh("glyphc build - -f " + format, project);
}

// One cell, whose lowest `rows` are black.
std::string barPbm(size_t rows) {
  return "P1 5 8\n" + repeated("00000\n", 8 - rows) + repeated("11111\n", rows);
}

}  // namespace

TEST_CASE("listed frames share their ink, though the last is mostly black") {
  const Shell shell;
  for (const size_t rows : {1, 2, 5}) shell.write(fmt::format("{}.pbm", rows), barPbm(rows));
  const RunResult result =
      shell.sh("glyphc build - -f hex", "animations: {a: [1.pbm, heart, 2.pbm, 5.pbm]}");
  CHECK_THAT(result.out, ContainsSubstring("00 00 00 00 00 00 1F 1F\n") &&
                             ContainsSubstring("00 00 00 1F 1F 1F 1F 1F\n"));
}

TEST_CASE("frames that are left out, or that may not be frames, are pointed out") {
  const Shell shell;
  shell.write("walk.pbm", barPbm(1));
  shell.write("walk (2).pbm", barPbm(2));
  const RunResult both = shell.sh("glyphc image 'walk*.pbm' -f hex");
  CHECK(both.out.find("00 00 1F\n") < both.out.find("00 1F 1F\n"));
  CHECK_THAT(both.err, !ContainsSubstring("warning"));
  CHECK_THAT(shell.sh("glyphc image walk*.pbm").err, ContainsSubstring("quotes"));
  CHECK_THAT(shell.sh("glyphc build -", "glyphs: {a: 'walk*.pbm'}").err,
             ContainsSubstring("<stdin>:1:10: warning"));
  shell.write("walk_sheet.pbm", barPbm(3));
  CHECK_THAT(shell.sh("glyphc image 'walk*.pbm'").err,
             ContainsSubstring("warning") && ContainsSubstring("'walk_sheet.pbm'"));
  shell.write("blink.pbm", "P1 10 8\n" + repeated("1000000000\n", 8));
  CHECK_THAT(shell.sh("glyphc image blink.pbm --sheet 2x1").err, ContainsSubstring("1 empty"));
  CHECK_THAT(built("animations: {a: {frames: [heart, bell], cells: 2x1}}").err,
             ContainsSubstring("warning: 'cells'"));
}

TEST_CASE("a list of characters binds those that it means") {
  const auto bound = [](const std::string& list) {
    return built("display: 4x1\nscreens: {s: 'u,łŁ'}\nglyphs:\n  a:\n    dots: [1]\n    char: " +
                 list);
  };
  for (const char* list : {"łŁ", "ł,Ł", "ł, Ł", "U+0142 U+0141", "\\u0142, \\u0141", "łŁł"}) {
    INFO(list);
    CHECK_THAT(bound(list).out, EndsWith("75 2C 00 00\n"));
  }
  for (const char* list : {"','", "',;'"})
    CHECK_THAT(bound(list).out, ContainsSubstring("\n75 00 "));
  for (const char* word : {"0x01", "heart", "°C", "ł/Ł", "\\u27"}) {
    CHECK_THAT(bound(word).err, StartsWith("<stdin>:6:11: error: '" + std::string(word)));
  }
  for (const std::string list : {"U+0436", "б-я", "U+0431-U+044F"}) {
    CHECK_THAT(built("characters: " + list, "cpp").out, ContainsSubstring("ж"));
  }
}

TEST_CASE("what reads one way in firmware or a shop and another here is pointed out") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"(screens: {a: Hi\nYou})", R"(1:16: warning: '\n')"},
      {R"(screens: {a: "21\xDFC"})", R"(1:17: warning: '\xDF')"},
      {"glyphs: {a: 00 04 10 10 11 04 00 00}", "1:19: warning"},
      {"glyphs: {Bell: [1]}\nscreens: {a: '{bell}'}", "2:16: warning"},
      {"screens:\n  a: |\n    21\\xDFC", R"(3:7: warning: '\xDF')"},
      {"display: 2x16", "16x2"}};
  for (const auto& each : cases) CHECK_THAT(built(each.first).err, ContainsSubstring(each.second));
  CHECK(built(R"(screens: {a: "Hi\nYou"})").err.empty());
  CHECK_THAT(built("namespace: lcd", "cpp").err, StartsWith("<stdin>:1:12: note"));
}

TEST_CASE("the first language is the one that is named, and a key that it lacks is reported") {
  const Shell shell;
  shell.write("en.json", R"({"save": "Save", "door": "Door"})");
  shell.write("de.json", R"({"save": "", "Door": "Tor"})");
  const RunResult named =
      shell.sh("glyphc build -", "catalogs: [de.json, en.json]\nsource_language: en");
  CHECK_THAT(named.out, ContainsSubstring("{ en, de }"));
  CHECK_THAT(named.err, StartsWith("de.json:1:14: warning") && ContainsSubstring("'Door'"));
  CHECK_THAT(shell.sh("glyphc build -", "catalogs: [de.json, en.json]").err,
             ContainsSubstring("'save'"));
  CHECK_THAT(shell.sh("glyphc build -", "catalogs: en.json\nsource_language: fr").err,
             ContainsSubstring("2:18: warning"));
}

TEST_CASE("a first language may leave a text empty, and lack another's plural forms") {
  const Shell shell;
  shell.write("en.json", R"({"suffix": "", "file_one": "file"})");
  shell.write("pl.json", R"({"suffix": "godz.", "file_one": "plik", "file_few": "pliki"})");
  const RunResult result = shell.sh(
      "glyphc build -", "namespace: ui\ncatalogs: [en.json, pl.json]\nsource_language: en");
  CHECK(result.err.empty());
  CHECK(result.out.find("godz.") == result.out.rfind("godz."));
}

TEST_CASE("a catalog is checked as one, with its limits and language as people write them") {
  const Shell shell;
  shell.write("de.json", R"({"display": "Anzeige", "save": "Speichern"})");
  CHECK_THAT(shell.sh("glyphc check de.json").out, ContainsSubstring("2 messages: 2 exact"));
  shell.write("ui.json", R"({"$schema": "a", "display": "8x1", "screens": {"a": "b"}})");
  CHECK(shell.sh("glyphc check ui.json").status == 1);
  shell.write("de.po", "#. (c=5)\nmsgid \"Save\"\nmsgstr \"Speichern\"\n");
  CHECK_THAT(shell.sh("glyphc check de.po").err, ContainsSubstring("de.po:3:"));
  for (const std::string name : {"no.po", "lcd_sw.po"}) {
    shell.write(name, "msgid \"\"\nmsgstr \"Language: nb\\n\"\n\nmsgid \"a\"\nmsgstr \"b\"\n");
    CHECK(shell.sh("glyphc check " + name).err.empty());
  }
  shell.write("fr.po", "msgid \"\"\nmsgstr \"Language: de\\n\"\n\nmsgid \"a\"\nmsgstr \"b\"\n");
  CHECK_THAT(shell.sh("glyphc check fr.po").err, ContainsSubstring("'fr'"));
}

TEST_CASE("no output replaces a sketch or configuration that glyphc did not write") {
  const Shell shell;
  shell.write("dot.pbm", dotPbm);
  const std::map<std::string, std::string> own{{"ui.yaml", "# mine\nglyphs: {a: [1]}\n"},
                                               {"Blink.ino", "void setup() {}\n"},
                                               {"pt.yml", "pt-BR: {a: b}"},
                                               {"printer.cfg", "[mcu]\n"},
                                               {"main.py", "print(1)\n"}};
  for (const auto& file : own) shell.write(file.first, file.second);
  for (const char* command :
       {"encode Hi -f hex -o new/../ui.yaml", "rom --identify -o Blink.ino", "init"}) {
    INFO(command);
    CHECK(shell.sh(std::string("glyphc ") + command).status == 1);
  }
  for (const auto& file : own) {
    CHECK(shell.sh("glyphc image dot.pbm -o " + file.first).status == 1);
    CHECK(shell.read(file.first) == file.second);
  }

  for (const char* command :
       {"image dot.pbm -o lcd.yaml", "image dot.pbm -o a.cfg", "image dot.pbm -o a.py",
        "image dot.pbm -o a.rs", "image dot.pbm -f c -o a.c", "image dot.pbm -o a.ino",
        "rom --identify -o a.ino", "image dot.pbm -o a.ino"}) {
    INFO(command);
    CHECK(shell.sh(fmt::format("glyphc {0} && glyphc {0}", command)).status == 0);
  }
  shell.write("sketch/Blink.ino", own.at("Blink.ino"));
  CHECK_THAT(shell.sh("glyphc init sketch").err, ContainsSubstring("Blink.ino"));
}

}  // namespace glyphc::test
