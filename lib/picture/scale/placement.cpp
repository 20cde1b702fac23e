#include "picture/scale/placement.h"

namespace glyphc::picture {

std::vector<double> pixelEdges(const Span& span, const Axis& glass) {
  std::vector<double> edges = dotEdges(glass);
  size_t next = 1;
  for (double& edge : edges) {
    while (next + 1 < span.pins.size() && span.pins[next].mm < edge) ++next;
    const Pin& from = span.pins[next - 1];
    const Pin& to = span.pins[next];
    edge = from.pixel + (edge - from.mm) * (to.pixel - from.pixel) / (to.mm - from.mm);
  }
  return edges;
}

namespace {

Plane flipped(Plane plane, bool across) {
  if (!across) std::ranges::reverse(plane.values);
  for (auto row = plane.values.begin(); row != plane.values.end(); row += plane.width) {
    std::reverse(row, row + plane.width);
  }
  return plane;
}

bool isOwnMirrorImage(const Plane& dots, bool across) {
  const Plane other = flipped(dots, across);
  int ink = 0;
  int apart = 0;
  for (size_t i = 0; i < dots.values.size(); ++i) {
    const int here = std::abs(dots.values[i] - other.values[i]);
    if (here > fullTone / 3) return false;
    ink += dots.values[i];
    apart += here;
  }
  return apart * 12 <= ink;
}

}  // namespace

Placement centred(const Plane& picture, const Grid& glass, bool stretch) {
  const double pixelsPerMm =
      std::max(picture.width / glassLength(glass.x), picture.height / glassLength(glass.y));
  const auto span = [&](const Axis& axis, double pixels) {
    const double room = glassLength(axis);
    const double length = stretch ? room : pixels / pixelsPerMm;
    return Span{{{0, (room - length) / 2}, {pixels, (room + length) / 2}}};
  };
  return {glass, span(glass.x, picture.width), span(glass.y, picture.height)};
}

Plane inkOfDots(const Plane& picture, const Placement& placement) {
  Plane dots = resample(picture, pixelEdges(placement.x, placement.glass.x),
                        pixelEdges(placement.y, placement.glass.y));
  for (const bool across : {true, false}) {
    if (!(across ? placement.x : placement.y).isSymmetric) continue;
    std::ranges::transform(dots.values, flipped(dots, across).values, dots.values.begin(),
                           [](int one, int other) { return (one + other + 1) / 2; });
  }
  return dots;
}

void findSymmetry(const Plane& picture, Placement& placement) {
  const Plane dots = inkOfDots(picture, placement);
  placement.x.isSymmetric = isOwnMirrorImage(dots, true);
  placement.y.isSymmetric = isOwnMirrorImage(dots, false);
}

std::vector<Picture> lightPlacedDots(const std::vector<Plane>& dots, const Halftone& halftone,
                                     const Placement& placement) {
  std::vector<Picture> pictures =
      lightDots(dots, halftone, placement.glass.size(), placement.glass.y.perCell);
  if (!placement.x.isSymmetric && !placement.y.isSymmetric) return pictures;
  // A tie goes to the first of two dots, so the first half has the outer one.
  for (Picture& picture : pictures) {
    const int right = picture.width() - 1;
    const int bottom = picture.height() - 1;
    for (int y = 0; y <= bottom; ++y) {
      const int fromY = placement.y.isSymmetric ? std::min(y, bottom - y) : y;
      for (int x = 0; x <= right; ++x) {
        const int fromX = placement.x.isSymmetric ? std::min(x, right - x) : x;
        picture.setDot(x, y, picture.dot(fromX, fromY));
      }
    }
  }
  return pictures;
}

}  // namespace glyphc::picture
