#include "platform/disk_files.h"

#include <algorithm>
#include <array>
#include <fstream>

#include "platform/platform.h"

namespace glyphc::platform {

Files::Kind DiskFiles::kindOf(const Path& path) const {
  using std::filesystem::file_type;
  std::error_code ignored;
  const file_type type = std::filesystem::status(path, ignored).type();
  if (type == file_type::not_found)
    return std::filesystem::is_symlink(path, ignored) ? Kind::brokenLink : Kind::missing;
  if (type == file_type::regular) return Kind::file;
  return type == file_type::directory ? Kind::folder : Kind::other;
}

FileBytes DiskFiles::read(const Path& path, size_t most) const {
  std::error_code error;
  const auto type = std::filesystem::status(path, error).type();
  if (type == std::filesystem::file_type::not_found) return {.problem = "there is no such file"};
  if (type == std::filesystem::file_type::directory) return {.problem = "it is a folder"};
  std::ifstream file(path, std::ios::binary);
  if (!file) return {.problem = error ? error.message() : "it cannot be opened"};
  return readStream(file, most);
}

std::vector<Path> DiskFiles::list(const Path& folder) const {
  std::vector<Path> entries;
  std::error_code error;
  std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, error);
  for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
    entries.push_back(folder / entry->path().filename());
  }
  std::sort(entries.begin(), entries.end());
  return entries;
}

Path DiskFiles::resolved(const Path& path) const {
  std::error_code error;
  const Path whole = resolvedPath(path.empty() ? "." : path, error);
  if (error) return {};
  return whole.has_filename() ? whole : whole.parent_path();
}

bool DiskFiles::isSame(const Path& a, const Path& b) const { return isSameFile(a, b); }

// By its mode, since a rename needs no leave to write the file, and root may write any.
bool DiskFiles::isReadOnly(const Path& path) const {
  using std::filesystem::perms;
  std::error_code ignored;
  return (std::filesystem::status(path, ignored).permissions() & perms::owner_write) == perms::none;
}

const DiskFiles& disk() {
  static const DiskFiles files;
  return files;
}

// In pieces, since a pipe has no size to ask for.
FileBytes readStream(std::istream& stream, size_t most) {
  FileBytes file;
  std::array<char, 1 << 16> piece{};
  while (stream && file.bytes.size() < most) {
    stream.read(piece.data(), std::min(piece.size(), most - file.bytes.size()));
    file.bytes.append(piece.data(), stream.gcount());
  }
  if (stream.bad()) file.problem = "reading it failed";
  return file;
}

}  // namespace glyphc::platform
