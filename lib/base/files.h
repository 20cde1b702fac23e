// Where the libraries get their bytes: the disk, memory or a browser's copy of a folder.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace glyphc {

using Path = std::filesystem::path;

// Paths are UTF-8 in text, whatever the system or locale.
Path toPath(std::string_view utf8);
std::string toText(const Path& path);
// With its dot, in lower case.
std::string extensionOf(const Path& path);

struct FileBytes {
  std::string bytes;
  std::string problem;  // why it cannot be read, if it cannot
  std::string fix;
};

class Files {
 public:
  // A link counts as what it leads to, and one to nowhere as `brokenLink`.
  enum class Kind { missing, brokenLink, file, folder, other };

  virtual ~Files() = default;

  virtual Kind kindOf(const Path& path) const = 0;
  // No more than the first `most` bytes.
  virtual FileBytes read(const Path& path, size_t most) const = 0;
  // The entries of a folder, sorted, each with the folder before it.
  virtual std::vector<Path> list(const Path& folder) const = 0;
  // Absolute, without links or "..", even if it does not exist yet. Empty if that fails.
  virtual Path resolved(const Path& path) const = 0;
  virtual bool isReadOnly(const Path& /*path*/) const { return false; }
  virtual bool isSame(const Path& a, const Path& b) const { return resolved(a) == resolved(b); }
};

// Relative paths start at the root. A folder exists for as long as it holds a file.
class MemoryFiles : public Files {
 public:
  MemoryFiles(std::initializer_list<std::pair<Path, std::string>> files = {});

  void write(const Path& path, std::string bytes);

  Kind kindOf(const Path& path) const override;
  FileBytes read(const Path& path, size_t most) const override;
  std::vector<Path> list(const Path& folder) const override;
  Path resolved(const Path& path) const override;

 private:
  static Path rooted(const Path& path);

  std::map<Path, std::string> contents_;
};

}  // namespace glyphc
