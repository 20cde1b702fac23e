// Sums a picture along its columns and rows, and looks in the sums for rows of cells.
#include <numeric>

#include "picture/detect/detect.h"

namespace glyphc::picture {
namespace {

constexpr int faintestMark = 3;
constexpr int profileLines = 256;

// Large pictures spend much of their time in this loop, which is written to be vectorised.
void differences(const Pixel* a, const Pixel* b, uint8_t* out, int count) {
  for (int i = 0; i < count; ++i) out[i] = difference(a[i], b[i]);
}

// Along the rows if `across`, and else along the columns.
Profile profileOf(const Views& views, const Pixel& paper, bool across) {
  const int length = across ? views[0].width : views[0].height;
  const int lines = across ? views[0].height : views[0].width;
  const std::vector<int> boundaries(length + 1);
  const std::vector<int> places(length);
  Profile profile{boundaries, boundaries, places, places, places};
  const std::vector<Pixel> blank(length, paper);
  std::vector<Pixel> pixels(length);
  std::vector<uint8_t> change(length);
  std::vector<uint8_t> ink(length);
  for (const View& view : someOf(views)) {
    for (int line = 0; line < lines; line += 1 + lines / profileLines) {
      for (int at = 0; at < length; ++at)
        pixels[at] = across ? view.at(at, line) : view.at(line, at);
      differences(pixels.data() + 1, pixels.data(), change.data() + 1, length - 1);
      differences(pixels.data(), blank.data(), ink.data(), length);
      for (int at = 0; at < length; ++at) {
        profile.edges[at] += change[at];
        profile.sharpest[at] = std::max<int>(profile.sharpest[at], change[at]);
        profile.ink[at] += ink[at];
        profile.marked[at] += ink[at] >= faintestMark ? 1 : 0;
        profile.lit[at] += ink[at] >= strongTone ? 1 : 0;
      }
    }
  }
  return profile;
}

// A profile's ink from the first mark to the last, as shares of its mean there.
std::vector<double> markedPart(const Profile& profile) {
  const auto counts = [least = std::ranges::max(profile.ink) / 16](int ink) { return ink > least; };
  const auto first = std::ranges::find_if(profile.ink, counts);
  if (first == profile.ink.end()) return {};
  std::vector<double> part(first,
                           std::find_if(profile.ink.rbegin(), profile.ink.rend(), counts).base());
  const double mean = std::accumulate(part.begin(), part.end(), 0.0) / part.size();
  return mapped(part, [&](double ink) { return ink / mean; });
}

// The most gaps with ink close by on both sides, where every gap at this period is clear.
int clearGaps(const std::vector<double>& ink, double period) {
  constexpr int phases = 8;
  const int reach = static_cast<int>(std::ceil(period / 4));
  int most = 0;
  for (int phase = 0; phase < phases; ++phase) {
    const double first = period * (0.6 + 0.4 * phase / (phases - 1));
    int seen = 0;
    for (int gap = 0; seen >= 0 && first + gap * period + reach < ink.size(); ++gap) {
      const auto at = ink.begin() + static_cast<int>(first + gap * period);
      const double beside =
          std::min(*std::max_element(at - reach, at), *std::max_element(at, at + reach + 1));
      if (beside > std::max(0.5, 2.5 * *at)) ++seen;
      if (*at > 0.4) seen = -1;
    }
    most = std::max(most, seen);
  }
  return most;
}

}  // namespace

Glass glassOn(const Views& views, Box box, std::optional<Pixel> paper) {
  const Views parts = partsOf(views, box);
  const Pixel base = paper.value_or(Pixel{});
  return {box, paper, profileOf(parts, base, true), profileOf(parts, base, false)};
}

bool looksLikeDisplay(const Glass& glass) {
  // The letters of one line of any text may be evenly spaced by chance.
  constexpr int gapsInRows = 7;
  constexpr int gapsInOneRow = 11;
  constexpr double smallestCell = 5;  // pixels
  if (!glass.paper) return false;
  const std::vector<double> across = markedPart(glass.x);
  const std::vector<double> down = markedPart(glass.y);
  double period = std::max(smallestCell, across.size() / 42.0);
  while (period * gapsInRows < across.size()) {
    const int gaps = clearGaps(across, period);
    const double shape = down.size() / period;  // a cell is 1.3 to 2 times as tall as wide
    if (gaps >= gapsInOneRow && shape > 1 && shape < 2) return true;
    for (int twentieths = 26; gaps >= gapsInRows && shape < 9 && twentieths <= 40; ++twentieths) {
      if (clearGaps(down, period * twentieths / 20) > 0) return true;
    }
    period *= 1.002;
  }
  return false;
}

}  // namespace glyphc::picture
