// Works out the ink of each dot under a picture that has been placed on the glass.
#include "picture/scale/scale.h"

namespace glyphc::picture {
namespace {

// Averages the rows between each two edges, and adds `bias`. The result has a row for each column
// of the source, so that the second pass, too, runs along whole lines.
template <class Value>
std::vector<float> meanRows(const std::vector<Value>& source, size_t width,
                            const std::vector<double>& edges, float bias) {
  const int height = static_cast<int>(source.size() / width);
  std::vector<float> turned(width * (edges.size() - 1));
  std::vector<float> line;
  for (size_t i = 0; i + 1 < edges.size(); ++i) {
    const double from = edges[i];
    const double to = edges[i + 1];
    line.assign(width, bias);
    for (int y = static_cast<int>(std::clamp<double>(from, 0, height)); y < to && y < height; ++y) {
      const auto share = static_cast<float>((std::min(to, y + 1.0) - std::max<double>(from, y)) *
                                            (1 / (to - from)));
      std::transform(line.begin(), line.end(), &source[y * width], line.begin(),
                     [share](float sum, Value value) { return sum + share * value; });
    }
    for (size_t x = 0; x < width; ++x) turned[x * (edges.size() - 1) + i] = line[x];
  }
  return turned;
}

std::vector<uint8_t> flipped(Plane plane, bool across) {
  if (!across) std::ranges::reverse(plane.values);
  for (int y = 0; y < plane.height; ++y) std::reverse(plane.row(y), plane.row(y + 1));
  return plane.values;
}

bool isOwnMirrorImage(const Plane& dots, bool across) {
  const std::vector<uint8_t> other = flipped(dots, across);
  int ink = 0;
  int apart = 0;
  for (size_t i = 0; i < other.size(); ++i) {
    if (std::abs(dots.values[i] - other[i]) > fullTone / 3) return false;
    ink += dots.values[i];
    apart += std::abs(dots.values[i] - other[i]);
  }
  return apart * 12 <= ink;
}

}  // namespace

Plane resample(const Plane& source, const std::vector<double>& columnEdges,
               const std::vector<double>& rowEdges) {
  Plane dots{static_cast<int>(columnEdges.size()) - 1, static_cast<int>(rowEdges.size()) - 1};
  const std::vector<float> columns = meanRows(source.values, source.width, rowEdges, 0);
  std::ranges::copy(meanRows(columns, dots.height, columnEdges, 0.5F),
                    dots.values.begin());  // rounds
  return dots;
}

std::vector<double> Span::dotEdges() const {
  std::vector<double> edges(glass.dots + 1);
  for (int dot = 1; dot < glass.dots; ++dot)
    edges[dot] = (glass.centre(dot - 1) + glass.centre(dot)) / 2;
  edges.back() = glass.length();
  return edges;
}

std::vector<double> Span::pixelEdges() const {
  size_t next = 1;
  return mapped(dotEdges(), [&](double edge) {
    while (next + 1 < pins.size() && pins[next].mm < edge) ++next;
    const Pin& from = pins[next - 1];
    return from.pixel +
           (edge - from.mm) * (pins[next].pixel - from.pixel) / (pins[next].mm - from.mm);
  });
}

Plane Placement::inkOfDots(const Plane& picture) const {
  Plane dots = resample(picture, x.pixelEdges(), y.pixelEdges());
  for (const bool across : {true, false}) {
    if (!(across ? x : y).isSymmetric) continue;
    std::ranges::transform(dots.values, flipped(dots, across), dots.values.begin(),
                           [](int one, int other) { return (one + other + 1) / 2; });
  }
  return dots;
}

void Placement::findSymmetry(const Plane& picture) {
  const Plane dots = inkOfDots(picture);
  x.isSymmetric = isOwnMirrorImage(dots, true);
  y.isSymmetric = isOwnMirrorImage(dots, false);
}

std::vector<Picture> Placement::light(const Planes& dots, const Halftone& halftone) const {
  std::vector<Picture> pictures =
      lightDots(dots, halftone, {x.glass.cells(), y.glass.cells()}, y.glass.perCell);
  if (!x.isSymmetric && !y.isSymmetric) return pictures;
  // A tie goes to the first of two dots, so the first half has the outer one.
  const auto model = [](const Span& span, int dot) {
    return span.isSymmetric ? std::min(dot, span.glass.dots - 1 - dot) : dot;
  };
  for (Picture& picture : pictures) {
    for (int row = 0; row < y.glass.dots; ++row) {
      for (int column = 0; column < x.glass.dots; ++column)
        picture.setDot(column, row, picture.dot(model(x, column), model(y, row)));
    }
  }
  return pictures;
}

}  // namespace glyphc::picture
