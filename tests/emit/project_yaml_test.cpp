#include "emit/formats.h"

#include "read/yaml/yaml.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

TEST_CASE("a YAML scalar is plain only where that is safe") {
  CHECK(emit::yamlScalar("wifi-off") == "wifi-off");
  CHECK(emit::yamlScalar("größe 2") == "größe 2");
  CHECK(emit::yamlScalar("On") == "\"On\"");
  CHECK(emit::yamlScalar("10") == "\"10\"");
}

TEST_CASE("any text reads back from a YAML key, value or list") {
  const std::string text =
      GENERATE("", " a ", "a: b", "a, b", "#", "- a", "{{", "null", "~", "<<", "\"\\", "a\nb\t",
               "*a", "é\xE2\x80\xAE\xE2\x80\xAC", "plain words");
  const std::string scalar = emit::yamlScalar(text);
  Diagnostics diagnostics;
  const auto source = std::make_shared<const Source>("a.yaml", scalar + ": [" + scalar + "]\n");
  const read::NodePtr root = read::parseYaml(source, diagnostics);
  REQUIRE(root);
  CHECK(root->entries.at(0).key->text == text);
  CHECK(root->entries.at(0).value->items.at(0)->text == text);
}

}  // namespace
}  // namespace glyphc::test
