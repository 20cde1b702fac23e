#include "base/files.h"

#include <algorithm>

#include "base/strings.h"

namespace glyphc {

Path toPath(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string toText(const Path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::string extensionOf(const Path& path) { return lowerAscii(toText(path.extension())); }

MemoryFiles::MemoryFiles(std::initializer_list<std::pair<Path, std::string>> files) {
  for (const auto& [path, bytes] : files) write(path, bytes);
}

void MemoryFiles::write(const Path& path, std::string bytes) {
  contents_[rooted(path)] = std::move(bytes);
}

Files::Kind MemoryFiles::kindOf(const Path& path) const {
  if (contents_.contains(rooted(path))) return Kind::file;
  return list(path).empty() ? Kind::missing : Kind::folder;
}

FileBytes MemoryFiles::read(const Path& path, size_t most) const {
  const auto found = contents_.find(rooted(path));
  if (found == contents_.end()) return {.problem = "there is no such file"};
  return {found->second.substr(0, most)};
}

std::vector<Path> MemoryFiles::list(const Path& folder) const {
  const Path whole = rooted(folder);
  std::vector<Path> entries;
  for (auto file = contents_.upper_bound(whole); file != contents_.end(); ++file) {
    const auto [outer, inner] =
        std::mismatch(whole.begin(), whole.end(), file->first.begin(), file->first.end());
    if (outer != whole.end()) break;
    if (entries.empty() || entries.back().filename() != *inner) entries.push_back(folder / *inner);
  }
  return entries;
}

Path MemoryFiles::resolved(const Path& path) const { return rooted(path); }

Path MemoryFiles::rooted(const Path& path) {
  const Path whole = ("/" / path).lexically_normal();
  return whole.has_filename() ? whole : whole.parent_path();
}

}  // namespace glyphc
