// The route that shows typed text on the project's display.
#include <algorithm>
#include <set>
#include <utility>

#include "base/strings.h"
#include "base/text_file.h"
#include "builtin/rom_table.h"
#include "pipeline/pipeline.h"
#include "read/project/text_keys.h"
#include "studio/handlers.h"
#include "studio/requested_project.h"
#include "text/unicode.h"

namespace glyphc::studio {
namespace {

// Whether a glyph that the text names, or that stands for characters, did not compile.
bool lacksGlyph(const Project& project, const compile::Compiled& compiled, const SourcePtr& text) {
  std::set<std::string> named;
  for (const LocatedText& name : read::namesUsed(project)) {
    if (name.location.source == text) named.insert(text::composedName(name.text));
  }
  std::set<std::string> shown;
  for (const auto* items : {&compiled.glyphs, &compiled.animations}) {
    for (const compile::CompiledItem& item : *items) shown.insert(item.name.text);
  }
  return std::ranges::any_of(project.glyphs, [&](const ItemDef& glyph) {
    return !shown.contains(glyph.name.text) &&
           (!glyph.characters.empty() || named.contains(text::composedName(glyph.name.text)));
  });
}

// Reads the keys that shape all text once more, to tell their errors from the rest.
Diagnostics findingsOnShapes(const Workspace& workspace, const RequestedProject& requested) {
  Diagnostics found;
  read::Node root = *requested.root;
  std::erase_if(root.entries, [](const read::Entry& entry) { return entry.key->text != "fonts"; });
  read::Inputs files(requested.folder);
  read::Values values(files, workspace.file().parent_path(), found);
  Project project{.target =
                      read::readTarget(requested.root->find("display"), requested.choice, values)};
  read::readTextKeys(root, project, values);
  return found;
}

}  // namespace

Answer liveRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  Project project = requested.bare();
  const Diagnostics reading = std::exchange(requested.diagnostics, {});
  const auto source = std::make_shared<const Source>(
      "text", normalizeText(request.at("source").get<std::string>()));
  // Catalogs take time to compile, so they come only for text that may name a message.
  if (requested.project && source->text().find("{@") != std::string::npos)
    project.catalogs = requested.project->catalogs;
  std::vector<LocatedText> lines = linesOf(source);
  for (LocatedText& line : lines) line.text.resize(trimEnd(line.text).size());
  pipeline::useAsScreen("text", lines, source, project, requested.diagnostics);
  auto compiled = requested.compile(project);
  if (const std::string on = request.value("on", ""); compiled && !on.empty()) {
    const builtin::RomPtr rom = builtin::builtInRom(on);
    if (!rom) throw Refusal("unknown ROM " + quote(on));
    Rendering& result = compiled->screens.at(0).item.result;
    result = shownOn(*rom, std::move(result));
  }

  Diagnostics shown;
  const auto showErrors = [&](const Diagnostics& from) {
    for (const Diagnostic& finding : from.sorted()) {
      if (finding.severity == Severity::error) shown.add(finding);
    }
  };
  for (const Diagnostic& finding : requested.diagnostics.sorted()) {
    if (finding.location.source == source && finding.severity != Severity::note) shown.add(finding);
  }
  if (!requested.project || !compiled || lacksGlyph(project, *compiled, source)) {
    showErrors(reading);
    showErrors(requested.diagnostics);
  } else if (reading.hasErrors()) {
    showErrors(findingsOnShapes(workspace, requested));
  }
  return reply({{"display", displayView(project.target.display, project.target.slots)},
                {"findings", findingsView(shown)},
                {"result", compiled ? resultView(compiled->screens.at(0).item) : Json()}});
}

}  // namespace glyphc::studio
