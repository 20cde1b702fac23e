#include "cli/own_work.h"

#include <algorithm>

#include "core/strings.h"
#include "read/sources.h"
#include "read/text_file.h"

namespace glyphc::cli {
namespace {

bool startsWithKey(std::string_view line) {
  const size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_");
  return end > 0 && end != std::string_view::npos && line[end] == ':';
}

}  // namespace

bool holdsOwnWork(const read::Path& path) {
  const std::string extension = lowerAscii(read::toText(path.extension()));
  std::error_code error;
  if (!isListed(extension, ".ino .yaml .yml") || !std::filesystem::is_regular_file(path, error)) {
    return false;
  }
  Diagnostics ignored;
  const auto bytes = read::Files().bytes(path, {}, ignored);
  if (!bytes || read::isGeneratedCode(*bytes)) return false;
  const std::string text = read::normalizeText(*bytes);
  if (extension == ".ino") return text.find('{') != std::string::npos;
  return std::ranges::any_of(splitLines(text), startsWithKey);
}

}  // namespace glyphc::cli
