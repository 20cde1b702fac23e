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
    const auto fill = [&](Project& project) { header.fill(project); };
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

void runRuntime(const Arguments& arguments, Run& run) {
  const std::string part = arguments.oneOf({"ready", "icons", "dropin", "python"});
  auto output = run.outputFile();
  if (part == "dropin" || part == "python") {
    if (!output)
      throw UsageError("--" + part + " writes several files, so it needs -o with a folder");
    for (auto& [name, text] : part == "dropin" ? compileDropInSources() : compilePythonPackage())
      run.write(toText(toPath(*output) / name), std::move(text));
    return;
  }
  const std::string name = part.empty() ? "glyphc.h" : "glyphc_" + part + ".h";
  if (output && toPath(*output).filename() != name) output = toText(toPath(*output) / name);
  if (part.empty()) return run.write(output, emit::runtimeHeader());
  if (part == "ready") return run.write(output, compileReadyTables());
  run.write(output, emit::iconsHeader(pipeline::compileLibrary(read::library())));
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
