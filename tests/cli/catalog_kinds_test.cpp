// Translations as firmware keeps them: in C sources and spreadsheets, with limits in comments.
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "read/catalog/catalog_file.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// "language key=text c r length", for each message.
std::string messagesIn(const std::string& name, const std::string& text) {
  Diagnostics diagnostics;
  std::vector<std::string> all;
  for (const Catalog& catalog : read::parseCatalogs(name, text, diagnostics)) {
    for (const Message& message : catalog.messages) {
      std::string line = catalog.language + " " + message.key + "=" +
                         (message.forms.empty() ? "" : message.forms[0].text);
      for (const auto& [sign, limit] :
           {std::pair(" c", message.columns), {" r", message.rows}, {" l", message.length}}) {
        if (limit) line += sign + std::to_string(*limit);
      }
      all.push_back(line);
    }
  }
  return join(all, "|") + describe(diagnostics);
}

RunResult checkFiles(const std::map<std::string, std::string>& files,
                     std::vector<std::string> arguments) {
  const TempDir folder;
  for (const auto& [name, text] : files) folder.write(name, text);
  arguments.insert(arguments.begin(), "check");
  return runGlyphc(arguments, {.cwd = folder.path()});
}

// "file:line severity name", with '|' between them.
std::string findingsOf(const std::map<std::string, std::string>& files,
                       std::vector<std::string> arguments) {
  arguments.insert(arguments.end(), {"--format", "json"});
  const auto report = nlohmann::json::parse(checkFiles(files, arguments).out);
  std::vector<std::string> all;
  for (const auto& finding : report["findings"]) {
    const auto field = [&](const char* key) { return finding[key].get<std::string>(); };
    all.push_back(field("file") + ":" + finding["line"].dump() + " " + field("severity") + " " +
                  field("name"));
  }
  return join(all, "|");
}

}  // namespace

TEST_CASE("each literal of a C source is a message, named by what it defines") {
  CHECK(messagesIn("lang_de.h", R"code(#include "base.h"
#error "no text"
extern "C" {
#define START "Los" \
  "!"
const char stop[] PROGMEM = "Halt";
namespace de { LSTR MSG_FAN = _UxGT("Lüfter ") STR_E _UxGT(" an"); }
const char* const days[2] = {"Mo", "Di"};
const char* const modes[] = {[ECO] = "Spar"};
std::string unit{"Grad"};
static_assert(true, "no text");
void f() { if (a == 1) lcd.print("Hallo"); printf("%" PRIu32 " s", n); lcd.write('x'); }
}
)code") ==
        "de START=Los!|de stop=Halt|de MSG_FAN=|de days.0=Mo|de "
        "days.1=Di|de modes.ECO=Spar|de unit=Grad|de Hallo=Hallo|de %u s=%u s");
}

TEST_CASE("limits count in the comments of every kind of catalog") {
  const auto [name, text] = GENERATE(table<std::string, std::string>({
      {"de.h", "// c=5 r=2\n#define a \"x\"\n#define b \"y\" // c=7\n#define c \"c=3\"\n"},
      {"de.c",
       "char a[] = \"x\"; ////MSG_A c=5 r=2\n/* c=7 */\nchar b[] =\n \"y\";\nchar c[] = "
       "\"c=3\";\n"},
      {"de.yaml", "# c=5 r=2\na: x\nb: 'y' # it's c=7\nc: \"c=3\"\n"},
      {"de.json", "{\n// c=5, r=2\n\"a\": \"x\",\n\"b\": \"y\", /* c=7 */\n\"c\": \"c=3\"}"},
      {"a.csv", "id,de,comment\na,x,c=5 r=2\nb,y,(c=7)\nc,c=3,\n"},
      {"a.csv", "id,de,Width,Rows\na,x,5,2\nb,y,7.0,\nc,c=3\n"},
      {"de.po",
       "#. c=5 r=2\nmsgid \"a\"\nmsgstr \"x\"\n# c=7\nmsgid \"b\"\nmsgstr \"y\"\nmsgid "
       "\"c\"\nmsgstr \"c=3\"\n"},
  }));
  CAPTURE(text);
  CHECK(messagesIn(name, text) == "de a=x c5 r2|de b=y c7|de c=c=3");
}

TEST_CASE("max-length limits a whole message, and one without a limit gets a note") {
  const auto po = [](const std::string& flags) {
    return flags + "\nmsgid \"a\"\nmsgstr \"Behälter ist übervoll\"\n";
  };
  CHECK(findingsOf({{"de.po", po("#, c-format, max-length:20")}}, {"de.po"}) ==
        "de.po:3 error too-wide");
  CHECK(findingsOf({{"de.po", po("")}}, {"de.po", "--strict"}) == "de.po:3 note clipped");
  CHECK(checkFiles({{"de.po", po("#. r=2")}}, {"de.po"}).err.empty());
}

TEST_CASE("the reference catalogs give their results") {
  const auto check = [](const std::string& name) {
    return runGlyphc({"check", name, "--display", "16x1"}, {.cwd = sourcePath("tests/inputs")});
  };
  CHECK_THAT(check("header-catalog.h").out, ContainsSubstring("2 messages"));
  CHECK_THAT(check("header-catalog.h").err,
             ContainsSubstring("'TXT_EMPTY'") && ContainsSubstring("26"));
  CHECK_THAT(check("csv-catalog.csv").out,
             ContainsSubstring("(en): 2 messages") && ContainsSubstring("(de): 2 messages"));
  CHECK_THAT(check("csv-catalog.csv").err, ContainsSubstring("'FULL'") && ContainsSubstring("17"));
  CHECK_THAT(check("json-as-js.js").err,
             ContainsSubstring("JSON, YAML, CSV") && !ContainsSubstring("unknown key"));
  CHECK_THAT(check("font-format.yaml").err,
             ContainsSubstring("BDF, PCF") && ContainsSubstring("glyphc import"));
  for (const char* name : {"json-as-js.js", "font-format.yaml"})
    CHECK_THAT(check(name).out, ContainsSubstring("1 error,"));
}

TEST_CASE("a project is checked whatever its file is called") {
  CHECK(checkFiles({{"ui.cfg", "display: 16x2\nscreens: {a: [Hi]}"}}, {"ui.cfg"}).status == 0);
}

TEST_CASE("separate catalogs have their placeholders compared") {
  CHECK(findingsOf({{"de.json", R"({"a": "%s Grad"})"}, {"en.h", "#define a \"%d deg\""}},
                   {"de.json", "en.h"}) == "de.json:1 error placeholders");
}

TEST_CASE("a literal of the sources that needs too many slots is reported") {
  const std::string yaml = "sources: [a.ino]";
  CHECK(findingsOf({{"ui.yaml", yaml}, {"a.ino", "f(\"zażółć gęślą jaźń\");"}}, {"ui.yaml"}) ==
        "a.ino:1 warning slots");
  CHECK(checkFiles({{"ui.yaml", yaml}, {"a.ino", "f(\"zażółć gęślą jaź\");"}}, {"ui.yaml"})
            .err.empty());
}

TEST_CASE("a catalog's name tells its script and region") {
  const std::string po = "msgid \"\"\nmsgstr \"Language: uz\\n\"\nmsgid \"a\"\nmsgstr \"b\"\n";
  const std::map<std::string, std::string> files{
      {"uz.po", po},
      {"uz@cyrillic.po", po},
      {"portuguese-br.json", R"({"a": "c"})"},
      {"both.yaml", "catalogs: [uz.po, uz@cyrillic.po, portuguese-br.json]"},
      {"one.yaml", "catalogs: [uz@cyrillic.po]"}};
  CHECK_THAT(checkFiles(files, {"both.yaml"}).out,
             ContainsSubstring("(uz)") && ContainsSubstring("(uz-cyrl)") &&
                 ContainsSubstring("(pt-br)") && ContainsSubstring("0 errors"));
  CHECK_THAT(checkFiles(files, {"one.yaml"}).out,
             ContainsSubstring("(uz)"));  // as firmware already names it
}

TEST_CASE("--charset names the code page of sheets and sources, and a declared one wins") {
  const std::map<std::string, std::string> files{
      {"a.csv", "id;de\nA;K\xFChl\n"},
      {"de.h", "#define A \"K\xFChl\"\n"},
      {"de.po",
       "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n"
       "#. c=4\nmsgid \"a\"\nmsgstr \"Kühl\"\n"},
      {"ui.yaml", "sources: de.h\nscreens: {a: Kühl und grün 16}"}};
  CHECK(findingsOf(files, {"a.csv"}) == "a.csv:2 error input");
  CHECK_THAT(checkFiles(files, {"a.csv"}).err, ContainsSubstring("--charset"));
  CHECK(findingsOf(files, {"a.csv", "de.h", "de.po", "ui.yaml", "--charset", "cp1252"}).empty());
  CHECK(findingsOf(files, {"a.csv", "--charset", "ASCII"}) == "a.csv:2 error input");
  CHECK(checkFiles(files, {"a.csv", "--charset", "Klingon"}).status == 2);
}

TEST_CASE("a text that cannot be read is named, and counted as not checked") {
  const std::map<std::string, std::string> files{
      {"a.csv", "id,en,de\nA,Back,#NAME?\nB,Go,Los\n"},
      {"ui.yaml", "catalogs: a.csv\nscreens: {a: '{@A}'}"}};
  const auto german =
      nlohmann::json::parse(checkFiles(files, {"a.csv", "-f", "json"}).out)["catalogs"][1];
  CHECK(german["messages"] == 2);
  CHECK(german["exact"] == 1);
  CHECK(german["not_checked"] == 1);
  CHECK(german["untranslated"] == 0);
  CHECK(findingsOf(files, {"a.csv"}) == "a.csv:2 warning left-out");
  CHECK(findingsOf(files, {"a.csv", "--strict"}) == "a.csv:2 error left-out");
  CHECK_THAT(findingsOf(files, {"ui.yaml"}), ContainsSubstring("ui.yaml:2 error input"));
}

TEST_CASE("what build refuses, check refuses") {
  const auto [name, yaml] = GENERATE(table<std::string, std::string>({
      {"ui.yaml", "display: 16x2\nglyps: {a: [1]}"},
      {"de.yaml", "display: 16x2\nglyps: {a: [1]}"},
      {"ui.yaml", "display: 16x2\nicons: {a: b}\npages: {a: b}\nmenus: {a: b}"},
      {"ui.yaml", "glyps: {a: [1]}"},
      {"ui.json", R"({"display": "16x2", "glyps": {"a": [1]}})"},
      {"ui.yaml", "glyphs: {a-b: [1], a_b: [2]}"},
  }));
  CAPTURE(yaml);
  const TempDir folder;
  CHECK(runGlyphc({"build", folder.write(name, yaml)}).status == 1);
  CHECK(runGlyphc({"check", folder / name}).status == 1);
}

TEST_CASE("a misspelt project without any text is no catalog, whatever its name") {
  const auto [name, yaml] = GENERATE(table<std::string, std::string>({
      {"de.yaml", "glyps: {a: [1]}"},
      {"de.yaml", "glyps: {a: [0x04, '..#..']}"},
      {"de.json", R"({"glyps": {"a": [1]}})"},
  }));
  const auto result = checkFiles({{name, yaml}}, {name});
  CHECK(result.status == 1);
  CHECK_THAT(result.err, ContainsSubstring("'glyps'") && ContainsSubstring(name + ":1:"));
}

TEST_CASE("a catalog may have some of a project's keys") {
  const std::string yaml = "display: {dim: Dunkel}\nstart: Los\nstop: Halt\n";
  CHECK(findingsOf({{"de.yaml", yaml}}, {"de.yaml"}).empty());
  CHECK(findingsOf({{"de.yaml", "texts: {start: Los}"}}, {"de.yaml"}).empty());
  CHECK_THAT(checkFiles({{"a.yaml", yaml}}, {"a.yaml"}).err, ContainsSubstring("--as catalog"));
  CHECK(findingsOf({{"a.yaml", yaml}}, {"a.yaml", "--as", "catalog"}).empty());
}

TEST_CASE("the note on clipping is not for a message in a screen, nor for a preview") {
  const TempDir folder;
  folder.write("a.csv", "id,en\nA,Press the knob to begin\nB,Press the knob to finish\n");
  const std::string file = folder.write("ui.yaml", "catalogs: a.csv\nscreens: {a: '{@A:16x2}'}");
  for (const char* command : {"check", "build"}) {
    CHECK_THAT(runGlyphc({command, file}).err,
               ContainsSubstring("a.csv:3:3") && !ContainsSubstring("a.csv:2:"));
  }
  CHECK(runGlyphc({"preview", file, "a"}).err.empty());
}

}  // namespace glyphc::test
