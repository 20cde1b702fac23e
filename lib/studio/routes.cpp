#include "studio/routes.h"

#include <algorithm>
#include <map>

#include "base/limits.h"
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "compile/pictures/pictures.h"
#include "emit/cpp/runtime_header.h"
#include "import/import.h"
#include "lint/added_line.h"
#include "pipeline/pipeline.h"
#include "read/project/image_keys.h"
#include "read/project/project_file.h"
#include "sketch/sketch.h"
#include "studio/edits/edits.h"
#include "studio/handlers.h"

namespace glyphc::studio {
namespace {

Answer metaRoute(const Workspace& workspace, const Json& /*request*/) {
  Json meta{{"file", toText(workspace.file().filename())}, {"id", workspace.id()}};
  for (const Display& preset : builtin::presets()) {
    meta["presets"].push_back(displayView(preset, preset.slotCount()));
    // A part number has one ROM, unless the controller has several pages.
    const bool hasChoice = preset.chip.selectsRom || preset.name.starts_with("generic");
    meta["presets"].back()["roms"] = splitWords(hasChoice ? preset.chip.roms : preset.rom.c_str());
  }
  for (const builtin::RomPtr& rom : builtin::romChoices())
    meta["roms"].push_back({{"name", rom->name}, {"description", rom->description}});
  for (const emit::Format& format : emit::formats()) {
    meta["formats"].push_back(format.name);
    meta["formatInfo"][std::string(format.name)] = {{"description", format.description},
                                                    {"file", format.usualFile}};
  }
  for (const read::ImageKey& key : read::imageKeys())
    meta["imageKeys"].push_back({{"name", key.name}, {"value", key.value}, {"help", key.help}});
  for (const sketch::Wiring& wiring : sketch::wirings())
    meta["wirings"].push_back({{"name", wiring.name}, {"label", wiring.label}});
  meta["layouts"] = importer::layoutNames();
  meta["sample"] = sketch::embeddedFiles().text("lib/sketch/starter/sample.yaml");
  return reply(meta);
}

Answer libraryRoute(const Workspace& /*workspace*/, const Json& /*request*/) {
  const compile::Compiled compiled = pipeline::compileLibrary(read::library());
  std::map<std::string, const compile::CompiledItem*> items;
  for (const compile::CompiledItem* item : compiled.items()) items[item->name.text] = item;
  Json all = Json::array();
  for (const auto& [category, definition] : read::library()) {
    const compile::CompiledItem& item = *items.at(definition.name.text);
    all.push_back({{"name", definition.name.text},
                   {"category", category},
                   {"tags", definition.tags},
                   {"animation", definition.motion.has_value()},
                   {"play", "loop"}});
    all.back().update(resultView(item));
    all.back().update(sourceView(definition, item));
  }
  return reply(all);
}

Answer searchRoute(const Workspace& /*workspace*/, const Json& request) {
  Json names = Json::array();
  for (const auto& entry : read::searchLibrary({request.at("words").get<std::string>()}))
    names.push_back(entry.definition.name.text);
  return reply({{"names", names}});
}

Answer romRoute(const Workspace& workspace, const Json& request) {
  return reply(romView(*RequestedProject(workspace, request).makeBare().target.rom));
}

Answer runtimeRoute(const Workspace& /*workspace*/, const Json& /*request*/) {
  return reply({{"code", emit::runtimeHeader()}});
}

Json importedView(const importer::ImportedAnimation& animation) {
  const std::vector<int>& times = animation.motion.ms;
  Json view{{"name", animation.name.text},
            {"play", toString(animation.motion.play.value_or(Play{}))}};
  for (size_t i = 0; i < animation.frames.size(); ++i) {
    const int ms = times.empty() ? compile::defaultFrameMs : times[i % times.size()];
    view["frames"].push_back({{"ms", ms}, {"dots", dotsView(animation.frames[i])}});
  }
  return view;
}

Answer projectRoute(const Workspace& workspace, const Json& /*request*/) {
  const Snapshot disk = workspace.load();
  return reply({{"text", disk.text},
                {"version", disk.version},
                {"exists", !disk.version.empty()},
                {"id", workspace.id()}});
}

Answer saveRoute(const Workspace& workspace, const Json& request) {
  if (workspace.version() == request.at("version").get<std::string>()) {
    const std::string bytes = workspace.encoded(request.at("text").get<std::string>());
    return {200, emit::toText({{"version", Workspace::versionOf(bytes)}}),
            FileToWrite{workspace.file(), bytes}};
  }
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
  const bool isReadable = requested.project.has_value();
  if (!isReadable) requested.makeBare();
  const auto compiled = requested.compile({.isPreview = true});
  const read::NodePtr root = isReadable ? requested.root : std::make_shared<read::Node>();
  Json view = projectView(*requested.project, *root, compiled ? &*compiled : nullptr);
  view["readable"] = isReadable;
  view["findings"] = findingsView(requested.diagnostics);
  return reply(view);
}

Answer exportRoute(const Workspace& workspace, const Json& request) {
  const std::string name = request.at("format");
  const auto format = std::ranges::find(emit::formats(), name, &emit::Format::name);
  if (format == emit::formats().end()) throw Refusal("unknown format");
  RequestedProject requested(workspace, request);
  Diagnostics& diagnostics = requested.diagnostics;
  auto compiled = requested.compile();
  std::string code;
  if (compiled && !diagnostics.hasErrors())
    code = pipeline::writeAs(*format, *compiled, diagnostics);
  const auto line = compiled ? lint::chooseAddedLine(*requested.project) : std::nullopt;
  return reply({{"findings", findingsView(diagnostics)},
                {"code", diagnostics.hasErrors() ? Json() : Json(code)},
                {"addedLine", line ? line->json() : Json()}});
}

Answer importRoute(const Workspace& /*workspace*/, const Json& request) {
  Diagnostics diagnostics;
  std::vector<SourcePtr> sources;
  for (const Json& file : request.contains("files") ? request["files"] : Json::array({request}))
    sources.push_back(
        importer::importSource(file.value("name", "pasted"), file.at("code").get<std::string>()));
  const auto imported = importer::importGlyphs(
      sources, diagnostics,
      {request.value("rom", ""), request.value("take", std::vector<std::string>()),
       request.value("layout", "")});
  Json glyphs = Json::array();
  for (const importer::ImportedGlyph& glyph : imported.glyphs)
    glyphs.push_back({{"name", glyph.name.text}, {"dots", dotsView(glyph.picture)}});
  Json animations = Json::array();
  for (const importer::ImportedAnimation& animation : imported.animations)
    animations.push_back(importedView(animation));
  return reply(
      {{"findings", findingsView(diagnostics)}, {"glyphs", glyphs}, {"animations", animations}});
}

using Routes = std::map<std::string, Answer (*)(const Workspace&, const Json&)>;

const Routes getRoutes{{"meta", metaRoute},
                       {"project", projectRoute},
                       {"library", libraryRoute},
                       {"runtime", runtimeRoute}};
const Routes postRoutes{{"compile", compileRoute},     {"edit", editRoute},
                        {"save", saveRoute},           {"live", liveRoute},
                        {"image", imageRoute},         {"attach", attachRoute},
                        {"import", importRoute},       {"export", exportRoute},
                        {"search", searchRoute},       {"rom", romRoute},
                        {"sketch", sketchRoute},       {"archive", archiveRoute},
                        {"languages", languagesRoute}, {"link", linkRoute}};

Answer failure(int status, const std::string& why) { return reply({{"error", why}}, status); }

Json parseRequest(const std::string& body) {
  size_t values = 0;
  return Json::parse(body, [&](int depth, Json::parse_event_t event, Json& /*part*/) {
    limits::nesting.check(depth, {}, "the request is");
    if (event != Json::parse_event_t::key) limits::values.check(++values, {}, "the request is");
    return true;
  });
}

Answer dispatch(const Workspace& workspace, const std::string& route, const std::string* body) {
  if (body == nullptr && route.starts_with("rom/")) {
    if (const auto rom = builtin::builtInRom(route.substr(4))) return reply(romView(*rom));
  }
  const Json request = body == nullptr ? Json() : parseRequest(*body);
  // The page got the id as JSON, which has replaced any bytes of the path that are not UTF-8.
  if (request.contains("project") &&
      emit::toText(request["project"]) != emit::toText(workspace.id())) {
    return failure(412, "the studio at this address now serves another project");
  }
  const Routes& routes = body == nullptr ? getRoutes : postRoutes;
  if (!routes.contains(route)) return failure(404, "there is no such route");
  return routes.at(route)(workspace, request);
}

}  // namespace

Answer refusalToSave(const std::string& why) { return failure(422, "cannot save: " + why); }

Answer answer(const Workspace& workspace, const std::string& route, const std::string* body) {
  try {
    return dispatch(workspace, route, body);
  } catch (const Refusal& refusal) {
    return failure(422, messageAndFix(refusal.diagnostic));
  } catch (const Json::exception& error) {
    return failure(400, std::string("the request is malformed: ") + error.what());
  }
}

}  // namespace glyphc::studio
