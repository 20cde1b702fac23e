// Translations as firmware keeps them: in C sources and spreadsheets, with limits in comments.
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
        "de START=Los!|de stop=Halt|de MSG_FAN=Lüfter |de MSG_FAN#2= an|de days.0=Mo|de "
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
  CHECK_THAT(checkFiles({{"de.po", po("#, c-format, max-length:20")}}, {"de.po"}).err,
             ContainsSubstring("error: this is 21 cells wide, but the limit is 20"));
  const RunResult open = checkFiles({{"de.po", po("")}}, {"de.po", "--strict"});
  CHECK(open.status == 0);
  CHECK_THAT(open.err,
             ContainsSubstring("note: this is 21 cells wide, and print() clips it at 20"));
  CHECK(checkFiles({{"de.po", po("#. r=2")}}, {"de.po"}).err.empty());
}

TEST_CASE("a sheet reads alike as spreadsheets save it") {
  const std::string text = GENERATE(
      "id,en,de\nA,\"1,5 l\",Los \n", "\xEF\xBB\xBFKey;English;Deutsch\r\nA;1,5 l;Los \r\n;;\r\n",
      "sep=;\nID;EN;German (de)\nA;\"1,5 l\";\"Los \"",
      "Texts\t\t\n\nName\ten\tde\nMenu\t\t\nA\t1,5 l\tLos \n",
      "id, en, de\nA, \"1,5 l\", \"Los \"\n", "No.,Schlüssel,en,de,\n1,A,\"1,5 l\",Los ,\n");
  CAPTURE(text);
  CHECK(messagesIn("a.csv", text) == "en A=1,5 l|de A=Los ");
}

TEST_CASE("a faulty sheet gets a located error") {
  const auto [text, error] = GENERATE(table<std::string, std::string>({
      {"id,en\nA,1,5 l\n", "a.csv:2:5: error: this cell is in no column"},
      {"id,en\nA,\"open\nB,x\n", "a.csv:2:3: error: a quote"},
      {"id,en\nA,x\nA,y\n", "a.csv:3:1: error: the key 'A' is repeated"},
      {"a,b\n1,2\n", "a.csv:1:1: error: no column of this sheet is headed by a language"},
      {"id,en,Klingon\nA,x,y\n", "a.csv:1:7: warning: the column 'Klingon' is left out"},
  }));
  CHECK_THAT(messagesIn("a.csv", text), ContainsSubstring(error));
}

TEST_CASE("the reference catalogs give their results") {
  const auto check = [](const std::string& name) {
    return runGlyphc({"check", name, "--display", "16x1"}, {.cwd = sourcePath("tests/inputs")});
  };
  CHECK_THAT(check("header-catalog.h").out, ContainsSubstring("2 messages"));
  CHECK_THAT(check("header-catalog.h").err, ContainsSubstring("'TXT_EMPTY' is 26 cells wide"));
  CHECK_THAT(check("csv-catalog.csv").out,
             ContainsSubstring("(en): 2 messages") && ContainsSubstring("(de): 2 messages"));
  CHECK_THAT(check("csv-catalog.csv").err, ContainsSubstring("'FULL' is 17 cells wide"));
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
  const RunResult result = checkFiles(
      {{"de.json", R"({"a": "%s Grad"})"}, {"en.h", "#define a \"%d deg\""}}, {"de.json", "en.h"});
  CHECK_THAT(result.err,
             ContainsSubstring("de.json:1:8: error: this takes %s, but the original takes %d"));
}

TEST_CASE("a literal of the sources that needs too many slots is reported") {
  const std::string yaml = "sources: [a.ino]";
  CHECK_THAT(
      checkFiles({{"ui.yaml", yaml}, {"a.ino", "f(\"zażółć gęślą jaźń\");"}}, {"ui.yaml"}).err,
      ContainsSubstring("a.ino:1:4: warning: this needs 9 slots"));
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

TEST_CASE("a zero character in a catalog is refused") {
  CHECK_THAT(messagesIn("de.json", R"({"a": "Hello\u0000"})"),
             ContainsSubstring("de.json:1:8: error: this text holds a zero character"));
}

}  // namespace glyphc::test
