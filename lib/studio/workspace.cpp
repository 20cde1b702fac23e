#include "studio/workspace.h"

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "read/project/image_keys.h"
#include "studio/handlers.h"

namespace glyphc::studio {

bool FolderFiles::contains(const Path& path) const {
  const Path whole = resolved(path);
  return !folder_.empty() &&
         std::mismatch(folder_.begin(), folder_.end(), whole.begin(), whole.end()).first ==
             folder_.end();
}

Files::Kind FolderFiles::kindOf(const Path& path) const {
  return contains(path) ? all_.kindOf(path) : Kind::other;
}

FileBytes FolderFiles::read(const Path& path, size_t most) const {
  if (contains(path)) return all_.read(path, most);
  return {.problem = "the studio reads nothing outside the project's folder",
          .fix = "move the file into that folder; 'glyphc build' has no such limit"};
}

std::vector<Path> FolderFiles::list(const Path& folder) const {
  return contains(folder) ? all_.list(folder) : std::vector<Path>();
}

std::optional<std::string> Workspace::storedBytes() const {
  const Files::Kind kind = files_.kindOf(file_);
  if (kind == Files::Kind::missing || kind == Files::Kind::brokenLink) return std::nullopt;
  Diagnostics diagnostics;
  auto bytes = read::Inputs(files_).bytes(file_, {}, diagnostics);
  if (!bytes) throw Refusal(diagnostics.sorted().front().message);
  return bytes;
}

std::set<Path> Workspace::pathsRead(const std::string& text) const {
  try {
    return RequestedProject(*this, {{"text", text}}).files.paths();
  } catch (const Refusal&) {
    return {};  // compiling the project says why
  }
}

Snapshot Workspace::load() const {
  const auto bytes = storedBytes();
  if (!bytes) return {"display: {size: 16x2, rom: jp}\n", ""};
  Diagnostics diagnostics;
  const SourcePtr source = decodeText(toText(file_), *bytes, diagnostics);
  if (source) return {source->text(), versionOf(bytes)};
  const Diagnostic why = diagnostics.sorted().front();
  throw Refusal(toString(why.location) + ": " + messageAndFix(why));
}

std::string Workspace::encoded(const std::string& text) const {
  return encodeLike(storedBytes().value_or(""), normalizeText(text));
}

std::string Workspace::versionOf(const std::optional<std::string>& bytes) {
  if (!bytes) return {};
  return std::to_string(bytes->size()) + "-" + std::to_string(std::hash<std::string>()(*bytes));
}

std::optional<std::string> givenText(const Json& request, const char* key) {
  const Json value = request.value(key, Json());
  const std::string text = value.is_null() ? "" : value.get<std::string>();
  return text.empty() ? std::nullopt : std::optional(text);
}

RequestedProject::RequestedProject(const Workspace& workspace, const Json& request)
    : folder(workspace.folder()), choice{givenText(request, "display"), givenText(request, "rom")} {
  const auto& text = request.at("text").get_ref<const std::string&>();
  const std::string name = toText(workspace.file());
  if (!limits::textBytes.admits(text.size(), Location::ofFile(name), diagnostics)) return;
  const SourcePtr source = decodeText(name, text, diagnostics);
  if (source) root = read::parseYaml(source, diagnostics);
  if (root) project = read::readProject(*root, choice, files, diagnostics);
}

std::optional<compile::Compiled> RequestedProject::compile(const compile::Options& options) {
  return project ? compile::compileProject(*project, options, diagnostics) : std::nullopt;
}

Project& RequestedProject::makeBare() {
  if (!project) project = read::emptyProject("ui", choice, files, diagnostics);
  project->screens.clear();
  project->sets.clear();
  project->widgets.clear();
  project->fields.clear();
  project->catalogs.clear();
  return *project;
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
