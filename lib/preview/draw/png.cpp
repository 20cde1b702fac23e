// Paints a drawing, and writes it as a PNG. The one place that compiles and calls stb_image_write.
#include <zlib.h>

#include <algorithm>
#include <cstdlib>
#include <new>

#include "base/limits.h"
#include "base/ownership.h"
#include "base/utf8.h"
#include "preview/draw/raster.h"
#include "text/unicode.h"

namespace {

// With stb's own deflate, these pictures are several times larger.
unsigned char* deflateWithZlib(const unsigned char* data, int size, int* packedSize,
                               int /*quality*/) {
  uLongf room = compressBound(size);
  auto* packed = static_cast<unsigned char*>(std::malloc(room));
  if (packed == nullptr || compress(packed, &room, data, size) != Z_OK) {
    std::free(packed);
    return nullptr;
  }
  *packedSize = static_cast<int>(room);
  return packed;
}

}  // namespace

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#define STBIW_ZLIB_COMPRESS deflateWithZlib
#include <stb_image_write.h>

namespace glyphc::preview {
namespace {

uint8_t indexIn(std::vector<Colour>& palette, Colour colour) {
  const size_t index = std::ranges::find(palette, colour) - palette.begin();
  if (index == palette.size()) palette.push_back(colour);
  return index;
}

void paintLabel(const Label& label, const Font& font, Raster& raster) {
  constexpr Pattern unknown{0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F};
  const uint8_t ink = indexIn(raster.palette, label.colour);
  int left = label.x;
  // Labels are English, even where they start with a Hebrew or Arabic letter.
  const std::string mark = text::hasRightToLeft(toUtf32(label.text)) ? "\u200E" : "";
  for (const text::Cluster& cluster : text::inDisplayOrder(text::clustersOf(mark + label.text))) {
    const auto found = font.find(cluster.text.front());
    const Pattern& pattern = found == font.end() ? unknown : found->second;
    for (int y = 0; y < tallCell; ++y) {
      for (int x = 0; x < cellWidth; ++x) {
        if ((pattern[y] >> (cellWidth - 1 - x) & 1) == 0) continue;
        raster.fill({left + x * label.size, label.y + (y + 1) * label.size, label.size, label.size},
                    ink);
      }
    }
    left += Label::advance * label.size;
  }
}

std::string bigEndian(uint32_t value) {
  return {char(value >> 24), char(value >> 16), char(value >> 8), char(value)};
}

// The seal is a text chunk before the chunk that ends the file.
std::string withSealChunk(const std::string& png) {
  constexpr size_t endChunkBytes = 12;
  const std::string keyword("Comment\0", 8);
  const size_t end = png.size() - endChunkBytes;
  const std::string before = png.substr(0, end) + bigEndian(keyword.size() + sealFor("").size());
  std::string chunk = "tEXt" + keyword;
  chunk += sealFor(before + chunk);
  const uLong crc = crc32(0, reinterpret_cast<const Bytef*>(chunk.data()), chunk.size());
  return before + chunk + bigEndian(crc) + png.substr(end);
}

}  // namespace

Raster::Raster(const Drawing& drawing, const Font& font)
    : width(drawing.width), height(drawing.height) {
  const std::string what = "a picture of " + toString({width, height}) + " pixels is";
  forDrawing(limits::imagePixels).check(static_cast<uint64_t>(width) * height, {}, what);
  for (int level = 0; level <= fullLevel; ++level)
    palette.push_back(dotColour(drawing.look, level));
  pixels.assign(static_cast<size_t>(width) * height, indexIn(palette, colours::paper));
  for (const auto& [rect, colour] : drawing.fills) fill(rect, indexIn(palette, colour));
  for (const Panel& panel : drawing.panels) {
    const std::vector<uint8_t>& levels = panel.timeline.steps.front().levels;
    for (size_t i = 0; i < levels.size(); ++i) fill(panel.dot(i), levels[i]);
  }
  for (const Label& label : drawing.labels) paintLabel(label, font, *this);
}

void Raster::fill(Rect rect, uint8_t index) {
  for (int y = rect.y; y < std::min(rect.y + rect.height, height) && rect.x < width; ++y)
    std::fill_n(row(y) + rect.x, std::min(rect.width, width - rect.x), index);
}

std::string toPng(const Drawing& drawing, const Font& font) {
  constexpr int channels = 3;
  Raster raster(drawing, font);
  std::vector<uint8_t> rgb(static_cast<size_t>(raster.width) * raster.height * channels);
  uint8_t* out = rgb.data();
  for (int y = 0; y < raster.height; ++y) {
    for (int x = 0; x < raster.width; ++x) {
      const Colour colour = raster.palette[raster.row(y)[x]];
      for (const int shift : {16, 8, 0}) *out++ = colour >> shift;
    }
  }
  std::string bytes;
  const auto append = [](void* to, void* data, int size) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &bytes, raster.width, raster.height, channels, rgb.data(),
                             0) == 0) {
    throw std::bad_alloc();
  }
  return withSealChunk(bytes);
}

}  // namespace glyphc::preview
