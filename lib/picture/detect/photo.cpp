#include <cmath>

#include "picture/detect/display.h"

namespace glyphc::picture {
namespace {

constexpr int glassWidth = 720;  // pixels once straightened: six to a dot on twenty columns

using Corners = std::array<Point, 4>;  // clockwise from the top left

// Neighbouring places of one row.
struct Strip {
  int y = 0;
  int left = 0;
  int right = 0;  // the last
};

struct Patch {
  std::vector<Strip> strips;
  size_t area = 0;
};

// Empties the patch of set values around a place, and returns it.
Patch takePatch(Plane& mask, int startX, int startY) {
  Patch patch;
  const auto takeStrip = [&](int x, int y) {
    Strip strip{y, x, x};
    while (mask.at(strip.left - 1, y) != 0) --strip.left;
    while (mask.at(strip.right + 1, y) != 0) ++strip.right;
    const int length = strip.right - strip.left + 1;
    std::fill_n(mask.values.begin() + y * mask.width + strip.left, length, 0);
    patch.strips.push_back(strip);
    patch.area += length;
    return strip.right;
  };
  takeStrip(startX, startY);
  for (size_t i = 0; i < patch.strips.size(); ++i) {
    const Strip strip = patch.strips[i];
    for (const int y : {strip.y - 1, strip.y + 1}) {
      for (int x = strip.left; x <= strip.right; ++x) {
        if (mask.at(x, y) != 0) x = takeStrip(x, y);
      }
    }
  }
  return patch;
}

Plane brightMask(const View& view, int step) {
  Plane mask{view.width() / step, view.height() / step};
  mask.values.resize(static_cast<size_t>(mask.width) * mask.height);
  uint8_t* out = mask.values.data();
  for (int y = 0, width = mask.width; y < mask.height; ++y) {
    const Pixel* row = view.row(y * step);
    for (int x = 0; x < width; ++x) *out++ = luma(row[x * step]);
  }
  Histogram tones{};
  for (const uint8_t tone : mask.values) ++tones[tone];
  const int split = splitTones(tones);
  for (uint8_t& value : mask.values) value = value >= split ? 1 : 0;
  return mask;
}

double distanceBetween(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

std::optional<Corners> brightQuadrangle(const View& view) {
  const int step = 1 + std::max(view.width(), view.height()) / 600;
  Plane mask = brightMask(view, step);
  Patch largest;
  for (int y = 0; y < mask.height; ++y) {
    for (int x = 0; x < mask.width; ++x) {
      if (mask.at(x, y) == 0) continue;
      Patch patch = takePatch(mask, x, y);
      if (patch.area > largest.area) largest = std::move(patch);
    }
  }
  if (largest.area * 25 <= mask.values.size()) return std::nullopt;
  const auto farthest = [&](int dx, int dy) {
    const auto end = [&](const Strip& strip) { return dx < 0 ? strip.left : strip.right; };
    const Strip strip = std::ranges::max(
        largest.strips, {}, [&](const Strip& each) { return end(each) * dx + each.y * dy; });
    return Point{1.0 * step * end(strip), 1.0 * step * strip.y};
  };
  const Corners c{farthest(-1, -1), farthest(1, -1), farthest(1, 1), farthest(-1, 1)};
  const double width = distanceBetween(c[0], c[1]);
  const double height = distanceBetween(c[0], c[3]);
  const double filled = 1.0 * largest.area * step * step / std::max(1.0, width * height);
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

std::optional<PhotographedDots> findPhotographedDots(const View& view, int cellHeight) {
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
  return PhotographedDots{*grid, contrast > 0 ? Ink::light : Ink::dark, inkPlane(View(dots), {})};
}

}  // namespace glyphc::picture
