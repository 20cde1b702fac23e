// Tells a build system what a project was compiled from.
#pragma once

#include <set>
#include <string>

#include "read/files.h"

namespace glyphc::cli {

// Reads through `files`, and also notes the folders that were searched, where a new file matters.
class WatchedFiles : public read::Files {
 public:
  explicit WatchedFiles(read::Files& files) : files_(&files) {}

  std::optional<std::string> bytes(const read::Path& path, const Location& wanted,
                                   Diagnostics& diagnostics) override;
  std::vector<read::Path> list(const read::Path& folder) override;

  std::set<read::Path> prerequisites() const;

 private:
  read::Files* files_;
  std::set<read::Path> folders_;
};

// A rule in Make's syntax, as `cc -MD -MP` writes it, which Ninja and CMake also read.
std::string depfileText(const read::Path& target, const std::set<read::Path>& prerequisites);

}  // namespace glyphc::cli
