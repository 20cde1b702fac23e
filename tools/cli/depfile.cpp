#include "cli/depfile.h"

#include <fstream>

#include "read/source_paths.h"
#include "read/sources.h"

namespace glyphc::cli {
namespace {

bool isGeneratedSource(const read::Path& path) {
  std::error_code error;
  if (!read::dialectOf(path) || !std::filesystem::is_regular_file(path, error)) return false;
  std::string start(read::generatedMarkBytes, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return read::isGeneratedCode(start);
}

std::string makeWord(const read::Path& path) {
  std::string word;
  size_t backslashes = 0;
  for (const char c : read::toText(path)) {
    if (c == ' ' || c == '\t') word.append(backslashes + 1, '\\');
    if (c == '#') word += '\\';
    if (c == '$') word += '$';
    word += c;
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return word;
}

}  // namespace

std::optional<std::string> WatchedFiles::bytes(const read::Path& path, const Location& wanted,
                                               Diagnostics& diagnostics) {
  // `sources` may cover our own outputs. They add no text, and must not depend on themselves.
  if (isGeneratedSource(path)) return std::string();
  return files_->bytes(path, wanted, diagnostics);
}

std::vector<read::Path> WatchedFiles::list(const read::Path& folder) {
  folders_.insert(folder.empty() ? "." : folder);
  return files_->list(folder);
}

std::set<read::Path> WatchedFiles::prerequisites() const {
  std::set<read::Path> all = files_->inputs();
  all.insert(folders_.begin(), folders_.end());
  return all;
}

std::string depfileText(const read::Path& target, const std::set<read::Path>& prerequisites) {
  std::string rule = makeWord(target) + ":";
  std::string empty;  // rules that keep Make going after a prerequisite is deleted
  for (const read::Path& path : prerequisites) {
    rule += " \\\n  " + makeWord(path);
    empty += makeWord(path) + ": \n";  // without the space, CMake 3.22 takes ":" into the name
  }
  return rule + "\n" + empty;
}

}  // namespace glyphc::cli
