#include <map>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "base/utf8.h"
#include "support/image_files.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

// The text has no character beyond U+FFFF.
std::string inUtf16(const std::string& text, bool bigEndian) {
  std::string bytes;
  for (const char32_t unit : toUtf32(text)) {
    bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
    bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
  }
  return bytes;
}

// The ways in which editors save the same lines.
std::map<std::string, std::string> savedForms(const std::string& text, bool spacesMatter) {
  const std::string windows = replaceAll(text, "\n", "\r\n");
  std::map<std::string, std::string> forms{
      {"plain", text},
      {"BOM and CRLF", "\uFEFF" + windows},
      {"CR", replaceAll(text, "\n", "\r")},
      {"UTF-16LE", inUtf16("\uFEFF" + windows, false)},
      {"UTF-16BE", inUtf16("\uFEFF" + text, true)},

      {"no last newline", text.substr(0, text.size() - 1)},
      {"decomposed", replaceAll(text, "é", "e\u0301")},
  };
  if (!spacesMatter) forms["spaces and blank lines"] = "\n" + replaceAll(text, "\n", "  \n\n");
  return forms;
}

struct Reader {
  std::string file;
  std::string text;
  std::string command;
  std::string expected;
  bool spacesMatter = false;
};

}  // namespace

TEST_CASE("every kind of text input reads the same however it was saved") {
  const std::string blank = repeated(" .....", 8);
  const std::string bar = repeated(" ..#..", 8);
  const std::string check = " --rom et --strict | grep -c ' 1 exact' && glyphc build ui.yaml";
  const Reader reader = GENERATE_COPY(values<Reader>({
      {"my.rom", "name: mine\n20" + blank + "\n9A" + bar + " U+00E9 ; é\n",
       "glyphc encode é --rom my.rom", "9A\n"},
      {"pl.po", "msgid \"a\"\nmsgstr \"\"\n\"café\"\n", "glyphc check pl.po" + check, "\"café\""},
      {"pl.json", "{\n\"a\": \"café\"\n}\n", "glyphc check pl.json" + check, "\"café\""},
      {"pl.yaml", "pl:\n  a: café\n", "glyphc check pl.yaml" + check, "\"café\""},
      {"a.ino", "// é\nbyte a[8] = {\n1, 2, 3, 4,\n5, 6, 7, 8};\nlcd.createChar(0, a);\n",
       "glyphc import a.ino | glyphc build - -f hex", "slot 0: 01 02 03 04 05 06 07 08\n"},
      {"pasted", "1 2 3 4\n5 6 7 8\n", "glyphc import < pasted | glyphc build - -f hex",
       "slot 0: 01 02 03 04 05 06 07 08\n"},
      {"piped", "display: {size: 2 X 1, rom: ET}\nscreens:\n  a: é\n",
       "glyphc build - -f hex < piped", "82 20\n"},
      {"text", "café\nb\n", "glyphc encode --rom et --each-line < text | tr '\\n' /; echo",
       "63 61 66 82/62/\n", true},
  }));
  const Shell shell;
  shell.write("ui.yaml", "catalogs: " + reader.file);
  std::string first;
  for (const auto& [form, bytes] : savedForms(reader.text, reader.spacesMatter)) {
    INFO(reader.file << ", " << form);
    shell.write(reader.file, bytes);
    const RunResult result = shell.sh(reader.command);
    CHECK(result.status == 0);
    CHECK_THAT(result.err, !ContainsSubstring("warning"));
    CHECK_THAT(result.out, ContainsSubstring(reader.expected));
    if (first.empty()) first = result.out;
    CHECK(result.out == first);
  }
}

TEST_CASE("any path works under any locale") {
  const Shell locales;
  // Where localedef cannot make it, this tests a locale that is named but not installed.
  locales.sh("localedef -i de_DE -f ISO-8859-1 ./de_DE.ISO-8859-1");
  for (const std::string locale : {"C", "de_DE.ISO-8859-1", "xx_XX.UTF-8"}) {
    for (const std::string name : {"my größe 漢", "cafe\u0301", "caf\xE9"}) {
      INFO(locale << ", " << name);
      const Shell shell;
      shell.write(name + "/né d.pbm", dotPbm);
      shell.write(name + "/" + name + ".pbm", dotPbm);
      shell.write(name + "/" + name + ".yaml", "glyphs: {dot: né d.pbm}");
      const RunResult result = shell.sh(
          fmt::format("export LOCPATH='{}' LC_ALL={}; n='{}'; set -e\n"
                      "glyphc build \"$n/$n.yaml\" -o \"$n/out $n.h\"\n"
                      "glyphc build \"$n/$n.yaml\" -f hex; glyphc image \"$n/$n.pbm\" -f hex\n"
                      "glyphc preview \"$n/$n.yaml\" -o \"$n/$n.svg\"; glyphc init \"$n/$n\" >&2\n"
                      "glyphc encode é --rom et",
                      locales.path().string(), locale, name));
      INFO(result.err);
      CHECK(result.status == 0);
      const std::string dot = "slot 0: 10 00 00 00 00 00 00 00\n00\n";
      CHECK(result.out == fmt::format("# dot\n{0}{0}82\n", dot));
      for (const std::string& text : {"/out " + name + ".h", "/" + name + ".svg"}) {
        CHECK(findInvalidUtf8(shell.read(name + text)) == std::string::npos);
      }
      CHECK(std::filesystem::exists(shell / name / name / (name + ".ino")));
    }
  }
}

TEST_CASE("a project finds its files whether or not their accents are composed") {
  const bool composedOnDisk = GENERATE(false, true);
  const std::string composed = "été/café.pbm";
  const std::string decomposed = replaceAll(composed, "é", "e\u0301");
  const Shell shell;
  shell.write(composedOnDisk ? composed : decomposed, dotPbm);
  shell.write("ui.yaml", "glyphs: {a: " + (composedOnDisk ? decomposed : composed) + "}");
  CHECK_THAT(shell.sh("glyphc build ui.yaml -f hex").out, ContainsSubstring("slot 0: 10 00"));
}

TEST_CASE("patterns, fonts, catalogs and names match whether or not accents are composed") {
  const auto forms =
      GENERATE(table<std::string, std::string>({{"é", "e\u0301"}, {"e\u0301", "é"}}));
  const Shell shell;
  const auto write = [&](const std::string& name, const std::string& text) {
    shell.write(replaceAll(name, "?", std::get<0>(forms)),
                replaceAll(text, "?", std::get<0>(forms)));
  };
  // "?" is the letter as the files above have it, and "!" is its other form.
  const auto build = [&](const std::string& project, const std::string& format = "hex") {
    const std::string typed = replaceAll(project, "?", std::get<0>(forms));
    return shell.sh("glyphc build - -f " + format, replaceAll(typed, "!", std::get<1>(forms)));
  };
  write("f?1.pbm", dotPbm);
  write("src/d?/caf?.cpp", "auto a = \"ż\";");
  write("a.yaff", "'?':\n  @@@.@\n" + repeated("  .....\n", 6));
  write("en.json", R"({"caf?": "Coffee"})");
  shell.write("pl.json", "{\"caf" + std::get<1>(forms) + "\": \"Kawa\"}");

  for (const std::string pattern : {"f!*.pbm", "f!%d.pbm"}) {
    CHECK_THAT(build("animations: {a: {image: '" + pattern + "'}}").out,
               ContainsSubstring("slot 0: 10 00"));
  }
  for (const std::string pattern : {"src/d!/caf!*.cpp", "*/d!/*.cpp", "**/caf!.cpp"}) {
    CHECK_THAT(build("sources: '" + pattern + "'", "cpp").out, ContainsSubstring("ż"));
  }
  CHECK_THAT(
      build("display: {rom: et}\nfonts: [{file: a.yaff, override: '!'}]\nscreens: {a: '!'}").out,
      ContainsSubstring("slot 0: 1D 00"));
  // The ohm sign is not the Greek letter that it would compose to.
  write("ohm.yaff", "u+2126:\n  @@@.@\n");
  CHECK(build("fonts: [{file: ohm.yaff, override: \u2126}]").status == 0);
  CHECK_THAT(build("catalogs: [en.json, pl.json]", "cpp").out, ContainsSubstring("> cafe = {"));
  CHECK_THAT(build("glyphs: {'?': [1]}\nsets: {s: ['?', '!']}").err, StartsWith("<stdin>:2:"));
  CHECK_THAT(build("screens: {a: '{?:1}{!:1}'}").err,
             ContainsSubstring("error") && ContainsSubstring("field"));
}

TEST_CASE("preview finds a name whether or not its accents are composed") {
  const auto [defined, typed] =
      GENERATE(table<std::string, std::string>({{"é", "e\u0301"}, {"e\u0301", "é"}}));
  CHECK(Shell().sh("glyphc preview - " + typed, "glyphs: {" + defined + ": [1]}").status == 0);
}

TEST_CASE("a letter keeps its accent under any number of further marks") {
  const std::string text = "e\u0301" + repeated("\u0334\u0315", 500) + "x";
  CHECK(Shell().sh("glyphc encode --rom et", text).out == "82 78\n");
}

TEST_CASE("a picture's option on a glyph without a picture file is reported") {
  const Shell shell;
  shell.write("dot.pbm", dotPbm);
  const RunResult result =
      shell.sh("glyphc build -",
               "glyphs:\n  a: {dots: [1], cells: 1x1, slots: 1}\n  b: {glyph: a, ink: light}\n"
               "animations:\n  c: {frames: [a, dot.pbm], ink: dark}\n");
  CHECK(result.status == 0);
  CHECK_THAT(result.err, ContainsSubstring("<stdin>:3:22: warning") && ContainsSubstring("'ink'"));
  CHECK(result.err.find("warning") == result.err.rfind("warning"));
}

TEST_CASE("a sheet counts once, however many glyphs are cut from it") {
  const Shell shell;
  shell.write("sheet.gif", encodeGif(1000, 1000, {{{1, 1, {{0, 0, 0, 255}}}}}));
  shell.write("ui.yaml",
              "glyphs:\n" + numbered("  g{0}: {{image: sheet.gif, crop: '{0},0,5x8'}}\n", 200));
  const RunResult result = shell.sh("glyphc build ui.yaml --format json");
  REQUIRE(result.status == 0);
  CHECK(nlohmann::json::parse(result.out)["glyphs"].size() == 200);
}

TEST_CASE("check drops none of its findings, and places them on one long line") {
  const Shell shell;
  // Each entry is twelve characters.
  shell.write("pl.json", "{" + numbered("\"{0:05}\":\"漢\",", 1200) + "\"z\":\"\"}");
  const std::string option = GENERATE("", "--strict");
  const auto findings =
      nlohmann::json::parse(shell.sh("glyphc check pl.json -f json " + option).out)["findings"];
  REQUIRE(findings.size() == 1200);
  CHECK(findings[0]["column"] == 11);
  CHECK(findings[1199]["column"] == 11 + 1199 * 12);
}

}  // namespace glyphc::test
