// glyphc rom: lists, charts, searches and compares ROMs, and tells which one a display has.
#include <fmt/core.h>

#include "base/ownership.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "commands/common/preview_output.h"
#include "emit/formats.h"
#include "preview/rom_map/rom_map.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::commands {
namespace {

constexpr int chartScale = 4;
constexpr int identifyScale = 7;
constexpr size_t tellingCodeCount = 4;

std::string romList() {
  std::string out;
  for (const builtin::RomPtr& rom : builtin::romChoices()) {
    out += fmt::format("{:<4} {}\n", rom->name, rom->description);
    if (!rom->aliases.empty()) out += "     also named " + join(rom->aliases, ", ") + "\n";
    for (const Display& preset : builtin::presets()) {
      if (preset.rom != rom->name) continue;
      out += fmt::format("     preset {} ({})\n", preset.name, toString(preset.size));
    }
  }
  return out + "\nIf you do not know which yours is, run 'glyphc rom --identify'.\n";
}

// ROMs as the compiler sees them, with the fallback font and the substitution rules.
struct LoadedRoms {
  std::vector<std::shared_ptr<const compile::Encoding>> encodings;
  preview::Roms roms;
  preview::Repertoires repertoires;
};

// The ROMs that the arguments name; those that modules have if they name none.
LoadedRoms loadRoms(const Arguments& arguments, Run& run) {
  std::vector<std::string> names = arguments.all("rom");
  if (names.empty()) {
    for (const builtin::RomPtr& rom : builtin::builtInRoms()) names.push_back(rom->name);
  }
  if (const auto other = arguments.get("compare")) names.push_back(*other);
  LoadedRoms loaded;
  for (const std::string& name : names) {
    Project project =
        read::emptyProject("", targetChoice({{"rom", {name}}}), run.files, run.diagnostics);
    project.trimmed = true;
    const auto compiled = compile::compileText(project, {}, {}, run.diagnostics);
    if (!compiled) continue;
    loaded.encodings.push_back(compiled->encoding);
    loaded.roms.push_back(compiled->encoding->target.rom);
    loaded.repertoires.push_back(&compiled->encoding->repertoire);
  }
  return loaded;
}

int textColumns(const Arguments& arguments, const Run& run) {
  const bool toFile = arguments.get("output").value_or("-") != "-";
  return toFile ? preview::TerminalStyle().columns : run.host().columns;
}

std::string lookUpText(const std::string& wanted, const LoadedRoms& loaded, int columns) {
  const std::string lower = lowerAscii(wanted);
  if (lower.size() > 2 && (lower.starts_with("0x") || lower.starts_with("\\x"))) {
    const auto code = parseDigits(lower.substr(2), 16);
    if (!code || *code >= codeCount)
      throw UsageError("a code is 0x00 to 0xFF, not " + quote(wanted));
    return preview::codeText(*code, loaded.roms, columns);
  }
  if (wanted.empty() || findInvalidUtf8(wanted) != std::string::npos) {
    throw UsageError("--find takes characters in UTF-8, a code point as U+00B0, or a code as 0xDF");
  }
  const auto named = parseCodePointName(upperAscii(wanted));
  std::vector<std::string> parts;
  for (const char32_t one : named ? std::u32string(1, *named) : text::composed(toUtf32(wanted))) {
    parts.push_back(preview::characterText(one, loaded.repertoires, columns));
  }
  return join(parts, "\n");
}

std::vector<std::string> languageCodes() {
  std::vector<std::string> codes;
  for (const Language& language : builtin::languages()) codes.push_back(language.code);
  return codes;
}

const Language& chosenLanguage(const std::string& name) {
  if (const Language* language = builtin::findLanguage(name)) return *language;
  std::vector<std::string> names;
  for (const Language& language : builtin::languages()) names.push_back(language.name);
  const std::string nearest = suggestNearest(name, names);
  throw UsageError("unknown language " + quote(name) + "; " +
                   (nearest.empty() ? "the codes are " + join(languageCodes(), " ") : nearest));
}

void reportOnRoms(const Arguments& arguments, const LoadedRoms& loaded, Run& run) {
  if (mediumOf(arguments) != Medium::text) {
    throw UsageError("--find and --language write text; end the output's name in .txt");
  }
  const int columns = textColumns(arguments, run);
  const auto wanted = arguments.get("find");
  run.write(arguments.get("output"),
            wanted ? lookUpText(*wanted, loaded, columns)
                   : preview::languageText(chosenLanguage(*arguments.get("language")),
                                           loaded.repertoires, columns));
}

void identifyRom(const Arguments& arguments, const preview::Roms& roms, Run& run) {
  const std::vector<uint8_t> codes = preview::tellingCodes(roms, tellingCodeCount);
  const std::string sketch = preview::identifySketch(codes);
  const std::string answers = "The display then shows one of these, under its ROM's name:\n\n" +
                              preview::identifyText(codes, roms, textColumns(arguments, run));
  if (outputExtension(arguments) == ".ino") {
    run.write(arguments.get("output"), sealed(sketch, "\n// "));
    return run.write({}, "Flash the sketch. " + answers);
  }
  const PreviewOptions view(arguments, requiredMedium(arguments, ".ino, "));
  if (view.medium == Medium::text) {
    return run.write(view.output, "Flash this sketch; '-o which_rom/which_rom.ino' saves it.\n\n" +
                                      sketch + "\n" + answers);
  }
  writeDrawing(preview::identifyDrawing(codes, roms, {}, view.scale.value_or(identifyScale)), view,
               run);
}

void compareRoms(const Arguments& arguments, const Rom& a, const Rom& b, Run& run) {
  const PreviewOptions view(arguments, requiredMedium(arguments));
  if (view.medium == Medium::text) {
    return run.write(view.output, preview::comparisonText(a, b, textColumns(arguments, run)));
  }
  writeDrawing(preview::comparisonDrawing(a, b, {}, view.scale.value_or(chartScale)), view, run);
}

void chartRom(const Arguments& arguments, const text::Repertoire& repertoire, Run& run) {
  const auto output = arguments.get("output");
  const Rom& rom = repertoire.rom();
  if (outputExtension(arguments) == ".rom")
    return run.write(output, sealed(emit::romTable(rom), "\n; "));
  if (isListed(outputExtension(arguments), ".html .htm")) {
    return run.write(output, sealed(preview::romWebPage(repertoire, {}), "<!-- ", " -->"));
  }
  const PreviewOptions view(arguments, requiredMedium(arguments, ".html, .rom, "));
  if (view.medium == Medium::text) {
    return run.write(output, preview::chartText(rom, textColumns(arguments, run)));
  }
  writeDrawing(preview::chartDrawing(rom, {}, view.scale.value_or(chartScale)), view, run);
}

void runRom(const Arguments& arguments, Run& run) {
  int jobs = 0;
  for (const char* job : {"find", "language", "compare", "identify"}) jobs += arguments.has(job);
  if (jobs > 1) throw UsageError("give only one of --find, --language, --compare and --identify");
  const bool named = arguments.has("rom");
  if (named && arguments.has("identify")) throw UsageError("--identify takes no ROM");
  if (!named && arguments.has("compare")) {
    throw UsageError("name two ROMs, as in 'glyphc rom jp --compare et'");
  }
  if (!named && jobs == 0) {
    if (mediumOf(arguments) == Medium::text) return run.write(arguments.get("output"), romList());
    throw UsageError("name the ROM to chart, as in 'glyphc rom jp -o jp.png'");
  }
  const LoadedRoms loaded = loadRoms(arguments, run);
  if (run.diagnostics.hasErrors()) return;
  if (jobs == 0) return chartRom(arguments, *loaded.repertoires.front(), run);
  if (arguments.has("identify")) return identifyRom(arguments, loaded.roms, run);
  if (arguments.has("compare"))
    return compareRoms(arguments, *loaded.roms[0], *loaded.roms[1], run);
  reportOnRoms(arguments, loaded, run);
}

}  // namespace

Command romCommand() {
  return {
      "rom",
      "List, chart, search or compare ROMs, or find out which one you have",
      {{"rom", romOption().value, "A ROM's name, or a table's file"},
       {"-o,--output", takes::file("OUT"),
        "Write a .png, .svg, .html or .txt chart, or a .rom table to edit"},
       {"--find", takes::text("WHAT"), "Look up characters, U+00B0 or 0xDF in every ROM, or in R"},
       {"--language", takes::text("L", languageCodes()),
        "Tell which of its letters are in ROM, need a slot or are missing"},
       {"--compare", takes::file("OTHER", romOption().value.words),
        "Show where R and this ROM differ"},
       {"--identify", takes::nothing(),
        "Give a sketch (.ino), and what each ROM would show (.png, .svg)"},
       scaleOption(),
       forceOption()},
      {"glyphc rom", "glyphc rom jp -o jp.html", "glyphc rom --find °", "glyphc rom --language pl",
       "glyphc rom jp --compare et -o both.png", "glyphc rom --identify"},
      runRom};
}

}  // namespace glyphc::commands
