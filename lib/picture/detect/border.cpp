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

// Finds patches of one colour among every few pixels.
class Patches {
 public:
  explicit Patches(const View& view)
      : view_(view),
        step_(1 + std::max(view.width() / 400, view.height() / 240)),
        width_((view.width() - 1) / step_ + 1),
        taken_(static_cast<size_t>(width_) * ((view.height() - 1) / step_ + 1)) {}

  std::vector<Box> boxes() {
    std::vector<Box> all;
    for (int place = 0; place < static_cast<int>(taken_.size()); ++place) {
      if (taken_[place] != 0) continue;
      const Box box = take(place);
      if (std::min(box.width, box.height) >= smallestPanel) all.push_back(box);
    }
    return all;
  }

 private:
  const Pixel& at(int place) const {
    return view_.at(place % width_ * step_, place / width_ * step_);
  }

  Box take(int first) {
    int left = width_;
    int right = 0;
    int last = first;
    const Pixel colour = at(first);
    const auto reach = [&](int place) {
      if (taken_[place] != 0 || difference(at(place), colour) > noiseTone) return;
      taken_[place] = 1;
      open_.push_back(place);
    };
    reach(first);
    while (!open_.empty()) {
      const int place = open_.back();
      open_.pop_back();
      const int x = place % width_;
      left = std::min(left, x);
      right = std::max(right, x);
      last = std::max(last, place);
      if (x > 0) reach(place - 1);
      if (x + 1 < width_) reach(place + 1);
      if (place >= width_) reach(place - width_);
      if (place + width_ < static_cast<int>(taken_.size())) reach(place + width_);
    }
    const int top = first / width_;
    return {left * step_, top * step_, (right - left) * step_ + 1,
            (last / width_ - top) * step_ + 1};
  }

  const View& view_;
  int step_;
  int width_;
  std::vector<uint8_t> taken_;
  std::vector<int> open_;
};

}  // namespace

std::vector<Box> findFlatAreas(const View& view) {
  constexpr size_t mostTried = 16;
  constexpr size_t mostFound = 5;
  std::vector<Box> boxes = Patches(view).boxes();
  std::ranges::stable_sort(boxes, {}, [](Box box) { return -box.width * box.height; });
  std::vector<Box> areas;
  for (size_t i = 0; i < std::min(boxes.size(), mostTried) && areas.size() < mostFound; ++i) {
    const Box box = boxes[i];
    const bool isBackground = box.x == 0 && box.y == 0 && box.width > view.width() * 0.99 &&
                              box.height > view.height() * 0.99;
    if (isBackground || box.width < box.height) continue;
    const auto inner = plainInside(view, box, [](const View&, const Pixel&) { return true; });
    if (inner) areas.push_back(*inner);
  }
  return areas;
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
