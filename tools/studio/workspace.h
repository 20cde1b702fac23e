// The project file that the studio edits, and the folder that it may read.
#pragma once

#include <functional>
#include <optional>
#include <system_error>

#include "read/files.h"

namespace glyphc::studio {

// Reads nothing outside one folder, whatever links or ".." a path holds.
class FolderFiles : public read::Files {
 public:
  explicit FolderFiles(const read::Path& folder);

  std::optional<std::string> bytes(const read::Path& path, const Location& wanted,
                                   Diagnostics& diagnostics) override;
  std::vector<read::Path> list(const read::Path& folder) override;

 private:
  bool contains(const read::Path& path) const;

  read::Path folder_;
};

struct Snapshot {
  std::string text;
  std::string version;  // empty while there is no file
};

class Workspace {
 public:
  using Writer = std::function<std::error_code(const read::Path&, std::string_view)>;

  // `write` must replace a file in one step.
  Workspace(read::Path file, Writer write) : file_(std::move(file)), write_(std::move(write)) {}

  const read::Path& file() const { return file_; }
  read::Path folder() const { return file_.parent_path(); }

  // These throw Refusal if the file cannot be read or written.
  Snapshot load() const;
  // Keeps the file's encoding and line ends. Gives the new version, or nothing, having written
  // nothing, if the file is no longer `version`.
  std::optional<std::string> save(const std::string& text, const std::string& version) const;

 private:
  std::optional<std::string> diskBytes() const;

  read::Path file_;
  Writer write_;
};

}  // namespace glyphc::studio
