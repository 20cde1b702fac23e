// Whole files and temporary folders. Failures throw.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace glyphc::test {

std::string readFile(const std::filesystem::path& path);
// Makes the folders on the way.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

// A new, empty folder that is removed with its contents.
class TempDir {
 public:
  explicit TempDir(const std::filesystem::path& parent = std::filesystem::temp_directory_path());
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;
  ~TempDir();

  const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::filesystem::path& name) const { return path_ / name; }
  // Returns the file's full path.
  std::filesystem::path write(const std::filesystem::path& name, std::string_view bytes) const;
  std::string read(const std::filesystem::path& name) const { return readFile(path_ / name); }

 private:
  std::filesystem::path path_;
};

}  // namespace glyphc::test
