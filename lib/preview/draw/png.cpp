// The one place that compiles and calls stb_image_write.
#include <zlib.h>

#include <cstdlib>
#include <new>

#include "base/ownership.h"
#include "preview/draw/raster.h"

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

std::string toPng(const Drawing& drawing, const Font& font) {
  constexpr int channels = 3;
  const Raster raster(drawing, font);
  std::vector<uint8_t> rgb(static_cast<size_t>(raster.width()) * raster.height() * channels);
  uint8_t* out = rgb.data();
  for (int y = 0; y < raster.height(); ++y) {
    for (int x = 0; x < raster.width(); ++x) {
      const Colour colour = raster.palette()[raster.row(y)[x]];
      for (const int shift : {16, 8, 0}) *out++ = colour >> shift;
    }
  }
  std::string bytes;
  const auto append = [](void* to, void* data, int size) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &bytes, raster.width(), raster.height(), channels, rgb.data(),
                             0) == 0) {
    throw std::bad_alloc();
  }
  return withSealChunk(bytes);
}

}  // namespace glyphc::preview
