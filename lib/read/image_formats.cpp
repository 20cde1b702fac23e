#include "read/image_formats.h"

#include <fmt/core.h>

#include "core/limits.h"

namespace glyphc::read::imaging {

void refuseDamaged(std::string_view format, std::string_view why) {
  throw Refusal{fmt::format("this {} is damaged: {}", format, why),
                "save it again from the original"};
}

void refuseTruncated(std::string_view format) {
  throw Refusal{fmt::format("this {} is cut short", format), "copy, download or save it again"};
}

void refuseUnread(std::string_view what) {
  throw Refusal{fmt::format("this is {}, which glyphc does not read", what), "save it as PNG"};
}

void checkSize(int64_t width, int64_t height, size_t frames) {
  const std::string size = fmt::format("{}x{} pixels", width, height);
  if (width <= 0 || height <= 0) {
    throw Refusal{fmt::format("the picture is empty: its size is {}", size), "save it again"};
  }
  const auto check = [](size_t count, size_t limit, const std::string& what, const char* unit,
                        const char* fix) {
    if (count <= limit) return;
    throw Refusal{fmt::format("{} is over the limit of {} {}", what, limit, unit), fix};
  };
  const char* const shrink = "crop it or scale it down";
  check(width > height ? width : height, limits::imageSide, size, "pixels a side", shrink);
  const size_t pixels = width * height;
  check(pixels, limits::imagePixels, size, "pixels", shrink);
  if (frames <= 1) return;
  check(pixels, limits::framePixels, size, "pixels for a frame of an animation", shrink);
  check(frames, limits::frames, "the animation", "frames", "shorten it");
  check(pixels * frames, limits::clipPixels, fmt::format("the animation, at {} a frame,", size),
        "pixels over all frames", "scale it down or shorten it");
}

void checkRoom(size_t pixels, size_t heldPixels) {
  if (pixels + heldPixels <= limits::projectPixels) return;
  throw Refusal{fmt::format("with the pictures before it, this is over the limit of {} pixels",
                            limits::projectPixels),
                "scale the largest pictures down"};
}

void checkFrameTime(int ms) {
  if (ms <= limits::frameMs) return;
  throw Refusal{fmt::format("a frame of {} ms is over the limit of {} ms", ms, limits::frameMs),
                "give that frame less time"};
}

std::string_view ByteReader::take(size_t count) {
  if (count > rest_.size()) refuseTruncated(format_);
  const std::string_view taken = rest_.substr(0, count);
  rest_.remove_prefix(count);
  return taken;
}

uint32_t ByteReader::bigEndian(int bytes) {
  uint32_t value = 0;
  for (const uint8_t next : take(bytes)) value = value << 8 | next;
  return value;
}

uint32_t ByteReader::littleEndian(int bytes) {
  uint32_t value = 0;
  for (int i = 0; i < bytes; ++i) value |= uint32_t{byte()} << (8 * i);
  return value;
}

}  // namespace glyphc::read::imaging
