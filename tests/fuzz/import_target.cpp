// Fuzzes `glyphc import`, whose result must build.
#include "emit/formats.h"
#include "fuzz/memory_build.h"
#include "fuzz/targets.h"
#include "import/import.h"

namespace glyphc::fuzz {

// The first line is the file's name.
void fuzzImport(std::string_view bytes) {
  const std::string name(takeFirstLine(bytes));
  const SourcePtr source = importer::importSource(name, bytes);
  Diagnostics diagnostics;
  const importer::Imported imported = importer::importGlyphs({source}, diagnostics);
  describeAll(diagnostics);
  if (diagnostics.hasErrors() || !goesOnToBuild(bytes)) return;

  const std::string yaml =
      emit::projectYaml(imported.display, importer::definitionsOf(imported), imported.sets);
  SampleFiles files;
  Diagnostics built;
  const auto compiled = compileYaml(yaml, files, built);
  require(compiled.has_value(), "an import builds:\n" + yaml + describeAll(built));
  require(compiled->glyphs.size() == imported.glyphs.size() &&
              compiled->animations.size() == imported.animations.size(),
          "the project holds all that was imported:\n" + yaml);
}

}  // namespace glyphc::fuzz
