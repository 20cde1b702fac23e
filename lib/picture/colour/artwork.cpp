#include <cmath>

#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr double artworkDot = 5;  // pixels; enough to place an edge, and to find a thin line

Box contentOf(const Views& views) {
  const Pixel corner = views[0].at(0, 0);
  const Box whole = views[0].bounds();
  int left = whole.width;
  int top = whole.height;
  int right = 0;
  int bottom = 0;
  for (const View& view : views) {
    const Box box = boxAround(
        whole.width, whole.height, [&](int y) { return view.row(y); },
        [&](const Pixel& pixel) {
          return pixel != corner && difference(pixel, corner) > 2 * noiseTone;
        });
    if (box.empty()) continue;
    left = std::min(left, box.x);
    top = std::min(top, box.y);
    right = std::max(right, box.x + box.width);
    bottom = std::max(bottom, box.y + box.height);
  }
  return right == 0 ? whole : Box{left, top, right - left, bottom - top};
}

// The mean of a square of pixels, which may reach outside the view.
Pixel meanOfSquare(const View& view, int left, int top, int side) {
  std::array<int64_t, 4> sum{};
  const int step = 1 + side / 6;
  int count = 0;
  for (int y = top + step / 2; y < top + side; y += step) {
    const Pixel* row = view.row(std::clamp(y, 0, view.height() - 1));
    for (int x = left + step / 2; x < left + side; x += step, ++count) {
      const Pixel& pixel = row[std::clamp(x, 0, view.width() - 1)];
      sum[0] += pixel.red * pixel.alpha;
      sum[1] += pixel.green * pixel.alpha;
      sum[2] += pixel.blue * pixel.alpha;
      sum[3] += pixel.alpha;
    }
  }
  if (sum[3] == 0) return {};
  const auto mean = [&](int channel) { return static_cast<uint8_t>(sum[channel] / sum[3]); };
  return {mean(0), mean(1), mean(2), static_cast<uint8_t>(sum[3] / count)};
}

// How far a colour is from the nearest blend of two others.
int offBlend(const Pixel& pixel, const Pixel& one, const Pixel& other) {
  const int share = shareOfWay(pixel, one, other);
  Pixel blend = pixel;
  for (const auto channel : {&Pixel::red, &Pixel::green, &Pixel::blue}) {
    blend.*channel = one.*channel + (other.*channel - one.*channel) * share / fullTone;
  }
  return difference(pixel, blend);
}

bool isFlatAt(const Image& image, int x, int y) {
  if (x == 0 || y == 0 || x + 1 == image.width || y + 1 == image.height) return false;
  return std::ranges::all_of(
      std::array{image.at(x - 1, y), image.at(x + 1, y), image.at(x, y - 1), image.at(x, y + 1)},
      [&](const Pixel& beside) { return difference(beside, image.at(x, y)) <= noiseTone; });
}

// The paper and the ink. On transparency, both are the ink.
std::pair<Pixel, Pixel> mainColours(const std::vector<Artwork>& frames, const Pixel& paper) {
  std::vector<Pixel> opaque;
  for (const Artwork& frame : frames) {
    std::ranges::copy_if(frame.image.pixels, std::back_inserter(opaque),
                         [](const Pixel& pixel) { return pixel.alpha >= halfTone; });
  }
  if (opaque.empty()) return {};
  std::ranges::transform(opaque, opaque.begin(), solid);
  if (opaque.size() * 50 >= frames.size() * frames[0].image.pixels.size() * 49) {
    const auto offPaper = [&](const Pixel& each) { return difference(each, paper); };
    return {paper, std::ranges::max(opaque, {}, offPaper)};
  }
  std::ranges::stable_sort(opaque, {}, luma);
  return {opaque[opaque.size() / 2], opaque[opaque.size() / 2]};
}

}  // namespace

int shareOfWay(const Pixel& pixel, const Pixel& from, const Pixel& to) {
  int along = 0;
  int length = 1;
  for (const auto channel : {&Pixel::red, &Pixel::green, &Pixel::blue}) {
    along += (pixel.*channel - from.*channel) * (to.*channel - from.*channel);
    length += (to.*channel - from.*channel) * (to.*channel - from.*channel);
  }
  return (std::clamp(along, 0, length) * fullTone + length / 2) / length;
}

Image reducedBy(const View& view, int side) {
  Image image{(view.width() + side - 1) / side, (view.height() + side - 1) / side};
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      image.pixels.push_back(meanOfSquare(view, x * side, y * side, side));
    }
  }
  return image;
}

std::vector<Artwork> artworksOf(const Views& views, Point dots) {
  Box box = contentOf(views);
  const double dot = std::max(box.width / dots.x, box.height / dots.y);
  const int side = std::max(1, static_cast<int>(dot / artworkDot));
  // A rim of the background, where there is one, keeps it in the corners.
  const auto widen = [&](int& start, int& length, int whole) {
    const int end = std::min(whole, start + length + 2 * side);
    start = std::max(0, start - side);
    length = end - start;
  };
  widen(box.x, box.width, views[0].width());
  widen(box.y, box.height, views[0].height());
  std::vector<Artwork> frames;
  for (const View& view : views) frames.push_back({reducedBy(view.part(box), side), dot / side});
  return frames;
}

bool hasOneColour(const std::vector<Artwork>& frames, const InkModel& tone) {
  const auto [paper, ink] = mainColours(frames, solid(tone.paper));
  const int near = std::clamp(difference(paper, ink) / 6, 2 * noiseTone, strongTone);
  int inked = 0;
  int other = 0;
  for (const Artwork& frame : frames) {
    const Image& image = frame.image;
    for (int y = 0; y < image.height; ++y) {
      for (int x = 0; x < image.width; ++x) {
        const Pixel pixel = solid(image.at(x, y));
        if (pixel.alpha == 0) continue;
        const bool isInk = difference(pixel, ink) <= near;
        inked += isInk ? 1 : 0;
        if (isInk || difference(pixel, paper) <= near) continue;
        other += offBlend(pixel, paper, ink) > near || isFlatAt(image, x, y) ? 1 : 0;
      }
    }
  }
  return other * 100 <= inked;
}

}  // namespace glyphc::picture
