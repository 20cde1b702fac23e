// The routes that load, change, compile and save the project.
#include <algorithm>

#include "base/text_file.h"
#include "compile/pictures/motion.h"
#include "import/import.h"
#include "pipeline/pipeline.h"
#include "read/project/item_defs.h"
#include "studio/edits/edits.h"
#include "studio/handlers.h"
#include "studio/requested_project.h"

namespace glyphc::studio {
namespace {

// A frame also gives the name of the imported glyph that has its dots, if there is one.
Json importedView(const importer::ImportedAnimation& animation, const ItemDef& definition) {
  const std::vector<int>& times = animation.motion.ms;
  Json frames = Json::array();
  for (size_t i = 0; i < animation.frames.size(); ++i) {
    const int ms = times.empty() ? 0 : times[i % times.size()];
    frames.push_back(
        {{"ms", ms > 0 ? ms : compile::defaultFrameMs}, {"dots", dotsView(animation.frames[i])}});
    if (const auto* name = std::get_if<LocatedText>(&definition.sources[i]))
      frames.back()["glyph"] = name->text;
  }
  return {{"name", animation.name.text},
          {"frames", frames},
          {"play", read::playNames()[static_cast<size_t>(playOf(definition, true))]}};
}

}  // namespace

Answer projectRoute(const Workspace& workspace, const Json& /*request*/) {
  const Snapshot disk = workspace.load();
  return reply({{"text", disk.text},
                {"version", disk.version},
                {"exists", !disk.version.empty()},
                {"id", workspace.id()}});
}

Answer saveRoute(const Workspace& workspace, const Json& request) {
  const auto saving = workspace.save(request.at("text").get<std::string>(),
                                     request.at("version").get<std::string>());
  if (saving)
    return {200, emit::toText({{"version", saving->version}}),
            FileToWrite{workspace.file(), saving->bytes}};
  const Snapshot disk = workspace.load();
  return reply(
      {{"error", "the file has changed on disk"}, {"text", disk.text}, {"version", disk.version}},
      409);
}

Answer editRoute(const Workspace& workspace, const Json& request) {
  return reply({{"text", applyEdit(workspace, request)}});
}

Answer compileRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  const Project project = requested.project ? *requested.project : requested.bare();
  const auto compiled = requested.compile(project);
  const read::NodePtr root = requested.project ? requested.root : std::make_shared<read::Node>();
  Json view = projectView(project, *root, compiled ? &*compiled : nullptr);
  view["readable"] = requested.project.has_value();
  view["findings"] = findingsView(requested.diagnostics);
  return reply(view);
}

Answer exportRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  Diagnostics& diagnostics = requested.diagnostics;
  auto compiled = requested.project ? requested.compile(*requested.project) : std::nullopt;
  for (const emit::Format& format : emit::formats()) {
    if (format.name != request.at("format").get<std::string>()) continue;
    const std::string code = compiled && !diagnostics.hasErrors()
                                 ? pipeline::writeAs(format, *compiled, diagnostics)
                                 : "";
    return reply({{"findings", findingsView(diagnostics)},
                  {"code", diagnostics.hasErrors() ? Json() : Json(code)}});
  }
  throw Refusal("unknown format");
}

Answer importRoute(const Workspace& /*workspace*/, const Json& request) {
  Diagnostics diagnostics;
  const SourcePtr source = decodeText("pasted", request.at("code").get<std::string>(), diagnostics);
  const auto imported =
      source ? importer::importGlyphs({source}, diagnostics) : importer::Imported();
  Json glyphs = Json::array();
  for (const importer::ImportedGlyph& glyph : imported.glyphs)
    glyphs.push_back({{"name", glyph.name.text}, {"dots", dotsView(glyph.picture)}});
  const std::vector<ItemDef> definitions = importer::definitionsOf(imported);
  Json animations = Json::array();
  for (size_t i = 0; i < imported.animations.size(); ++i)
    animations.push_back(importedView(imported.animations[i], definitions[glyphs.size() + i]));
  return reply(
      {{"findings", findingsView(diagnostics)}, {"glyphs", glyphs}, {"animations", animations}});
}

}  // namespace glyphc::studio
