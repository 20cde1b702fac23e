// glyphc runtime: writes the code that belongs to no project.
#include <array>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "emit/cpp/dropin.h"
#include "emit/cpp/runtime_header.h"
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
  for (const ReadyScript& ready : readyScripts) {
    const auto fill = [&](Project& project) {
      project.characters.push_back({charactersOf(ready)});
      for (const char* name : {"hbar", "vbar", "big2", "big4"}) {
        project.widgets.push_back(builtin::widgetNamed({name}).value());
      }
    };
    for (compile::Compiled& compiled : compileForEachRom(fill)) {
      tables.push_back({ready.name, std::move(compiled)});
    }
  }
  return emit::readyHeader(tables);
}

// Its tables leave out the rest of the ROM, to be small, but have the quotes that editors type.
emit::DropInLanguage compileDropIn(const std::string& code, const std::string& about,
                                   const std::string& characters, const Language* language) {
  return {code, about, compileForEachRom([&](Project& project) {
            project.characters.push_back({characters + " ‘’“”„ – — … U+00A0"});
            if (language != nullptr) project.languages.push_back(*language);
            project.trimmed = true;
            project.hasPlan = false;
          })};
}

std::map<std::string, std::string> compileDropInSources() {
  std::vector<emit::DropInLanguage> all;
  for (const Language& language : builtin::languages()) {
    all.push_back(compileDropIn(language.code, language.name, commonSigns, &language));
  }
  std::string everything;
  for (const ReadyScript& ready : readyScripts) {
    everything += " " + charactersOf(ready);
    if (ready.script == text::Script::kana) continue;
    all.push_back(compileDropIn(lowerAscii(ready.name), ready.name, charactersOf(ready), nullptr));
  }
  for (const Language& language : builtin::languages())
    everything += " " + toUtf8(language.letters);
  all.push_back(compileDropIn("all", "every alphabet", everything, nullptr));
  return emit::dropInSources(all);
}

void writeDropIn(const Arguments& arguments, Run& run) {
  const auto folder = arguments.get("output");
  if (!folder || *folder == "-" || arguments.has("ready")) {
    throw UsageError("--dropin writes several files, so it needs -o with a folder, and no --ready");
  }
  for (auto& [name, text] : compileDropInSources()) {
    run.write(toText(toPath(*folder) / name), std::move(text));
  }
}

void runRuntime(const Arguments& arguments, Run& run) {
  if (arguments.has("dropin")) return writeDropIn(arguments, run);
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
       {"--dropin", takes::nothing(), "Write the sources of the one-line Arduino library instead"},
       forceOption()},
      {"glyphc runtime -o .", "glyphc runtime --ready -o ."},
      runRuntime};
}

}  // namespace glyphc::commands
