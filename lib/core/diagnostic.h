// What is wrong in the user's files.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/source.h"

namespace glyphc {

enum class Severity { note, warning, error };
std::string_view toString(Severity severity);

struct Diagnostic {
  Severity severity = Severity::error;
  Location location;
  std::string message;
  std::string fix;
  std::string kind;  // a fixed word for scripts, such as "too-wide"; may be empty
};

// The place and message, the source line with a caret, and the fix.
std::string describe(const Diagnostic& diagnostic);

// Collects the messages of a run, so that one mistake does not hide the next.
class Diagnostics {
 public:
  // A message that is already there, at the same place, is dropped. Past the limits on their
  // number, one last error stands for the rest, so that a run never succeeds with some unsaid.
  void add(Diagnostic diagnostic);
  void error(Location location, std::string message, std::string fix = {});
  void warning(Location location, std::string message, std::string fix = {});
  void note(Location location, std::string message, std::string fix = {});

  size_t errorCount() const { return errorCount_; }
  bool hasErrors() const { return errorCount_ > 0; }
  // Whether further errors in the input would go unreported, so that there is no use in reading on.
  bool isFull() const { return isFull_; }
  // File by file, in the order of their lines.
  std::vector<Diagnostic> sorted() const;

 private:
  std::vector<Diagnostic> all_;
  std::set<std::string> seen_;
  size_t errorCount_ = 0;
  size_t inputErrors_ = 0;  // those without a kind, as opposed to the findings of a check
  bool isFull_ = false;
};

// All of them, sorted.
std::string describe(const Diagnostics& diagnostics);

// User's text in quotes for a message, shortened if it is long. What would be unseen is named.
std::string quote(std::string_view text);

}  // namespace glyphc
