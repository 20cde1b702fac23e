#include "core/embedded.h"

namespace glyphc {

std::optional<std::string_view> embeddedFile(std::string_view path) {
  for (const EmbeddedFile& file : embeddedFiles()) {
    if (file.path == path) return file.bytes;
  }
  return std::nullopt;
}

std::vector<EmbeddedFile> embeddedFilesIn(std::string_view folder) {
  std::vector<EmbeddedFile> found;
  for (const EmbeddedFile& file : embeddedFiles()) {
    if (file.path.starts_with(folder) && file.path.substr(folder.size()).starts_with('/')) {
      found.push_back(file);
    }
  }
  return found;
}

}  // namespace glyphc
