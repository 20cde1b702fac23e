// What the Languages view and `glyphc preview` say about translations and sample values.
#include "studio/studio_client.h"
#include "support/catch.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

using nlohmann::json;

json languagesView(const std::string& keys, const std::string& po, const std::string& name,
                   const std::vector<std::string>& values = {}) {
  StudioClient studio{{{"de.po", "msgid \"Other\"\nmsgstr \"Anders\"\n"}, {"po/pl.po", po}}};
  return studio.post("languages", {{"text", "display: 8x2\ncatalogs: [de.po, po/pl.po]\n" + keys},
                                   {"name", name},
                                   {"language", "pl"},
                                   {"values", values}});
}

// The codes of the first card, with '|' after each row.
std::string cardText(const json& view) {
  std::string text;
  for (const json& frame : view.at("items").at(0)["result"]["frames"]) {
    for (const json& row : frame["rows"]) {
      for (const int code : row) text += static_cast<char>(code);
      text += '|';
    }
  }
  return text;
}

}  // namespace

TEST_CASE("a finding about a translation has its key, language and file") {
  const auto [above, id, translation] = GENERATE(table<std::string, std::string, std::string>({
      {"#. c=4", "Open", "Otwieraj"},
      {"#. c=4 r=2", "Open", "a b c d e f"},
      {"#, max-length:4", "Open", "Otwieraj"},
      {"#, fuzzy", "Open", "Otwieraj"},
      {"#, c-format", "%d", "%s"},
      {"#", "Open", "☃"},
  }));
  StudioClient studio{
      {{"po/pl.po", above + "\nmsgid \"" + id + "\"\nmsgstr \"" + translation + "\"\n"}}};
  const json finding = studio.compile("catalogs: po/pl.po").at("findings").at(0);
  CHECK(finding["file"] == "po/pl.po");
  CHECK_THAT(finding["message"].get<std::string>(), ContainsSubstring("'" + id + "' in pl"));
}

TEST_CASE("a message is cut as print() cuts it, unless it has rows") {
  const std::string po = "msgid \"Off\"\nmsgstr \"Zamknij okno\"\n";
  const json printed = languagesView("", po, "Off");
  CHECK(cardText(printed) == "Zamknij |        |");
  REQUIRE(printed["findings"].size() == 1);
  CHECK(printed["findings"][0]["name"] == "clipped");
  CHECK(printed["findings"][0]["file"] == "po/pl.po");

  const json tall = languagesView("", "msgid \"Off\"\nmsgstr \"a\\nb\\nc\"\n", "Off");
  CHECK(cardText(tall) == "a       |b       |");
  CHECK(tall["findings"].at(0)["name"] == "clipped");

  const json wrapped = languagesView("", "#. r=2\n" + po, "Off");
  CHECK(cardText(wrapped) == "Zamknij |okno    |");
  CHECK(wrapped["findings"].empty());
}

TEST_CASE("the commands report a message that is cut, and find a code in any base") {
  const Shell shell;
  shell.write("ui.yaml", "display: 8x2\ncatalogs: pl.po");
  shell.write("pl.po", "msgid \"Off\"\nmsgstr \"Zamknij okno\"\n");
  CHECK_THAT(shell.sh("glyphc preview ui.yaml off --language pl").err,
             ContainsSubstring("pl.po:2"));
  for (const std::string code : {"223", "'\\337'"})
    CHECK(shell.sh("glyphc rom --find " + code).out == shell.sh("glyphc rom --find 0xDF").out);
}

TEST_CASE("a sample is reported if it is cut or loses an accent, and only then") {
  const auto [name, value, topic] = GENERATE(table<std::string, std::string, std::string>({
      {"home", "free=abcd", ""},
      {"home", "free=abcde", "clipped"},
      {"home", "free=café", "unshowable"},
      {"home", "free=Ａ", "substituted"},
      {"home", "word=abcd", ""},
      {"home", "word=abcde", "clipped"},
      {"home", "word=café", "unshowable"},
      {"tall", "big=12", ""},
      {"tall", "big=123", "clipped"},
      {"%s", "1=abcdef", ""},
      {"%s", "1=abcdefg", "clipped"},
      {"%s", "1=café", "unshowable"},
      {"%.2s", "1=abc", "clipped"},
  }));
  const std::string keys =
      "screens: {home: '{free:4}{word:4}', tall: '{big:7x2}'}\n"
      "fields: {word: {characters: a-z}, big: {widget: big2}}\n";
  const std::string po =
      "#, c-format\nmsgid \"%s\"\nmsgstr \"A %s\"\n#, c-format\nmsgid \"%.2s\"\nmsgstr \"%.2s\"\n";
  const json findings = languagesView(keys, po, name, {value}).at("findings");
  CAPTURE(value, findings.dump());
  CHECK((findings.empty() ? "" : findings[0]["name"].get<std::string>()) == topic);
  if (name.starts_with('%')) return;

  const Shell shell;
  shell.write("ui.yaml", "display: 8x2\n" + keys);
  const std::string err = shell.sh("glyphc preview ui.yaml --value '" + value + "'").err;
  CHECK((err.find("warning") == std::string::npos) == topic.empty());
}

}  // namespace glyphc::test
