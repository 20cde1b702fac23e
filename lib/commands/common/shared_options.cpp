#include <algorithm>
#include "base/files.h"
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "read/project/project_file.h"

namespace glyphc::commands {

Value romValue(std::string name) {
  std::vector<std::string> names;
  for (const builtin::RomPtr& rom : builtin::romChoices()) names.push_back(rom->name);
  return takes::file(std::move(name), std::move(names));
}

Option projectArgument() { return {"file", takes::file(), "The project file", true}; }

Option outputOption() {
  return {"-o,--output", takes::file("OUT"), "Write to this file, not to standard output"};
}

Option formatOption(const std::string& fallback) {
  std::vector<std::string> names;
  for (const emit::Format& format : emit::formats()) names.emplace_back(format.name);
  return {"-f,--format", takes::oneOf("F", names),
          "What to write; by default OUT's extension decides, else " + fallback};
}

Option romOption() {
  return {"--rom", romValue(), "A ROM that 'glyphc rom' lists, or a table's file"};
}

Option displayOption() {
  std::vector<std::string> names{"16x2", "20x4"};
  for (const Display& preset : builtin::presets()) names.push_back(preset.name);
  return {"--display", takes::text("D", names), "A preset, or a size such as 16x2"};
}

Option strictOption() { return {"--strict", takes::nothing(), "Make every substitution an error"}; }

Option forceOption() {
  return {"--force", takes::nothing(), "Replace OUT even if it may be your own work"};
}

read::TargetChoice targetChoice(const Arguments& arguments) {
  read::TargetChoice choice{arguments.get("display"), arguments.get("rom")};
  // A faulty table is bad input, but an unknown name is bad usage.
  read::TargetChoice names = choice;
  if (names.rom && names.rom->find_first_of("./\\") != std::string::npos) names.rom.reset();
  if (!names.rom && !names.display) return choice;
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics problems;
  read::emptyProject("", names, files, problems);
  if (!problems.hasErrors()) return choice;
  throw UsageError(messageAndFix(problems.sorted().front()));
}

const emit::Format& chosenFormat(const Arguments& arguments, std::string_view fallback) {
  const auto named = arguments.get("format");
  const std::string extension = extensionOf(toPath(arguments.get("output").value_or("")));
  for (const emit::Format& format : emit::formats()) {
    if (!named && isListed(extension, format.extensions)) return format;
  }
  if (!named && isListed(extension, ".png .svg .gif .bmp .jpg .jpeg")) {
    throw UsageError(
        "this would write code into a picture file; 'glyphc preview' writes .png, .svg and .gif");
  }
  return *std::ranges::find(emit::formats(), named.value_or(std::string(fallback)),
                            &emit::Format::name);
}

}  // namespace glyphc::commands
