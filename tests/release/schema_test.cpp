#include <nlohmann/json.hpp>
#include <set>

#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "read/project/image_keys.h"
#include "read/project/project_file.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

using Json = nlohmann::json;
using Names = std::set<std::string>;

const Json& schemaAt(const std::string& pointer) {
  static const Json schema = Json::parse(runChecked({glyphcPath(), "schema"}));
  return schema.at(Json::json_pointer(pointer));
}

Names asSet(const std::vector<std::string>& names) { return {names.begin(), names.end()}; }

Names wordsAt(const std::string& pointer) { return schemaAt("/definitions/" + pointer); }

// Each must have a description.
Names keysAt(const std::string& pointer) {
  Names keys;
  for (const auto& item : schemaAt(pointer + "/properties").items()) {
    const Json& key = item.value();
    INFO(item.key());
    CHECK((key.contains("$ref") ? schemaAt(key["$ref"].get<std::string>().substr(1)) : key)
              .contains("description"));
    keys.insert(item.key());
  }
  return keys;
}

// With the types that an editor gives to plain scalars.
Json typedJson(const read::Node& node) {
  Json json = node.isList() ? Json::array() : Json();
  for (const read::NodePtr& item : node.items) json.push_back(typedJson(*item));
  for (const read::Entry& entry : node.entries) json[entry.key->text] = typedJson(*entry.value);
  if (!node.isScalar()) return json;
  if (node.style != read::Node::Style::plain) return node.text;
  if (const auto number = parseNumber(node.text)) return number->value;
  return Json::accept(node.text) ? Json::parse(node.text) : Json(node.text);
}

// Gives a line that starts with the name of each project that is not valid.
std::string schemaFaults(const std::map<std::string, std::string>& projects) {
  Json instance;
  for (const auto& project : projects) {
    Diagnostics diagnostics;
    const auto root =
        read::parseYaml(std::make_shared<const Source>(project.first, project.second), diagnostics);
    REQUIRE(root);
    instance[project.first] = typedJson(*root);
  }
  const std::string script = R"(
import json, sys, jsonschema
schema, projects = json.load(sys.stdin)
jsonschema.Draft7Validator.check_schema(schema)
for name, project in projects.items():
    for error in jsonschema.Draft7Validator(schema).iter_errors(project):
        print(name, "is invalid:", error.message)
)";
  return runChecked({"/usr/bin/python3", "-c", script},
                    {.input = Json::array({schemaAt(""), instance}).dump()});
}

}  // namespace

TEST_CASE("the schema has the reader's keys, each with a description") {
  CHECK(keysAt("") == asSet(read::projectKeys()));
  CHECK(keysAt("/definitions/display") == asSet(read::displayKeys()));
  CHECK(keysAt("/definitions/glyph") == asSet(read::glyphKeys()));
  CHECK(keysAt("/definitions/animation") == asSet(read::animationKeys()));
  CHECK(keysAt("/definitions/font") == asSet(read::fontKeys()));
}

TEST_CASE("the schema has the reader's names") {
  CHECK(wordsAt("widget/enum") == asSet(builtin::widgetNames()));
  CHECK(wordsAt("animation/properties/play/anyOf/0/enum") ==
        Names{toString(Play{}), toString(Play{1}), toString(Play{0, true})});
  CHECK(wordsAt("animation/properties/move/enum") == asSet(read::moveNames()));
  Names presets;
  for (const Display& preset : builtin::presets()) presets.insert(preset.name);
  CHECK(wordsAt("preset/enum") == presets);
  Names roms;
  for (const builtin::RomPtr& rom : builtin::romChoices()) {
    roms.insert(rom->name);
    roms.insert(rom->aliases.begin(), rom->aliases.end());
  }
  CHECK(wordsAt("rom/enum") == roms);
  Names codes{"all"};
  for (const Language& language : builtin::drawnAndSpelledLanguages()) codes.insert(language.code);
  CHECK(wordsAt("language/examples") == codes);
  for (const read::ImageKey& key : read::imageKeys()) {
    if (key.value.find('|') == std::string::npos || key.name == "cells") continue;  // a size, too
    CHECK(join(schemaAt("/definitions/picture/properties/" + key.name + "/enum"), "|") ==
          key.value);
  }
}

TEST_CASE("every project in the repository is valid") {
  std::map<std::string, std::string> projects;
  for (const char* folder : {"examples", "glyphs", "tests", "tools"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath(folder))) {
      const std::string name = file.path().string();
      if (!name.ends_with(".yaml") || name.find("/node_modules/") != std::string::npos) continue;
      if (name.find("/golden/diagnostics/") != std::string::npos) continue;  // faulty on purpose
      // Some are catalogs, or other programs' files.
      const auto source = std::make_shared<const Source>(name, readFile(name));
      const auto keys = read::countProjectKeys(source);
      if (keys && 2 * keys->known > keys->all) projects[name] = source->text();
    }
  }
  CHECK(projects.size() > 30);
  CHECK_THAT(schemaFaults(projects), Catch::Matchers::Equals(""));
}

TEST_CASE("the schema and the reader refuse the same mistakes") {
  std::map<std::string, std::string> projects;
  for (const char* yaml :
       {"screen: {a: b}", "display: CFAH1602", "display: {rom: xx}", "display: {slots: 9}",
        "widgets: [big3]", "trim: maybe", "fonts: [{size: 8}]", "glyphs: {a: {cells: 1x1}}",
        "glyphs: {a: {dots: [1], glyph: wifi}}", "glyphs: {a: {dots: [1], ink: black}}",
        "animations: {a: {frames: [wifi], ms: 0}}", "animations: {a: {frames: []}}"}) {
    projects[yaml] = yaml;
  }
  const std::string faults = schemaFaults(projects);
  for (const auto& project : projects) {
    CHECK_THAT(faults, ContainsSubstring(project.first + " is invalid"));
    CHECK(runGlyphc({"build", "-"}, {.input = project.second}).status == 1);
  }
}

}  // namespace glyphc::test
