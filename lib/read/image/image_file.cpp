#include "read/image/image_file.h"

#include <fmt/core.h>

#include "base/limits.h"
#include "base/strings.h"
#include "read/image/decoders.h"

namespace glyphc::read {
namespace imaging {
namespace {

Clip stillClip(Image image) {
  Clip clip{{}, {0}};
  clip.frames.push_back(std::move(image));
  return clip;
}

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

// Adds a file's frames to those before it.
void appendFrames(Clip& clip, Clip more, const Path& firstFile) {
  const Image& added = more.frames.front();
  const Image& first = clip.frames.empty() ? added : clip.frames.front();
  if (added.width != first.width || added.height != first.height) {
    throw Refusal{fmt::format("this frame is {}x{} pixels, but '{}' is {}x{}", added.width,
                              added.height, toText(firstFile), first.width, first.height),
                  "give all frames one size"};
  }
  limits::frames.check(clip.frames.size() + more.frames.size(), {});
  for (Image& frame : more.frames) clip.frames.push_back(std::move(frame));
  clip.ms.insert(clip.ms.end(), more.ms.begin(), more.ms.end());
}

}  // namespace
}  // namespace imaging

std::optional<Clip> decodeClip(std::string_view bytes, const Location& file,
                               Diagnostics& diagnostics) {
  Budget budget;
  return unlessRefused(
      diagnostics,
      [&] { return std::optional(imaging::decodeAndReport(bytes, budget, file, diagnostics)); },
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
      Clip more = imaging::decodeAndReport(*bytes, files.budget, file, diagnostics);
      if (paths.size() == 1) {
        clip = std::move(more);
      } else {
        imaging::appendFrames(clip ? *clip : clip.emplace(), std::move(more), paths.front());
      }
      return true;
    };
    if (!bytes || !unlessRefused(diagnostics, add, file)) return std::nullopt;
  }
  return clip;
}

}  // namespace glyphc::read
