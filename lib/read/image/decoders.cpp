#include "read/image/decoders.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/limits.h"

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

void checkSize(int64_t width, int64_t height) {
  const std::string size = fmt::format("{}x{} pixels", width, height);
  if (width <= 0 || height <= 0) {
    throw Refusal{fmt::format("the picture is empty: its size is {}", size), "save it again"};
  }
  // The most that GIF and JPEG can hold. The search for dots is slow along a longer side.
  constexpr Ceiling side{65'535, "pixels on a side", limits::imagePixels.fix};
  side.check(std::max(width, height), {}, size + " is");
  limits::imagePixels.check(width * height, {}, size + " is");
}

void reservePixels(size_t pixels, Budget& budget) {
  budget.spend(limits::projectPixels, pixels, {});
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

namespace {

// The "over" operator, for colours that are not premultiplied.
Pixel over(Pixel top, Pixel bottom) {
  if (top.alpha == 255) return top;
  if (top.alpha == 0) return bottom;
  const int topShare = top.alpha * 255;
  const int bottomShare = bottom.alpha * (255 - top.alpha);
  const int total = topShare + bottomShare;
  const auto mix = [&](int upper, int lower) {
    return static_cast<uint8_t>((upper * topShare + lower * bottomShare + total / 2) / total);
  };
  return {mix(top.red, bottom.red), mix(top.green, bottom.green), mix(top.blue, bottom.blue),
          static_cast<uint8_t>((total + 127) / 255)};
}

}  // namespace

Image clearImage(int width, int height) {
  return {width, height, std::vector<Pixel>(static_cast<size_t>(width) * height)};
}

Clip stillClip(Image image) {
  Clip clip{{}, {0}};
  clip.frames.push_back(std::move(image));
  return clip;
}

Image paintFrame(Image& canvas, const Image& part, const Patch& place) {
  Image frame = canvas;
  const int width = std::min(part.width, frame.width - place.left);
  const int height = std::min(part.height, frame.height - place.top);
  for (int y = 0; y < height; ++y) {
    const size_t row = static_cast<size_t>(place.top + y) * frame.width + place.left;
    for (int x = 0; x < width; ++x) {
      Pixel& pixel = frame.pixels[row + x];
      pixel = place.blends ? over(part.at(x, y), pixel) : part.at(x, y);
      if (place.disposal == Disposal::keep) canvas.pixels[row + x] = pixel;
      if (place.disposal == Disposal::clear) canvas.pixels[row + x] = {};
    }
  }
  return frame;
}

}  // namespace glyphc::read::imaging
