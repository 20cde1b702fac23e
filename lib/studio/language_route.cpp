// The route that shows a screen or message in one language or all.
#include <algorithm>

#include "compile/render/substitution_report.h"
#include "pipeline/translations.h"
#include "studio/handlers.h"
#include "studio/requested_project.h"

namespace glyphc::studio {
namespace {

// Says why a card differs from its text. The project's other warnings are for other views.
void explainCard(const compile::CompiledItem& item, int slots, Diagnostics& findings) {
  Diagnostics found;
  compile::reportSubstitutions(item.result, slots, false, found);
  for (Diagnostic finding : found.sorted()) {
    finding.message = item.name.text + ": " + finding.message;
    findings.add(std::move(finding));
  }
}

}  // namespace

Answer languagesRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  const auto samples = pipeline::samplesOf(request.value("values", std::vector<std::string>()));
  if (!samples) throw Refusal("a sample value is a name, '=' and its text");
  Diagnostics& diagnostics = requested.diagnostics;
  const auto compiled =
      requested.project
          ? compile::compileProject(*requested.project, {.samples = samples}, diagnostics)
          : std::nullopt;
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
    // What was chosen may be gone from the project.
    const auto chosen = [&](const char* key, const Json& list, const Json& otherwise) {
      const Json wanted = request.value(key, "");
      return (std::find(list.begin(), list.end(), wanted) != list.end() ? wanted : otherwise)
          .get<std::string>();
    };
    const std::string name = chosen("name", view["names"], view["names"][0]);
    view["name"] = name;
    for (const compile::CompiledItem& item :
         pipeline::translatedItems(*compiled, name, chosen("language", view["languages"], "all"),
                                   *samples, diagnostics)) {
      view["items"].push_back({{"caption", item.name.text}, {"result", resultView(item)}});
      explainCard(item, compiled->encoding->target.slots, findings);
    }
  }
  for (const Diagnostic& finding : diagnostics.sorted()) {
    if (finding.severity == Severity::error) findings.add(finding);
  }
  view["findings"] = findingsView(findings);
  return reply(view);
}

}  // namespace glyphc::studio
