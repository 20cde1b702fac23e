#include "read/files.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "core/limits.h"
#include "read/text_file.h"

namespace glyphc::read {

Path toPath(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string toText(const Path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::optional<std::string> readStream(std::istream& stream, const std::string& name,
                                      const Location& wanted, Diagnostics& diagnostics) {
  // Read in pieces, since a pipe has no size to ask for.
  std::string contents;
  std::array<char, 1 << 16> piece{};
  while (contents.size() <= limits::fileBytes && stream) {
    stream.read(piece.data(), piece.size());
    contents.append(piece.data(), stream.gcount());
  }
  if (stream.bad()) {
    diagnostics.error(wanted, fmt::format("reading '{}' failed", name));
  } else if (contents.size() > limits::fileBytes) {
    diagnostics.error(wanted, fmt::format("'{}' is over the limit of {} MiB", name,
                                          limits::fileBytes / limits::mebibyte));
  } else {
    return contents;
  }
  return std::nullopt;
}

std::optional<std::string> Files::bytes(const Path& path, const Location& wanted,
                                        Diagnostics& diagnostics) {
  inputs_.insert(path);
  const auto fail = [&](const std::string& why, const std::string& fix = {}) {
    diagnostics.error(wanted, fmt::format("cannot read '{}': {}", toText(path), why), fix);
    return std::nullopt;
  };
  std::error_code error;
  const auto status = std::filesystem::status(path, error);
  if (status.type() == std::filesystem::file_type::not_found) {
    return fail("there is no such file", nearestName(path));
  }
  if (std::filesystem::is_directory(status)) return fail("it is a folder");
  std::ifstream file(path, std::ios::binary);
  if (!file) return fail(error ? error.message() : "it cannot be opened");
  return readStream(file, toText(path), wanted, diagnostics);
}

std::vector<Path> Files::list(const Path& folder) {
  std::vector<Path> entries;
  std::error_code error;
  std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, error);
  for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
    entries.push_back(folder / entry->path().filename());
  }
  std::sort(entries.begin(), entries.end());
  return entries;
}

SourcePtr Files::text(const Path& path, const Location& wanted, Diagnostics& diagnostics) {
  const auto contents = bytes(path, wanted, diagnostics);
  return contents ? decodeText(toText(path), *contents, diagnostics) : nullptr;
}

std::string Files::nearestName(const Path& missing) {
  std::vector<std::string> names;
  for (const Path& entry : list(missing.parent_path())) names.push_back(toText(entry.filename()));
  return suggestNearest(toText(missing.filename()), names);
}

}  // namespace glyphc::read
