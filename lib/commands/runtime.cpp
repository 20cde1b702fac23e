// glyphc runtime: writes the code that belongs to no project.
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/character_sets.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "emit/cpp/dropin.h"
#include "emit/cpp/icons_header.h"
#include "emit/cpp/runtime_header.h"
#include "emit/python_runtime.h"
#include "lint/dropin_headers.h"
#include "pipeline/pipeline.h"
#include "read/project/library.h"
#include "read/project/project_file.h"

namespace glyphc::commands {
namespace {

// A project without a file, compiled for each of the HD44780's ROMs and lastly for any.
template <class Adjust>
std::vector<compile::Compiled> compileForEachRom(Adjust adjust) {
  const MemoryFiles none;
  read::Inputs files(none);
  std::vector<builtin::RomPtr> roms = builtin::hd44780Roms();
  roms.push_back(builtin::builtInRom("any"));
  std::vector<compile::Compiled> all;
  for (const builtin::RomPtr& rom : roms) {
    Diagnostics notes;  // on slots and equivalents, which no sketch has met yet
    Project project = read::emptyProject("ready", {"20x4", rom->name}, files, notes);
    adjust(project);
    all.push_back(compile::compileProject(project, {}, notes).value());
    requireClean(notes);
  }
  return all;
}

std::string compileReadyTables() {
  std::vector<emit::ReadyTable> tables;
  const auto add = [&](const std::string& script, auto addText) {
    const auto fill = [&](Project& project) {
      addText(project);
      for (const char* name : {"hbar", "vbar", "big2", "big4"}) {
        project.widgets.push_back(builtin::widgetNamed({name}).value());
      }
    };
    for (compile::Compiled& compiled : compileForEachRom(fill)) {
      tables.push_back({script, std::move(compiled)});
    }
  };
  for (const builtin::ScriptSet& script : builtin::scriptSets()) {
    // With the widgets, Latin is one pattern over an index of one byte, which would cost an Lcd
    // 88 bytes of RAM. So the rarest capital shows as its plain letter.
    const std::string characters = replaceAll(script.characters, "Ẅ", "");
    add(script.name, [&](Project& project) { project.characters.push_back({characters}); });
  }
  add("AllScripts", [](Project& project) { read::addLanguage(builtin::allLanguages(), project); });
  return emit::readyHeader(tables);
}

std::map<std::string, std::string> compileDropInSources() {
  std::vector<emit::DropInLanguage> all;
  for (const lint::DropInHeader& header : lint::dropInHeaders()) {
    const auto fill = [&](Project& project) {
      project.characters.push_back({header.characters});
      if (header.language != nullptr) read::addLanguage(*header.language, project);
      project.trimmed = true;  // the rest of the ROM is left out, to be small
      project.hasPlan = false;
      project.hasRunTimeGlyphs = false;
    };
    all.push_back({header.code, header.about, compileForEachRom(fill)});
  }
  return emit::dropInSources(all);
}

std::map<std::string, std::string> compilePythonPackage() {
  return emit::pythonPackage(compileForEachRom([](Project& project) {
    read::addLanguage(builtin::allLanguages(), project);
    read::addLanguage(*builtin::findLanguage("zh"), project);
    for (const char* name : {"hbar", "vbar", "sparkline", "big2", "big4"}) {
      project.widgets.push_back(builtin::widgetNamed({name}).value());
    }
    std::vector<LocatedText> icons;
    for (const read::LibraryEntry& entry : read::library()) icons.push_back(entry.definition.name);
    Diagnostics notes;
    read::addFromLibrary(icons, project, notes);
    requireClean(notes);
  }));
}

void writeFiles(const std::string& option, std::map<std::string, std::string> (*compileFiles)(),
                const Arguments& arguments, Run& run) {
  const auto folder = arguments.get("output");
  if (!folder || *folder == "-" || arguments.has("ready")) {
    throw UsageError(option +
                     " writes several files, so it needs -o with a folder, and no --ready");
  }
  for (auto& [name, text] : compileFiles()) {
    run.write(toText(toPath(*folder) / name), std::move(text));
  }
}

void runRuntime(const Arguments& arguments, Run& run) {
  const bool icons = arguments.has("icons");
  if (icons && (arguments.has("ready") || arguments.has("dropin") || arguments.has("python"))) {
    throw UsageError("--icons writes a header of its own, so run glyphc once for each");
  }
  if (arguments.has("dropin") && arguments.has("python")) {
    throw UsageError("--dropin and --python each need a folder of their own");
  }
  if (arguments.has("dropin")) return writeFiles("--dropin", compileDropInSources, arguments, run);
  if (arguments.has("python")) return writeFiles("--python", compilePythonPackage, arguments, run);
  const bool ready = arguments.has("ready");
  const char* name = icons ? "glyphc_icons.h" : ready ? "glyphc_ready.h" : "glyphc.h";
  auto output = arguments.get("output");
  if (output && *output != "-" && toPath(*output).filename() != name) {
    output = toText(toPath(*output) / name);
  }
  if (icons) return run.write(output, emit::iconsHeader(pipeline::compileLibrary(read::library())));
  run.write(output, ready ? compileReadyTables() : emit::runtimeHeader());
}

}  // namespace

Command runtimeCommand() {
  return {
      "runtime",
      "Write the runtime as the single header glyphc.h",
      {{"-o,--output", takes::folder(), "The folder for the header; without it, standard output"},
       {"--ready", takes::nothing(),
        "Write glyphc_ready.h instead: tables for text that needs no project"},
       {"--icons", takes::nothing(), "Write glyphc_icons.h instead: the library's icons by name"},
       {"--dropin", takes::nothing(), "Write the sources of the one-line Arduino library instead"},
       {"--python", takes::nothing(), "Write the Python package, with its tables, instead"},
       forceOption()},
      {"glyphc runtime -o .", "glyphc runtime --ready -o ."},
      runRuntime};
}

}  // namespace glyphc::commands
