// What a run tells its user: what is wrong in their files, and how far it has come.
#pragma once

#include <cstddef>
#include <exception>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/source.h"

namespace glyphc {

// The names of what a diagnostic can be about. docs/commands.md explains each to users.
enum class Topic {
  input,  // a faulty file, or a note that needs no name
  tooMany,
  tooWide,
  tooTall,
  placeholders,
  plural,
  slots,
  noSource,
  substituted,
  unshowable,
  fuzzy,
  leftOut,
  fitted,
  picture,
  // In JSON, the `kind` of the rest is "input", which scripts rely on.
  emptyFile,
  fileKind,
  swallowedText,
  escape,
  decimalRows,
  unusedKey,
  libraryName,
  fontLetter,
  fontEncoding,
  fontSize,
  charset,
  catalogSyntax,
  catalogLanguage,
  rawCode,
  backwards,
  frameFiles,
  firstFrame,
  pictureGrid,
  pictureCut,
  pictureInk,
  pictureDetail,
  widgetSlots,
  importSkipped,
  importGuess,
  oversize,
  motion,
  memory,
  driver,
  clipped,
};

constexpr Topic lastTopic = Topic::clipped;

// "too-wide"
std::string_view nameOf(Topic topic);
// The coarser word that JSON calls `kind`.
std::string_view kindOf(Topic topic);

enum class Severity { note, warning, error };
std::string_view toString(Severity severity);

struct Diagnostic {
  Severity severity = Severity::error;
  Location location;
  std::string message;
  std::string fix;
  Topic topic = Topic::input;
};

// The place and message, the source line with a caret, and the fix.
std::string describe(const Diagnostic& diagnostic);
// The message and any fix, for where there is only one line.
std::string messageAndFix(const Diagnostic& diagnostic);

// Collects the messages of a run, so that one mistake does not hide the next.
class Diagnostics {
 public:
  static constexpr size_t mostInputErrors = 500;  // the findings of a check do not count

  // A message that is already there, at the same place, is dropped. Past `mostInputErrors`, one
  // last error stands for the rest.
  void add(Diagnostic diagnostic);
  void error(Location location, std::string message, std::string fix = {});
  void warning(Topic topic, Location location, std::string message, std::string fix = {});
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
  size_t inputErrors_ = 0;
  bool isFull_ = false;
};

// All of them, sorted.
std::string describe(const Diagnostics& diagnostics);

// An error after which the work in hand cannot go on. It is thrown within a library, whose entry
// points report it.
class Refusal : public std::exception {
 public:
  explicit Refusal(Diagnostic why) : diagnostic(std::move(why)) {}
  explicit Refusal(std::string message, std::string fix = {})
      : diagnostic{.message = std::move(message), .fix = std::move(fix)} {}

  const char* what() const noexcept override { return diagnostic.message.c_str(); }

  Diagnostic diagnostic;
};

// What `work` gives, or an empty value after its refusal, which is reported at `place` if it has no
// place of its own.
template <class Work>
auto unlessRefused(Diagnostics& diagnostics, Work work, const Location& place = {}) {
  try {
    return work();
  } catch (Refusal& refusal) {
    if (!refusal.diagnostic.location.source) refusal.diagnostic.location = place;
    diagnostics.add(refusal.diagnostic);
    return decltype(work())();
  }
}

// User's text in quotes for a message, shortened if it is long. What would be unseen is named.
std::string quote(std::string_view text);

// Called now and then, and last with `done` equal to `total`. It may be empty.
using Progress = std::function<void(size_t done, size_t total)>;

}  // namespace glyphc
