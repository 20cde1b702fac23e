#include "read/inputs.h"

#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::read {

std::optional<std::string> Inputs::bytes(const Path& path, const Location& wanted,
                                         Diagnostics& diagnostics, const Ceiling& limit) {
  paths_.insert(path);
  const std::string name = "'" + toText(path) + "'";
  FileBytes file = files_.read(path, limit.most + 1);
  if (!file.problem.empty()) {
    const bool suggests = !diagnostics.isFull() && files_.kindOf(path) == Files::Kind::missing;
    diagnostics.error(wanted, "cannot read " + name + ": " + file.problem,
                      suggests ? nearestName(path) : file.fix);
    return std::nullopt;
  }
  if (!limit.admits(file.bytes.size(), wanted, diagnostics, name + " is")) return std::nullopt;
  return std::move(file.bytes);
}

std::optional<std::string> Inputs::textBytes(const Path& path, const Location& wanted,
                                             Diagnostics& diagnostics) {
  const auto contents = bytes(path, wanted, diagnostics, limits::textBytes);
  return contents ? fromCharset(toText(path), *contents, {charset, {}}, diagnostics) : std::nullopt;
}

SourcePtr Inputs::text(const Path& path, const Location& wanted, Diagnostics& diagnostics) {
  const auto contents = bytes(path, wanted, diagnostics, limits::textBytes);
  return contents ? decodeText(toText(path), *contents, diagnostics) : nullptr;
}

std::vector<Path> Inputs::list(const Path& folder) {
  folders_.insert(folder.empty() ? "." : folder);
  return files_.list(folder);
}

Path Inputs::asStored(const Path& path) {
  Path found;
  for (const Path& part : path) {
    Path next = found / part;
    if (!isAscii(toText(part)) && files_.kindOf(next) == Files::Kind::missing) {
      const std::string wanted = text::composedName(toText(part));
      for (const Path& entry : list(found)) {
        if (text::composedName(toText(entry.filename())) == wanted) next = entry;
      }
    }
    found = next;
  }
  return found;
}

std::string Inputs::nearestName(const Path& missing) {
  std::vector<std::string> names;
  for (const Path& entry : list(missing.parent_path())) names.push_back(toText(entry.filename()));
  return suggestNearest(toText(missing.filename()), names);
}

}  // namespace glyphc::read
