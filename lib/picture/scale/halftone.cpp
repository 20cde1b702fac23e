// Lights dots by their ink: by a threshold that spares thin lines, or with a dither.
#include "picture/scale/scale.h"

namespace glyphc::picture {
namespace {

// Whether a dot under the threshold is the crest of a line that crosses the direction (dx, dy).
bool isThinLine(const Plane& ink, int x, int y, int dx, int dy, int faintest) {
  const int here = ink.at(x, y);
  const int before = ink.at(x - dx, y - dy);
  const int after = ink.at(x + dx, y + dy);
  if (here < faintest || here <= before || here < after || here < 2 * std::min(before, after))
    return false;
  // The rim of a solid shape is no line, though it may bulge like one.
  const auto [less, more] = std::minmax({ink.at(x - dy, y - dx), ink.at(x + dy, y + dx)});
  return less >= faintest || more <= 2 * here;
}

bool isLit(const Plane& ink, int x, int y, const Halftone& halftone) {
  constexpr std::array<int, 16> bayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  constexpr int slitDepth = 64;
  const auto& [threshold, dither, faintest] = halftone;
  const int here = ink.at(x, y);
  if (dither == Dither::ordered)
    return here >= bayer[y % 4 * 4 + x % 4] * 16 + 8 + threshold - halfTone;
  if (!faintest) return here >= threshold;
  if (here < threshold)
    return isThinLine(ink, x, y, 1, 0, *faintest) || isThinLine(ink, x, y, 0, 1, *faintest);
  // A slit between two solid parts stays open.
  return std::min(ink.at(x - 1, y), ink.at(x + 1, y)) < here + slitDepth &&
         std::min(ink.at(x, y - 1), ink.at(x, y + 1)) < here + slitDepth;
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
      if (int& before = settled[y * ink.width + x]; std::abs(here - before) > noiseTone) {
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

std::vector<Picture> lightDots(const Planes& frames, const Halftone& halftone, Size size,
                               int cellHeight) {
  Picture picture = Picture::blank(size, cellHeight);
  std::vector<int> settled(frames[0].values.size(), -fullTone);
  return mapped(frames, [&](const Plane& ink) {
    if (halftone.dither == Dither::diffuse) {
      diffuse(ink, halftone.threshold, settled, picture);
      return picture;
    }
    std::ranges::fill(picture.cells, Pattern{});
    for (int y = 0, width = std::min(ink.width, picture.width());
         y < std::min(ink.height, picture.height()); ++y) {
      const uint8_t* row = ink.row(y);
      Pattern* cells = &picture.cell(0, y / cellHeight);
      for (int x = 0; x < width; ++x) {
        const bool lit = row[x] == fullTone || (row[x] > 0 && isLit(ink, x, y, halftone));
        cells[x / cellWidth][y % cellHeight] |= (lit ? 0x10 : 0) >> x % cellWidth;
      }
    }
    return picture;
  });
}

}  // namespace glyphc::picture
