// Finds the numbered files of an animation, and puts them in order.
#include "read/image/image_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <tuple>

#include "base/strings.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

constexpr std::string_view frameDigits = "0123456789";
constexpr size_t numberWidth = 24;

bool matchesFramePattern(std::string_view name, std::string_view pattern) {
  for (size_t at = pattern.find('%'); at != pattern.npos; at = pattern.find('%', at + 1)) {
    const size_t end = pattern.find_first_not_of(frameDigits, at + 1);
    if (end == pattern.npos || pattern[end] != 'd') continue;
    const size_t width = parseDigits(pattern.substr(at + 1, end - at - 1)).value_or(1);
    const std::string_view after = pattern.substr(end + 1);
    return name.size() >= at + width + after.size() && name.starts_with(pattern.substr(0, at)) &&
           name.ends_with(after) &&
           name.find_first_not_of(frameDigits, at) >= name.size() - after.size();
  }
  // As in a shell, which keeps out the "._" files that macOS leaves beside pictures.
  return (!name.starts_with('.') || pattern.starts_with('.')) && matchesWildcards(name, pattern);
}

struct FrameFile {
  std::string order;  // its name with the numbers padded, which sorts "f2" before "f10"
  Path path;
  std::string series;        // the words of its name
  std::vector<int> numbers;  // and the numbers between them
};

FrameFile toFrameFile(std::string_view name, const Path& path) {
  FrameFile file{.path = path};
  while (!name.empty()) {
    const size_t start = std::min(name.find_first_of(frameDigits), name.size());
    const std::string_view digits =
        name.substr(start, name.find_first_not_of(frameDigits, start) - start);
    const std::string words = lowerAscii(name.substr(0, start));
    file.order += fmt::format("{}\1{:0>{}}", words, digits, digits.empty() ? 1 : numberWidth);
    file.series += words;
    if (const auto number = parseDigits(digits)) file.numbers.push_back(*number);
    name.remove_prefix(start + digits.size());
  }
  std::erase_if(file.series,
                [](char c) { return std::string_view(" _-.()").find(c) != std::string::npos; });
  return file;
}

// Not so after a gap, or for "walk_sheet.png" or "walk2 copy.png" after "walk2.png".
bool isNextFrame(const FrameFile& earlier, const FrameFile& later) {
  if (earlier.numbers.empty() && later.numbers.empty()) return true;
  const auto [from, to] = std::ranges::mismatch(earlier.numbers, later.numbers);
  if (earlier.series != later.series || to == later.numbers.end()) return false;
  return from == earlier.numbers.end() || *to - *from == 1;
}

}  // namespace

std::vector<Path> findFrameFiles(const Path& path, const Location& wanted, Inputs& files,
                                 Diagnostics& diagnostics) {
  const std::string pattern = text::composedName(toText(path.filename()));
  if (pattern.find('*') == pattern.npos && pattern.find('d', pattern.find('%')) == pattern.npos)
    return {path};

  std::vector<FrameFile> found;
  for (const Path& entry : files.list(path.parent_path())) {
    const std::string name = text::composedName(toText(entry.filename()));
    if (name == pattern) return {entry};
    if (matchesFramePattern(name, pattern))
      found.push_back(toFrameFile(toText(toPath(name).stem()), entry));
  }
  if (found.empty()) {
    diagnostics.error(wanted, fmt::format("no file matches '{}'", toText(path)),
                      "in a file's name, '*' stands for any text, '%d' for a number and '%03d' "
                      "for one of three digits");
  }
  std::ranges::sort(found, {},
                    [](const FrameFile& file) { return std::tie(file.order, file.path); });
  const auto odd = std::ranges::adjacent_find(found, std::not_fn(isNextFrame));
  if (odd != found.end()) {
    diagnostics.warning(
        Topic::frameFiles, wanted,
        fmt::format("the frames '{}' and '{}' are not numbered in sequence",
                    toText(odd[0].path.filename()), toText(odd[1].path.filename())),
        "check that each frame is there once; '%d' in place of '*' leaves out other files");
  }
  std::vector<Path> paths;
  paths.reserve(found.size());
  for (const FrameFile& file : found) paths.push_back(file.path);
  return paths;
}

}  // namespace glyphc::read
