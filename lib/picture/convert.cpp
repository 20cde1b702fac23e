#include "picture/convert.h"

#include <fmt/core.h>

#include <algorithm>

namespace glyphc::picture {
namespace {

constexpr int half = 128;

bool isOpaque(const Pixel& pixel) { return pixel.alpha >= half; }
bool isLight(const Pixel& pixel) {
  return (2 * pixel.red + 5 * pixel.green + pixel.blue) / 8 >= half;
}

// Transparency is background, else the commoner tone. A near tie means dark ink.
Ink guessInk(const Image& image) {
  size_t light = 0;
  size_t dark = 0;
  for (const Pixel& pixel : image.pixels) {
    if (isOpaque(pixel)) ++(isLight(pixel) ? light : dark);
  }
  if (light + dark < image.pixels.size()) return light > dark ? Ink::light : Ink::dark;
  return dark * 4 > light * 5 && light > 0 ? Ink::light : Ink::dark;
}

}  // namespace

std::optional<Picture> convert(const ImageSource& source, int cellHeight,
                               Diagnostics& diagnostics) {
  const Image& image = *source.image;
  const Size size =
      source.options.cells.value_or(Size{image.width / cellWidth, image.height / cellHeight});
  if (const auto problem = checkPictureSize(size)) {
    diagnostics.error(source.file, *problem);
    return std::nullopt;
  }
  Picture picture = Picture::blank(size, cellHeight);
  if (picture.width() != image.width || picture.height() != image.height) {
    diagnostics.error(
        source.file,
        fmt::format("{}x{} pixels is not {} cells", image.width, image.height, toString(size)),
        fmt::format("a cell is 5x{} pixels", cellHeight));
    return std::nullopt;
  }
  Ink ink = source.options.ink;
  if (ink == Ink::automatic) {
    ink = guessInk(image);
    diagnostics.note(source.file,
                     fmt::format("taking {} pixels as lit", ink == Ink::light ? "light" : "dark"));
  }
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const Pixel& pixel = image.at(x, y);
      picture.setDot(x, y, isOpaque(pixel) && isLight(pixel) == (ink == Ink::light));
    }
  }
  return picture;
}

std::optional<Conversion> convert(const Clip& clip, const ImageOptions& options,
                                  const Display& display, bool forAnimation, const Location& file,
                                  Diagnostics& diagnostics) {
  Conversion result{.dotForDot = true};
  ImageOptions settled = options;
  if (settled.ink == Ink::automatic) settled.ink = guessInk(clip.frames.front());
  for (size_t i = 0; i < (forAnimation ? clip.frames.size() : 1); ++i) {
    const ImageSource source{file, std::make_shared<const Image>(clip.frames[i]), settled};
    const auto picture = convert(source, display.cellHeight, diagnostics);
    if (!picture) return std::nullopt;
    result.frames.push_back(*picture);
    result.ms.push_back(i < clip.ms.size() ? clip.ms[i] : 0);
  }
  result.decision = fmt::format("dot for dot: --cells {} --ink {}", toString(result.frames[0].size),
                                settled.ink == Ink::light ? "light" : "dark");
  return result;
}

}  // namespace glyphc::picture
