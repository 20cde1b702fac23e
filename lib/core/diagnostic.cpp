#include "core/diagnostic.h"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>
#include <utility>

#include "core/limits.h"
#include "core/strings.h"
#include "core/utf8.h"

namespace glyphc {
namespace {

constexpr size_t blockBytes = 256;
constexpr size_t longestCompared = 64;  // bytes of a name
constexpr std::string_view tooManyKind = "too-many";

bool startsCharacter(char byte) { return (byte & 0xC0) != 0x80; }

size_t countCharacters(std::string_view text) {
  return std::count_if(text.begin(), text.end(), startsCharacter);
}

// Keeps a file's control characters from acting on the terminal.
std::string printable(std::u32string text) {
  for (char32_t& character : text) {
    if (isControl(character)) character = character == '\t' ? U' ' : replacementCharacter;
  }
  return toUtf8(text);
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

// Edit distance, with a swap of neighbours as one edit.
size_t editDistance(const std::string& a, const std::string& b) {
  std::array<std::array<size_t, longestCompared + 1>, 3> rows{};
  const auto cost = [&](size_t i) -> auto& { return rows[i % rows.size()]; };
  for (size_t i = 0; i <= a.size(); ++i) {
    for (size_t j = 0; j <= b.size(); ++j) {
      size_t& best = cost(i)[j] = i + j;
      if (i == 0 || j == 0) continue;
      const size_t changed = cost(i - 1)[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
      best = std::min({cost(i - 1)[j] + 1, cost(i)[j - 1] + 1, changed});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        best = std::min(best, cost(i - 2)[j - 2] + 1);
      }
    }
  }
  return cost(a.size())[b.size()];
}

}  // namespace

Source::Source(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)), lineStarts_{0} {
  for (size_t i = 0; i + 1 < text_.size(); ++i) {
    if (text_[i] == '\n') lineStarts_.push_back(i + 1);
  }
  for (size_t start = 0, count = 0; start <= text_.size(); start += blockBytes) {
    blockCharacters_.push_back(count);
    count += countCharacters(std::string_view(text_).substr(start, blockBytes));
  }
}

size_t Source::charactersBefore(size_t offset) const {
  offset = std::min(offset, text_.size());
  const size_t inBlock = offset % blockBytes;
  return blockCharacters_[offset / blockBytes] +
         countCharacters(std::string_view(text_).substr(offset - inBlock, inBlock));
}

int Source::lineAt(size_t offset) const {
  const auto next = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
  return static_cast<int>(next - lineStarts_.begin());
}

std::string_view Source::line(int line) const {
  const size_t end = line < lineCount() ? lineStart(line + 1) : text_.size();
  std::string_view text = std::string_view(text_).substr(lineStart(line), end - lineStart(line));
  if (text.ends_with('\n')) text.remove_suffix(1);
  return text;
}

Location Location::ofFile(std::string name) { return {std::make_shared<Source>(std::move(name))}; }

Location Location::of(const SourcePtr& source, std::string_view piece) {
  return {source, static_cast<size_t>(piece.data() - source->text().data())};
}

int Location::line() const { return hasLine() ? source->lineAt(offset) : 0; }

int Location::column() const {
  if (!hasLine()) return 0;
  const size_t start = source->lineStart(line());
  const size_t end = std::min(offset, start + source->line(line()).size());
  return static_cast<int>(source->charactersBefore(end) - source->charactersBefore(start)) + 1;
}

std::string toString(const Location& location) {
  if (!location.source) return "glyphc";
  if (!location.hasLine()) return location.source->name();
  return location.source->name() + ":" + std::to_string(location.line()) + ":" +
         std::to_string(location.column());
}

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

void Diagnostics::add(Diagnostic diagnostic) {
  const bool isError = diagnostic.severity == Severity::error;
  const bool isInputError = isError && diagnostic.kind.empty();
  const bool tooManyErrors = isInputError && inputErrors_ >= limits::inputErrors;
  if (tooManyErrors || all_.size() >= limits::diagnostics) {
    // Readers compare the count before and after a step, so a dropped error still counts.
    if (isError || !isFull_) ++errorCount_;
    if (std::exchange(isFull_, true)) return;
    const std::string limit = tooManyErrors ? std::to_string(limits::inputErrors) + " errors"
                                            : std::to_string(limits::diagnostics) + " messages";
    return all_.push_back({Severity::error,
                           {diagnostic.location.source},
                           "this is over the limit of " + limit + ", and the rest are not shown",
                           "start with the first, and check that this is the right file",
                           std::string(tooManyKind)});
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

void Diagnostics::warning(Location location, std::string message, std::string fix) {
  add({Severity::warning, std::move(location), std::move(message), std::move(fix)});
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
    return std::tuple(each.kind == tooManyKind, fileOrder[each.location.source.get()],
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
  const bool cut = characters.size() > longest;
  return "'" + toUtf8(characters.substr(0, longest)) + (cut ? "...'" : "'");
}

std::string suggestNearest(std::string_view wrong, const std::vector<std::string>& candidates) {
  const std::string typed = lowerAscii(wrong.substr(0, longestCompared));
  const std::string* nearest = nullptr;
  size_t least = std::max<size_t>(1, (typed.size() + 1) / 3) + 1;
  for (const std::string& candidate : candidates) {
    const std::string known = lowerAscii(candidate.substr(0, longestCompared));
    const bool isPart = typed.size() > 3 && known.find(typed) != std::string::npos;
    const size_t distance = std::min(editDistance(typed, known), isPart ? 1 : longestCompared);
    if (distance < least) {
      least = distance;
      nearest = &candidate;
    }
  }
  return nearest == nullptr ? "" : "did you mean " + quote(*nearest) + "?";
}

std::string suggest(std::string_view wrong, const std::vector<std::string>& candidates) {
  constexpr size_t mostListed = 20;
  std::string nearest = suggestNearest(wrong, candidates);
  if (!nearest.empty() || candidates.empty() || candidates.size() > mostListed) return nearest;
  return "use one of: " + join(candidates, ", ");
}

}  // namespace glyphc
