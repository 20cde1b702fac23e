#include <fmt/core.h>

#include "base/strings.h"
#include "base/text_file.h"
#include "read/catalog/catalog_file.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"

namespace glyphc::test {
namespace {

struct SheetResult {
  std::string messages;  // "language key=text", with '*' after one that is not to be checked
  std::string places;    // "line:column" of each finding
  std::string findings;
};

SheetResult readSheet(const std::string& bytes, const std::string& name = "a.csv") {
  Diagnostics diagnostics;
  std::vector<std::string> messages;
  for (const Catalog& catalog : read::parseCatalogs(name, bytes, diagnostics)) {
    for (const Message& message : catalog.messages) {
      messages.push_back(catalog.language + " " + message.key + "=" +
                         (message.forms.empty() ? "" : message.forms[0].text) +
                         (message.unreadable.empty() ? "" : "*"));
    }
  }
  std::vector<std::string> places;
  std::string findings;
  for (const Diagnostic& each : diagnostics.sorted()) {
    places.push_back(fmt::format("{}:{}", each.location.line(), each.location.column()));
    findings += std::string(toString(each.severity)) + " " + each.message + "\n";
  }
  return {join(messages, "|"), join(places, " "), findings};
}

SheetResult reportedSheet(const std::string& name) {
  return readSheet(readFile(sourcePath("tests/reported/" + name)));
}

}  // namespace

TEST_CASE("a sheet reads alike as spreadsheets save it") {
  const std::string text = GENERATE(
      "id,en,de\nA,\"1,5 l\",Los \n", "\xEF\xBB\xBFKey;English;Deutsch\r\nA;1,5 l;Los \r\n;;\r\n",
      "sep=;\nID;EN;German (de)\nA;\"1,5 l\";\"Los \"", "Texts\t\t\n\nName\ten\tde\nA\t1,5 l\tLos ",
      "Texts, version 2\nid;en;de\nA;1,5 l;Los \n", "Deutsch\n\n;id;en;de\n;A;1,5 l;Los \n",
      "id, en, de\nA, \"1,5 l\", \"Los \"\n", "comment|en|key|de|\n1|1,5 l|A|Los |\nMenu\n",
      ";en;de\nA;1,5 l;Los \n", "id;en;de\nA;1,5 l;Los \nid;en;de\n", "id;en ;de\nA;1,5 l;Los ");
  CAPTURE(text);
  CHECK(readSheet(text).messages == "en A=1,5 l|de A=Los ");
  CHECK(readSheet(text).findings.empty());
}

TEST_CASE("Excel's Unicode text is a sheet") {
  const std::string bytes = convertText("id\tru\r\nA\tДа\r\n", "UTF-8", "UTF-16LE")->text;
  CHECK(readSheet("\xFF\xFE" + bytes, "texts.txt").messages == "ru A=Да");
}

TEST_CASE("empty rows and columns count for nothing, however many there are") {
  std::string rows;
  for (int row = 0; row < 90'000; ++row) rows += ";;;\n";
  CHECK(readSheet(rows + "id;en\nA;x\n" + rows + "B;y\n").messages == "en A=x|en B=y");
  const std::string gap(100'000, ';');
  CHECK(readSheet("id" + gap + "en\nA" + gap + "x\n").messages == "en A=x");
}

TEST_CASE("a message that reads like headings is kept") {
  CHECK(readSheet("English;Deutsch\nEnglish;Deutsch\n").messages ==
        "en English=English|de English=Deutsch");
  CHECK(readSheet(";en\nNAME;English\n").messages == "en NAME=English");
  CHECK(readSheet("de\nLos\nDeutsch\n").messages == "de Los=Los|de Deutsch=Deutsch");
}

TEST_CASE("the reported sheets are read rightly, or refused by their headings") {
  CHECK(reportedSheet("id-last.csv").messages == "en COOL=Cool|de COOL=Kühlen");
  CHECK(reportedSheet("damaged-cells.csv").messages ==
        "en COOL=Cool|en BACK=*|ru COOL=?????*|ru BACK=*");
  const auto [name, places, named] = GENERATE(table<std::string, std::string, std::string>({
      {"rows-dropped.csv", "1:1 1:11", "'Englisch'"},
      {"csv-heading.csv", "1:8 1:20", "'de German (wide)'"},
      {"unknown-language.csv", "1:1", "'Englisch'"},
      {"country-codes.csv", "1:5 1:11", "'SE'"},
      {"two-limits.csv", "1:4 1:14", "'Length'"},
      {"id-and-key.csv", "1:4", "'Key'"},
  }));
  const SheetResult result = reportedSheet(name);
  CHECK(result.messages.empty());
  CHECK(result.places == places);
  CHECK_THAT(result.findings, ContainsSubstring(named));
}

TEST_CASE("whatever has no role in a sheet is named at its place") {
  const auto [text, severity, places] = GENERATE(table<std::string, std::string, std::string>({
      {"id,en\nA,1,5 l\n", "error", "2:5"},
      {"id,,en\nA,b,x\n", "error", "2:3"},
      {"id,en\nA,\"open\nB,x\n", "error", "2:3"},
      {"id,en\nA,x\nA,y\n", "error", "3:1"},
      {"id,en\n,x\n", "error", "2:2"},
      {"id,width\nA,2\n", "error", "1:1"},
      {"id,en,Klingon\nA,x,y\n", "error", "1:7"},
      {"id,en,Comment (de)\nA,x,y\n", "error", "1:7"},
      {"id,en,English\nA,x,y\n", "error", "1:7"},
      {"id,Width,en,width\nA,4,x,6\n", "error", "1:13"},
      {"No,id,en\n1,A,x\n", "error", "1:1"},
      {"id,uk,br\nA,Yes,Sim\n", "error", "1:4 1:7"},
      {"Texts\nSchlüssel;Englisch\nA;x\n", "error", "2:1 2:11"},
      {"Schlüssel;Englisch\nA;x\nname;English\nB;y\n", "error", "1:1 1:11"},
      {"id,en\nMenu,\nA,x\n", "warning", "2:1"},
      {"Pump,v2\nid,en,de\nA,x,y\n", "note", "1:1"},
  }));
  CAPTURE(text);
  CHECK(readSheet(text).places == places);
  CHECK(readSheet(text).findings.starts_with(severity));
}

TEST_CASE("a code that is also a country's is a language where nothing else can be meant") {
  CHECK(readSheet("id,UK,no,Northern Sami,ca\nA,Так,Ja,Juo,Sí\n").messages ==
        "uk A=Так|no A=Ja|se A=Juo|ca A=Sí");
}

TEST_CASE("a damaged cell is marked, and a question mark that is meant is not") {
  CHECK(readSheet("id,pl\nA,Zak?ad\nB,#WERT!\nC,Err:509\nD,#1!\nE,Tak?\n").messages ==
        "pl A=Zak?ad*|pl B=*|pl C=*|pl D=#1!|pl E=Tak?");
  CHECK(readSheet("id,en,de\nA,??:??,??:??\n").messages == "en A=??:??|de A=??:??");
}

}  // namespace glyphc::test
