#include "support/image_files.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace glyphc::test {
namespace {

constexpr int clearGifIndex = 0;

void requireEncoded(int status) {
  if (status == 0) throw std::runtime_error("cannot encode the image");
}

void appendFromStb(void* bytes, void* data, int size) {
  static_cast<std::string*>(bytes)->append(static_cast<const char*>(data), size);
}

int appendFromGif(GifFileType* gif, const GifByteType* data, int size) {
  static_cast<std::string*>(gif->UserData)->append(reinterpret_cast<const char*>(data), size);
  return size;
}

std::vector<GifPixelType> indexColours(const Image& image, std::array<GifColorType, 256>& palette) {
  std::vector<GifPixelType> indexes;
  std::vector<Pixel> seen(1);  // the transparent entry
  for (Pixel pixel : image.pixels) {
    pixel = pixel.alpha < 128 ? Pixel{} : Pixel{pixel.red, pixel.green, pixel.blue, 255};
    const size_t index = std::find(seen.begin(), seen.end(), pixel) - seen.begin();
    if (index == seen.size()) seen.push_back(pixel);
    palette.at(index) = {pixel.red, pixel.green, pixel.blue};
    indexes.push_back(index);
  }
  return indexes;
}

void putGifPart(GifFileType* gif, const GifPart& part) {
  const GraphicsControlBlock control{part.disposal, false, part.centiseconds, clearGifIndex};
  std::array<GifByteType, 4> packed{};
  EGifGCBToExtension(&control, packed.data());
  requireEncoded(EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()));

  const Image& image = part.image;
  std::array<GifColorType, 256> palette{};
  std::vector<GifPixelType> indexes = indexColours(image, palette);
  const ColorMapObject map{palette.size(), 8, false, palette.data()};
  requireEncoded(
      EGifPutImageDesc(gif, part.left, part.top, image.width, image.height, part.interlaced, &map));
  const auto putRows = [&](int first, int step) {
    for (int y = first; y < image.height; y += step) {
      requireEncoded(EGifPutLine(gif, &indexes[y * image.width], image.width));
    }
  };
  if (!part.interlaced) return putRows(0, 1);
  putRows(0, 8);
  putRows(4, 8);
  putRows(2, 4);
  putRows(1, 2);
}

}  // namespace

std::string encodePng(const Image& image) {
  std::string bytes;
  requireEncoded(stbi_write_png_to_func(appendFromStb, &bytes, image.width, image.height, 4,
                                        image.pixels.data(), 0));
  return bytes;
}

std::string encodeJpeg(const Image& image) {
  std::string bytes;
  requireEncoded(stbi_write_jpg_to_func(appendFromStb, &bytes, image.width, image.height, 4,
                                        image.pixels.data(), 100));
  return bytes;
}

std::string encodeGif(const Clip& clip) {
  std::vector<GifPart> parts;
  for (size_t i = 0; i < clip.frames.size(); ++i) {
    const int ms = i < clip.ms.size() ? clip.ms[i] : 0;
    parts.push_back({clip.frames[i], 0, 0, ms / 10, DISPOSE_BACKGROUND});
  }
  return encodeGif(clip.frames.at(0).width, clip.frames.at(0).height, parts, clip.plays == 0);
}

std::string encodeGif(int width, int height, const std::vector<GifPart>& parts, bool loops) {
  std::string bytes;
  GifFileType* gif = EGifOpen(&bytes, appendFromGif, nullptr);
  requireEncoded(gif != nullptr);
  EGifSetGifVersion(gif, true);
  requireEncoded(EGifPutScreenDesc(gif, width, height, 8, 0, nullptr));
  if (loops) {
    requireEncoded(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
    requireEncoded(EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0"));
    requireEncoded(EGifPutExtensionBlock(gif, 3, "\1\0\0"));
    requireEncoded(EGifPutExtensionTrailer(gif));
  }
  for (const GifPart& part : parts) putGifPart(gif, part);
  requireEncoded(EGifCloseFile(gif, nullptr));
  return bytes;
}

}  // namespace glyphc::test
