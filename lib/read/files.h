// Where readers get their bytes.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/diagnostic.h"

namespace glyphc::read {

using Path = std::filesystem::path;

// Paths are UTF-8 in text, whatever the system or locale.
Path toPath(std::string_view utf8);
std::string toText(const Path& path);

// All of a stream, up to the limit for a file.
std::optional<std::string> readStream(std::istream& stream, const std::string& name,
                                      const Location& wanted, Diagnostics& diagnostics);

// Reads from disk and remembers what it read.
class Files {
 public:
  Files() = default;
  virtual ~Files() = default;
  Files(const Files&) = delete;
  Files& operator=(const Files&) = delete;

  // A failure is reported at `wanted`, the place that names the file.
  virtual std::optional<std::string> bytes(const Path& path, const Location& wanted,
                                           Diagnostics& diagnostics);
  // The entries of a folder, sorted.
  virtual std::vector<Path> list(const Path& folder);

  // The file as text; see decodeText().
  SourcePtr text(const Path& path, const Location& wanted, Diagnostics& diagnostics);

  // Every file that was asked for, whether or not it could be read.
  const std::set<Path>& inputs() const { return inputs_; }

 private:
  std::string nearestName(const Path& missing);

  std::set<Path> inputs_;
};

}  // namespace glyphc::read
