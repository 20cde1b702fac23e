#include <functional>
#include <numeric>

#include "picture/detect/display.h"

namespace glyphc::picture {
namespace {

constexpr int faintestMark = 3;
constexpr int profileLines = 256;

Profile emptyProfile(int length) {
  return {std::vector<double>(length + 1), std::vector<int>(length + 1),
          std::vector<double>(length), std::vector<int>(length), std::vector<int>(length)};
}

// Large pictures spend much of their time in these loops, which are written to be vectorised.
void differences(const Pixel* a, const Pixel* b, std::vector<uint8_t>& out) {
  uint8_t* result = out.data();
  for (size_t i = 0, count = out.size(); i < count; ++i) result[i] = difference(a[i], b[i]);
}

// The differences of a line of pixels from their neighbours and from the paper.
class LineContrast {
 public:
  LineContrast(size_t length, const Pixel& paper)
      : paper_(length, paper), change_(length), ink_(length) {}

  void measure(const Pixel* line, const Pixel* neighbours) {
    differences(line, neighbours, change_);
    differences(line, paper_.data(), ink_);
  }

  // Each pixel to its own place.
  void addAlong(Profile& profile) const {
    const auto add = [](auto& sums, const std::vector<uint8_t>& values, auto combine) {
      std::transform(values.begin(), values.end(), sums.begin(), sums.begin(), combine);
    };
    add(profile.edges, change_, std::plus<double>());
    add(profile.sharpest, change_, [](int change, int most) { return std::max(change, most); });
    add(profile.ink, ink_, std::plus<double>());
    add(profile.marked, ink_,
        [](int ink, int count) { return count + (ink >= faintestMark ? 1 : 0); });
    add(profile.lit, ink_, [](int ink, int count) { return count + (ink >= strongTone ? 1 : 0); });
  }

  // All pixels to one place.
  void addAt(Profile& profile, int at) const {
    profile.edges[at] += std::accumulate(change_.begin(), change_.end(), 0);
    profile.sharpest[at] = std::max<int>(profile.sharpest[at], std::ranges::max(change_));
    profile.ink[at] += std::accumulate(ink_.begin(), ink_.end(), 0);
    profile.marked[at] += std::ranges::count_if(ink_, [](int ink) { return ink >= faintestMark; });
    profile.lit[at] += std::ranges::count_if(ink_, [](int ink) { return ink >= strongTone; });
  }

 private:
  std::vector<Pixel> paper_;
  std::vector<uint8_t> change_;
  std::vector<uint8_t> ink_;
};

void addColumnsToProfile(const View& view, const Pixel& paper, Profile& profile) {
  LineContrast contrast(view.width(), paper);
  std::vector<Pixel> left(view.width());
  for (int y = 0; y < view.height(); y += 1 + view.height() / profileLines) {
    const Pixel* row = view.row(y);
    left[0] = row[0];
    std::copy_n(row, view.width() - 1, left.begin() + 1);
    contrast.measure(row, left.data());
    contrast.addAlong(profile);
  }
}

void addRowsToProfile(const View& view, const Pixel& paper, Profile& profile) {
  const int step = 1 + view.width() / profileLines;
  std::vector<Pixel> samples((view.width() + step - 1) / step);
  std::vector<Pixel> above(samples.size());
  LineContrast contrast(samples.size(), paper);
  for (int y = 0; y < view.height(); ++y) {
    samples.swap(above);
    const Pixel* row = view.row(y);
    for (size_t i = 0; i < samples.size(); ++i) samples[i] = row[i * step];
    contrast.measure(samples.data(), y == 0 ? samples.data() : above.data());
    contrast.addAt(profile, y);
  }
}

}  // namespace

Profiles profilesOf(const Views& views, const Pixel& paper) {
  Profiles profiles{emptyProfile(views[0].width()), emptyProfile(views[0].height())};
  for (const View& view : someOf(views)) {
    addColumnsToProfile(view, paper, profiles.x);
    addRowsToProfile(view, paper, profiles.y);
  }
  return profiles;
}

}  // namespace glyphc::picture
