#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "read/project/image_keys.h"
#include "read/project/project_file.h"
#include "studio/handlers.h"

namespace glyphc::studio {

RequestedProject::RequestedProject(const Workspace& workspace, const Json& request)
    : folder(workspace.folder()) {
  const auto given = [&](const char* key) {
    const std::string value =
        request.contains(key) && !request[key].is_null() ? request[key].get<std::string>() : "";
    return value.empty() ? std::nullopt : std::optional(value);
  };
  choice = {given("display"), given("rom")};
  const auto& text = request.at("text").get_ref<const std::string&>();
  const std::string name = toText(workspace.file());
  if (!limits::textBytes.admits(text.size(), Location::ofFile(name), diagnostics)) return;
  const SourcePtr source = decodeText(name, text, diagnostics);
  if (source) root = read::parseYaml(source, diagnostics);
  if (root) project = read::readProject(*root, choice, files, diagnostics);
}

std::optional<compile::Compiled> RequestedProject::compile(const Project& what) {
  return compile::compileProject(what, {}, diagnostics);
}

Project RequestedProject::bare() {
  Project result = project ? *project : read::emptyProject("ui", choice, files, diagnostics);
  result.screens.clear();
  result.sets.clear();
  result.widgets.clear();
  result.catalogs.clear();
  return result;
}

std::string optionText(const Json& request, const std::string& key) {
  return std::string(trim(request.value("options", Json::object()).value(key, "")));
}

std::vector<std::string> applyOptions(const Json& request, ItemDef& item) {
  std::vector<std::string> problems;
  const auto apply = [&](const auto& key, auto& target) {
    const std::string text = optionText(request, key.name);
    const auto expected = text.empty() ? std::nullopt : key.apply(text, target);
    if (expected) problems.push_back(key.name + " takes " + *expected);
  };
  for (const read::ImageKey& key : read::imageKeys()) apply(key, item.options);
  item.motion = Motion();
  for (const read::MotionKey& key : read::motionKeys()) apply(key, *item.motion);
  return problems;
}

}  // namespace glyphc::studio
