// glyphc import: turns existing source code or configuration into a project file.
#include "import/import.h"

#include <set>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "emit/formats.h"
#include "read/source_scan/literals.h"

namespace glyphc::commands {
namespace {

SourcePtr sourceToImport(const std::string& file, Run& run) {
  if (file != "-") {
    const auto bytes = run.files.textBytes(toPath(file), {}, run.diagnostics);
    return bytes ? importer::importSource(file, *bytes) : nullptr;
  }
  auto bytes = run.readStandardInput();
  if (bytes) bytes = fromCharset("<stdin>", *bytes, {run.files.charset}, run.diagnostics);
  return bytes ? importer::importSource("<stdin>", *bytes) : nullptr;
}

// A folder gives its source files, but for those that glyphc generated. None after an error.
std::vector<SourcePtr> sourcesToImport(std::vector<std::string> names, Run& run) {
  if (names.empty()) names = {"-"};
  const Files& disk = run.files.files();
  std::set<std::string> seen;
  std::vector<SourcePtr> sources;
  const auto add = [&](const std::string& file) {
    if (seen.insert(file).second) sources.push_back(sourceToImport(file, run));
  };
  for (const std::string& name : names) {
    if (name == "-" || disk.kindOf(toPath(name)) != Files::Kind::folder) {
      add(name);
      continue;
    }
    auto paths = read::findSourceFiles(toPath(name), run.files);
    std::erase_if(paths, [&](const Path& path) { return read::isGenerated(path, disk); });
    for (const Path& path : paths) add(toText(path));
    if (!paths.empty()) continue;
    run.diagnostics.error({}, "found no C, C++, Arduino, Python or Rust file in " + quote(name),
                          "name any other file itself");
  }
  return run.diagnostics.hasErrors() ? std::vector<SourcePtr>() : sources;
}

std::string importSummary(const importer::Imported& imported) {
  std::string summary = "imported " + counted(imported.glyphs.size(), "glyph");
  if (const size_t count = imported.animations.size())
    summary += ", " + counted(count, "animation");
  return imported.sets.empty() ? summary : summary + ", " + counted(imported.sets.size(), "set");
}

void runImport(const Arguments& arguments, Run& run) {
  const std::string rom = arguments.get("rom").value_or("");
  if (arguments.has("rom") && !builtin::builtInRom(rom)) {
    throw UsageError("there is no ROM " + quote(rom) + "; 'glyphc rom' lists them");
  }
  run.files.charset = arguments.get("charset").value_or("");
  const std::vector<SourcePtr> sources = sourcesToImport(arguments.all("file"), run);
  if (sources.empty()) return;
  const SourcePtr source = sources.size() == 1 ? sources.front() : nullptr;
  const importer::Imported imported = importer::importGlyphs(
      sources, run.diagnostics, {rom, arguments.all("take"), arguments.get("layout").value_or("")});
  const std::string yaml =
      emit::projectYaml(imported.display, importer::definitionsOf(imported), imported.sets);
  // A larger project could not be read again.
  limits::textBytes.admits(yaml.size(), {source}, run.diagnostics, "the result is");
  run.writeResult(yaml);
  if (!run.diagnostics.hasErrors()) run.diagnostics.note({source}, importSummary(imported));
}

}  // namespace

Command importCommand() {
  return {
      "import",
      "Turn existing source code or configuration into a project file",
      {{"file", takes::file(),
        "Files or folders of code, ESPHome, Klipper or numbers; by default, standard input", false,
        true},
       {"--take", takes::text("NAME"), "Import this array, though it looks like other data", false,
        true},
       {"--layout", takes::oneOf("LAYOUT", importer::layoutNames()),
        "How the numbers hold the dots"},
       {"--charset", takes::text("NAME"), "The files' legacy code page, such as CP1251"},
       {"--rom", takes::text("R", romValue().words), "The display's ROM, if the file does not say"},
       outputOption(),
       forceOption()},
      {"glyphc import sketch.ino -o ui.yaml", "glyphc import src --take table",
       "echo 0 10 31 31 14 4 0 0 | glyphc import"},
      runImport};
}

}  // namespace glyphc::commands
