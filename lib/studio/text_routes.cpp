// The routes that show text: typed text, or a screen or message in its languages.
#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "builtin/rom_table.h"
#include "compile/render/renderer.h"
#include "pipeline/pipeline.h"
#include "studio/handlers.h"

namespace glyphc::studio {
namespace {

// Copies the errors, and the warnings that a sample value was cut.
void addErrors(const Diagnostics& from, Diagnostics& shown) {
  for (const Diagnostic& finding : from.sorted()) {
    if (finding.severity == Severity::error || finding.topic == Topic::clipped) shown.add(finding);
  }
}

}  // namespace

Answer liveRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  auto catalogs =
      requested.project ? std::move(requested.project->catalogs) : std::vector<Catalog>();
  Project& project = requested.makeBare();
  const auto& typed = request.at("source").get_ref<const std::string&>();
  limits::projectCells.check(typed.size(), {}, "this text is");
  const auto source = std::make_shared<const Source>("text", normalizeText(typed));
  // Catalogs take time to compile, so they come only for text that may name a message.
  if (source->text().find("{@") != std::string::npos) project.catalogs = std::move(catalogs);
  std::vector<LocatedText> lines = linesOf(source);
  for (LocatedText& line : lines) line.text.resize(trimEnd(line.text).size());
  pipeline::useAsScreen("text", lines, source, project, requested.diagnostics);
  auto compiled = requested.compile({.isPreview = true});
  if (const std::string on = request.value("on", ""); compiled && !on.empty()) {
    const builtin::RomPtr rom = builtin::builtInRom(on);
    if (!rom) throw Refusal("unknown ROM " + quote(on));
    Rendering& result = compiled->screens.at(0).item.result;
    result = shownOn(*rom, std::move(result));
  }

  Diagnostics shown;
  for (const Diagnostic& finding : requested.diagnostics.sorted()) {
    if (finding.location.source == source && finding.severity != Severity::note) shown.add(finding);
  }
  addErrors(requested.diagnostics, shown);
  return reply({{"display", displayView(project.target.display, project.target.slots)},
                {"findings", findingsView(shown)},
                {"result", compiled ? resultView(compiled->screens.at(0).item) : Json()}});
}

Answer languagesRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  const auto samples = pipeline::samplesOf(request.value("values", std::vector<std::string>()));
  if (!samples) throw Refusal("a sample value is a name, '=' and its text");
  Diagnostics& diagnostics = requested.diagnostics;
  const auto compiled = requested.compile({.samples = samples});
  Diagnostics findings;
  Json view{{"names", Json::array()},
            {"languages", Json::array()},
            {"items", Json::array()},
            {"name", ""}};
  if (compiled) {
    for (const compile::CompiledScreen& screen : compiled->screens)
      view["names"].push_back(screen.item.name.text);
    for (const compile::CompiledMessage& message : compiled->messages.all)
      view["names"].push_back(message.source);
    for (const compile::CatalogLanguage& language : compiled->messages.languages)
      view["languages"].push_back(language.code);
  }
  if (!view["names"].empty()) {
    // An edit may have removed the name or language that the page asks for.
    const auto chosen = [&](const char* key, const Json& list, const Json& otherwise) {
      const Json wanted = request.value(key, "");
      return (std::find(list.begin(), list.end(), wanted) != list.end() ? wanted : otherwise)
          .get<std::string>();
    };
    const std::string name = chosen("name", view["names"], view["names"][0]);
    view["name"] = name;
    const std::string language = chosen("language", view["languages"], "all");
    for (const compile::CompiledItem& item :
         pipeline::translatedItems(*compiled, name, language, *samples, diagnostics)) {
      view["items"].push_back({{"caption", item.name.text}, {"result", resultView(item)}});
      // These explain why the dots differ from the text. Other views show the other warnings.
      compile::reportSubstitutions(item.result, compiled->encoding->target.slots, false, findings,
                                   item.name.text + ": ");
    }
  }
  addErrors(diagnostics, findings);
  view["findings"] = findingsView(findings);
  return reply(view);
}

}  // namespace glyphc::studio
