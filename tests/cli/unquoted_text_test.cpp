// Text that people write without quotes, and that means something else to YAML.
#include "support/shell.h"

namespace glyphc::test {
namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;

// The column and the severity of the finding, for text that follows "  a: ".
const Cases misread{
    {"!Alarm now", "6: error"},     {"! Alarm", "6: error"},    {"!!Alarm!!", "15: error"},
    {"!Alarm", "6: error"},         {"&Save as", "6: warning"}, {"&Save", "6: warning"},
    {"[OK]", "6: warning"},         {"Slot #1", "11: warning"}, {"*** Menu ***", "6: error"},
    {"> Start", "8: error"},        {"|| Pause", "7: error"},   {"% done", "6: error"},
    {"@home", "6: error"},          {"- Menu -", "6: error"},   {"[x] Fan", "10: error"},
    {"\"Go\" starts", "11: error"}, {"'It's on'", "10: error"}, {"Slot\t#1", "11: warning"},
    {"Hi\\nYou", "8: warning"},
};

std::string messagesOfCatalog(const std::string& lines) {
  const Shell shell;
  shell.write("en.yaml", "en:\n" + lines + "\n  z: Last\n");
  return shell.sh("glyphc build -", "namespace: ui\ncatalogs: en.yaml").err;
}

}  // namespace

TEST_CASE("no part of a screen or a message is taken for YAML without a word") {
  for (const auto& each : misread) {
    INFO(each.first);
    const std::string line = "  a: " + each.first;
    CHECK_THAT(Shell().sh("glyphc build -", "screens:\n" + line + "\n  z: Last\n").err,
               ContainsSubstring("<stdin>:2:" + each.second));
    CHECK_THAT(messagesOfCatalog(line), StartsWith("en.yaml:2:" + each.second));
  }
}

TEST_CASE("a message or list of characters that vanishes as a whole is reported") {
  CHECK_THAT(messagesOfCatalog("  a: #1 first"), StartsWith("en.yaml:2:6: warning"));
  CHECK_THAT(messagesOfCatalog("  a: {count}"), StartsWith("en.yaml:2:6: warning"));
  CHECK_THAT(messagesOfCatalog("  a: {n, number}"), StartsWith("en.yaml:2:6: warning"));
  CHECK_THAT(messagesOfCatalog("  a: >"), StartsWith("en.yaml:2:6: warning"));
  CHECK_THAT(messagesOfCatalog("  a:\n  - #1\n  - b"), StartsWith("en.yaml:3:5: warning"));
  CHECK_THAT(Shell().sh("glyphc build -", "characters: #€").err,
             StartsWith("<stdin>:1:13: warning"));
  CHECK_THAT(Shell().sh("glyphc build -", "glyphs: {<<: bell}").err,
             StartsWith("<stdin>:1:10: error"));
}

TEST_CASE("YAML that is meant as YAML draws no message") {
  CHECK(messagesOfCatalog("  a: &yes Yes\n  b: *yes\n  c: !!str 12\n  d: ! '%{count}'\n"
                          "  e: [Mon, Tue]\n  f: ['One']\n  g: # to do\n  h: On  #note\n"
                          "  i: !ruby/symbol day\n  'Time: #1':\n  j:\n  -\n  - May")
            .empty());
}

}  // namespace glyphc::test
