// glyphc runtime: writes the runtime, or the ready tables, as one header.
#include <array>

#include "base/embedded.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "emit/cpp/runtime_header.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::commands {
namespace {

struct ReadyScript {
  const char* name;
  text::Script script;
  const char* signs;  // besides commonSigns
};

constexpr std::array readyScripts{ReadyScript{"Latin", text::Script::other, ""},
                                  ReadyScript{"Cyrillic", text::Script::cyrillic, "№₽₴"},
                                  ReadyScript{"Greek", text::Script::greek, ""},
                                  ReadyScript{"Kana", text::Script::kana, "円千万"}};

// Few enough that the index of a Latin symbol stays one byte. Both forms of micro are here, and
// no three Greek letters are together, which would count as a word.
constexpr const char* commonSigns =
    "° € £ ¥ ¢ \u00B5 \u03BC Ω π ± × ÷ ² ³ ½ ≤ ≥ · • § ← ↑ → ↓ ◀ ▶ █ ♥ ✓";

// As characters, since a language would also bring its own way of transliterating.
std::string charactersOf(const ReadyScript& ready) {
  std::string characters = std::string(commonSigns) + ready.signs;
  for (const Language& language : builtin::languages()) {
    // Vietnamese alone would add over half to the Latin letters.
    if (language.letters.empty() || language.code == "vi") continue;
    if (text::scriptOf(language.letters.front()) == ready.script) {
      characters += " " + toUtf8(language.letters);
    }
  }
  return characters;
}

// The projects behind the ready tables, which serve sketches that have none of their own.
std::string compileReadyTables() {
  const MemoryFiles none;
  read::Inputs files(none);
  std::vector<emit::ReadyTable> tables;
  std::vector<builtin::RomPtr> roms = builtin::hd44780Roms();
  roms.push_back(builtin::builtInRom("any"));
  for (const ReadyScript& ready : readyScripts) {
    for (const builtin::RomPtr& rom : roms) {
      Diagnostics notes;  // on slots and equivalents, which no sketch has met yet
      Project project = read::emptyProject("ready", {"20x4", rom->name}, files, notes);
      project.characters.push_back({charactersOf(ready)});
      tables.push_back({ready.name, compile::compileProject(project, {}, notes).value()});
      // Their patterns would cost every sketch flash, so they have tables of their own.
      for (const char* name : {"hbar", "vbar", "big2", "big4"}) {
        project.widgets.push_back(builtin::widgetNamed({name}).value());
      }
      tables.push_back({ready.name, compile::compileProject(project, {}, notes).value()});
      requireClean(notes);
    }
  }
  return emit::readyHeader(tables);
}

void runRuntime(const Arguments& arguments, Run& run) {
  const bool ready = arguments.has("ready");
  const char* name = ready ? "glyphc_ready.h" : "glyphc.h";
  auto output = arguments.get("output");
  if (output && *output != "-" && toPath(*output).filename() != name) {
    output = toText(toPath(*output) / name);
  }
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
       forceOption()},
      {"glyphc runtime -o .", "glyphc runtime --ready -o ."},
      runRuntime};
}

}  // namespace glyphc::commands
