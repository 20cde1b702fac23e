// Finds the numbered files of an animation, and puts them in order.
#include "read/image/image_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "base/strings.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

constexpr std::string_view frameDigits = "0123456789";

// A name with `%d` or `%03d`, split around it.
struct NumberedName {
  std::string_view before;
  size_t width = 0;
  std::string_view after;
};

std::optional<NumberedName> splitNumberedName(std::string_view name) {
  for (size_t at = name.find('%'); at != name.npos; at = name.find('%', at + 1)) {
    const size_t end = name.find_first_not_of(frameDigits, at + 1);
    if (end == name.npos || name[end] != 'd') continue;
    const size_t width = parseDigits(name.substr(at + 1, end - at - 1)).value_or(0);
    return NumberedName{name.substr(0, at), width, name.substr(end + 1)};
  }
  return std::nullopt;
}

bool matchesNumbered(const NumberedName& pattern, std::string_view name) {
  const size_t fixed = pattern.before.size() + pattern.after.size();
  if (name.size() < fixed + std::max<size_t>(pattern.width, 1)) return false;
  const std::string_view number = name.substr(pattern.before.size(), name.size() - fixed);
  return name.starts_with(pattern.before) && name.ends_with(pattern.after) &&
         number.find_first_not_of(frameDigits) == number.npos;
}

bool matchesStars(std::string_view pattern, std::string_view name) {
  // As in a shell, which keeps out the "._" files that macOS leaves beside pictures.
  if (name.starts_with('.') && !pattern.starts_with('.')) return false;
  return matchesWildcards(name, pattern);
}

// A name as text and numbers in turn, which sorts "f2" before "f10".
struct NamePiece {
  std::string text;
  size_t digitCount = 0;
  std::string digits;  // without leading zeros

  bool operator==(const NamePiece&) const = default;
  bool operator<(const NamePiece& other) const {
    return std::tie(text, digitCount, digits) <
           std::tie(other.text, other.digitCount, other.digits);
  }
};
using FrameFile = std::pair<std::vector<NamePiece>, Path>;

std::vector<NamePiece> toNamePieces(std::string_view name) {
  std::vector<NamePiece> pieces;
  while (!name.empty()) {
    const size_t start = std::min(name.find_first_of(frameDigits), name.size());
    const size_t end = std::min(name.find_first_not_of(frameDigits, start), name.size());
    std::string_view digits = name.substr(start, end - start);
    while (digits.size() > 1 && digits[0] == '0') digits.remove_prefix(1);
    pieces.push_back({lowerAscii(name.substr(0, start)), digits.size(), std::string(digits)});
    name.remove_prefix(end);
  }
  return pieces;
}

// How far the first number that differs moves on, if the names agree up to there.
std::optional<int> frameNumberStep(const FrameFile& earlier, const FrameFile& later) {
  const auto [from, to] = std::mismatch(earlier.first.begin(), earlier.first.end(),
                                        later.first.begin(), later.first.end());
  if (from == earlier.first.end()) return to == later.first.end() ? std::optional(0) : std::nullopt;
  if (to == later.first.end() || from->text != to->text) return std::nullopt;
  const auto first = parseDigits(from->digits);
  const auto second = parseDigits(to->digits);
  return first && second ? std::optional(*second - *first) : std::nullopt;
}

// The words of a name, without its numbers.
std::string seriesOf(const FrameFile& file) {
  std::string words;
  for (const NamePiece& piece : file.first) words += piece.text;
  std::erase_if(words,
                [](char c) { return std::string_view(" _-.()").find(c) != std::string::npos; });
  return words;
}

// As "walk_sheet.png" or "walk2 copy.png" among "walk1.png" and "walk2.png".
void warnOfStrayFile(const std::vector<FrameFile>& found, const Location& wanted,
                     Diagnostics& diagnostics) {
  const auto isNumbered = [](const FrameFile& file) {
    return !file.first.empty() && file.first.front().digitCount > 0;
  };
  const auto numbered = std::find_if(found.begin(), found.end(), isNumbered);
  if (numbered == found.end()) return;
  const std::string series = seriesOf(*numbered);
  for (const FrameFile& file : found) {
    if (seriesOf(file) == series) continue;
    return diagnostics.warning(
        Topic::frameFiles, wanted,
        fmt::format("'{}' is taken as a frame, but is not named like '{}'",
                    toText(file.second.filename()), toText(numbered->second.filename())),
        "if it is none, write '%d' for the number, in place of '*'");
  }
}

void warnOfFrameGap(const std::vector<FrameFile>& found, const Location& wanted,
                    Diagnostics& diagnostics) {
  for (size_t i = 1; i < found.size(); ++i) {
    const int step = frameNumberStep(found[i - 1], found[i]).value_or(1);
    if (step == 1) continue;
    const std::string pair = fmt::format("'{}' and '{}'", toText(found[i - 1].second.filename()),
                                         toText(found[i].second.filename()));
    diagnostics.warning(Topic::frameFiles, wanted,
                        step == 0 ? fmt::format("the frames {} have the same number", pair)
                                  : fmt::format("the frame numbers have a gap between {}", pair),
                        "check that each frame is there once, or renumber the files");
    return;
  }
}

}  // namespace

std::vector<Path> findFrameFiles(const Path& path, const Location& wanted, Inputs& files,
                                 Diagnostics& diagnostics) {
  const std::string pattern = text::composedName(toText(path.filename()));
  const auto numbered = splitNumberedName(pattern);
  if (!numbered && pattern.find('*') == pattern.npos) return {path};

  std::vector<FrameFile> found;
  for (const Path& entry : files.list(path.parent_path())) {
    const std::string name = text::composedName(toText(entry.filename()));
    if (name == pattern) return {entry};
    if (numbered ? matchesNumbered(*numbered, name) : matchesStars(pattern, name)) {
      found.emplace_back(toNamePieces(toText(toPath(name).stem())), entry);
    }
  }
  if (found.empty()) {
    diagnostics.error(wanted, fmt::format("no file matches '{}'", toText(path)),
                      "in a file's name, '*' stands for any text, '%d' for a number and '%03d' "
                      "for one of three digits");
  }
  std::sort(found.begin(), found.end());
  warnOfFrameGap(found, wanted, diagnostics);
  warnOfStrayFile(found, wanted, diagnostics);
  std::vector<Path> paths;
  paths.reserve(found.size());
  for (const FrameFile& file : found) paths.push_back(file.second);
  return paths;
}

}  // namespace glyphc::read
