#include "picture/colour/colour.h"
#include "picture/detect/display.h"

namespace glyphc::picture {
namespace {

constexpr int bezelTone = 32;      // more than the ringing of a JPEG
constexpr int smallestPanel = 20;  // pixels; anything smaller is a drawing of a box

Box boxOfOtherColours(const View& view, const Pixel& colour) {
  return boxAround(
      view.width(), view.height(), [&](int y) { return view.row(y); },
      [&](const Pixel& pixel) { return pixel != colour && difference(pixel, colour) > bezelTone; });
}

double shareOf(const View& view, const Pixel& colour) {
  const int step = 1 + std::min(view.width(), view.height()) / 128;
  int same = 0;
  int all = 0;
  for (int y = 0; y < view.height(); y += step) {
    for (int x = y / step % step; x < view.width(); x += step, ++all) {
      if (difference(view.at(x, y), colour) <= noiseTone) ++same;
    }
  }
  return static_cast<double>(same) / all;
}

bool hasCorners(const View& view, const Pixel& colour) {
  for (const int y : {0, view.height() - 1}) {
    for (const int x : {0, view.width() - 1}) {
      if (difference(view.at(x, y), colour) > noiseTone) return false;
    }
  }
  return true;
}

// Steps inside soft edges and rounded corners, to the first box with one opaque colour all round.
template <class Accept>
std::optional<Box> plainInside(const View& view, Box box, Accept accept) {
  for (int inset = 0; inset <= std::min(std::min(box.width, box.height) / 10, 40); ++inset) {
    const Box inner{box.x + inset, box.y + inset, box.width - 2 * inset, box.height - 2 * inset};
    const View part = view.part(inner);
    const auto paper = borderColour(part);
    if (paper && paper->alpha >= halfTone && hasCorners(part, *paper) && accept(part, *paper))
      return inner;
  }
  return std::nullopt;
}

// The box around each region of a small copy of a picture, and how much of it the region spans.
struct Extent {
  Box box;
  double filled = 0;
};

std::vector<Extent> extentsOf(const Image& image) {
  constexpr int glassContrast = 24;  // more than that of unlit dots
  const std::vector<int> regions = segment(withSharpEdges(image, 2), glassContrast, 3);
  std::map<int, std::map<int, std::pair<int, int>>> spans;  // of each region, in each row
  for (int at = 0; at < std::ssize(regions); ++at) {
    const int x = at % image.width;
    if (x > 0 && x + 1 < image.width && regions[at - 1] == regions[at + 1] &&
        regions[at - 1] == regions[at])
      continue;
    spans[regions[at]].try_emplace(at / image.width, x, x).first->second.second = x + 1;
  }
  std::vector<Extent> extents;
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
    if (region != 0) extents.push_back({box, 1.0 * area / (box.width * box.height)});
  }
  std::ranges::stable_sort(extents, {},
                           [](const Extent& each) { return -each.box.width * each.box.height; });
  return extents;
}

// Wide, with a dark bezel above and below, and with marks of the size of letters in it.
bool isLikeAModule(Box box, const std::vector<Extent>& all, const Image& image) {
  constexpr int darkTone = 100;
  if (box.width < 1.8 * box.height || box.y < 2 || box.y + box.height + 2 > image.height)
    return false;
  const int middle = box.x + box.width / 2;
  if (luma(image.at(middle, box.y - 2)) > darkTone ||
      luma(image.at(middle, box.y + box.height + 1)) > darkTone)
    return false;
  return std::ranges::count_if(all, [&](const Extent& each) {
           const Box mark = each.box;
           return mark.x > box.x && mark.x + mark.width < box.x + box.width && mark.y > box.y &&
                  mark.y + mark.height < box.y + box.height && mark.height * 12 > box.height &&
                  mark.height * 3 < box.height * 2;
         }) >= 4;
}

}  // namespace

std::vector<Pane> findPanes(const View& view) {
  constexpr size_t mostFound = 6;
  // Two pixels a side even out a dither.
  const int side = std::max({2, view.width() / 320, view.height() / 240});
  const Image small = reducedBy(view, side);
  const std::vector<Extent> extents = extentsOf(small);
  std::vector<Pane> panes;
  for (const auto& [box, filled] : extents) {
    // A rectangle that is tilted by a few degrees fills less of its box.
    if (filled < 0.7 || box.width < box.height || box.height * side < smallestPanel) continue;
    const auto inside = [&](int start, int length, int whole) {
      const int first = start == 0 ? 0 : (start + 1) * side;
      return std::pair(
          first, ((start + length) * side >= whole ? whole : (start + length - 1) * side) - first);
    };
    const auto [x, width] = inside(box.x, box.width, view.width());
    const auto [y, height] = inside(box.y, box.height, view.height());
    if (height <= 0) continue;
    const Box inner{x, y, width, height};
    panes.push_back({inner,
                     plainInside(view, inner, [](const View&, const Pixel&) { return true; }),
                     isLikeAModule(box, extents, small)});
    if (panes.size() == mostFound) break;
  }
  return panes;
}

std::optional<Pixel> borderColour(const View& view) {
  std::vector<Pixel> border;
  for (int x = 0; x < view.width(); ++x) {
    border.push_back(view.at(x, 0));
    border.push_back(view.at(x, view.height() - 1));
  }
  for (int y = 0; y < view.height(); ++y) {
    border.push_back(view.at(0, y));
    border.push_back(view.at(view.width() - 1, y));
  }
  const auto middle = border.begin() + border.size() / 2;
  std::nth_element(border.begin(), middle, border.end(), [](const Pixel& a, const Pixel& b) {
    return luma(a) * a.alpha + a.alpha < luma(b) * b.alpha + b.alpha;
  });
  const size_t same = std::count_if(border.begin(), border.end(), [&](const Pixel& pixel) {
    return difference(pixel, *middle) <= noiseTone;
  });
  return same * 100 >= border.size() * 97 ? std::optional(*middle) : std::nullopt;
}

std::optional<Box> findPanel(const Views& views) {
  const View& view = views[0];
  const auto outside = borderColour(view);
  if (!outside) return std::nullopt;
  const Box box = boxOfOtherColours(view, *outside);
  const int side = std::min(box.width, box.height);
  if (side < smallestPanel || box == view.bounds()) return std::nullopt;
  // A bezel stands still; a moving box is part of the picture.
  for (const View& other : someOf(views)) {
    if (views.size() > 1 && boxOfOtherColours(other, *outside) != box) return std::nullopt;
  }
  bool isOutside = false;
  const auto inner = plainInside(view, box, [&](const View& unframed, const Pixel& paper) {
    isOutside = difference(paper, *outside) <= noiseTone;
    const double share = shareOf(unframed, paper);
    return isOutside || (share < 0.995 && (share > 0.5 || shareOf(unframed, *outside) < 0.01));
  });
  if (inner && !isOutside) return inner;
  // A mount whose colour the picture does not use.
  const View inside = view.part(box);
  const bool mounted = shareOf(inside, *outside) == 0 && shareOf(inside, inside.at(0, 0)) < 0.995;
  return mounted ? std::optional(box) : std::nullopt;
}

}  // namespace glyphc::picture
