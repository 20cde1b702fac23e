#include "picture/view.h"

namespace glyphc::picture {
namespace {

constexpr int bezelTone = 32;      // more than the ringing of a JPEG
constexpr int smallestPanel = 20;  // pixels; anything smaller is a drawing of a box

// The smallest box around everything that is not that colour.
Box boxAround(const View& view, const Pixel& colour) {
  const auto differs = [&](const Pixel& pixel) { return difference(pixel, colour) > bezelTone; };
  int left = view.width();
  int right = 0;
  int top = view.height();
  int bottom = 0;
  for (int y = 0; y < view.height(); ++y) {
    const Pixel* row = view.row(y);
    int first = 0;
    while (first < view.width() && (row[first] == colour || !differs(row[first]))) ++first;
    if (first == view.width()) continue;
    left = std::min(left, first);
    int last = view.width();
    while (last > right && (row[last - 1] == colour || !differs(row[last - 1]))) --last;
    right = std::max(right, last);
    top = std::min(top, y);
    bottom = y + 1;
  }
  return {left, top, right - left, bottom - top};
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

}  // namespace

View View::part(Box box) const {
  View view = *this;
  view.box_ = {box_.x + box.x, box_.y + box.y, box.width, box.height};
  return view;
}

Views viewsOf(const std::vector<Image>& images) { return Views(images.begin(), images.end()); }

Views partsOf(const Views& views, Box box) {
  Views parts;
  for (const View& view : views) parts.push_back(view.part(box));
  return parts;
}

Views someOf(const Views& views) {
  constexpr size_t enoughPixels = 1'000'000;
  const size_t pixels = static_cast<size_t>(views[0].width()) * views[0].height();
  const size_t count = std::min(views.size(), std::max<size_t>(4, enoughPixels / pixels));
  Views some;
  for (size_t i = 0; i < count; ++i) some.push_back(views[i * views.size() / count]);
  return some;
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
  const Box box = boxAround(view, *outside);
  const int side = std::min(box.width, box.height);
  if (side < smallestPanel || box == view.bounds()) return std::nullopt;
  // A bezel stands still; a moving box is part of the picture.
  for (const View& other : someOf(views)) {
    if (views.size() > 1 && boxAround(other, *outside) != box) return std::nullopt;
  }
  // Step inside soft edges and rounded corners.
  for (int inset = 0; inset <= std::min(side / 10, 40); ++inset) {
    const Box inner{box.x + inset, box.y + inset, box.width - 2 * inset, box.height - 2 * inset};
    const View panel = view.part(inner);
    const auto paper = borderColour(panel);
    if (!paper || paper->alpha < halfTone || !hasCorners(panel, *paper)) continue;
    if (difference(*paper, *outside) <= noiseTone) break;
    const double share = shareOf(panel, *paper);
    const bool thirdColour = shareOf(panel, *outside) < 0.01;
    if (share < 0.995 && (share > 0.5 || thirdColour)) return inner;
  }
  // A mount whose colour the picture does not use.
  const View inside = view.part(box);
  const bool mounted = shareOf(inside, *outside) == 0 && shareOf(inside, inside.at(0, 0)) < 0.995;
  return mounted ? std::optional(box) : std::nullopt;
}

}  // namespace glyphc::picture
