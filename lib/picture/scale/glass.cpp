#include "picture/scale/placement.h"

namespace glyphc::picture {
namespace {

Axis glassAxis(double dotPitch, double cellPitch, int measuredFor, int perCell, int cells) {
  return {0, dotPitch, std::max(0.0, cellPitch - measuredFor * dotPitch), perCell, cells * perCell};
}

// Calls `add(pixel, share)` for the pixels under one dot.
template <class Add>
void forPixelsBetween(double from, double to, int length, Add add) {
  const double perPixel = 1 / (to - from);
  for (int at = static_cast<int>(std::clamp<double>(from, 0, length)); at < to && at < length;
       ++at) {
    add(at, static_cast<float>((std::min(to, at + 1.0) - std::max<double>(from, at)) * perPixel));
  }
}

}  // namespace

Grid glassGrid(const Display& display, Size size) {
  const Look& look = display.look;
  return {glassAxis(look.dotPitch.x, look.cellPitch.x, cellWidth, cellWidth, size.columns),
          glassAxis(look.dotPitch.y, look.cellPitch.y, shortCell, display.cellHeight, size.rows)};
}

double glassLength(const Axis& axis) { return axis.cells() * axis.cellPitch() - axis.gap; }

std::vector<double> dotEdges(const Axis& glass) {
  std::vector<double> edges{0};
  for (int dot = 1; dot < glass.dots; ++dot) {
    edges.push_back((glass.centre(dot - 1) + glass.centre(dot)) / 2);
  }
  edges.push_back(glassLength(glass));
  return edges;
}

Plane resample(const Plane& source, const std::vector<double>& columnEdges,
               const std::vector<double>& rowEdges) {
  const int width = static_cast<int>(columnEdges.size()) - 1;
  const int height = static_cast<int>(rowEdges.size()) - 1;
  // Column by column, so that the second pass, too, runs along whole lines.
  std::vector<float> columns(static_cast<size_t>(source.width) * height);
  std::vector<float> line(source.width);
  for (int y = 0; y < height; ++y) {
    std::ranges::fill(line, 0.0F);
    forPixelsBetween(rowEdges[y], rowEdges[y + 1], source.height, [&](size_t at, float share) {
      std::transform(line.begin(), line.end(), &source.values[at * source.width], line.begin(),
                     [share](float sum, uint8_t value) { return sum + share * value; });
    });
    for (size_t x = 0; x < line.size(); ++x) columns[x * height + y] = line[x];
  }
  Plane dots{width, height, std::vector<uint8_t>(static_cast<size_t>(width) * height)};
  for (int x = 0; x < width; ++x) {
    line.assign(height, 0.5F);  // to round
    forPixelsBetween(columnEdges[x], columnEdges[x + 1], source.width, [&](size_t at, float share) {
      std::transform(line.begin(), line.end(), &columns[at * height], line.begin(),
                     [share](float sum, float value) { return sum + share * value; });
    });
    for (int y = 0; y < height; ++y) dots.values[y * width + x] = static_cast<uint8_t>(line[y]);
  }
  return dots;
}

}  // namespace glyphc::picture
