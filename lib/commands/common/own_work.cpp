#include "commands/common/own_work.h"

#include <algorithm>

#include "base/strings.h"
#include "base/text_file.h"

namespace glyphc::commands {

std::optional<std::string> reasonToKeep(const Path& path, const std::string& bytes,
                                        const Files& files) {
  // Headers and JSON are left out: they are the usual outputs, which other tools may go over.
  constexpr std::string_view kept = ".ino .c .cc .cpp .py .rs .po .pot .yaml .yml .cfg .rom";
  const std::string extension = extensionOf(path);
  if (!isListed(extension, kept) || files.kindOf(path) != Files::Kind::file) return std::nullopt;
  const FileBytes old = files.read(path, std::max(bytes.size() + 1, generatedMarkBytes));
  if (!old.problem.empty()) return "cannot be read";
  if (old.bytes.empty() || old.bytes == bytes) return std::nullopt;
  if (extension == ".rom") return "is a ROM table that may have been edited";
  if (hasGeneratedMark(old.bytes)) return std::nullopt;
  return "is not a generated file";
}

Diagnostic refusalOfInput(const std::string& name) {
  return {.message = "'" + name + "' is an input, and will not be overwritten",
          .fix = "choose another name for the output"};
}

}  // namespace glyphc::commands
