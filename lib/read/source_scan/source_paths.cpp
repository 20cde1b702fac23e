#include <set>
#include <span>

#include "base/strings.h"
#include "read/source_scan/literals.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

bool isBuildFolder(const Path& folder, const Files& files) {
  const std::string name = lowerAscii(toText(folder.filename()));
  for (const char* pattern : {"build", "build-*", "build_*", "_build", "cmake-build-*",
                              "node_modules", "__pycache__", "target"}) {
    if (matchesWildcards(name, pattern)) return true;
  }
  return files.kindOf(folder / "CMakeCache.txt") == Files::Kind::file ||
         files.kindOf(folder / "pyvenv.cfg") == Files::Kind::file;
}

struct SourceFinder {
  Inputs& files;
  std::set<Path> found;
  std::set<std::pair<Path, size_t>> visited;  // so that a loop of links ends

  void walk(const Path& path, std::span<const std::string> parts) {
    const Files& all = files.files();
    if (parts.empty()) {
      if (all.kindOf(path) == Files::Kind::file) found.insert(path);
      return;
    }
    if (parts[0].find('*') == std::string::npos)
      return walk(files.asStored(path / toPath(parts[0])), parts.subspan(1));
    const Path real = all.resolved(path);
    if (real.empty() || (!path.empty() && all.kindOf(path) != Files::Kind::folder)) return;
    if (!visited.emplace(real, parts.size()).second) return;

    const bool anyDepth = parts[0] == "**";
    if (anyDepth) walk(path, parts.subspan(1));
    const std::string pattern = text::composedName(parts[0]);
    for (const Path& entry : files.list(path)) {
      const std::string name = toText(entry.filename());
      if (name.starts_with('.') && !parts[0].starts_with('.')) continue;
      if (!matchesWildcards(text::composedName(name), pattern)) continue;
      if (all.kindOf(entry) == Files::Kind::folder) {
        if (!isBuildFolder(entry, all)) walk(entry, anyDepth ? parts : parts.subspan(1));
      } else if (parts.size() == 1 && (dialectOf(entry) || !parts[0].ends_with('*'))) {
        walk(entry, {});
      }
    }
  }
};

}  // namespace

std::optional<Dialect> dialectOf(const Path& path) {
  const std::string extension = extensionOf(path);
  if (extension == ".py") return Dialect::python;
  if (extension == ".rs") return Dialect::rust;
  if (isListed(extension, ".c .cc .cpp .cxx .h .hh .hpp .hxx .inc .inl .ipp .tpp .ino .pde"))
    return Dialect::c;
  return std::nullopt;
}

std::vector<Path> findSourceFiles(const Path& pattern, Inputs& files) {
  std::vector<std::string> parts;
  for (const Path& part : pattern.relative_path()) {
    const std::string text = toText(part);
    if (text.starts_with("**") && text != "**") parts.emplace_back("**");  // as in src/**.cpp
    if (!text.empty()) parts.push_back(text);
  }
  if (pattern.empty() || files.files().kindOf(pattern) == Files::Kind::folder)
    parts.emplace_back("**");
  if (!parts.empty() && parts.back() == "**") parts.emplace_back("*");
  SourceFinder finder{files};
  finder.walk(pattern.root_path(), parts);
  return {finder.found.begin(), finder.found.end()};
}

}  // namespace glyphc::read
