#include "read/yaml/yaml.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

// The source of each part of the value of "a", from its key or dash to its end.
std::vector<std::string> typedParts(const std::string& text) {
  Diagnostics diagnostics;
  const read::NodePtr root = read::parseYaml(std::make_shared<const Source>("", text), diagnostics);
  REQUIRE_THAT(describe(diagnostics), !ContainsSubstring("error"));
  std::vector<std::string> parts;
  for (const read::Entry& part : root->find("a")->parts)
    parts.push_back(text.substr(part.span.start, part.span.end - part.span.start));
  return parts;
}

}  // namespace

TEST_CASE("an entry outside brackets spans its lines and the comments indented below it") {
  const std::string entry = GENERATE(
      "k:", "k:  # c", "k: null", "k: one\n    two", "k: 'it''s # no'  # c", "'k: 1' : \"\\\"\"",
      "k: &x !!str é", "k: |  # c\n    # a\n\n    b", "k: >-\n    a\n   # c", "k: [\n    1,\n  ]",
      "k:\n  - 1\n  -\n  - - 2", "k:\n    b: {c: , d}\n# c\n    # d", "k: *z", "? k\n  : 1");
  const size_t skipped = entry.starts_with('?') ? 2 : 0;
  CHECK(typedParts("z: &z [1]\na:\n  " + entry + "\n\n  # next\n  null: 1\n") ==
        std::vector<std::string>{entry.substr(skipped), "null: 1"});
}

TEST_CASE("an item in brackets spans its own signs") {
  const std::string item = GENERATE("a b", "~", "'],'", "&x [1, [2],]", "{b: , c: \"}\"}", "b: 1",
                                    "*z", "[ # ]\n ]", "!!str a#b");
  CHECK(typedParts("z: &z [1]\na: [ " + item + " , # c\n  last ]  # d") ==
        std::vector<std::string>{item, "last"});
}

}  // namespace glyphc::test
