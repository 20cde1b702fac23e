// glyphc schema: prints the JSON Schema of project files.
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "commands/embedded_files.h"
#include "emit/json.h"

namespace glyphc::commands {
namespace {

// The names come from the data, so that a new module, ROM or language needs no change to the
// schema.
void runSchema(const Arguments& arguments, Run& run) {
  std::map<std::string, std::vector<std::string>> lists;
  const auto add = [&](const char* list, const std::string& name) {
    lists[list].push_back(emit::toText(name));
  };
  for (const Display& preset : builtin::presets()) add("PRESETS", preset.name);
  for (const Language& language : builtin::languages()) add("LANGUAGES", language.code);
  for (const Chip& chip : chips()) add("CONTROLLERS", chip.name);
  for (const builtin::RomPtr& rom : builtin::romChoices()) add("ROMS", rom->name);
  for (const builtin::RomPtr& rom : builtin::builtInRoms()) {
    for (const std::string& alias : rom->aliases) add("ROMS", alias);
  }
  std::string schema = embeddedFiles().text("lib/commands/schema.json");
  for (const auto& [list, names] : lists) {
    schema = replaceAll(schema, "\"@" + list + "@\"", join(names, ", "));
  }
  run.write(arguments.get("output"), schema);
}

}  // namespace

Command schemaCommand() {
  return {"schema",
          "Print the JSON Schema of project files, for editors",
          {outputOption(), forceOption()},
          {"glyphc schema -o glyphc.schema.json"},
          runSchema};
}

}  // namespace glyphc::commands
