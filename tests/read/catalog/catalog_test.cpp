#include "read/catalog/catalog_file.h"

#include "base/strings.h"
#include "platform/disk_files.h"
#include "support/catch.h"
#include "support/paths.h"

namespace glyphc::test {
namespace {

std::optional<Catalog> onlyOf(const std::vector<Catalog>& catalogs) {
  return catalogs.size() == 1 ? std::optional(catalogs[0]) : std::nullopt;
}

Catalog cleanCatalog(const std::string& name, std::string_view bytes) {
  Diagnostics diagnostics;
  const auto catalog = onlyOf(read::parseCatalogs(name, bytes, diagnostics));
  for (const Diagnostic& one : diagnostics.sorted()) FAIL_CHECK(describe(one));
  REQUIRE(catalog);
  return *catalog;
}

// Checks that there is just one complaint, at that place, which names `named`.
void checkComplaint(const std::string& name, std::string_view bytes, const std::string& place,
                    const std::string& named = "", Topic topic = Topic::input) {
  CAPTURE(bytes);
  Diagnostics diagnostics;
  read::parseCatalogs(name, bytes, diagnostics);
  const auto all = diagnostics.sorted();
  REQUIRE(all.size() == 1);
  CHECK(toString(all[0].location) == place);
  CHECK(nameOf(all[0].topic) == nameOf(topic));
  CHECK_THAT(messageAndFix(all[0]), ContainsSubstring(named));
}

std::string poHeader(const std::string& field) {
  return "msgid \"\"\nmsgstr \"" + field + "\\n\"\n";
}

std::string inCharset(const std::string& charset, const std::string& translation) {
  return poHeader("Content-Type: text/plain; charset=" + charset) + "msgid \"a\"\nmsgstr \"" +
         translation + "\"\n";
}

std::string keysOf(const Catalog& catalog) {
  std::vector<std::string> keys;
  for (const Message& message : catalog.messages) keys.push_back(message.key);
  return join(keys, " ");
}

constexpr const char* polishPo = R"(msgid ""
msgstr ""
"Language: pl_PL\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && "
"n%10<=4 ? 1 : 2;\n"

#, fuzzy
#~ msgid "Old"
#~ msgstr "Stary"

#. MSG_OPEN c=20 r=2
#: menu.cpp:1
msgctxt "door"
msgid "Open"
msgstr ""
"Otw\303\263rz\n"
"\"100% drzwi\""

#, fuzzy, c-format
#| msgid "files"
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d plik"
msgstr[1] "%d pliki"
msgstr[2] "%d plików"

#. TODO
#, no-c-format
msgid "%s"
msgstr ""
)";

}  // namespace

TEST_CASE("a .po file is read in full, however it was saved") {
  const std::string bytes =
      GENERATE(std::string(polishPo), "\xEF\xBB\xBF" + replaceAll(polishPo, "\n", "\r\n"));
  const Catalog catalog = cleanCatalog("menu.po", bytes);
  CHECK(catalog.language == "pl-pl");
  CHECK(catalog.plural.forms == 3);
  CHECK(catalog.plural.expression ==
        "((n == 1) ? 0 : ((((n % 10) >= 2) && ((n % 10) <= 4)) ? 1 : 2))");
  REQUIRE(keysOf(catalog) == "Open %d file %s");

  const Message& open = catalog.messages[0];
  CHECK(open.context == "door");
  CHECK(open.label == "MSG_OPEN");
  CHECK(open.columns == 20);
  CHECK(open.rows == 2);
  CHECK(!open.fuzzy);
  CHECK(!open.isFormat);
  CHECK(open.forms.at(0).text == "Otwórz\n\"100% drzwi\"");
  CHECK(toString(open.location) == "menu.po:14:1");
  CHECK(toString(open.forms[0].location) == "menu.po:16:2");

  const Message& files = catalog.messages[1];
  CHECK(files.fuzzy);
  CHECK(files.isFormat);
  CHECK(files.sources.at(1) == "%d files");
  CHECK(files.forms.at(2).text == "%d plików");

  const Message& untranslated = catalog.messages[2];
  CHECK(untranslated.forms.empty());
  CHECK(untranslated.label.empty());
  CHECK(!untranslated.isFormat);
}

TEST_CASE("the declared character set of a .po file is converted") {
  const auto translation = [](const std::string& charset, const std::string& bytes) {
    return cleanCatalog("a.po", inCharset(charset, bytes)).messages.at(0).forms.at(0).text;
  };
  CHECK(translation("ISO-8859-2", "\xA3\\261") == "Łą");
  CHECK(translation("koi8-r", "\xE4\xC1") == "Да");
  CHECK(translation("CP1255", "\xF9") == "ש");
  CHECK(translation("Shift_JIS", "\x83\x5C\\n") == "ソ\n");  // its second byte is a backslash
  CHECK(translation("CHARSET", "é") == "é");
  checkComplaint("a.po", inCharset("ISO-8859-2", "ł"), "a.po:2:43", "ISO-8859-2", Topic::charset);
  checkComplaint("a.po", inCharset("Klingon", "a"), "a.po:2:43", "KLINGON");
  checkComplaint("a.po", inCharset("UTF-8", "\xA3"), "a.po:4:9", "0xA3");
  checkComplaint("a.po", inCharset("CP1251", "a\x98"), "a.po:4:10", "CP1251");
}

TEST_CASE("each fault in a .po file gets one located message") {
  const std::string good = "msgid \"z\"\nmsgstr \"z\"\n";
  const std::string plural = "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"c\"\n";
  checkComplaint("a.po", good + good, "a.po:3:1", "'z'");
  checkComplaint("a.po", "msgid \"a\nmsgstr \"b\"\n" + good, "a.po:1:7", "", Topic::catalogSyntax);
  checkComplaint("a.po", "msgid \"a\"\nmsgstr \"b", "a.po:2:8");
  checkComplaint("a.po", "msgid \"a\"\n" + good, "a.po:2:1", "msgstr");
  checkComplaint("a.po", "msgid \"a\\q\"\nmsgstr \"\"", "a.po:1:9");
  checkComplaint("a.po", "msgid \"a\\xDF\"\nmsgstr \"\"", "a.po:1:9", "UTF-8");
  checkComplaint("a.po", "#. c=2O\n" + good, "a.po:1:4", "c=2O", Topic::catalogSyntax);
  checkComplaint("a.po", plural, "a.po:1:1", "Plural-Forms", Topic::catalogSyntax);
  checkComplaint("a.po", plural + "msgstr[2] \"d\"", "a.po:4:1", "msgstr[1]");
  checkComplaint("a.po", plural + "msgstr[1] \"\"", "a.po:4:12", "", Topic::catalogSyntax);
}

TEST_CASE("a .po file cut anywhere gives only valid messages") {
  const std::string_view whole = polishPo;
  for (size_t length = 0; length < whole.size(); ++length) {
    Diagnostics diagnostics;
    const auto catalog = onlyOf(read::parseCatalogs("a.po", whole.substr(0, length), diagnostics));
    if (!catalog) CHECK(diagnostics.hasErrors());
    for (const Message& message : catalog.value_or(Catalog{}).messages) {
      CHECK((message.forms.empty() ||
             message.forms.size() == (message.context.value_or("").empty() ? 3 : 1)));
    }
  }
}

TEST_CASE("a plural rule is printed afresh, or refused") {
  const auto po = [](const std::string& rule) {
    return poHeader("Plural-Forms: nplurals=2; plural=" + rule + ";");
  };
  const auto printed = [&](const std::string& rule) {
    return cleanCatalog("a.po", po(rule)).plural.expression;
  };
  CHECK(printed("0") == "0");
  CHECK(printed("0; exit(1)") == "0");  // gettext reads up to the semicolon
  CHECK(printed("!n") == "(n == 0)");
  CHECK(printed("n%010 ? 1 : 0") == "(((n % 10) != 0) ? 1 : 0)");
  CHECK(printed("n>=0 && n<2*3") == "((1 != 0) && (n < 6))");
  for (const char* rule : {"n%0", "1/n", "n%(1-1)", "exit(1)", "(n>1", "n", ""}) {
    checkComplaint("a.po", po(rule), "a.po:2:9", "Plural-Forms");
  }
}

TEST_CASE("the strings of a JSON file are located messages, in order") {
  const Catalog catalog = cleanCatalog("a.json", R"({"languageCode": "JA_JP", "n": 1, "b": true,
"z": {"say": "\"é\u00e9\\", "list": [1, "%d"]},
"language": "Kieli", "none": ""})");
  CHECK(catalog.language == "ja-jp");
  REQUIRE(keysOf(catalog) == "z.say z.list.1 language none");
  CHECK(catalog.messages[0].forms.at(0).text == "\"éé\\");
  CHECK(toString(catalog.messages[0].location) == "a.json:2:7");
  CHECK(toString(catalog.messages[0].forms[0].location) == "a.json:2:15");
  CHECK(catalog.messages[1].isFormat);
  CHECK(catalog.messages[3].forms.empty());
}

TEST_CASE("each fault in a JSON catalog gets one located message") {
  checkComplaint("a.json", "{\"a\": \"\",\n\"a\": \"b\"}", "a.json:2:1", "'a'");
  checkComplaint("a.json", R"({"a.b": "", "a": {"b": ""}})", "a.json:1:19", "'a.b'");
  checkComplaint("a.json", "{\"a\": \"b\",\n}", "a.json:2:1", "JSON");
  checkComplaint("a.json", "", "a.json:1:1", "JSON");
  checkComplaint("a.json", std::string(99, '['), "a.json:1:33", "32");
  checkComplaint("a.json", R"({"a": "Hello\u0000"})", "a.json:1:8");
  checkComplaint("a.mo", "", "a.mo", ".po");
}

TEST_CASE("a key is taken for the language only if it names one") {
  CHECK(cleanCatalog("a.yml", "pt-BR:\n  ok: Sim\n").language == "pt-br");
  CHECK(keysOf(cleanCatalog("a.yml", "pt-BR:\n  ok: Sim\n")) == "ok");
  CHECK(keysOf(cleanCatalog("a.yml", "ui:\n  ok: Sim\n")) == "ui.ok");
  CHECK(keysOf(cleanCatalog("a.yaml", "language: tr\nok: Evet\n")) == "ok");
  CHECK(keysOf(cleanCatalog("tr.yaml", "language: Dil\nok: Evet\n")) == "language ok");
}

TEST_CASE("the file name gives the language when nothing else does") {
  CHECK(cleanCatalog("pl.po", "").language == "pl");
  CHECK(cleanCatalog("x/Firmware_pl.po", "").language == "pl");
  CHECK(cleanCatalog("translation_RU.json", "{}").language == "ru");
  CHECK(cleanCatalog("menu.sr@latin.po", "").language == "sr-latn");
  CHECK(cleanCatalog("pt_BR/LC_MESSAGES/menu.po", "").language == "pt-br");
  CHECK(cleanCatalog("my_menu.po", "").language.empty());
}

TEST_CASE("the reference catalogs are read in full, despite one missing quote") {
  SKIP_WITHOUT_SHARED();
  read::Inputs files(platform::disk());
  Diagnostics diagnostics;
  size_t limited = 0;
  for (const Path& path : files.list(sharedPath("corpus/text"))) {
    const auto catalog = onlyOf(read::readCatalogs(path, {}, files, diagnostics));
    REQUIRE(catalog);
    CHECK(!catalog->language.empty());
    for (const Message& message : catalog->messages) {
      if (message.columns && !message.label.empty() && !message.forms.empty()) ++limited;
    }
  }
  CHECK(limited == 3052);
  const auto complaints = diagnostics.sorted();
  REQUIRE(complaints.size() == 1);
  CHECK(complaints[0].severity == Severity::warning);
  CHECK(toString(complaints[0].location).ends_with("Firmware_fr.po:896:1"));
}

}  // namespace glyphc::test
