#include "studio/requested_project.h"

#include "base/text_file.h"
#include "read/project/project_file.h"

namespace glyphc::studio {

RequestedProject::RequestedProject(const Workspace& workspace, const Json& request)
    : folder(workspace.folder()) {
  const auto given = [&](const char* key) {
    const std::string value =
        request.contains(key) && !request[key].is_null() ? request[key].get<std::string>() : "";
    return value.empty() ? std::nullopt : std::optional(value);
  };
  choice = {given("display"), given("rom")};
  source = decodeText(toText(workspace.file()), request.at("text").get<std::string>(), diagnostics);
  if (source) project = read::parseProject(source, choice, files, diagnostics);
}

std::optional<compile::Compiled> RequestedProject::compile(const Project& what, Speller spell) {
  return compile::compileProject(what, {.spell = spell}, diagnostics);
}

Project RequestedProject::bare() {
  Project result = project ? *project : read::emptyProject("ui", choice, files, diagnostics);
  result.screens.clear();
  result.sets.clear();
  result.widgets.clear();
  result.catalogs.clear();
  return result;
}

}  // namespace glyphc::studio
