// Fuzzes the readers of projects, and of the text files that projects name.
#include "base/text_file.h"
#include "base/utf8.h"
#include "builtin/rom_table.h"
#include "fuzz/memory_build.h"
#include "fuzz/targets.h"
#include "read/catalog/catalog_file.h"
#include "read/font/font_file.h"
#include "read/project/project_file.h"
#include "read/source_scan/literals.h"
#include "read/source_scan/tokens.h"

namespace glyphc::fuzz {
namespace {

void followUp(bool wasRead, const Diagnostics& diagnostics, const std::string& name,
              std::string_view bytes, const std::string& yaml) {
  require(wasRead || diagnostics.hasErrors(), "a refusal says why");
  describeAll(diagnostics);
  if (diagnostics.hasErrors() || !goesOnToBuild(bytes)) return;
  SampleFiles files(name, bytes);
  buildEverything(yaml, files);
}

void fuzzCatalog(const std::string& name, std::string_view bytes) {
  Diagnostics diagnostics;
  const auto catalogs = read::parseCatalogs(name, bytes, diagnostics);
  for (const Catalog& catalog : catalogs) {
    require(catalog.plural.expression.find_first_not_of("n0123456789uUlL ()?:|&=!<>+-*/%") ==
                std::string::npos,
            "a plural rule is only arithmetic");
  }
  followUp(!catalogs.empty(), diagnostics, name, bytes,
           "trim: true\ncatalogs: [pl.po, " + name + "]");
}

}  // namespace

void fuzzProject(std::string_view bytes) {
  SampleFiles files;
  if (goesOnToBuild(bytes)) return buildEverything(bytes, files);
  Diagnostics diagnostics;
  const SourcePtr source = decodeText("ui.yaml", bytes, diagnostics);
  const bool wasRead = source && read::parseProject(source, {}, files.inputs, diagnostics);
  require(wasRead || diagnostics.hasErrors(), "a refusal says why");
  describeAll(diagnostics);
}

void fuzzRom(std::string_view bytes) {
  Diagnostics diagnostics;
  const SourcePtr source = decodeText("x.rom", bytes, diagnostics);
  const builtin::RomPtr rom = source ? builtin::parseRom(source, diagnostics) : nullptr;
  followUp(rom != nullptr, diagnostics, "x.rom", bytes,
           "display: {rom: x.rom}\ntrim: true\nwidgets: [hbar]\nscreens: {a: 'Aé Жук ガ'}");
}

void fuzzPo(std::string_view bytes) { fuzzCatalog("ru.po", bytes); }
void fuzzJsonCatalog(std::string_view bytes) { fuzzCatalog("ru.json", bytes); }
void fuzzYamlCatalog(std::string_view bytes) { fuzzCatalog("ru.yaml", bytes); }

void fuzzFont(std::string_view bytes) {
  SampleFiles files("x.font", bytes);
  Diagnostics diagnostics;
  const read::FontOptions options{.cellHeight = bytes.size() % 3 == 0 ? tallCell : shortCell};
  const auto font = read::readFont("x.font", {}, options, files.inputs, diagnostics);
  followUp(font.has_value(), diagnostics, "x.font", bytes,
           "trim: true\nfonts: [{file: x.font, override: true}]\nscreens: {a: 'Aé ж'}");
}

void fuzzSource(std::string_view bytes) {
  fuzzCatalog("ru.h", bytes);
  for (const char* name : {"x.cpp", "x.py", "x.rs"}) {
    SampleFiles files(name, bytes);
    Diagnostics diagnostics;
    const read::ScannedSources scanned = read::scanSources(name, {}, files.inputs, diagnostics);
    for (const read::RawLiteral& raw : read::findRawLiterals(scanned.files, bytes.size())) {
      require(raw.location.offset < scanned.files[0]->text().size(), "a raw code is in its file");
    }
    for (const LocatedText& literal : scanned.literals) {
      require(findInvalidUtf8(literal.text) == std::string::npos, "a literal is UTF-8");
      diagnostics.note(literal.location, "found");
    }
    describeAll(diagnostics);
  }
}

}  // namespace glyphc::fuzz
