// Places in the user's files, and what is wrong there.
#pragma once

#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace glyphc {

// A text file in UTF-8 with LF line ends. A binary file has only a name.
class Source {
 public:
  explicit Source(std::string name, std::string text = {});

  const std::string& name() const { return name_; }
  const std::string& text() const { return text_; }
  // Lines count from 1.
  int lineCount() const { return static_cast<int>(lineStarts_.size()); }
  int lineAt(size_t offset) const;
  size_t lineStart(int line) const { return lineStarts_[line - 1]; }
  std::string_view line(int line) const;
  // Quick even in a file that is one long line.
  size_t charactersBefore(size_t offset) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<size_t> lineStarts_;
  std::vector<size_t> blockCharacters_;  // before each block of a fixed number of bytes
};

using SourcePtr = std::shared_ptr<const Source>;

struct Location {
  static constexpr size_t wholeFile = std::string::npos;

  SourcePtr source;  // null for the command line
  size_t offset = wholeFile;

  static Location ofFile(std::string name);
  // The place of `piece`, which points into the source's text.
  static Location of(const SourcePtr& source, std::string_view piece);

  bool hasLine() const { return source && offset != wholeFile; }
  int line() const;    // from 1, or 0 without a line
  int column() const;  // in characters, from 1
  Location plus(size_t bytes) const { return {source, hasLine() ? offset + bytes : offset}; }
};

// A name or text, and where the user wrote it.
struct Written {
  std::string text;
  Location location;
};

// "file:line:column"
std::string toString(const Location& location);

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

// User's text in quotes for a message, shortened if it is long.
std::string quote(std::string_view text);
// "did you mean 'x'?" if a candidate is near, else nothing.
std::string suggestNearest(std::string_view wrong, const std::vector<std::string>& candidates);
// The same, or failing that a list of the candidates if they are few.
std::string suggest(std::string_view wrong, const std::vector<std::string>& candidates);

}  // namespace glyphc
