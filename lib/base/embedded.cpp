#include "base/embedded.h"

#include <algorithm>
#include <stdexcept>

#include "base/text_file.h"

namespace glyphc {

SourcePtr EmbeddedFile::text() const {
  return std::make_shared<const Source>(std::string(path), normalizeText(bytes));
}

const EmbeddedFile* EmbeddedFiles::find(std::string_view path) const {
  const auto found = std::ranges::find(all, path, &EmbeddedFile::path);
  return found == all.end() ? nullptr : &*found;
}

std::string EmbeddedFiles::text(std::string_view path) const {
  const EmbeddedFile* file = find(path);
  if (file == nullptr) throw std::logic_error(std::string(path) + " is not embedded");
  return normalizeText(file->bytes);
}

std::vector<EmbeddedFile> EmbeddedFiles::in(std::string_view folder) const {
  std::vector<EmbeddedFile> found;
  for (const EmbeddedFile& file : all) {
    if (file.path.starts_with(folder) && file.path.substr(folder.size()).starts_with('/')) {
      found.push_back(file);
    }
  }
  return found;
}

void requireClean(const Diagnostics& diagnostics) {
  if (diagnostics.hasErrors()) throw std::logic_error(describe(diagnostics.sorted().front()));
}

}  // namespace glyphc
