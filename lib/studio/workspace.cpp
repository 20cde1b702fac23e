#include "studio/workspace.h"

#include <algorithm>

#include "base/text_file.h"
#include "read/inputs.h"

namespace glyphc::studio {
namespace {

constexpr const char* newProject = "display: {size: 16x2, rom: jp}\n";

std::string versionOf(const std::optional<std::string>& bytes) {
  if (!bytes) return {};
  return std::to_string(bytes->size()) + "-" + std::to_string(std::hash<std::string>()(*bytes));
}

}  // namespace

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

Snapshot Workspace::load() const {
  const auto bytes = storedBytes();
  if (!bytes) return {newProject, ""};
  Diagnostics diagnostics;
  const SourcePtr source = decodeText(toText(file_), *bytes, diagnostics);
  if (source) return {source->text(), versionOf(bytes)};
  const Diagnostic why = diagnostics.sorted().front();
  throw Refusal(toString(why.location) + ": " + messageAndFix(why));
}

std::string Workspace::encoded(const std::string& text) const {
  return encodeLike(storedBytes().value_or(""), normalizeText(text));
}

std::optional<Saving> Workspace::save(const std::string& text, const std::string& version) const {
  const auto old = storedBytes();
  if (versionOf(old) != version) return std::nullopt;
  const std::string bytes = encodeLike(old.value_or(""), normalizeText(text));
  return Saving{bytes, versionOf(bytes)};
}

}  // namespace glyphc::studio
