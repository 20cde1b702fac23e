// The project file that the studio edits, and the folder that it may read.
#pragma once

#include <optional>
#include <set>

#include "base/files.h"

namespace glyphc::studio {

// Reads nothing outside one folder, whatever links or ".." a path holds.
class FolderFiles : public Files {
 public:
  // `all` must outlive this.
  FolderFiles(const Files& all, const Path& folder) : all_(all), folder_(all.resolved(folder)) {}

  Kind kindOf(const Path& path) const override;
  FileBytes read(const Path& path, size_t most) const override;
  std::vector<Path> list(const Path& folder) const override;
  Path resolved(const Path& path) const override { return all_.resolved(path); }

 private:
  bool contains(const Path& path) const;

  const Files& all_;
  Path folder_;
};

// The project file as it is on disk.
struct Snapshot {
  std::string text;
  std::string version;  // empty while there is no file
};

class Workspace {
 public:
  // `files` must outlive this.
  Workspace(Path file, const Files& files) : file_(std::move(file)), files_(files) {}

  const Path& file() const { return file_; }
  // A page that was left open sends this, so that it cannot change another project on its port.
  std::string id() const { return toText(files_.resolved(file_)); }
  FolderFiles folder() const { return {files_, file_.parent_path()}; }

  // The files that a text of the project asks for, whether or not they are there.
  std::set<Path> pathsRead(const std::string& text) const;

  // These throw Refusal if the file cannot be read.
  Snapshot load() const;
  // The text in the file's own encoding and line ends.
  std::string encoded(const std::string& text) const;
  // Changes whenever the file's bytes do.
  std::string version() const { return versionOf(storedBytes()); }
  static std::string versionOf(const std::optional<std::string>& bytes);

 private:
  std::optional<std::string> storedBytes() const;

  Path file_;
  const Files& files_;
};

}  // namespace glyphc::studio
