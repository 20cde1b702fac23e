#include "read/image_file.h"

#include <fmt/core.h>

#include <cstring>
#include <memory>

#include "core/limits.h"

#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_MAX_DIMENSIONS glyphc::limits::imageSide
#include <stb_image.h>

namespace glyphc::read {

std::optional<Image> decodeImage(std::string_view bytes, const Location& file,
                                 Diagnostics& diagnostics) {
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const int size = static_cast<int>(bytes.size());
  Image image;
  int channels = 0;
  stbi_info_from_memory(data, size, &image.width, &image.height, &channels);
  const size_t pixels = static_cast<size_t>(image.width) * image.height;
  if (pixels > limits::imagePixels) {
    diagnostics.error(file, fmt::format("over the limit of {} pixels", limits::imagePixels));
    return std::nullopt;
  }
  const std::unique_ptr<stbi_uc, void (*)(void*)> decoded(
      stbi_load_from_memory(data, size, &image.width, &image.height, &channels, 4),
      stbi_image_free);
  if (!decoded) {
    diagnostics.error(file, fmt::format("this is not a readable PNG: {}", stbi_failure_reason()));
    return std::nullopt;
  }
  image.pixels.resize(pixels);
  std::memcpy(static_cast<void*>(image.pixels.data()), decoded.get(), pixels * sizeof(Pixel));
  return image;
}

}  // namespace glyphc::read
