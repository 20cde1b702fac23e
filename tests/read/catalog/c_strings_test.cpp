#include "read/catalog/catalog_file.h"

#include "base/strings.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"

namespace glyphc::test {
namespace {

Catalog cCatalogOf(const std::string& text) {
  Diagnostics diagnostics;
  Catalog catalog = read::parseCStrings(std::make_shared<const Source>("a.h", text), diagnostics);
  CHECK(describe(diagnostics).empty());
  return catalog;
}

// "key=text" for each message, or "key?" if its text cannot be read.
std::string cTextsOf(const std::string& text) {
  std::vector<std::string> all;
  for (const Message& message : cCatalogOf(text).messages) {
    all.push_back(message.key + (message.unreadable.empty() ? "=" : "?") +
                  (message.forms.empty() ? "" : message.forms[0].text));
  }
  return join(all, "|");
}

}  // namespace

TEST_CASE("the reported C sources give their messages") {
  const auto [file, texts] = GENERATE(table<std::string, std::string>({
      {"array-shift/lang_en.h", "OK_TEXT=OK|menu.0=OK|menu.1=Cancel|menu.2=Back"},
      {"array-shift/lang_de.h", "OK_TEXT=OK|menu.0=Gut|menu.1=Abbruch|menu.2=Retour"},
      {"if-zero.h", "START=New"},
      {"pieced-text.h", "UE=ü|TXT_BACK=Zurück zum Hauptmenü"},
      {"char-list.h", "Ready=Hotovo|Empty=Nadrz je skoro prazdna|Pump?"},
      {"false-exact.h", "T_WATER?|T_OK=OK"},
  }));
  CHECK(cTextsOf(readFile(sourcePath("tests/reported/" + file))) == texts);
}

TEST_CASE("an array's index counts its elements") {
  const auto [code, texts] = GENERATE(table<std::string, std::string>({
      {R"(const char* a[] = {NULL, "x" "y", 0, F("z")};)", "a.1=xy|a.3=z"},
      {R"(const char* const a[] = {ELSEWHERE, "x"};)", "a.0?|a.1=x"},
      {R"(char s[] = "s"; const char* a[] = {s, _R(s), "x"};)", "s=s|a.2=x"},
      {R"(const char* a[] = {[4] = "x", "y", [ECO] = "z"};)", "a.4=x|a.5=y|a.ECO=z"},
      {R"(char a[][2][4] = {{"x", "y"}, {"z"}};)", "a.0.0=x|a.0.1=y|a.1.0=z"},
      {R"(Item a[] = {{'1', "x", start}, {.text = "y"}};)", "a.0.1=x|a.1.text=y"},
      {R"(std::array<const char*, 2> a{{"x", "y"}};)", "a.0=x|a.1=y"},
      {"const char* a[] = {\n#if 0\n\"x\",\n#endif\n\"y\"};", "a.0=y"},
  }));
  CHECK(cTextsOf(code) == texts);
}

TEST_CASE("macros for strings are joined, and a text with any other piece is unreadable") {
  const auto [code, texts] = GENERATE(table<std::string, std::string>({
      {"#define B A \"b\"\n#define A \"a\"\n#define C B\n#define N 5", "B=ab|A=a|C=ab"},
      {"#define A \"a\"\nvoid f() { print(A \"b\"); print(A); return \"c\"; }", "A=a|ab=ab|c=c"},
      {"#if 1\n#define A \"a\"\n#else\n#define A \"b\"\n#endif", "A=a"},
      {"#if X\n#define A \"a\"\n#else\n#define A \"b\"\n#endif\n#define B A \"!\"", "A=a|A#2=b|B?"},
      {"#define A \"v\" VERSION\n#define B \"v\" STR(N)\n#define C \"c\" C", "A?|B?|C?"},
      {R"(char a[] = "\xC2\xB0", b[] = "\337", c[] = "\xDFC";)", "a=°|b?|c?"},
      {R"(char a[] = {'a', 32, 'b', '\0'}, b[] = {'a', 0xE1}, c[] = {1, 2};)", "a=a b|b?"},
  }));
  CHECK(cTextsOf(code) == texts);
}

TEST_CASE("an element has its array's limits, unless it has its own") {
  const Catalog catalog = cCatalogOf("// c=8 r=2\nconst char* a[] = {\n\"x\",\n\"y\", // c=4\n};");
  CHECK(catalog.messages.at(0).columns == 8);
  CHECK(catalog.messages.at(1).columns == 4);
  CHECK(catalog.messages.at(1).rows == 2);
}

TEST_CASE("macros that double a text again and again are refused") {
  std::string code = "#define M0 \"0123456789abcdef\"\n";
  for (int i = 1; i < 64; ++i) {
    const std::string last = " M" + std::to_string(i - 1);
    code.append("#define M").append(std::to_string(i)).append(last).append(last).append("\n");
  }
  CHECK_THROWS_AS(cCatalogOf(code), Refusal);
}

}  // namespace glyphc::test
