// glyphc rom: lists the ROMs, or charts one.
#include <fmt/core.h>

#include "cli/common.h"
#include "core/strings.h"
#include "emit/rom_table.h"
#include "preview/terminal.h"
#include "read/presets.h"
#include "read/project_file.h"
#include "read/rom_table.h"

namespace glyphc::cli {
namespace {

std::string romList() {
  std::string out;
  for (const read::RomPtr& rom : read::builtInRoms()) {
    out += fmt::format("{:<4} {}\n     also named {}\n", rom->name, rom->description,
                       join(rom->aliases, ", "));
    for (const Display& preset : read::presets()) {
      if (preset.rom != rom->name) continue;
      out += fmt::format("     preset {} ({})\n", preset.name, toString(preset.size));
    }
  }
  return out;
}

void runRom(const Arguments& arguments, Run& run) {
  const auto output = arguments.get("output");
  if (!arguments.has("rom")) return run.write(output, romList());
  const Project project =
      read::emptyProject("", targetChoice(arguments), run.files, run.diagnostics);
  const Rom& rom = *project.target.rom;
  const bool asTable = lowerAscii(output.value_or("")).ends_with(".rom");
  run.write(output, asTable ? emit::romTable(rom) : preview::terminalChart(rom));
}

}  // namespace

Command romCommand() {
  return {"rom",
          "List the ROMs, or chart one with its Unicode mapping",
          {{"rom", "R", "A ROM's name, or a table's file"},
           {"-o,--output", "OUT", "Write to this file; a .rom file is a table to edit"}},
          {"glyphc rom", "glyphc rom et", "glyphc rom jp -o my.rom"},
          runRom};
}

}  // namespace glyphc::cli
