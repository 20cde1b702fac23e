#include "studio/request.h"

#include "read/project_file.h"
#include "read/text_file.h"

namespace glyphc::studio {

RequestedProject::RequestedProject(const Workspace& workspace, const Json& request)
    : files(workspace.folder()) {
  const auto given = [&](const char* key) {
    const std::string value =
        request.contains(key) && !request[key].is_null() ? request[key].get<std::string>() : "";
    return value.empty() ? std::nullopt : std::optional(value);
  };
  choice_ = {given("display"), given("rom")};
  source = read::decodeText(read::toText(workspace.file()), request.at("text").get<std::string>(),
                            diagnostics);
  if (source) project = read::parseProject(source, choice_, files, diagnostics);
}

Project RequestedProject::bare() {
  Project result = project ? *project : read::emptyProject("ui", choice_, files, diagnostics);
  result.screens.clear();
  result.sets.clear();
  result.widgets.clear();
  result.catalogs.clear();
  return result;
}

}  // namespace glyphc::studio
