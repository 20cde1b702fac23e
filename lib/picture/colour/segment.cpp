// Patches of one colour are joined across their faintest borders first, for as long as those are
// faint on average. So a gradient is one region, and a mark stays apart from a badge even where
// their colours meet at one spot.
#include <queue>

#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr int patchContrast = 16;  // above the noise of a JPEG

// Gives each pixel of a smoothed edge the colour of its nearer side. A thin line is no such edge,
// since its colour does not lie between those on its two sides.
Image sharpened(const Image& image) {
  Image sharp = image;
  for (int y = 1; y + 1 < image.height; ++y) {
    for (int x = 1; x + 1 < image.width; ++x) {
      const Pixel& here = image.at(x, y);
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
        sharp.pixels[y * image.width + x] = back <= on ? before : after;
      }
    }
  }
  return sharp;
}

// Numbers the stretches of nearly one colour from 1, and leaves the transparent pixels at 0.
std::vector<int> patchesOf(const Image& image) {
  std::vector<int> patches(image.pixels.size());
  int count = 0;
  std::vector<int> open;
  for (int seed = 0; seed < std::ssize(patches); ++seed) {
    const auto take = [&](int at) {
      if (patches[at] != 0 || contrastOf(image.pixels[at], image.pixels[seed]) > patchContrast)
        return;
      patches[at] = count;
      open.push_back(at);
    };
    if (patches[seed] != 0 || image.pixels[seed].alpha == 0) continue;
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

// Calls `visit` with the places of each two pixels that are side by side, or one above the other.
template <class Visit>
void forNeighbours(int width, int height, Visit visit) {
  for (int at = 0; at < width * height; ++at) {
    if (at % width > 0) visit(at - 1, at);
    if (at >= width) visit(at - width, at);
  }
}

class PatchJoiner {
 public:
  PatchJoiner(const Image& image, int leastContrast)
      : ofPixel_(patchesOf(image)), leastContrast_(leastContrast) {
    patches_.resize(std::ranges::max(ofPixel_) + 1);
    for (const int patch : ofPixel_) ++patches_[patch].area;
    forNeighbours(image.width, image.height, [&](int at, int next) {
      const int one = ofPixel_[at];
      const int other = ofPixel_[next];
      if (one == other) return;
      const Seam seam{1, contrastOf(image.pixels[at], image.pixels[next])};
      patches_[one].seams[other] += seam;
      patches_[other].seams[one] += seam;
    });
  }

  void joinFaintBorders() {
    for (int patch = 0; patch < std::ssize(patches_); ++patch) {
      for (const auto& [other, seam] : patches_[patch].seams) offer(patch, other);
    }
    while (!faint_.empty()) {
      const auto [contrast, one, other] = faint_.top();
      faint_.pop();
      const auto seam = patches_[one].seams.find(other);
      if (seam == patches_[one].seams.end() || seam->second.contrast() != contrast) continue;
      const bool isLarger = patches_[one].seams.size() >= patches_[other].seams.size();
      join(isLarger ? one : other, isLarger ? other : one);
    }
  }

  // Each goes to the neighbour that it is most like.
  void absorbSpecks(double leastArea) {
    for (int patch = 1; patch < std::ssize(patches_); ++patch) {
      const Patch& speck = patches_[patch];
      if (speck.area >= leastArea || speck.seams.empty()) continue;
      const auto likest = std::ranges::min_element(
          speck.seams, {}, [](const auto& entry) { return entry.second.contrast(); });
      join(likest->first, patch);
    }
  }

  // For each pixel, a number that only its region has.
  std::vector<int> regions() {
    for (int& patch : ofPixel_) {
      int root = patch;
      while (patches_[root].joinedTo >= 0) root = patches_[root].joinedTo;
      if (root != patch) patches_[patch].joinedTo = root;
      patch = root;
    }
    return ofPixel_;
  }

 private:
  struct Seam {
    int length = 0;
    int sum = 0;  // of the contrast across it

    int contrast() const { return sum / length; }
    void operator+=(const Seam& more) { *this = {length + more.length, sum + more.sum}; }
  };
  struct Patch {
    int area = 0;
    int joinedTo = -1;
    std::map<int, Seam> seams;
  };
  using Candidate = std::tuple<int, int, int>;  // a contrast, and the patches on its two sides

  void offer(int one, int other) {
    const int contrast = patches_[one].seams.at(other).contrast();
    if (contrast < leastContrast_) faint_.emplace(contrast, one, other);
  }

  void join(int keeper, int patch) {
    patches_[patch].joinedTo = keeper;
    patches_[keeper].area += patches_[patch].area;
    for (const auto& [other, seam] : std::exchange(patches_[patch].seams, {})) {
      patches_[other].seams.erase(patch);
      if (other == keeper) continue;
      patches_[keeper].seams[other] += seam;
      patches_[other].seams[keeper] += seam;
      offer(keeper, other);
    }
  }

  std::vector<int> ofPixel_;
  int leastContrast_;
  std::vector<Patch> patches_;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> faint_;
};

}  // namespace

Image withSharpEdges(Image image, int smoothing) {
  std::ranges::transform(image.pixels, image.pixels.begin(), solid);
  for (int pass = 0; pass < smoothing; ++pass) image = sharpened(image);
  return image;
}

std::vector<int> segment(const Image& sharp, int leastContrast, double leastArea) {
  PatchJoiner joiner(sharp, leastContrast);
  joiner.joinFaintBorders();
  joiner.absorbSpecks(leastArea);
  return joiner.regions();
}

}  // namespace glyphc::picture
