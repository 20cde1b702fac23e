#include "read/image/image_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <tuple>

#include "base/limits.h"
#include "base/strings.h"
#include "read/image/decoders.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

using namespace imaging;

Clip decodeByContent(std::string_view bytes, Budget& budget) {
  const auto reserved = [&](Image image) {
    reservePixels(image.pixels.size(), budget);
    return stillClip(std::move(image));
  };
  if (bytes.empty()) throw Refusal{"the file is empty", "copy, download or save it again"};
  if (bytes.starts_with("\x89PNG")) return decodePng(bytes, budget);
  if (bytes.starts_with("GIF8")) return decodeGif(bytes, budget);
  if (bytes.starts_with("\xFF\xD8\xFF")) return stillClip(decodeJpeg(bytes, budget));
  if (bytes.starts_with("BM")) return reserved(decodeBmp(bytes));

  // The rest can be text, which editors may start with a byte order mark.
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  if (bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6') {
    return reserved(decodeNetpbm(bytes));
  }
  const std::string head = lowerAscii(bytes.substr(0, 8192));
  if (head.starts_with("version https://git-lfs"))
    throw Refusal{"this is a Git LFS pointer, not the picture itself", "run 'git lfs pull'"};
  if (head.find("width", head.find("#define")) != head.npos) return reserved(decodeXbm(bytes));
  throw Refusal{"this is not a picture that glyphc reads",
                "save it as PNG; GIF, JPEG, BMP, PBM, PGM, PPM and XBM also work"};
}

Clip decodeAndReport(std::string_view bytes, Budget& budget, const Location& file,
                     Diagnostics& diagnostics) {
  Clip clip = decodeByContent(bytes, budget);
  if (clip.lacksEnd) {
    diagnostics.warning(Topic::frameFiles, file,
                        fmt::format("the GIF lacks its last byte, and is read as {}",
                                    counted(clip.frames.size(), "frame")),
                        "if it should have more, copy, download or save it again");
  }
  return clip;
}

// Adds a file's frames to those before it. No one file says how often they all play.
void appendFrames(Clip& clip, Clip more, const Path& firstFile) {
  const Image& added = more.frames.front();
  const Image& first = clip.frames.front();
  clip.plays = 0;
  if (added.width != first.width || added.height != first.height) {
    throw Refusal{fmt::format("this frame is {}x{} pixels, but '{}' is {}x{}", added.width,
                              added.height, toText(firstFile), first.width, first.height),
                  "give all frames one size"};
  }
  limits::frames.check(clip.frames.size() + more.frames.size(), {});
  for (Image& frame : more.frames) clip.frames.push_back(std::move(frame));
  clip.ms.insert(clip.ms.end(), more.ms.begin(), more.ms.end());
}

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

// False after a gap in the numbers, or for "walk_sheet.png" or "walk2 copy.png" after "walk2.png".
bool isNextFrame(const FrameFile& earlier, const FrameFile& later) {
  if (earlier.numbers.empty() && later.numbers.empty()) return true;
  const auto [from, to] = std::ranges::mismatch(earlier.numbers, later.numbers);
  if (earlier.series != later.series || to == later.numbers.end()) return false;
  return from == earlier.numbers.end() || *to - *from == 1;
}

// The files that a name with `*`, `%d` or `%03d` stands for, in the order of their numbers, or
// nothing after an error. Any other name, or one that exists, stands for itself.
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

}  // namespace

std::optional<Clip> decodeClip(std::string_view bytes, const Location& file,
                               Diagnostics& diagnostics) {
  Budget budget;
  return unlessRefused(
      diagnostics, [&] { return std::optional(decodeAndReport(bytes, budget, file, diagnostics)); },
      file);
}

std::optional<Clip> readClip(const Path& path, const Location& wanted, Inputs& files,
                             Diagnostics& diagnostics) {
  const std::vector<Path> paths = findFrameFiles(path, wanted, files, diagnostics);
  std::optional<Clip> clip;
  for (const Path& each : paths) {
    const auto bytes = files.bytes(each, wanted, diagnostics);
    const Location file = Location::ofFile(toText(each));
    const auto add = [&] {
      Clip more = decodeAndReport(*bytes, files.budget, file, diagnostics);
      if (!clip) {
        clip = std::move(more);
      } else {
        appendFrames(*clip, std::move(more), paths.front());
      }
      return true;
    };
    if (!bytes || !unlessRefused(diagnostics, add, file)) return std::nullopt;
  }
  return clip;
}

}  // namespace glyphc::read
