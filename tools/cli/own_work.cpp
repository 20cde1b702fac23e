#include "cli/own_work.h"

#include "core/strings.h"
#include "read/sources.h"

namespace glyphc::cli {
namespace {

// A sign that any such file has once it holds work, or nothing for other kinds of file. Headers and
// JSON are left out: they are the usual outputs, which other tools may have gone over since.
std::string_view signOfWork(const std::string& extension) {
  if (isListed(extension, ".yaml .yml")) return ":";
  if (isListed(extension, ".ino .c .cc .cpp .py .rs")) return "(";
  if (extension == ".cfg") return "[";
  return isListed(extension, ".po .pot") ? "\"" : "";
}

}  // namespace

bool holdsOwnWork(const read::Path& path) {
  const std::string_view sign = signOfWork(read::extensionOf(path));
  std::error_code error;
  if (sign.empty() || !std::filesystem::is_regular_file(path, error)) return false;
  Diagnostics ignored;
  const auto bytes = read::Files().bytes(path, {}, ignored);
  return bytes && !read::isGeneratedCode(*bytes) && bytes->find(sign) != std::string::npos;
}

}  // namespace glyphc::cli
