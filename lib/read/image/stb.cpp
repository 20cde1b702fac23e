// The one place that compiles and calls stb_image.
#include <cstdlib>
#include <memory>

#include "base/limits.h"
#include "read/image/decoders.h"

namespace {

// stb doubles its buffer for as long as a PNG's data inflates, whatever size the picture claims.
void* growWithinLimit(void* block, size_t bytes) {
  // Four channels of 16 bits, and at worst a filter's byte, for each pixel.
  constexpr size_t most = glyphc::limits::imagePixels.most * 9;
  return bytes > most ? nullptr : std::realloc(block, bytes);
}

}  // namespace

#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_NO_LINEAR
#define STBI_NO_STDIO
#define STBI_NO_FAILURE_STRINGS
#define STBI_MAX_DIMENSIONS glyphc::limits::imagePixels.most
#define STBI_MALLOC(bytes) std::calloc(1, bytes)
#define STBI_REALLOC(block, bytes) growWithinLimit(block, bytes)
#define STBI_FREE(block) std::free(block)
#include <stb_image.h>

namespace glyphc::read::imaging {

Image decodePngPixels(std::string_view bytes) {
  static_assert(sizeof(Pixel) == STBI_rgb_alpha);
  Image image;
  int channels = 0;
  const std::unique_ptr<stbi_uc, void (*)(void*)> decoded(
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()),
                            static_cast<int>(bytes.size()), &image.width, &image.height, &channels,
                            STBI_rgb_alpha),
      stbi_image_free);
  if (!decoded) refuseDamaged("PNG", "its pixels cannot be decoded");
  const auto* first = reinterpret_cast<const Pixel*>(decoded.get());
  image.pixels.assign(first, first + static_cast<size_t>(image.width) * image.height);
  return image;
}

}  // namespace glyphc::read::imaging
