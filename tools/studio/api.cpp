#include "studio/api.h"

#include "core/limits.h"
#include "core/strings.h"
#include "emit/formats.h"
#include "read/image_file.h"
#include "read/image_keys.h"
#include "read/import.h"
#include "read/library.h"
#include "read/markup.h"
#include "read/presets.h"
#include "read/project_file.h"
#include "read/rom_table.h"
#include "read/text_file.h"
#include "studio/edit_request.h"
#include "studio/refusal.h"
#include "studio/request.h"

namespace glyphc::studio {
namespace {

Json metaRoute(const Workspace& workspace) {
  Json meta{{"file", read::toText(workspace.file().filename())}};
  for (const Display& preset : read::presets())
    meta["presets"].push_back(displayView(preset, preset.slotCount()));
  for (const read::RomPtr& rom : read::builtInRoms())
    meta["roms"].push_back({{"name", rom->name}, {"description", rom->description}});
  for (const emit::Format& format : emit::formats()) meta["formats"].push_back(format.name);
  for (const read::ImageKey& key : read::imageKeys())
    meta["imageKeys"].push_back({{"name", key.name}, {"value", key.value}, {"help", key.help}});
  return meta;
}

Json libraryRoute() {
  read::Files files;
  Diagnostics ignored;
  Project project = read::emptyProject("library", {}, files, ignored);
  for (const read::LibraryEntry& entry : read::library())
    project.glyphs.push_back(entry.definition);
  const auto compiled = compile::compileProject(project, {}, ignored);
  std::map<std::string, const compile::Item*> items;
  for (const compile::Item* item : compiled->items()) items[item->name.text] = item;
  Json all = Json::array();
  for (const auto& [category, definition] : read::library()) {
    all.push_back({{"name", definition.name.text},
                   {"category", category},
                   {"tags", definition.tags},
                   {"animation", definition.motion.has_value()}});
    all.back().update(resultView(items.at(definition.name.text)->result));
  }
  return all;
}

Json compileRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  const Project project = requested.project ? *requested.project : requested.bare();
  const auto compiled = compile::compileProject(project, {}, requested.diagnostics);
  Diagnostics ignored;
  const read::NodePtr root = requested.project ? read::parseYaml(requested.source, ignored)
                                               : std::make_shared<read::Node>();
  Json view = projectView(project, *root, compiled ? &*compiled : nullptr);
  view["readable"] = requested.project.has_value();
  view["findings"] = findingsView(requested.diagnostics);
  return view;
}

Json liveRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  Project project = requested.bare();
  Diagnostics all;
  const auto source = std::make_shared<const Source>(
      "text", read::normalizeText(request.at("source").get<std::string>()));
  project.screens.push_back({{"text", {source, 0}}, {}});
  for (const std::string_view line : splitLines(source->text())) {
    project.screens[0].lines.push_back(
        read::parseMarkup({std::string(trimEnd(line)), Location::of(source, line)}, all));
  }
  read::addFromLibrary({}, project, all);
  const auto compiled = compile::compileProject(project, {}, all);
  Diagnostics own;
  for (const Diagnostic& finding : all.sorted()) {
    if (finding.location.source == source && finding.severity != Severity::note) own.add(finding);
  }
  return {{"display", displayView(project.target.display, project.target.slots)},
          {"findings", findingsView(own)},
          {"result", compiled ? resultView(compiled->screens.at(0).item.result) : Json()}};
}

std::string fromBase64(std::string_view text) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (const char digit : text.substr(0, text.find('='))) {
    const size_t value = digits.find(digit);
    if (value == std::string_view::npos) throw Refusal("the image is not in base64");
    bits = bits << 6 | value;
    count += 6;
    if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

Json imageRoute(const Workspace& workspace, const Json& request) {
  Project project = RequestedProject(workspace, request).bare();
  project.characters.clear();
  project.literals.clear();
  const Location file = Location::ofFile(request.value("name", "image"));
  GlyphDef glyph{.name = {file.source->name(), file}, .motion = Motion(), .stillIfOneFrame = true};
  Diagnostics diagnostics;
  const Json options = request.value("options", Json::object());
  for (const read::ImageKey& key : read::imageKeys()) {
    const std::string text = options.value(key.name, "");
    const auto expected = text.empty() ? std::nullopt : key.apply(text, glyph.options);
    if (expected) diagnostics.error(file, key.name + " takes " + *expected);
  }
  auto clip = read::decodeClip(fromBase64(request.at("data").get_ref<const std::string&>()), file,
                               diagnostics);
  if (clip)
    glyph.sources.emplace_back(ImageSource{file, std::make_shared<const Clip>(std::move(*clip))});
  project.glyphs = {std::move(glyph)};
  const auto compiled = compile::compileProject(project, {}, diagnostics);
  const compile::Item* item =
      compiled && !diagnostics.hasErrors() ? compiled->items().at(0) : nullptr;
  Diagnostics others;
  std::string decision;
  for (const Diagnostic& finding : diagnostics.sorted()) {
    const bool isDecision = finding.kind == "fitted" || finding.kind == "picture";
    if (isDecision) decision = finding.message;
    if (!isDecision) others.add(finding);
  }
  return {{"findings", findingsView(others)},
          {"decision", decision},
          {"result", item != nullptr ? resultView(item->result) : Json()}};
}

Json importRoute(const Workspace& /*workspace*/, const Json& request) {
  Diagnostics diagnostics;
  Json glyphs = Json::array();
  if (const SourcePtr source =
          read::decodeText("pasted", request.at("code").get<std::string>(), diagnostics)) {
    const read::Imported imported = read::importGlyphs(source, diagnostics);
    for (const read::ImportedGlyph& glyph : imported.glyphs)
      glyphs.push_back({{"name", glyph.name.text}, {"dots", dotsView(glyph.picture)}});
  }
  return {{"findings", findingsView(diagnostics)}, {"glyphs", glyphs}};
}

Json exportRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  Diagnostics& diagnostics = requested.diagnostics;
  const auto compiled = requested.project
                            ? compile::compileProject(*requested.project, {}, diagnostics)
                            : std::nullopt;
  for (const emit::Format& format : emit::formats()) {
    if (format.name != request.at("format").get<std::string>()) continue;
    const std::string code =
        compiled && !diagnostics.hasErrors() ? format.write(*compiled, diagnostics) : "";
    return {{"findings", findingsView(diagnostics)},
            {"code", diagnostics.hasErrors() ? Json() : Json(code)}};
  }
  throw Refusal("unknown format");
}

Json editRoute(const Workspace& workspace, const Json& request) {
  return {{"text", applyEdit(workspace, request)}};
}

Answer reply(int status, const Json& json) { return {status, emit::toText(json)}; }

Answer saveRoute(const Workspace& workspace, const Json& request) {
  const auto version = workspace.save(request.at("text").get<std::string>(),
                                      request.at("version").get<std::string>());
  if (version) return reply(200, {{"version", *version}});
  const Snapshot disk = workspace.load();
  return reply(
      409,
      {{"error", "the file has changed on disk"}, {"text", disk.text}, {"version", disk.version}});
}

std::optional<Answer> answerGet(const Workspace& workspace, const std::string& route) {
  if (route == "meta") return reply(200, metaRoute(workspace));
  if (route == "library") return reply(200, libraryRoute());
  if (route == "project") {
    const Snapshot disk = workspace.load();
    return reply(
        200, {{"text", disk.text}, {"version", disk.version}, {"exists", !disk.version.empty()}});
  }
  const read::RomPtr rom = route.starts_with("rom/") ? read::builtInRom(route.substr(4)) : nullptr;
  return rom ? std::optional(reply(200, romView(*rom))) : std::nullopt;
}

std::optional<Answer> answerPost(const Workspace& workspace, const std::string& route,
                                 const std::string& body) {
  static const std::map<std::string, Json (*)(const Workspace&, const Json&)> routes{
      {"compile", compileRoute}, {"edit", editRoute},     {"live", liveRoute},
      {"image", imageRoute},     {"import", importRoute}, {"export", exportRoute}};
  const Json request =
      Json::parse(body, [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
        if (depth > limits::requestDepth) throw Refusal("the request is nested too deeply");
        return true;
      });
  if (route == "save") return saveRoute(workspace, request);
  const auto found = routes.find(route);
  return found == routes.end() ? std::nullopt
                               : std::optional(reply(200, found->second(workspace, request)));
}

}  // namespace

Answer answer(const Workspace& workspace, const std::string& route, const std::string* body) {
  try {
    const auto found =
        body == nullptr ? answerGet(workspace, route) : answerPost(workspace, route, *body);
    return found.value_or(reply(404, {{"error", "there is no such route"}}));
  } catch (const Refusal& refusal) {
    return reply(422, {{"error", refusal.what()}});
  } catch (const Json::exception& error) {
    return reply(400, {{"error", std::string("the request is malformed: ") + error.what()}});
  }
}

}  // namespace glyphc::studio
