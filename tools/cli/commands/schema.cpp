// glyphc schema: prints the JSON Schema of project files.
#include "cli/common.h"
#include "core/embedded.h"
#include "core/strings.h"
#include "emit/json.h"
#include "read/presets.h"
#include "read/rom_table.h"
#include "read/text_data.h"

namespace glyphc::cli {
namespace {

// The names come from the data, so that a new module, ROM or language needs no change to the
// schema.
void runSchema(const Arguments& arguments, Run& run) {
  std::map<std::string, std::vector<std::string>> lists;
  const auto add = [&](const char* list, const std::string& name) {
    lists[list].push_back(emit::toText(name));
  };
  for (const Display& preset : read::presets()) add("PRESETS", preset.name);
  for (const Language& language : read::languages()) add("LANGUAGES", language.code);
  for (const read::RomPtr& rom : read::builtInRoms()) add("ROMS", rom->name);
  for (const read::RomPtr& rom : read::builtInRoms()) {
    for (const std::string& alias : rom->aliases) add("ROMS", alias);
  }
  std::string schema(embeddedFile("tools/cli/schema.json").value());
  for (const auto& [list, names] : lists) {
    schema = replaceAll(schema, "\"@" + list + "@\"", join(names, ", "));
  }
  run.write(arguments.get("output"), schema);
}

}  // namespace

Command schemaCommand() {
  return {"schema",
          "Print the JSON Schema of project files, for editors",
          {outputOption()},
          {"glyphc schema -o glyphc.schema.json"},
          runSchema};
}

}  // namespace glyphc::cli
