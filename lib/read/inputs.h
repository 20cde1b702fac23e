// The files that one run reads: within their limits, with failures reported, and remembered.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/files.h"
#include "base/limits.h"

namespace glyphc::read {

// A failure is reported at `wanted`, the place that names the file.
class Inputs {
 public:
  // `files` must outlive this.
  explicit Inputs(const Files& files) : files_(files) {}

  const Files& files() const { return files_; }

  std::optional<std::string> bytes(const Path& path, const Location& wanted,
                                   Diagnostics& diagnostics,
                                   const Ceiling& limit = limits::fileBytes);
  // The bytes of a source file, converted from `charset` to UTF-8 if that is set.
  std::optional<std::string> textBytes(const Path& path, const Location& wanted,
                                       Diagnostics& diagnostics);
  // A file that is always Unicode, such as a project; see decodeText().
  SourcePtr text(const Path& path, const Location& wanted, Diagnostics& diagnostics);
  std::vector<Path> list(const Path& folder);

  // The path as it is stored: systems differ in whether they compose the accents of names.
  Path asStored(const Path& path);

  // Every file that was asked for, whether or not it could be read.
  const std::set<Path>& paths() const { return paths_; }
  // Those that were searched, where a new file would matter.
  const std::set<Path>& folders() const { return folders_; }

  std::string charset;  // of catalogs and sources, as --charset names it; empty for UTF-8
  Budget budget;        // of the project that is being read

 private:
  std::string nearestName(const Path& missing);

  const Files& files_;
  std::set<Path> paths_;
  std::set<Path> folders_;
};

}  // namespace glyphc::read
