// Finds what frames a picture, and the rectangles in it that could be a display's glass.
#include "picture/colour/colour.h"
#include "picture/detect/detect.h"

namespace glyphc::picture {
namespace {

constexpr int bezelTone = 32;      // more than the ringing of a JPEG
constexpr int smallestPanel = 20;  // pixels; anything smaller is a drawing of a box

double shareOf(const View& view, const Pixel& colour) {
  const int step = 1 + std::min(view.width, view.height) / 128;
  int same = 0;
  int all = 0;
  for (int y = 0; y < view.height; y += step) {
    for (int x = y / step % step; x < view.width; x += step, ++all) {
      if (difference(view.at(x, y), colour) <= noiseTone) ++same;
    }
  }
  return static_cast<double>(same) / all;
}

// Steps inside soft edges and rounded corners, to the first box with one opaque colour all round.
template <class Accept>
std::optional<Box> plainInside(const View& view, Box box, Accept accept) {
  for (int inset = 0; inset <= std::min({box.width / 10, box.height / 10, 40}); ++inset) {
    const Box inner{box.x + inset, box.y + inset, box.width - 2 * inset, box.height - 2 * inset};
    const View part(view, inner);
    const auto paper = borderColour(part);
    if (!paper || paper->alpha < halfTone) continue;
    const Pixel corner = farthestFrom(
        *paper, {part.at(0, 0), part.at(part.width - 1, 0), part.at(0, part.height - 1),
                 part.at(part.width - 1, part.height - 1)});
    if (difference(corner, *paper) <= noiseTone && accept(part, *paper)) return inner;
  }
  return std::nullopt;
}

// The box around a region, and how much of it the region's rows span.
struct Extent {
  Box box;
  double filled = 0;
};

// Largest first.
std::vector<Extent> extentsOf(const Image& image) {
  constexpr int glassContrast = 24;  // more than that of unlit dots
  const std::vector<int> regions = segment(withSharpEdges(image, 2), glassContrast, 3);
  std::map<int, std::map<int, std::pair<int, int>>> spans;  // of each region, in each row
  for (int at = 0; at < std::ssize(regions); ++at) {
    const int x = at % image.width;
    const bool isEnd = x == 0 || x + 1 == image.width || regions[at - 1] != regions[at] ||
                       regions[at + 1] != regions[at];
    if (isEnd && regions[at] != 0)
      spans[regions[at]].try_emplace(at / image.width, x, x).first->second.second = x + 1;
  }
  std::vector<std::pair<double, Extent>> extents;
  for (const auto& [region, rows] : spans) {
    int left = image.width;
    int right = 0;
    int area = 0;
    for (const auto& [y, span] : rows) {
      left = std::min(left, span.first);
      right = std::max(right, span.second);
      area += span.second - span.first;
    }
    const Box box{left, rows.begin()->first, right - left, static_cast<int>(rows.size())};
    extents.emplace_back(-box.width * box.height,
                         Extent{box, 1.0 * area / (box.width * box.height)});
  }
  return cheapestFirst(extents);
}

// Wide, with a dark bezel above and below, and with marks of the size of letters in it.
bool isLikeAModule(Box box, const std::vector<Extent>& all, const Image& image) {
  constexpr int darkTone = 100;
  const auto isDark = [&](int y) {
    return y >= 0 && y < image.height && luma(image.at(box.x + box.width / 2, y)) <= darkTone;
  };
  const auto isLetter = [&](const Box& mark) {
    return mark.x > box.x && mark.x + mark.width < box.x + box.width && mark.y > box.y &&
           mark.y + mark.height < box.y + box.height && mark.height * 12 > box.height &&
           mark.height * 3 < box.height * 2;
  };
  return box.width >= 1.8 * box.height && isDark(box.y - 2) && isDark(box.y + box.height + 1) &&
         std::ranges::count_if(all, isLetter, &Extent::box) >= 4;
}

}  // namespace

std::vector<Pane> findPanes(const View& view) {
  constexpr size_t mostFound = 6;
  // Two pixels a side even out a dither.
  const int side = std::max({2, view.width / 320, view.height / 240});
  const Image small = reducedBy(view, side);
  const std::vector<Extent> extents = extentsOf(small);
  // A box loses its outermost squares, which are blends, except at the picture's own edge.
  const auto start = [&](int at) { return at == 0 ? 0 : (at + 1) * side; };
  const auto end = [&](int at, int whole) { return at * side >= whole ? whole : (at - 1) * side; };
  std::vector<Pane> panes;
  for (const auto& [box, filled] : extents) {
    // A rectangle that is tilted by a few degrees fills less of its box.
    if (filled < 0.7 || box.width < box.height || box.height * side < smallestPanel) continue;
    const Box inner{start(box.x), start(box.y), end(box.x + box.width, view.width) - start(box.x),
                    end(box.y + box.height, view.height) - start(box.y)};
    if (inner.empty() || panes.size() == mostFound) continue;
    panes.push_back({inner,
                     plainInside(view, inner, [](const View&, const Pixel&) { return true; }),
                     isLikeAModule(box, extents, small)});
  }
  return panes;
}

std::optional<Box> findPanel(const Views& views) {
  const View& view = views[0];
  const auto outside = borderColour(view);
  if (!outside) return std::nullopt;
  const Box box = boxOfOtherColours({view}, *outside, bezelTone);
  if (std::min(box.width, box.height) < smallestPanel || box == view.bounds()) return std::nullopt;
  // A bezel stands still; a moving box is part of the picture.
  for (const View& other : someOf(views)) {
    if (views.size() > 1 && boxOfOtherColours({other}, *outside, bezelTone) != box)
      return std::nullopt;
  }
  bool isOutside = false;
  const auto inner = plainInside(view, box, [&](const View& unframed, const Pixel& paper) {
    isOutside = difference(paper, *outside) <= noiseTone;
    const double share = shareOf(unframed, paper);
    return isOutside || (share < 0.995 && (share > 0.5 || shareOf(unframed, *outside) < 0.01));
  });
  if (inner && !isOutside) return inner;
  // A mount whose colour the picture does not use.
  const View inside(view, box);
  const bool mounted = shareOf(inside, *outside) == 0 && shareOf(inside, inside.at(0, 0)) < 0.995;
  return mounted ? std::optional(box) : std::nullopt;
}

}  // namespace glyphc::picture
