#include "commands/common/depfile.h"

namespace glyphc::commands {
namespace {

std::string makeWord(const Path& path) {
  std::string word;
  size_t backslashes = 0;
  for (const char c : toText(path)) {
    if (c == ' ' || c == '\t') word.append(backslashes + 1, '\\');
    if (c == '#') word += '\\';
    if (c == '$') word += '$';
    word += c;
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return word;
}

}  // namespace

std::string depfileText(const Path& target, const std::set<Path>& prerequisites) {
  std::string rule = makeWord(target) + ":";
  std::string empty;  // rules that keep Make going after a prerequisite is deleted
  for (const Path& path : prerequisites) {
    rule += " \\\n  " + makeWord(path);
    empty += makeWord(path) + ": \n";  // without the space, CMake 3.22 takes ":" into the name
  }
  return rule + "\n" + empty;
}

}  // namespace glyphc::commands
