// Patches of one colour are joined across their faintest borders first, for as long as those are
// faint on average. So a gradient is one region, and a mark stays apart from a badge even where
// their colours meet at one spot.
#include <queue>
#include <utility>

#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr int patchContrast = 16;  // above the noise of a JPEG

// A pixel of a smoothed edge takes the colour of its nearer side. A thin line is no such edge,
// since its colour does not lie between those on its two sides.
Pixel sharpenedAt(const Image& image, int x, int y) {
  const Pixel& here = image.at(x, y);
  Pixel sharp = here;
  int steepest = patchContrast;
  for (const auto& [dx, dy] : {std::pair(1, 0), {0, 1}, {1, 1}, {1, -1}}) {
    const Pixel& before = image.at(x - dx, y - dy);
    const Pixel& after = image.at(x + dx, y + dy);
    if (before == after || here.alpha == 0 || before.alpha == 0 || after.alpha == 0) continue;
    const int across = contrastOf(before, after);
    const int back = contrastOf(here, before);
    const int on = contrastOf(here, after);
    if (across <= steepest || (back + on) * 5 > across * 6) continue;
    steepest = across;
    sharp = back <= on ? before : after;
  }
  return sharp;
}

// Numbers the stretches of nearly one colour from 1, and leaves the transparent pixels at 0.
std::vector<int> patchesOf(const Image& image) {
  std::vector<int> patches(image.pixels.size());
  std::vector<int> open;
  for (int seed = 0, count = 0; seed < std::ssize(patches); ++seed) {
    if (patches[seed] != 0 || image.pixels[seed].alpha == 0) continue;
    const auto take = [&](int at) {
      if (patches[at] != 0 || contrastOf(image.pixels[at], image.pixels[seed]) > patchContrast)
        return;
      patches[at] = count;
      open.push_back(at);
    };
    ++count;
    for (take(seed); !open.empty();) {
      const int at = open.back();
      open.pop_back();
      if (at % image.width > 0) take(at - 1);
      if (at % image.width + 1 < image.width) take(at + 1);
      if (at >= image.width) take(at - image.width);
      if (at + image.width < std::ssize(patches)) take(at + image.width);
    }
  }
  return patches;
}

struct Seam {
  int length = 0;
  int sum = 0;  // of the contrast across it

  int contrast() const { return sum / length; }
};

struct Patch {
  int area = 0;
  int joinedTo = -1;
  std::map<int, Seam> seams;  // with each neighbour
};

void addSeam(std::vector<Patch>& patches, int one, int other, Seam more) {
  Seam& seam = patches[one].seams[other];
  patches[other].seams[one] = seam = {seam.length + more.length, seam.sum + more.sum};
}

// Returns the seams that the patch had.
std::map<int, Seam> joinPatch(std::vector<Patch>& patches, int patch, int keeper) {
  patches[patch].joinedTo = keeper;
  patches[keeper].area += patches[patch].area;
  for (const auto& [other, seam] : patches[patch].seams) {
    patches[other].seams.erase(patch);
    if (other != keeper) addSeam(patches, keeper, other, seam);
  }
  return std::exchange(patches[patch].seams, {});
}

void joinFaintSeams(std::vector<Patch>& patches, int leastContrast) {
  using Candidate = std::tuple<int, int, int>;  // a contrast, and the patches on its two sides
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> faint;
  const auto offer = [&](int one, const std::map<int, Seam>& neighbours) {
    for (const auto& [other, seam] : neighbours) {
      const int contrast = other == one ? leastContrast : patches[one].seams.at(other).contrast();
      if (contrast < leastContrast) faint.emplace(contrast, one, other);
    }
  };
  for (int patch = 0; patch < std::ssize(patches); ++patch) offer(patch, patches[patch].seams);
  while (!faint.empty()) {
    auto [contrast, one, other] = faint.top();
    faint.pop();
    const auto seam = patches[one].seams.find(other);
    if (seam == patches[one].seams.end() || seam->second.contrast() != contrast) continue;
    if (patches[one].seams.size() < patches[other].seams.size()) std::swap(one, other);
    offer(one, joinPatch(patches, other, one));
  }
}

}  // namespace

Image withSharpEdges(Image image, int smoothing) {
  image.pixels = mapped(image.pixels, solid);
  for (int pass = 0; pass < smoothing; ++pass) {
    const Image soft = image;
    for (int y = 1; y + 1 < soft.height; ++y) {
      for (int x = 1; x + 1 < soft.width; ++x)
        image.pixels[y * soft.width + x] = sharpenedAt(soft, x, y);
    }
  }
  return image;
}

std::vector<int> segment(const Image& sharp, int leastContrast, double leastArea) {
  const std::vector<int> ofPixel = patchesOf(sharp);
  std::vector<Patch> patches(std::ranges::max(ofPixel) + 1);
  for (int at = 0; at < std::ssize(ofPixel); ++at) {
    ++patches[ofPixel[at]].area;
    for (const int before : {at % sharp.width > 0 ? at - 1 : -1, at - sharp.width}) {
      if (before < 0 || ofPixel[before] == ofPixel[at]) continue;
      addSeam(patches, ofPixel[before], ofPixel[at],
              {1, contrastOf(sharp.pixels[before], sharp.pixels[at])});
    }
  }
  joinFaintSeams(patches, leastContrast);
  // Each speck goes to the neighbour that it is most like.
  for (int patch = 1; patch < std::ssize(patches); ++patch) {
    const Patch& speck = patches[patch];
    if (speck.area >= leastArea || speck.seams.empty()) continue;
    const auto contrast = [](const auto& entry) { return entry.second.contrast(); };
    joinPatch(patches, patch, std::ranges::min_element(speck.seams, {}, contrast)->first);
  }
  return mapped(ofPixel, [&](int patch) {
    int root = patch;
    while (patches[root].joinedTo >= 0) root = patches[root].joinedTo;
    if (root != patch) patches[patch].joinedTo = root;
    return root;
  });
}

}  // namespace glyphc::picture
