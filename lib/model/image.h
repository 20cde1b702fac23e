// Decoded pixels, and the user's choices for turning them into dots and slots.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/picture.h"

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

// The whole frames of a picture file, all of one size. A still picture has one.
struct Clip {
  std::vector<Image> frames;
  std::vector<int> ms;    // for each frame; 0 where the file does not say
  int plays = 0;          // how often; 0 is for ever
  bool lacksEnd = false;  // the file has every frame, but not the byte that should follow
};

// What is lit. `parts` and `mark` go by regions of colour, and the others by tone.
enum class Ink { automatic, dark, light, parts, mark };

inline std::string nameOf(Ink ink) {
  return std::array{"auto", "dark", "light", "parts", "mark"}[static_cast<size_t>(ink)];
}
constexpr bool goesByRegions(Ink ink) { return ink == Ink::parts || ink == Ink::mark; }

// Whether the image already is a grid of dots, or a picture to be resized.
enum class Mode { automatic, dots, scale };

enum class Dither { automatic, none, ordered, diffuse };

// Whole pixels, from the top left.
struct Box {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  bool empty() const { return width <= 0 || height <= 0; }
  bool operator==(const Box&) const = default;
};

// A place or distance in pixels, which need not be whole.
struct Point {
  double x = 0;
  double y = 0;
};

// Counted from 1, both ends included.
struct Pick {
  int first = 1;
  int last = 1;
};

// Which ROM codes may stand in for a cell that gets no slot. `alike` allows bars, and codes that
// nearly have the cell's dots. It is what `automatic` means for a scaled picture.
enum class Palette { automatic, all, shapes, alike };

struct FitOptions {
  std::optional<int> slots;  // by default, all that a Screen manages
  bool exact = false;        // a picture that needs more is an error
  Palette palette = Palette::automatic;
};

// What is left unset is detected.
struct ImageOptions {
  std::optional<Size> cells;
  bool bestCells = false;  // choose the size that looks best for the fewest slots
  bool rankCells = false;  // say which sizes those are, without taking one
  bool stretch = false;    // fill the cells, whatever the picture's shape
  Ink ink = Ink::automatic;
  std::optional<Box> crop;
  std::optional<int> threshold;  // percent of the way from the background to the ink
  Dither dither = Dither::automatic;
  Mode mode = Mode::automatic;
  std::optional<Point> pitch;   // from one dot to the next
  std::optional<Point> gap;     // between cells, on top of the pitch
  std::optional<Point> origin;  // of the first dot, within the crop or tile
  std::optional<Size> tile;     // of a sprite sheet, in pixels
  std::optional<Size> sheet;    // the same as a number of tiles
  std::optional<Size> margin;   // before the first tile, in pixels
  std::optional<Size> spacing;  // between tiles
  std::optional<Pick> pick;     // of the tiles, or else of the frames
  FitOptions fit;
};

}  // namespace glyphc
