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

struct Snapshot {
  std::string text;
  std::string version;  // empty while there is no file
};

struct Saving {
  std::string bytes;  // in the file's own encoding and line ends
  std::string version;
};

class Workspace {
 public:
  // `files` must outlive this.
  Workspace(Path file, const Files& files) : file_(std::move(file)), files_(files) {}

  const Path& file() const { return file_; }
  // Tells this project from another that a page left open may come to talk to.
  std::string id() const { return toText(files_.resolved(file_)); }
  FolderFiles folder() const { return {files_, file_.parent_path()}; }

  // The files that a text of the project asks for, whether or not they are there.
  std::set<Path> pathsRead(const std::string& text) const;

  // These throw Refusal if the file cannot be read.
  Snapshot load() const;
  // The text in the file's own encoding and line ends.
  std::string encoded(const std::string& text) const;
  // What to write, or nothing if the file is no longer `version`.
  std::optional<Saving> save(const std::string& text, const std::string& version) const;

 private:
  std::optional<std::string> storedBytes() const;

  Path file_;
  const Files& files_;
};

}  // namespace glyphc::studio
