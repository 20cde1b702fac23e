#include "picture/scale/placement.h"

namespace glyphc::picture {
namespace {

// Whether a dot under the threshold is the crest of a line that crosses the direction (dx, dy).
bool isThinLine(const Plane& ink, int x, int y, int dx, int dy, const Halftone& halftone) {
  const int here = ink.at(x, y);
  const int before = ink.at(x - dx, y - dy);
  const int after = ink.at(x + dx, y + dy);
  if (here < *halftone.faintestLine || here <= before || here < after) return false;
  if (here < 2 * std::min(before, after)) return false;
  // The rim of a solid shape is no line, though it may bulge like one.
  for (const int side : {-1, 1}) {
    const int nextX = x + side * dy;
    const int nextY = y + side * dx;
    const int next = ink.at(nextX, nextY);
    const bool ends = ink.at(x - side * dy, y - side * dx) < *halftone.faintestLine;
    if (ends && next > 2 * here) return false;
  }
  return true;
}

// Whether a dot over the threshold is a slit between two solid parts.
bool isThinSlit(const Plane& ink, int x, int y, int dx, int dy) {
  constexpr int depth = 64;
  const int here = ink.at(x, y);
  return std::min(ink.at(x - dx, y - dy), ink.at(x + dx, y + dy)) >= here + depth;
}

bool isLit(const Plane& ink, int x, int y, const Halftone& halftone) {
  constexpr std::array<int, 16> bayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  const int here = ink.at(x, y);
  if (halftone.dither == Dither::ordered) {
    const int level = bayer[y % 4 * 4 + x % 4] * 16 + 8 + halftone.threshold - halfTone;
    return here >= std::clamp(level, 1, fullTone);
  }
  if (!halftone.faintestLine) return here >= halftone.threshold;
  if (here >= halftone.threshold) {
    return !isThinSlit(ink, x, y, 1, 0) && !isThinSlit(ink, x, y, 0, 1);
  }
  return isThinLine(ink, x, y, 1, 0, halftone) || isThinLine(ink, x, y, 0, 1, halftone);
}

// Floyd-Steinberg. One changed dot would stir all that follow, so in a clip a dot stays as it was
// in `picture` until its own ink moves away from `settled`, the ink that it was decided on.
void diffuse(const Plane& ink, int threshold, std::vector<int>& settled, Picture& picture) {
  const int width = std::min(ink.width, picture.width());
  std::vector<int> errors(width + 2);
  for (int y = 0; y < std::min(ink.height, picture.height()); ++y) {
    std::vector<int> below(width + 2);
    for (int x = 0; x < width; ++x) {
      const int here = ink.at(x, y);
      const bool pure = here == 0 || here == fullTone;
      const int wanted = pure ? here : here + halfTone - threshold + errors[x + 1] / 16;
      int& before = settled[y * ink.width + x];
      if (std::abs(here - before) > noiseTone) {
        before = here;
        picture.setDot(x, y, wanted >= halfTone);
      }
      const int error =
          std::clamp(wanted - (picture.dot(x, y) ? fullTone : 0), -halfTone, halfTone);
      errors[x + 2] += 7 * error;
      below[x] += 3 * error;
      below[x + 1] += 5 * error;
      below[x + 2] += error;
    }
    errors = std::move(below);
  }
}

}  // namespace

Halftone halftoneOf(const ImageOptions& options) {
  Halftone halftone;
  if (options.threshold) halftone.threshold = toneOf(*options.threshold);
  // Dithering makes every cell different, and there are only eight slots.
  if (options.dither != Dither::automatic) halftone.dither = options.dither;
  return halftone;
}

std::vector<Picture> lightDots(const std::vector<Plane>& frames, const Halftone& halftone,
                               Size size, int cellHeight) {
  std::vector<Picture> pictures;
  Picture picture = Picture::blank(size, cellHeight);
  std::vector<int> settled(frames[0].values.size(), -fullTone);
  const int width = std::min(frames[0].width, picture.width());
  const int height = std::min(frames[0].height, picture.height());
  for (const Plane& ink : frames) {
    if (halftone.dither == Dither::diffuse) {
      diffuse(ink, halftone.threshold, settled, picture);
    } else {
      std::ranges::fill(picture.cells, Pattern{});
      for (int y = 0; y < height; ++y) {
        const uint8_t* row = &ink.values[static_cast<size_t>(y) * ink.width];
        Pattern* cells = &picture.cell(0, y / cellHeight);
        for (int x = 0; x < width; ++x) {
          const bool lit = row[x] == fullTone || (row[x] > 0 && isLit(ink, x, y, halftone));
          cells[x / cellWidth][y % cellHeight] |= (lit ? 0x10 : 0) >> x % cellWidth;
        }
      }
    }
    pictures.push_back(picture);
  }
  return pictures;
}

}  // namespace glyphc::picture
