// Paints known dots as images, the way that simulators and paint programs do.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>

#include "builtin/rom_table.h"
#include "model/display.h"
#include "model/image.h"
#include "picture/convert.h"
#include "read/project/image_keys.h"
#include "read/project/project_file.h"
#include "support/catch.h"

namespace glyphc::test {

constexpr Pixel black{0, 0, 0, 255};
constexpr Pixel white{255, 255, 255, 255};

inline std::string typedAsFlags(const std::string& advice) {
  return asFlags(advice, read::glyphKeys());
}

inline std::string flagsOf(const picture::Conversion& result) {
  return typedAsFlags(describe(result.decision));
}

inline std::string firstWarningOf(const picture::Conversion& result) {
  return typedAsFlags(result.warnings.at(0).message);
}

inline Pixel mix(Pixel a, Pixel b, double share) {
  const auto channel = [&](int from, int to) {
    return static_cast<uint8_t>(std::lround(from + (to - from) * share));
  };
  return {channel(a.red, b.red), channel(a.green, b.green), channel(a.blue, b.blue), 255};
}

inline Image canvas(int width, int height, Pixel colour) {
  return {width, height, std::vector<Pixel>(static_cast<size_t>(width) * height, colour)};
}

// With `smooth`, partly covered pixels are blended; without, the edges are rounded.
inline void paint(Image& image, Point from, Point size, Pixel colour, bool smooth = false) {
  Point to{from.x + size.x, from.y + size.y};
  if (!smooth) {
    from = {std::round(from.x), std::round(from.y)};
    to = {std::round(to.x), std::round(to.y)};
  }
  const auto covered = [](int at, double a, double b) {
    return std::min(at + 1.0, b) - std::max(at + 0.0, a);
  };
  for (int y = static_cast<int>(from.y); y < to.y && y < image.height; ++y) {
    for (int x = static_cast<int>(from.x); x < to.x && x < image.width; ++x) {
      Pixel& pixel = image.pixels[y * image.width + x];
      pixel = mix(pixel, colour, covered(x, from.x, to.x) * covered(y, from.y, to.y));
    }
  }
}

inline Picture randomDots(std::mt19937& random, Size size, int cellHeight, unsigned percentLit,
                          unsigned percentBlankCells = 0) {
  Picture picture = Picture::blank(size, cellHeight);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) picture.setDot(x, y, random() % 100 < percentLit);
  }
  for (Pattern& cell : picture.cells) {
    if (random() % 100 < percentBlankCells) cell = {};
  }
  return picture;
}

struct Style {
  Point pitch{1, 1};
  Point line;  // between dots
  Point gap;   // between cells
  int margin = 0;
  Pixel lit = black;
  Pixel paper = white;
  double unlit = 0;  // of the way from the paper to the ink
  bool smooth = false;
};

inline Image drawDots(const Picture& picture, const Style& style) {
  const auto place = [&](int x, int y) {
    const int column = x / cellWidth;
    const int row = y / picture.cellHeight;
    return Point{style.margin + x * style.pitch.x + column * style.gap.x,
                 style.margin + y * style.pitch.y + row * style.gap.y};
  };
  const Point last = place(picture.width() - 1, picture.height() - 1);
  Image image = canvas(std::lround(last.x + style.pitch.x) + style.margin,
                       std::lround(last.y + style.pitch.y) + style.margin, style.paper);
  const Point dot{style.pitch.x - style.line.x, style.pitch.y - style.line.y};
  const Pixel unlit = mix(style.paper, style.lit, style.unlit);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      paint(image, place(x, y), dot, picture.dot(x, y) ? style.lit : unlit, style.smooth);
    }
  }
  return image;
}

inline Style moduleStyle(const Look& look, double pixelsPerDot) {
  const double scale = pixelsPerDot / look.dotPitch.x;
  const auto pixel = [](uint32_t rgb) {
    return Pixel{static_cast<uint8_t>(rgb >> 16U), static_cast<uint8_t>(rgb >> 8U),
                 static_cast<uint8_t>(rgb), 255};
  };
  const Millimetres pitch = look.dotPitch;
  return {
      .pitch = {pitch.x * scale, pitch.y * scale},
      .line = {(pitch.x - look.dot.x) * scale, (pitch.y - look.dot.y) * scale},
      .gap = {(look.cellPitch.x - 5 * pitch.x) * scale, (look.cellPitch.y - 8 * pitch.y) * scale},
      .margin = 8,
      .lit = pixel(look.lit),
      .paper = pixel(look.background)};
}

// From flags as a user types them: "--cells 3x2 --ink dark". Words before the first are ignored.
inline ImageOptions optionsFrom(const std::string& flags) {
  ImageOptions options;
  for (const read::ImageKey& key : read::imageKeys()) {
    const size_t at = flags.find("--" + key.name + " ");
    if (at == std::string::npos) continue;
    const size_t value = at + key.name.size() + 3;
    REQUIRE(!key.apply(flags.substr(value, flags.find(' ', value) - value), options));
  }
  return options;
}

inline picture::Conversion converted(const Clip& clip, const std::string& flags = {},
                                     int cellHeight = shortCell) {
  Diagnostics diagnostics;
  const auto result = picture::convert(
      clip, optionsFrom(flags),
      {{.size = {20, 4}, .cellHeight = cellHeight}, builtin::builtInRom("jp").get()}, true, {},
      diagnostics);
  REQUIRE(result);
  return *result;
}

inline picture::Conversion converted(const Image& image, const std::string& flags = {},
                                     int cellHeight = shortCell) {
  return converted(Clip{{image}}, flags, cellHeight);
}

}  // namespace glyphc::test
