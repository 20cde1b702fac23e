#include "read/files.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "core/limits.h"
#include "core/strings.h"
#include "core/suggest.h"
#include "core/utf8.h"
#include "read/text_file.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

std::optional<std::string> readUpTo(size_t limit, std::string_view kind, std::istream& stream,
                                    const std::string& name, const Location& wanted,
                                    Diagnostics& diagnostics) {
  // Read in pieces, since a pipe has no size to ask for.
  std::string contents;
  std::array<char, 1 << 16> piece{};
  while (stream) {
    stream.read(piece.data(), piece.size());
    const size_t size = contents.size() + stream.gcount();
    if (!checkFileSize(name, size, limit, kind, wanted, diagnostics)) return std::nullopt;
    contents.append(piece.data(), stream.gcount());
  }
  if (!stream.bad()) return contents;
  diagnostics.error(wanted, fmt::format("reading '{}' failed", name));
  return std::nullopt;
}

}  // namespace

Path toPath(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string toText(const Path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::string extensionOf(const Path& path) { return lowerAscii(toText(path.extension())); }

bool checkFileSize(const std::string& name, size_t size, size_t limit, std::string_view kind,
                   const Location& wanted, Diagnostics& diagnostics) {
  if (size <= limit) return true;
  diagnostics.error(wanted, fmt::format("'{}' is over the limit of {} MiB {}", name,
                                        limit / limits::mebibyte, kind));
  return false;
}

std::optional<std::string> readStream(std::istream& stream, const std::string& name,
                                      const Location& wanted, Diagnostics& diagnostics) {
  return readUpTo(limits::textBytes, "for text", stream, name, wanted, diagnostics);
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
    return fail("there is no such file", diagnostics.isFull() ? "" : nearestName(path));
  }
  if (std::filesystem::is_directory(status)) return fail("it is a folder");
  std::ifstream file(path, std::ios::binary);
  if (!file) return fail(error ? error.message() : "it cannot be opened");
  return readUpTo(limits::fileBytes, "for a file", file, toText(path), wanted, diagnostics);
}

std::optional<std::string> Files::textBytes(const Path& path, const Location& wanted,
                                            Diagnostics& diagnostics) {
  if (textRead_ > limits::projectTextBytes && diagnostics.hasErrors()) return std::nullopt;
  auto contents = bytes(path, wanted, diagnostics);
  if (!contents) return std::nullopt;
  textRead_ += contents->size();
  const auto within = [&](size_t size, size_t limit, std::string_view kind) {
    return checkFileSize(toText(path), size, limit, kind, wanted, diagnostics);
  };
  if (!within(contents->size(), limits::textBytes, "for text") ||
      !within(textRead_, limits::projectTextBytes, "of text, with the files before it")) {
    return std::nullopt;
  }
  return contents;
}

Path Files::onDisk(const Path& path) {
  Path found;
  for (const Path& part : path) {
    Path next = found / part;
    std::error_code error;
    if (!isAscii(toText(part)) && !std::filesystem::exists(next, error)) {
      const std::string wanted = text::composedName(toText(part));
      for (const Path& entry : list(found)) {
        if (text::composedName(toText(entry.filename())) == wanted) next = entry;
      }
    }
    found = next;
  }
  return found;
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
  const auto contents = textBytes(path, wanted, diagnostics);
  return contents ? decodeText(toText(path), *contents, diagnostics) : nullptr;
}

std::string Files::nearestName(const Path& missing) {
  std::vector<std::string> names;
  for (const Path& entry : list(missing.parent_path())) names.push_back(toText(entry.filename()));
  return suggestNearest(toText(missing.filename()), names);
}

}  // namespace glyphc::read
