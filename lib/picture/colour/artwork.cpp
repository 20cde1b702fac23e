// Brings a picture down to a few pixels to a dot, and tells whether it has several colours.
#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr double artworkDot = 5;  // pixels; enough to place an edge, and to find a thin line
constexpr std::array colourChannels{&Pixel::red, &Pixel::green, &Pixel::blue};

// The mean of a square of pixels, which may reach outside the view.
Pixel meanOfSquare(const View& view, int left, int top, int side) {
  std::array<int, 4> sum{};
  const int step = 1 + side / 6;
  int count = 0;
  for (int y = top + step / 2; y < top + side; y += step) {
    const Pixel* row = view.row(std::min(y, view.height - 1));
    for (int x = left + step / 2; x < left + side; x += step, ++count) {
      const auto [red, green, blue, alpha] = row[std::min(x, view.width - 1)];
      sum = {sum[0] + red * alpha, sum[1] + green * alpha, sum[2] + blue * alpha, sum[3] + alpha};
    }
  }
  const auto mean = [&](int i) { return static_cast<uint8_t>(sum[i] / std::max(1, sum[3])); };
  return {mean(0), mean(1), mean(2), static_cast<uint8_t>(sum[3] / count)};
}

// How far a colour is from the nearest blend of two others.
int offBlend(const Pixel& pixel, const Pixel& one, const Pixel& other) {
  const int share = shareOfWay(pixel, one, other);
  Pixel blend = pixel;
  for (const auto channel : colourChannels) {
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
    for (const Pixel& pixel : frame.image.pixels) {
      if (pixel.alpha >= halfTone) opaque.push_back(solid(pixel));
    }
  }
  if (opaque.empty()) return {};
  if (opaque.size() * 50 >= frames.size() * frames[0].image.pixels.size() * 49)
    return {paper, farthestFrom(paper, opaque)};
  std::ranges::stable_sort(opaque, {}, luma);
  return {opaque[opaque.size() / 2], opaque[opaque.size() / 2]};
}

}  // namespace

int shareOfWay(const Pixel& pixel, const Pixel& from, const Pixel& to) {
  int along = 0;
  int length = 1;
  for (const auto channel : colourChannels) {
    along += (pixel.*channel - from.*channel) * (to.*channel - from.*channel);
    length += (to.*channel - from.*channel) * (to.*channel - from.*channel);
  }
  return (std::clamp(along, 0, length) * fullTone + length / 2) / length;
}

Image reducedBy(const View& view, int side) {
  Image image{(view.width + side - 1) / side, (view.height + side - 1) / side};
  for (int y = 0; y < view.height; y += side) {
    for (int x = 0; x < view.width; x += side)
      image.pixels.push_back(meanOfSquare(view, x, y, side));
  }
  return image;
}

std::vector<Artwork> artworksOf(const Views& views, Point dots) {
  Box box = boxOfOtherColours(views, views[0].at(0, 0), 2 * noiseTone);
  if (box.empty()) box = views[0].bounds();
  const double dot = std::max(box.width / dots.x, box.height / dots.y);
  const int side = std::max(1, static_cast<int>(dot / artworkDot));
  // A rim of the background, where there is one, keeps it in the corners.
  const int left = std::max(0, box.x - side);
  const int top = std::max(0, box.y - side);
  box = {left, top, std::min(views[0].width, box.x + box.width + 2 * side) - left,
         std::min(views[0].height, box.y + box.height + 2 * side) - top};
  return mapped(partsOf(views, box), [&](const View& view) {
    return Artwork{reducedBy(view, side), dot / side};
  });
}

bool hasOneColour(const std::vector<Artwork>& frames, const InkModel& tone) {
  const auto [paper, ink] = mainColours(frames, solid(tone.paper));
  const int near = std::clamp(difference(paper, ink) / 6, 2 * noiseTone, strongTone);
  int inked = 0;
  int other = 0;
  for (const auto& [image, dot] : frames) {
    for (int at = 0; at < std::ssize(image.pixels); ++at) {
      const Pixel pixel = solid(image.pixels[at]);
      if (pixel.alpha == 0) continue;
      if (difference(pixel, ink) <= near) {
        ++inked;
      } else if (difference(pixel, paper) > near) {
        if (offBlend(pixel, paper, ink) > near ||
            isFlatAt(image, at % image.width, at / image.width))
          ++other;
      }
    }
  }
  return other * 100 <= inked;
}

}  // namespace glyphc::picture
