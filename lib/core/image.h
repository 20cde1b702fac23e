// Decoded pixels, and the choices for turning them into dots.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/picture.h"

namespace glyphc {

struct Pixel {
  uint8_t red = 0;
  uint8_t green = 0;
  uint8_t blue = 0;
  uint8_t alpha = 0;

  bool operator==(const Pixel&) const = default;
};

struct Image {
  int width = 0;
  int height = 0;
  std::vector<Pixel> pixels;  // row by row

  const Pixel& at(int x, int y) const { return pixels[static_cast<size_t>(y) * width + x]; }
};

enum class Ink { automatic, dark, light };

struct ImageOptions {
  std::optional<Size> cells;
  Ink ink = Ink::automatic;
};

}  // namespace glyphc
