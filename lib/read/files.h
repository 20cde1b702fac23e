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
// With its dot, in lower case.
std::string extensionOf(const Path& path);

// Whether a file of this size is within a limit. If not, that is reported, with `kind` as in "for a
// font".
bool checkFileSize(const std::string& name, size_t size, size_t limit, std::string_view kind,
                   const Location& wanted, Diagnostics& diagnostics);

// All of a stream, up to the limit for a text file.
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

  // The bytes of a file that holds text, within the limits for one and for a project's in all.
  std::optional<std::string> textBytes(const Path& path, const Location& wanted,
                                       Diagnostics& diagnostics);
  // The file as text; see decodeText().
  SourcePtr text(const Path& path, const Location& wanted, Diagnostics& diagnostics);

  // The path as the disk spells it: systems differ in whether they compose the accents of names.
  Path onDisk(const Path& path);

  // Starts the total for textBytes() afresh.
  void beginProject() { textRead_ = 0; }

  // Every file that was asked for, whether or not it could be read.
  const std::set<Path>& inputs() const { return inputs_; }

 private:
  std::string nearestName(const Path& missing);

  std::set<Path> inputs_;
  size_t textRead_ = 0;
};

}  // namespace glyphc::read
