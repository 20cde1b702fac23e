// Finds the background among a picture's regions, and measures the others.
#include <bit>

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
      const int contrast = contrastOf(image.pixels[other], image.pixels[corner]);
      if (regions[other] == regions[corner] || contrast < clearContrast)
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
    const auto [found, isNew] = numbers.try_emplace(region, regions.all.size());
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
        regions.all[other].borders[here] = ++regions.all[here].borders[other];
        ++regions.all[here].perimeter;
        ++regions.all[other].perimeter;
      }
    }
  }
}

// Gives each region the colour that a fifth of its pixels have exactly, if there is one, and notes
// the regions that mostly have the paper's.
Image withFlatColours(Image sharp, Regions& regions) {
  std::map<std::pair<int, uint32_t>, int> counts;
  std::vector<std::pair<int, Pixel>> commonest(regions.all.size());
  std::vector<int> likePaper(regions.all.size());
  for (size_t at = 0, end = 0; at < sharp.pixels.size(); at = end) {
    const int region = regions.ofPixel[at];
    const Pixel colour = sharp.pixels[at];
    while (end < sharp.pixels.size() && sharp.pixels[end] == colour &&
           regions.ofPixel[end] == region)
      ++end;
    const int count = counts[{region, std::bit_cast<uint32_t>(colour)}] += end - at;
    if (count > commonest[region].first) commonest[region] = {count, colour};
    if (difference(colour, sharp.pixels[0]) <= noiseTone) likePaper[region] += end - at;
  }
  for (size_t i = 1; i < regions.all.size() && regions.ofPixel[0] == Regions::background; ++i)
    regions.all[i].hasPaperColour = likePaper[i] * 2 > regions.all[i].area;
  for (size_t at = 0; at < sharp.pixels.size(); ++at) {
    const auto [count, colour] = commonest[regions.ofPixel[at]];
    if (count * 5 >= regions.all[regions.ofPixel[at]].area) sharp.pixels[at] = colour;
  }
  return sharp;
}

// Gives an edge back the smoothness that it has in the source, which places it within a pixel.
std::pair<int, int> blendAt(int x, int y, const Image& source, const Image& flat,
                            const Regions& regions) {
  const Pixel& pixel = source.at(x, y);
  const Pixel& own = flat.at(x, y);
  std::pair<int, int> blend;
  for (int j = std::max(0, y - 1); j < std::min(source.height, y + 2) && pixel != own; ++j) {
    for (int i = std::max(0, x - 1); i < std::min(source.width, x + 2); ++i) {
      if (regions.at(i, j) == regions.at(x, y)) continue;
      const int share = own.alpha == 0             ? pixel.alpha
                        : flat.at(i, j).alpha == 0 ? fullTone - pixel.alpha
                                                   : shareOfWay(pixel, own, flat.at(i, j));
      if (share > blend.second) blend = {regions.at(i, j), share};
    }
  }
  return blend;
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
    if (other == Regions::background || regions.all[other].hasPaperColour) {
      outside += length;
    } else if (regions.all[other].thickness() > 0.6 * width) {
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
  const Image flat = withFlatColours(sharp, regions);
  for (size_t i = 1; i < regions.all.size(); ++i)
    regions.all[i].isOutline = isOutline(regions.all[i], regions);
  for (int y = 0; y < flat.height; ++y) {
    for (int x = 0; x < flat.width; ++x)
      regions.blends.push_back(blendAt(x, y, artwork.image, flat, regions));
  }
  return regions;
}

}  // namespace glyphc::picture
