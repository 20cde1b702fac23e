#include "picture/photo.h"

#include <cmath>

#include "picture/lattice.h"

namespace glyphc::picture {
namespace {

constexpr int glassWidth = 720;  // pixels once straightened: six to a dot on twenty columns

using Corners = std::array<Point, 4>;  // clockwise from the top left

// Empties the patch of set values around `start`, and returns its places.
std::vector<int> takePatch(Plane& mask, int start) {
  std::vector<int> patch{start};
  mask.values[start] = 0;
  for (size_t i = 0; i < patch.size(); ++i) {
    const int x = patch[i] % mask.width;
    const int y = patch[i] / mask.width;
    for (const auto& [dx, dy] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      if (mask.at(x + dx, y + dy) == 0) continue;
      patch.push_back((y + dy) * mask.width + x + dx);
      mask.values[patch.back()] = 0;
    }
  }
  return patch;
}

Plane brightMask(const View& view, int step) {
  Plane mask{view.width() / step, view.height() / step};
  Histogram tones{};
  for (int y = 0; y < mask.height; ++y) {
    for (int x = 0; x < mask.width; ++x) {
      mask.values.push_back(luma(view.at(x * step, y * step)));
      ++tones[mask.values.back()];
    }
  }
  const int split = splitTones(tones);
  for (uint8_t& value : mask.values) value = value >= split ? 1 : 0;
  return mask;
}

double distanceBetween(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

std::optional<Corners> brightQuadrangle(const View& view) {
  const int step = 1 + std::max(view.width(), view.height()) / 600;
  Plane mask = brightMask(view, step);
  std::vector<int> largest;
  for (size_t at = 0; at < mask.values.size(); ++at) {
    if (mask.values[at] == 0) continue;
    std::vector<int> patch = takePatch(mask, at);
    if (patch.size() > largest.size()) largest = std::move(patch);
  }
  if (largest.size() * 25 <= mask.values.size()) return std::nullopt;
  const auto farthest = [&](int dx, int dy) {
    const auto reach = [&](int at) { return at % mask.width * dx + at / mask.width * dy; };
    const int at = *std::max_element(largest.begin(), largest.end(),
                                     [&](int a, int b) { return reach(a) < reach(b); });
    const int row = at / mask.width;
    return Point{1.0 * step * (at % mask.width), 1.0 * step * row};
  };
  const Corners c{farthest(-1, -1), farthest(1, -1), farthest(1, 1), farthest(-1, 1)};
  const double width = distanceBetween(c[0], c[1]);
  const double height = distanceBetween(c[0], c[3]);
  const double filled = 1.0 * largest.size() * step * step / std::max(1.0, width * height);
  const bool wide = width > 1.8 * height && width < 12 * height && width >= 100;
  return wide && filled > 0.7 && filled < 1.2 ? std::optional(c) : std::nullopt;
}

double lumaBetween(const View& view, Point at) {
  const int x = std::clamp(static_cast<int>(at.x), 0, view.width() - 2);
  const int y = std::clamp(static_cast<int>(at.y), 0, view.height() - 2);
  const auto along = [&](int row) {
    return std::lerp(1.0 * luma(view.at(x, row)), 1.0 * luma(view.at(x + 1, row)), at.x - x);
  };
  return std::clamp(std::lerp(along(y), along(y + 1), at.y - y), 0.0, 1.0 * fullTone);
}

// Undoes tilt and perspective, and leaves out the rim. Heckbert's square-to-quadrangle mapping.
Plane straightened(const View& view, const Corners& c) {
  const Point sum{c[0].x - c[1].x + c[2].x - c[3].x, c[0].y - c[1].y + c[2].y - c[3].y};
  const Point a{c[1].x - c[2].x, c[1].y - c[2].y};
  const Point b{c[3].x - c[2].x, c[3].y - c[2].y};
  const double area = a.x * b.y - a.y * b.x;
  if (std::abs(area) < 1) return {};
  const double g = (sum.x * b.y - sum.y * b.x) / area;
  const double h = (a.x * sum.y - a.y * sum.x) / area;
  if (std::abs(g) + std::abs(h) > 0.5) return {};
  const double height = glassWidth * distanceBetween(c[0], c[3]) / distanceBetween(c[0], c[1]);
  const int rim = static_cast<int>(height / 25);
  Plane flat{glassWidth - 2 * rim, static_cast<int>(height) - 2 * rim};
  for (int y = 0; y < flat.height; ++y) {
    for (int x = 0; x < flat.width; ++x) {
      const double u = 1.0 * (x + rim) / glassWidth;
      const double v = (y + rim) / height;
      const auto map = [&](double Point::*part) {
        return ((c[1].*part * (1 + g) - c[0].*part) * u + (c[3].*part * (1 + h) - c[0].*part) * v +
                c[0].*part) /
               (g * u + h * v + 1);
      };
      flat.values.push_back(std::lround(lumaBetween(view, {map(&Point::x), map(&Point::y)})));
    }
  }
  return flat;
}

// Each value less the median of its upright strip, which evens out a backlight at one side.
std::vector<int> againstBacklight(const Plane& flat) {
  constexpr int strip = 24;
  std::vector<int> relief(flat.values.size());
  for (int left = 0; left < flat.width; left += strip) {
    const int right = std::min(flat.width, left + strip);
    std::vector<int> tones;
    for (int y = 0; y < flat.height; ++y) {
      for (int x = left; x < right; ++x) tones.push_back(flat.at(x, y));
    }
    const auto median = tones.begin() + tones.size() / 2;
    std::nth_element(tones.begin(), median, tones.end());
    for (int y = 0; y < flat.height; ++y) {
      for (int x = left; x < right; ++x) relief[y * flat.width + x] = flat.at(x, y) - *median;
    }
  }
  return relief;
}

}  // namespace

std::optional<Glass> findGlass(const View& view, int cellHeight) {
  const auto corners = brightQuadrangle(view);
  const Plane flat = corners ? straightened(view, *corners) : Plane{};
  if (flat.values.empty()) return std::nullopt;
  const std::vector<int> relief = againstBacklight(flat);
  std::vector<int> sorted = relief;
  const size_t few = sorted.size() / 50;
  std::nth_element(sorted.begin(), sorted.begin() + few, sorted.end());
  const int darkest = sorted[few];
  std::nth_element(sorted.begin(), sorted.end() - few, sorted.end());
  const int lightest = *(sorted.end() - few);
  const int contrast = lightest > -darkest ? lightest : darkest;
  if (std::abs(contrast) < 2 * noiseTone) return std::nullopt;

  // Lit dots glow, so their edges are well over half way to the ink.
  Image marks{flat.width, flat.height};
  for (const int value : relief) {
    const double ink = std::clamp((1.0 * value / contrast - 0.45) / 0.4, 0.0, 1.0);
    marks.pixels.push_back({0, 0, 0, static_cast<uint8_t>(ink * fullTone)});
  }
  const auto grid = findBlurredCells(profilesOf({View(marks)}, Pixel{}), cellHeight);
  if (!grid) return std::nullopt;
  const Image dots = sampleDots(View(marks), *grid);
  return Glass{*grid, contrast > 0 ? Ink::light : Ink::dark, inkPlane(View(dots), {})};
}

}  // namespace glyphc::picture
