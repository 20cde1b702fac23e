#include "picture/ink.h"

#include <cmath>
#include <numeric>
#include "picture/detect/display.h"

namespace glyphc::picture {
namespace {

constexpr Pixel whitePaper{fullTone, fullTone, fullTone, fullTone};
constexpr Pixel blackPaper{0, 0, 0, fullTone};

// Every pixel of a small picture; of a large one, a slanted lattice that no grid lines up with.
std::vector<Pixel> samplePixels(const Views& views) {
  constexpr size_t enough = 100'000;
  const size_t width = views[0].width();
  size_t step = 1 + views.size() * width * views[0].height() / enough;
  while (step > 1 && std::gcd(step, width * 30) != 1) ++step;
  std::vector<Pixel> samples;
  size_t x = 0;
  for (const View& view : views) {
    for (int y = 0; y < view.height(); ++y, x -= width) {
      for (; x < width; x += step) samples.push_back(view.at(static_cast<int>(x), y));
    }
  }
  return samples;
}

int64_t countTones(const Histogram& histogram, int from, int to) {
  return std::accumulate(histogram.begin() + from, histogram.begin() + to, int64_t{0});
}

struct Commonest {
  Pixel colour;
  int count = 0;
};

// Among opaque pixels with a luma in [from, to). Near colours are counted together.
Commonest commonestColour(const std::vector<Pixel>& samples, int from, int to) {
  std::vector<int> counts(1U << 15U);
  Commonest best;
  for (const Pixel& pixel : samples) {
    if (pixel.alpha < halfTone || luma(pixel) < from || luma(pixel) >= to) continue;
    const int count = ++counts[(pixel.red / 8 * 32 + pixel.green / 8) * 32 + pixel.blue / 8];
    if (count > best.count) best = {pixel, count};
  }
  return best;
}

// The distance of the stronger ink, which a few stray pixels do not decide.
int measureContrast(const std::vector<Pixel>& samples, const InkModel& model) {
  Histogram distances{};
  for (const Pixel& pixel : samples) ++distances[model.distance(pixel)];
  const int most = toneQuantile(distances, 1);
  if (most < noiseTone) return fullTone;
  return toneQuantile(distances, model.tonal ? 0.98 : 0.8, model.tonal ? 1 : most / 3);
}

// Whether nearly all the pixels next to transparency are dark.
bool hasDarkOutline(const View& view) {
  int rim = 0;
  int dark = 0;
  const auto isOpaque = [&](int x, int y) { return view.at(x, y).alpha >= halfTone; };
  const auto count = [&](int x, int y, int otherX, int otherY) {
    if (isOpaque(x, y) == isOpaque(otherX, otherY)) return;
    ++rim;
    if (luma(isOpaque(x, y) ? view.at(x, y) : view.at(otherX, otherY)) < halfTone) ++dark;
  };
  for (int y = 1; y < view.height(); y += 1 + view.height() / 128) {
    for (int x = 1; x < view.width(); ++x) {
      count(x, y, x - 1, y);
      count(x, y, x, y - 1);
    }
  }
  return rim > 0 && dark * 5 >= rim * 4;
}

// A shape on a transparent background.
InkModel inkOnNothing(const Histogram& tones, double opaqueShare, bool isOutlined, Ink wanted) {
  const double darkShare =
      static_cast<double>(countTones(tones, 0, halfTone)) / countTones(tones, 0, fullTone + 1);
  // Dark lines on a light filling are a drawing; light lines with little else are the drawing.
  const bool light = !isOutlined && (darkShare < 0.1 || (darkShare < 0.45 && opaqueShare <= 0.4));
  InkModel model{.ink = wanted};
  if (wanted == Ink::automatic) {
    model.ink = light ? Ink::light : Ink::dark;
    model.doubtful = !isOutlined && darkShare >= 0.4 && darkShare < 0.55;
    model.dropsMost = !light && !isOutlined && darkShare < 0.4;
  }
  model.paper = model.ink == Ink::light ? blackPaper : whitePaper;
  model.cutOut = model.ink == Ink::light ? toneQuantile(tones, 1) < noiseTone
                                         : toneQuantile(tones, 0) > fullTone - noiseTone;
  return model;
}

InkModel inkOnColour(const std::vector<Pixel>& samples, const Histogram& tones, Ink wanted,
                     const std::optional<Pixel>& border) {
  const int split = splitTones(tones);
  const double all = countTones(tones, 0, fullTone + 1);
  const double darkShare = countTones(tones, 0, split) / all;
  InkModel model{.ink = wanted};
  if (wanted == Ink::automatic) {
    const bool darkPaper = border ? luma(*border) < split : darkShare > 0.56;
    model.ink = darkPaper ? Ink::light : Ink::dark;
    model.doubtful = !border && std::abs(darkShare - 0.5) < 0.1;
  }
  const bool light = model.ink == Ink::light;
  const Commonest paper =
      light ? commonestColour(samples, 0, split) : commonestColour(samples, split, fullTone + 1);
  model.paper = paper.colour;
  model.tonal = paper.count < 0.3 * all * (light ? darkShare : 1 - darkShare);
  if (model.tonal) {
    const auto grey = static_cast<uint8_t>(toneQuantile(tones, light ? 0.02 : 0.98));
    model.paper = {grey, grey, grey, fullTone};
  }
  return model;
}

// A loop for each kind of ink, so that compilers vectorise them. The model is a copy, which they
// know that the bytes written cannot change.
void measureRow(const Pixel* row, int width, const InkModel model, uint8_t* out) {
  if (model.cutOut) {
    for (int x = 0; x < width; ++x) out[x] = model.distance(row[x]);
  } else if (model.tonal) {
    for (int x = 0; x < width; ++x) out[x] = model.lumaDistance(row[x]);
  } else {
    for (int x = 0; x < width; ++x) out[x] = model.channelDistance(row[x]);
  }
}

}  // namespace

int toneQuantile(const Histogram& histogram, double share, int from) {
  double left = share * countTones(histogram, from, fullTone + 1);
  for (int tone = from; tone < fullTone; ++tone) {
    left -= histogram[tone];
    if (left <= 0 && histogram[tone] > 0) return tone;
  }
  return fullTone;
}

int splitTones(const Histogram& histogram) {
  const double count = countTones(histogram, 0, fullTone + 1);
  double sum = 0;
  for (int tone = 0; tone <= fullTone; ++tone) sum += 1.0 * tone * histogram[tone];
  double lowCount = 0;
  double lowSum = 0;
  double best = 0;
  int split = halfTone;
  for (int tone = 0; tone < fullTone; ++tone) {
    lowCount += histogram[tone];
    lowSum += 1.0 * tone * histogram[tone];
    if (lowCount == 0 || lowCount == count) continue;
    const double low = lowSum / lowCount;
    const double high = (sum - lowSum) / (count - lowCount);
    const double spread = lowCount * (count - lowCount) * (high - low) * (high - low);
    if (spread <= best) continue;
    best = spread;
    split = static_cast<int>((low + high) / 2) + 1;
  }
  return split;
}

InkModel guessInk(const Views& views, Ink wanted, bool trustBorder) {
  const std::vector<Pixel> samples = samplePixels(views);
  Histogram alphas{};
  for (const Pixel& pixel : samples) ++alphas[pixel.alpha];
  const int opaque = std::max(1, (toneQuantile(alphas, 1) + 1) / 2);
  Histogram tones{};
  for (const Pixel& pixel : samples) {
    if (pixel.alpha >= opaque) ++tones[luma(pixel)];
  }
  const double opaqueShare = 1.0 * countTones(tones, 0, fullTone + 1) / samples.size();
  const bool oneTone = toneQuantile(tones, 1) - toneQuantile(tones, 0) < noiseTone;
  // No pixel to go by, or one flat colour: there is no paper to compare with.
  if (opaqueShare == 0 || (oneTone && opaqueShare == 1)) {
    const bool light = wanted == Ink::light;
    return {.ink = light ? Ink::light : Ink::dark,
            .paper = light ? blackPaper : whitePaper,
            .tonal = opaqueShare > 0};
  }
  auto border = trustBorder ? borderColour(views[0]) : std::nullopt;
  if (border && border->alpha < halfTone) border.reset();
  // Rounded corners do not make a background.
  InkModel model = oneTone || opaqueShare < 0.9 || opaque < halfTone
                       ? inkOnNothing(tones, opaqueShare, hasDarkOutline(views[0]), wanted)
                       : inkOnColour(samples, tones, wanted, border);
  model.contrast = measureContrast(samples, model);
  // A light colour, such as yellow, is ink all the same.
  const auto lit = std::ranges::count_if(
      samples, [&](const Pixel& pixel) { return model.distance(pixel) * 2 >= model.contrast; });
  if (lit * 2 > countTones(tones, 0, fullTone + 1)) model.dropsMost = false;
  return model;
}

InkModel guessInkOfShape(const Views& views, Ink wanted) {
  const InkModel model = guessInk(views, wanted, true);
  if (wanted != Ink::automatic || model.tonal || model.cutOut) return model;
  const View& view = views[0];
  const int inset = std::min(view.width(), view.height()) / 32;  // past a line around the picture
  for (const int y : {0, inset, view.height() - 1 - inset, view.height() - 1}) {
    for (const int x : {0, inset, view.width() - 1 - inset, view.width() - 1}) {
      if (model.distance(view.at(x, y)) * 2 < model.contrast) return model;
    }
  }
  const bool isFramed = borderColour(view).has_value();
  return isFramed ? model : guessInk(views, model.ink == Ink::dark ? Ink::light : Ink::dark, true);
}

InkModel inkOnPaper(const Views& dots, const Pixel& paper, Ink wanted) {
  constexpr int leastContrast = 110;  // keeps the faint dots of a blank display unlit
  if (paper.alpha < halfTone) return guessInk(dots, wanted, false);
  Pixel farthest = paper;
  for (const View& view : dots) {
    for (int y = 0; y < view.height(); ++y) {
      for (int x = 0; x < view.width(); ++x) {
        const Pixel& pixel = view.at(x, y);
        if (difference(pixel, paper) > difference(farthest, paper)) farthest = pixel;
      }
    }
  }
  InkModel model{.ink = luma(farthest) > luma(paper) ? Ink::light : Ink::dark, .paper = paper};
  if (wanted != Ink::automatic && wanted != model.ink) return guessInk(dots, wanted, false);
  model.contrast = std::max(leastContrast, model.distance(farthest));
  return model;
}

Plane inkPlane(const View& view, const InkModel& model) {
  std::array<uint8_t, fullTone + 1> scaled{};
  for (int distance = 0; distance <= fullTone; ++distance) {
    scaled[distance] = std::min(fullTone, distance * fullTone / model.contrast);
  }
  Plane plane{view.width(), view.height()};
  plane.values.resize(static_cast<size_t>(plane.width) * plane.height);
  for (int y = 0; y < view.height(); ++y) {
    uint8_t* out = plane.values.data() + static_cast<size_t>(y) * plane.width;
    measureRow(view.row(y), plane.width, model, out);
    std::transform(out, out + plane.width, out, [&](uint8_t distance) { return scaled[distance]; });
  }
  return plane;
}

Plane overlay(const std::vector<Plane>& planes) {
  Plane all = planes[0];
  for (size_t i = 1; i < planes.size(); ++i) {
    std::transform(all.values.begin(), all.values.end(), planes[i].values.begin(),
                   all.values.begin(), [](uint8_t a, uint8_t b) { return std::max(a, b); });
  }
  return all;
}

Plane partOf(const Plane& plane, Box box) {
  Plane part{box.width, box.height};
  for (int y = box.y; y < box.y + box.height; ++y) {
    const uint8_t* row = &plane.values[static_cast<size_t>(y) * plane.width + box.x];
    part.values.insert(part.values.end(), row, row + box.width);
  }
  return part;
}

Box inkBox(const Plane& plane, int least) {
  return boxAround(
      plane.width, plane.height,
      [&](int y) { return plane.values.data() + static_cast<size_t>(y) * plane.width; },
      [&](uint8_t value) { return value >= least; });
}

}  // namespace glyphc::picture
