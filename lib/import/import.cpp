#include "import/import.h"

#include <algorithm>
#include <map>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "import/code/tables.h"
#include "read/source_scan/literals.h"

namespace glyphc::importer {
namespace {

bool holdsAny(std::string_view text, std::initializer_list<std::string_view> signs) {
  return std::ranges::any_of(signs, [&](auto sign) { return text.find(sign) != text.npos; });
}

bool hasExtension(const Source& source, std::string_view extensions) {
  return isListed(extensionOf(toPath(source.name())), extensions);
}

Dialect dialectByContent(const Source& source) {
  if (hasExtension(source, ".js .mjs .ts .cs .go .java")) return Dialect::c;
  const std::string text = "\n" + source.text() + "\n";
  if (holdsAny(text, {"[u8", "\nfn ", "\npub ", "vec!["})) return Dialect::rust;
  if (holdsAny(text, {"#include", "#define", "};"})) return Dialect::c;
  if (holdsAny(text, {"\nimport ", "\nfrom ", "def ", "\n# ", "bytearray("})) {
    return Dialect::python;
  }
  return holdsAny(text, {";\n", "//", "/*"}) ? Dialect::c : Dialect::python;
}

bool looksLikeEsphome(const Source& source) {
  return hasExtension(source, ".yaml .yml") ||
         holdsAny(source.text(), {"user_characters:", "- position:", "{position:", "lambda: |"});
}

// False for source code, which is read with the other files of its language.
bool importOtherKind(Collector& collector) {
  const Source& source = *collector.source();
  if (importCppOutput(collector)) return true;
  if (read::dialectOf(toPath(source.name()))) return importPasted(collector);
  if (importJsonOutput(collector) || importHexOutput(collector) || importKlipper(collector) ||
      importPasted(collector))
    return true;
  if (!looksLikeEsphome(source)) return importCharlcd(collector);
  importEsphome(collector);
  return true;
}

// Some blogs set the x of 0x1F as a times sign.
void refuseTimesSigns(const Program& code) {
  for (size_t i = 0; i < code.size(); ++i) {
    if (!code[i].text.starts_with("0×")) continue;
    throw Refusal(Diagnostic{Severity::error, code.placeOf(i),
                             quote(code[i].text) + " has a times sign in place of its x",
                             "replace every '0×' with '0x'"});
  }
}

void importAll(std::vector<SourcePtr> sources, Collector& collector) {
  // Headers come first, as they do for a compiler.
  std::stable_partition(sources.begin(), sources.end(), [](const SourcePtr& source) {
    return hasExtension(*source, ".h .hh .hpp .hxx .inc");
  });
  std::map<Dialect, Program> code;
  std::vector<SourcePtr> programs;
  for (const SourcePtr& source : sources) {
    collector.turnTo(source);
    const bool isCode = !importOtherKind(collector);
    if (isCode || looksLikeEsphome(*source)) programs.push_back(source);
    if (!isCode) continue;
    const Dialect dialect =
        read::dialectOf(toPath(source->name())).value_or(dialectByContent(*source));
    code.try_emplace(dialect, dialect).first->second.add(source, source->text());
  }
  for (auto& [dialect, program] : code) {
    refuseTimesSigns(program);
    importProgram(program, collector);
  }
  // A program without arrays may hold escapes in its strings, or its rows in statements.
  for (const SourcePtr& source : programs) {
    collector.turnTo(source);
    if (!collector.hasFindsHere() && !importCharlcd(collector)) importStatements(collector);
  }
}

}  // namespace

SourcePtr importSource(std::string name, std::string_view bytes) {
  const bool isStream = bytes.find("\x1B[LG") != std::string_view::npos;
  // Web pages indent code with no-break spaces.
  return std::make_shared<const Source>(
      std::move(name),
      isStream ? std::string(bytes) : replaceAll(normalizeText(bytes), "\u00A0", " "));
}

std::vector<std::string> layoutNames() {
  std::vector<std::string> names;
  for (const Layout& layout : layouts()) names.emplace_back(layout.name);
  return names;
}

Imported importGlyphs(const std::vector<SourcePtr>& sources, Diagnostics& diagnostics,
                      const ImportOptions& options) {
  const size_t errorsBefore = diagnostics.errorCount();
  Imported imported = unlessRefused(diagnostics, [&] {
    size_t bytes = 0;
    for (const SourcePtr& source : sources) {
      limits::textBytes.check(bytes += source->text().size(), {source},
                              "with the files before it, this is");
    }
    Collector collector(sources, options, diagnostics);
    importAll(sources, collector);
    return collector.finish();
  });
  if (diagnostics.errorCount() > errorsBefore) return {};
  if (imported.glyphs.empty() && imported.animations.empty()) {
    diagnostics.error(sources.size() == 1 ? Location{sources.front()} : Location(),
                      "found no glyphs to import; looked for arrays, data lines and createChar "
                      "calls in source code, for ESPHome and Klipper settings, and for bare "
                      "numbers or dots",
                      "paste a glyph's eight numbers, as 0 10 31 31 14 4 0 0, or its rows of dots, "
                      "as .#.#., into 'glyphc import'; "
                      "name a skipped array with --take; for a picture file, use 'glyphc image'");
  }
  return imported;
}

std::vector<ItemDef> definitionsOf(const Imported& imported) {
  std::vector<ItemDef> definitions;
  std::map<std::pair<int, std::vector<Pattern>>, LocatedText> names;
  for (const ImportedGlyph& glyph : imported.glyphs) {
    definitions.push_back(
        {.name = glyph.name, .sources = {glyph.picture}, .characters = glyph.character});
    // In a list of frames, any other name could be read as a file or as dots.
    const std::string& name = glyph.name.text;
    if (name.find_first_of(".\n") == name.npos &&
        name.find_first_not_of("#*Xx@1█-_0 ") != name.npos) {
      names.emplace(std::pair(glyph.picture.size.columns, glyph.picture.cells), glyph.name);
    }
  }
  for (const ImportedAnimation& animation : imported.animations) {
    ItemDef definition{.name = animation.name, .motion = animation.motion};
    for (const Picture& frame : animation.frames) {
      const auto named = names.find({frame.size.columns, frame.cells});
      definition.sources.push_back(named == names.end() ? PictureSource(frame) : named->second);
    }
    definitions.push_back(std::move(definition));
  }
  return definitions;
}

}  // namespace glyphc::importer
