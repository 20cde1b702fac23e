// The data files that the build compiles into the program.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace glyphc {

struct EmbeddedFile {
  std::string_view path;  // as in the repository, such as "fonts/roms/jp.rom"
  std::string_view bytes;
};

std::span<const EmbeddedFile> embeddedFiles();
std::optional<std::string_view> embeddedFile(std::string_view path);
std::vector<EmbeddedFile> embeddedFilesIn(std::string_view folder);

}  // namespace glyphc
