#include "read/image_file.h"

#include <fmt/core.h>

#include <array>

#include "core/strings.h"
#include "read/image_formats.h"
#include "read/image_sequence.h"

namespace glyphc::read {
namespace imaging {
namespace {

using namespace std::string_view_literals;

struct Signature {
  size_t offset;
  std::string_view bytes;
  std::string_view what;
};

constexpr std::array unreadFormats{
    Signature{8, "WEBP", "a WebP picture"},
    Signature{0, "II*\0"sv, "a TIFF picture"},
    Signature{0, "MM\0*"sv, "a TIFF picture"},
    Signature{0, "\0\0\1\0"sv, "an ICO icon"},
    Signature{4, "ftypavi", "an AVIF picture"},
    Signature{4, "ftyphe", "a HEIC picture"},
    Signature{4, "ftypmif1", "a HEIC picture"},
    Signature{4, "ftyp", "a video"},
    Signature{0, "8BPS", "a Photoshop (PSD) document"},
    Signature{0, "gimp xcf", "a GIMP (XCF) document"},
    Signature{4, "\xE0\xA5", "an Aseprite document"},
    Signature{0, "%PDF", "a PDF document"},
    Signature{0, "\xFF\x0A", "a JPEG XL picture"},
    Signature{4, "JXL ", "a JPEG XL picture"},
    Signature{0, "/* XPM */", "an XPM picture"},
    Signature{0, "P7\n", "a PAM picture"},
};

// Says what a file is, if we can tell, when it is no picture that we read.
void refuseKnownFormats(std::string_view bytes, const std::string& head) {
  for (const Signature& format : unreadFormats) {
    if (bytes.size() > format.offset && bytes.substr(format.offset).starts_with(format.bytes)) {
      refuseUnread(format.what);
    }
  }
  if (bytes.starts_with("version https://git-lfs")) {
    throw Refusal{"this is a Git LFS pointer, not the picture itself",
                  "run 'git lfs pull', or download the picture and save it as PNG"};
  }
  if (!trim(head).starts_with('<')) return;
  if (head.find("<html") != head.npos || head.find("<!doctype html") != head.npos) {
    throw Refusal{"this is an HTML page, not a picture",
                  "open the picture itself in the browser, and save it as PNG"};
  }
  if (head.find("<svg") != head.npos) refuseUnread("an SVG drawing");
}

Clip stillClip(Image image) {
  Clip clip{{}, {0}};
  clip.frames.push_back(std::move(image));
  return clip;
}

Clip decodeByContent(std::string_view bytes, size_t heldPixels) {
  if (bytes.empty()) throw Refusal{"the file is empty", "copy, download or save it again"};
  if (bytes.starts_with("\x89PNG")) return decodePng(bytes, heldPixels);
  if (bytes.starts_with("GIF8")) return decodeGif(bytes, heldPixels);
  if (bytes.starts_with("\xFF\xD8\xFF")) return stillClip(decodeJpeg(bytes, heldPixels));
  if (bytes.starts_with("BM")) return stillClip(decodeBmp(bytes));

  // The rest can be text, which editors may start with a byte order mark.
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  if (bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '6') {
    return stillClip(decodeNetpbm(bytes));
  }
  const std::string head = lowerAscii(bytes.substr(0, 8192));
  refuseKnownFormats(bytes, head);
  if (head.find("width", head.find("#define")) != head.npos) return stillClip(decodeXbm(bytes));
  throw Refusal{"this is not a picture that glyphc reads",
                "save it as PNG; GIF, JPEG, BMP, PBM, PGM, PPM and XBM also work"};
}

// Adds a file's frames to those before it, given how many files are still to come.
void appendFrames(Clip& clip, Clip more, const Path& firstFile, size_t filesLeft) {
  const Image& added = more.frames.front();
  const Image& first = clip.frames.empty() ? added : clip.frames.front();
  if (added.width != first.width || added.height != first.height) {
    throw Refusal{fmt::format("this frame is {}x{} pixels, but '{}' is {}x{}", added.width,
                              added.height, toText(firstFile), first.width, first.height),
                  "give all frames one size"};
  }
  checkSize(first.width, first.height, clip.frames.size() + more.frames.size() + filesLeft);
  for (Image& frame : more.frames) clip.frames.push_back(std::move(frame));
  clip.ms.insert(clip.ms.end(), more.ms.begin(), more.ms.end());
}

}  // namespace
}  // namespace imaging

size_t pixelsOf(const Clip& clip) {
  return clip.frames.empty() ? 0 : clip.frames.size() * clip.frames.front().pixels.size();
}

std::optional<Clip> decodeClip(std::string_view bytes, const Location& file,
                               Diagnostics& diagnostics, size_t heldPixels) {
  try {
    Clip clip = imaging::decodeByContent(bytes, heldPixels);
    imaging::checkRoom(pixelsOf(clip), heldPixels);
    return clip;
  } catch (const imaging::Refusal& refusal) {
    diagnostics.error(file, refusal.message, refusal.fix);
    return std::nullopt;
  }
}

std::optional<Clip> readClip(const Path& path, const Location& wanted, Files& files,
                             Diagnostics& diagnostics, size_t heldPixels) {
  const std::vector<Path> paths = findFrameFiles(path, wanted, files, diagnostics);
  if (paths.empty()) return std::nullopt;
  Clip clip;
  for (size_t i = 0; i < paths.size(); ++i) {
    const Location file = Location::ofFile(toText(paths[i]));
    const auto bytes = files.bytes(paths[i], wanted, diagnostics);
    auto more =
        bytes ? decodeClip(*bytes, file, diagnostics, heldPixels + pixelsOf(clip)) : std::nullopt;
    if (!more || paths.size() == 1) return more;
    try {
      imaging::appendFrames(clip, std::move(*more), paths.front(), paths.size() - 1 - i);
    } catch (const imaging::Refusal& refusal) {
      diagnostics.error(file, refusal.message, refusal.fix);
      return std::nullopt;
    }
  }
  return clip;
}

}  // namespace glyphc::read
