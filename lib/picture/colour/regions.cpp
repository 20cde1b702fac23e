#include <bit>
#include <optional>

#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr int clearContrast = 56;     // the shadows and highlights of flat icons are fainter
constexpr double smallestPart = 0.4;  // square dots

// The regions in the corners, if at least three are one or have one colour.
std::vector<int> paperOf(const Image& image, const std::vector<int>& regions) {
  const int last = static_cast<int>(regions.size()) - 1;
  const std::array corners{0, image.width - 1, last + 1 - image.width, last};
  if (std::ranges::count(regions, 0) * 50 > last) return {};  // it stands on transparency
  for (const int corner : corners) {
    std::vector<int> alike;
    for (const int other : corners) {
      if (regions[other] == regions[corner] ||
          contrastOf(image.pixels[other], image.pixels[corner]) < clearContrast)
        alike.push_back(regions[other]);
    }
    if (alike.size() >= 3) return alike;
  }
  return {};
}

// Numbers the regions in order, with the paper and the transparent part as the background.
void numberRegions(const Image& sharp, Regions& regions) {
  std::map<int, int> numbers{{0, Regions::background}};
  for (const int paper : paperOf(sharp, regions.ofPixel)) numbers[paper] = Regions::background;
  regions.all.resize(1);
  for (int& region : regions.ofPixel) {
    const auto [found, isNew] = numbers.try_emplace(region, regions.count());
    if (isNew) regions.all.emplace_back();
    region = found->second;
    ++regions.all[region].area;
  }
}

void measureBorders(Regions& regions) {
  for (int y = 0; y <= regions.height; ++y) {
    for (int x = 0; x <= regions.width; ++x) {
      const int here = regions.at(x, y);
      for (const int other : {regions.at(x - 1, y), regions.at(x, y - 1)}) {
        if (other == here) continue;
        for (const auto& [one, beside] : {std::pair(here, other), {other, here}}) {
          ++regions.all[one].borders[beside];
          ++regions.all[one].perimeter;
        }
      }
    }
  }
}

// For each region, the colour that a fifth of its pixels have exactly, if there is one.
std::vector<std::optional<Pixel>> flatColoursOf(const Image& sharp, const Regions& regions) {
  std::vector<std::optional<Pixel>> colours(regions.count());
  std::vector<int> most(regions.count());
  std::map<std::pair<int, uint32_t>, int> counts;
  for (size_t at = 0, end = 0; at < sharp.pixels.size(); at = end) {
    const int region = regions.ofPixel[at];
    const Pixel& colour = sharp.pixels[at];
    while (end < sharp.pixels.size() && sharp.pixels[end] == colour &&
           regions.ofPixel[end] == region)
      ++end;
    const int count = counts[{region, std::bit_cast<uint32_t>(colour)}] +=
        static_cast<int>(end - at);
    if (count <= most[region] || count * 5 < regions.all[region].area) continue;
    most[region] = count;
    colours[region] = colour;
  }
  return colours;
}

void findPaperColour(const Image& sharp, Regions& regions) {
  if (regions.ofPixel[0] != Regions::background) return;
  std::vector<int> counts(regions.count());
  for (size_t at = 0; at < sharp.pixels.size(); ++at) {
    if (difference(sharp.pixels[at], sharp.pixels[0]) <= noiseTone) ++counts[regions.ofPixel[at]];
  }
  for (int i = 1; i < regions.count(); ++i) {
    regions.all[i].hasPaperColour = counts[i] * 2 > regions.all[i].area;
  }
}

// Gives the edges back the smoothness that they have in the source, which places them within a
// pixel.
std::vector<Blend> blendsOf(const Image& source, const Image& sharp, const Regions& regions) {
  const auto flat = flatColoursOf(sharp, regions);
  const auto colourAt = [&](int x, int y) {
    return flat[regions.at(x, y)].value_or(sharp.at(x, y));
  };
  std::vector<Blend> blends(source.pixels.size());
  for (int y = 0; y < source.height; ++y) {
    for (int x = 0; x < source.width; ++x) {
      const Pixel& pixel = source.at(x, y);
      const Pixel own = colourAt(x, y);
      if (pixel == own) continue;
      Blend& blend = blends[y * source.width + x];
      for (int j = std::max(0, y - 1); j < std::min(source.height, y + 2); ++j) {
        for (int i = std::max(0, x - 1); i < std::min(source.width, x + 2); ++i) {
          if (regions.at(i, j) == regions.at(x, y)) continue;
          const Pixel other = colourAt(i, j);
          const int share = own.alpha == 0     ? pixel.alpha
                            : other.alpha == 0 ? fullTone - pixel.alpha
                                               : shareOfWay(pixel, own, other);
          if (share > blend.share) blend = {regions.at(i, j), share};
        }
      }
    }
  }
  return blends;
}

// A narrow band with the background on one side and a filling on the other. Around lettering it may
// be bold; around a compact shape, such a band is a ring of the design.
bool isOutline(const Region& region, const Regions& regions) {
  const bool isLettering = regions.width > 1.7 * regions.height;
  const double width = region.thickness();
  if (width > (isLettering ? 3 : 1) * regions.dot) return false;
  int outside = 0;
  int filling = 0;
  for (const auto& [other, length] : region.borders) {
    const Region& beside = regions.all[other];
    if (other == Regions::background || beside.hasPaperColour) {
      outside += length;
    } else if (beside.thickness() > 0.6 * width) {
      filling += length;
    }
  }
  return region.perimeter > 30 * width && outside * 5 > region.perimeter &&
         filling * 3 > region.perimeter;
}

}  // namespace

Regions regionsOf(const Artwork& artwork) {
  const Image sharp = withSharpEdges(artwork.image, artwork.dot > 1 ? 2 : 0);
  Regions regions{sharp.width, sharp.height, artwork.dot,
                  segment(sharp, clearContrast, smallestPart * artwork.dot * artwork.dot)};
  numberRegions(sharp, regions);
  measureBorders(regions);
  findPaperColour(sharp, regions);
  for (int i = 1; i < regions.count(); ++i) {
    regions.all[i].isOutline = isOutline(regions.all[i], regions);
  }
  regions.blends = blendsOf(artwork.image, sharp, regions);
  return regions;
}

}  // namespace glyphc::picture
