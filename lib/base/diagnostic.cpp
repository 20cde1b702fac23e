#include "base/diagnostic.h"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>
#include <utility>

#include "base/budget.h"
#include "base/strings.h"
#include "base/utf8.h"

namespace glyphc {
namespace {

// Keeps a file's control characters from acting on the terminal.
std::string printable(std::u32string text) {
  for (char32_t& character : text) {
    if (isControl(character)) character = character == '\t' ? U' ' : replacementCharacter;
  }
  return toUtf8(text);
}

// What text copied from a page or a word processor carries, and a terminal does not show.
bool isUnseen(char32_t character) {
  constexpr std::u32string_view unseen = U"\u00A0\u00AD\u200B\u200E\u200F\u202F\u2060\uFEFF";
  return unseen.find(character) != std::u32string_view::npos ||
         (isControl(character) && character != '\t' && character != '\n');
}

std::string excerpt(const Location& location) {
  constexpr size_t reach = 90;  // characters either side of the caret
  const std::string_view line = location.source->line(location.line());
  const size_t offset =
      std::min(location.offset - location.source->lineStart(location.line()), line.size());
  size_t start = offset;
  size_t caret = 0;
  while (start > 0 && caret < reach && offset - start < 4 * reach) {
    if (startsCharacter(line[--start])) ++caret;
  }
  return "    " + printable(toUtf32(line.substr(start, 8 * reach)).substr(0, 2 * reach)) +
         "\n    " + std::string(caret, ' ') + "^\n";
}

}  // namespace

std::string_view toString(Severity severity) {
  if (severity == Severity::note) return "note";
  return severity == Severity::warning ? "warning" : "error";
}

std::string describe(const Diagnostic& diagnostic) {
  std::string text = toString(diagnostic.location) + ": ";
  text.append(toString(diagnostic.severity)).append(": ").append(diagnostic.message);
  text = printable(toUtf32(text)) + "\n";
  if (diagnostic.location.hasLine()) text += excerpt(diagnostic.location);
  if (!diagnostic.fix.empty()) text += "    fix: " + printable(toUtf32(diagnostic.fix)) + "\n";
  return text;
}

std::string messageAndFix(const Diagnostic& diagnostic) {
  return diagnostic.message + (diagnostic.fix.empty() ? "" : "; " + diagnostic.fix);
}

void Diagnostics::add(Diagnostic diagnostic) {
  const bool isError = diagnostic.severity == Severity::error;
  const bool isInputError = isError && diagnostic.topic == Topic::input;
  if (isInputError && inputErrors_ >= mostInputErrors) {
    ++errorCount_;  // readers compare the count before and after a step
    if (std::exchange(isFull_, true)) return;
    return all_.push_back({Severity::error,
                           {diagnostic.location.source},
                           "this is over the limit of " + counted(mostInputErrors, "error") +
                               ", and the rest are not shown",
                           "start with the first, and check that this is the right file",
                           Topic::tooMany});
  }
  const Location& at = diagnostic.location;
  const std::string file = at.source ? at.source->name() : "";
  if (!seen_.insert(file + ":" + std::to_string(at.offset) + diagnostic.message).second) return;
  if (isError) ++errorCount_;
  if (isInputError) ++inputErrors_;
  all_.push_back(std::move(diagnostic));
}

void Diagnostics::error(Location location, std::string message, std::string fix) {
  add({Severity::error, std::move(location), std::move(message), std::move(fix)});
}

void Diagnostics::warning(Topic topic, Location location, std::string message, std::string fix) {
  add({Severity::warning, std::move(location), std::move(message), std::move(fix), topic});
}

void Diagnostics::note(Location location, std::string message, std::string fix) {
  add({Severity::note, std::move(location), std::move(message), std::move(fix)});
}

std::vector<Diagnostic> Diagnostics::sorted() const {
  std::map<const Source*, size_t> fileOrder;
  for (const Diagnostic& each : all_) {
    fileOrder.emplace(each.location.source.get(), fileOrder.size());
  }
  const auto place = [&](const Diagnostic& each) {
    return std::tuple(each.topic == Topic::tooMany, fileOrder[each.location.source.get()],
                      each.location.offset);
  };
  std::vector<Diagnostic> ordered = all_;
  std::stable_sort(ordered.begin(), ordered.end(),
                   [&](const Diagnostic& a, const Diagnostic& b) { return place(a) < place(b); });
  return ordered;
}

std::string describe(const Diagnostics& diagnostics) {
  std::string all;
  for (const Diagnostic& each : diagnostics.sorted()) all += describe(each);
  return all;
}

std::string quote(std::string_view text) {
  constexpr size_t longest = 60;
  const std::u32string characters = toUtf32(text.substr(0, 4 * longest + 4));
  std::string shown = "'";
  for (const char32_t character : characters.substr(0, longest)) {
    shown += isUnseen(character) ? "<" + codePointName(character) + ">" : toUtf8(character);
  }
  return shown + (characters.size() > longest ? "...'" : "'");
}

std::string_view nameOf(Topic topic) {
  // In the order of the enum.
  constexpr std::array names{"input",          "too-many",       "too-wide",
                             "too-tall",       "placeholders",   "plural",
                             "slots",          "no-source",      "substituted",
                             "unshowable",     "fuzzy",          "left-out",
                             "fitted",         "picture",        "empty-file",
                             "file-kind",      "swallowed-text", "escape",
                             "decimal-rows",   "unused-key",     "library-name",
                             "font-letter",    "font-encoding",  "font-size",
                             "charset",        "catalog-syntax", "catalog-language",
                             "raw-code",       "backwards",      "frame-files",
                             "first-frame",    "picture-grid",   "picture-cut",
                             "picture-ink",    "picture-detail", "widget-slots",
                             "import-skipped", "import-guess",   "oversize",
                             "motion",         "memory",         "driver",
                             "clipped"};
  static_assert(names.size() == static_cast<size_t>(lastTopic) + 1);
  return names[static_cast<size_t>(topic)];
}

std::string_view kindOf(Topic topic) {
  return nameOf(topic <= Topic::picture ? topic : Topic::input);
}

Diagnostic Ceiling::refusal(const Location& place, std::string_view what) const {
  const uint64_t shown = unit.starts_with("MiB") ? most / mebibyte : most;
  return {
      Severity::error, place,
      std::string(what) + " over the limit of " + std::to_string(shown) + " " + std::string(unit),
      std::string(fix)};
}

void Ceiling::check(uint64_t count, const Location& place, std::string_view what) const {
  if (count > most) throw Refusal(refusal(place, what));
}

bool Ceiling::admits(uint64_t count, const Location& place, Diagnostics& diagnostics,
                     std::string_view what) const {
  if (count > most) diagnostics.add(refusal(place, what));
  return count <= most;
}

void Budget::spend(const Ceiling& limit, uint64_t amount, const Location& place,
                   std::string_view what) {
  limit.check(spent(limit) + amount, place, what);
  spent_[&limit] += amount;
}

uint64_t Budget::spent(const Ceiling& limit) const {
  const auto found = spent_.find(&limit);
  return found == spent_.end() ? 0 : found->second;
}

}  // namespace glyphc
