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
    Project project = run.projectForRom(name);
    project.trimmed = true;
    const auto compiled = compile::compileText(project, {}, {}, run.diagnostics);
    if (!compiled) continue;
    loaded.encodings.push_back(compiled->encoding);
    loaded.roms.push_back(compiled->encoding->target.rom);
    loaded.repertoires.push_back(&compiled->encoding->repertoire);
  }
  return loaded;
}

std::string lookUpText(const std::string& wanted, const LoadedRoms& loaded, int columns) {
  const std::string lower = lowerAscii(wanted);
  const bool isHex = lower.size() > 2 && (lower.starts_with("0x") || lower.starts_with("\\x"));
  const auto plain = lower.starts_with('\\') ? parseDigits(lower.substr(1), 8) : parseDigits(lower);
  if (isHex || (plain && lower.size() > 1)) {
    const auto code = isHex ? parseDigits(lower.substr(2), 16) : plain;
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

void identifyRom(const preview::Roms& roms, int columns, Run& run) {
  const std::vector<uint8_t> codes = preview::tellingCodes(roms, tellingCodeCount);
  const std::string sketch = preview::identifySketch(codes);
  const std::string answers = "The display then shows one of these, under its ROM's name:\n\n" +
                              preview::identifyText(codes, roms, columns);
  if (outputExtension(run.arguments) == ".ino") {
    run.writeResult(sealed(sketch, "\n// "));
    return run.write({}, "Flash the sketch. " + answers);
  }
  checkPreviewName(run.arguments, ".ino, ");
  const int scale = run.arguments.number("scale").value_or(identifyScale);
  if (writesPicture(run.arguments))
    return writeDrawing(preview::identifyDrawing(codes, roms, {}, scale), run);
  run.writeResult("Flash this sketch; '-o which_rom/which_rom.ino' saves it.\n\n" + sketch + "\n" +
                  answers);
}

// Of one ROM, or of where two differ.
void chartRoms(const LoadedRoms& loaded, int columns, Run& run) {
  const Rom& rom = *loaded.roms.front();
  const Rom* other = loaded.roms.size() > 1 ? loaded.roms[1].get() : nullptr;
  const std::string extension = outputExtension(run.arguments);
  if (!other && extension == ".rom") return run.writeResult(sealed(emit::romTable(rom), "\n; "));
  if (!other && isListed(extension, ".html .htm"))
    return run.writeResult(
        sealed(preview::romWebPage(*loaded.repertoires[0], {}), "<!-- ", " -->"));
  checkPreviewName(run.arguments, other ? "" : ".html, .rom, ");
  if (!writesPicture(run.arguments)) {
    return run.writeResult(other ? preview::comparisonText(rom, *other, columns)
                                 : preview::chartText(rom, columns));
  }
  const int scale = run.arguments.number("scale").value_or(chartScale);
  writeDrawing(other ? preview::comparisonDrawing(rom, *other, {}, scale)
                     : preview::chartDrawing(rom, {}, scale),
               run);
}

void runRom(const Arguments& arguments, Run& run) {
  const std::string job = arguments.oneOf({"find", "language", "compare", "identify"});
  const bool named = arguments.has("rom");
  const bool isText = outputExtension(arguments).empty() || outputExtension(arguments) == ".txt";
  if (named && job == "identify") throw UsageError("--identify takes no ROM");
  if (!named && job == "compare")
    throw UsageError("name two ROMs, as in 'glyphc rom jp --compare et'");
  if (!named && job.empty()) {
    if (isText) return run.writeResult(romList());
    throw UsageError("name the ROM to chart, as in 'glyphc rom jp -o jp.png'");
  }
  const LoadedRoms loaded = loadRoms(arguments, run);
  if (run.diagnostics.hasErrors()) return;
  const int columns = run.outputFile() ? preview::TerminalStyle().columns : run.host.columns;
  if (job.empty() || job == "compare") return chartRoms(loaded, columns, run);
  if (job == "identify") return identifyRom(loaded.roms, columns, run);
  if (!isText) throw UsageError("--find and --language write text; end the output's name in .txt");
  const std::string wanted = *arguments.get(job);
  run.writeResult(job == "find"
                      ? lookUpText(wanted, loaded, columns)
                      : preview::languageText(chosenLanguage(wanted), loaded.repertoires, columns));
}

}  // namespace

Command romCommand() {
  return {
      "rom",
      "List, chart, search or compare ROMs, or find out which one you have",
      {{"rom", romValue(), "A ROM's name, or a table's file"},
       outputOption("Write a .png, .svg, .html or .txt chart, or a .rom table to edit"),
       {"--find", takes::text("WHAT"), "Look up characters, U+00B0 or 0xDF in every ROM, or in R"},
       {"--language", takes::text("L", languageCodes()),
        "Tell which of its letters are in ROM, need a slot or are missing"},
       {"--compare", romValue("OTHER"), "Show where R and this ROM differ"},
       {"--identify", takes::nothing(),
        "Give a sketch (.ino), and what each ROM would show (.png, .svg)"},
       scaleOption(),
       forceOption()},
      {"glyphc rom", "glyphc rom jp -o jp.html", "glyphc rom --find °", "glyphc rom --language pl",
       "glyphc rom jp --compare et -o both.png", "glyphc rom --identify"},
      runRom};
}

}  // namespace glyphc::commands
