#include "picture/ink.h"

#include <cmath>
#include <numeric>

namespace glyphc::picture {
namespace {

Pixel plainPaperFor(Ink ink) {
  const uint8_t tone = ink == Ink::light ? 0 : fullTone;
  return {tone, tone, tone, fullTone};
}

// Every pixel of a small picture; of a large one, a slanted lattice that no grid lines up with.
std::vector<Pixel> samplePixels(const Views& views) {
  constexpr size_t enough = 100'000;
  const size_t width = views[0].width;
  size_t step = 1 + views.size() * width * views[0].height / enough;
  while (step > 1 && std::gcd(step, width * 30) != 1) ++step;
  std::vector<Pixel> samples;
  size_t x = 0;
  for (const View& view : views) {
    for (int y = 0; y < view.height; ++y, x -= width) {
      for (; x < width; x += step) samples.push_back(view.row(y)[x]);
    }
  }
  return samples;
}

double countTones(const Histogram& histogram, int from = 0) {
  return std::accumulate(histogram.begin() + from, histogram.end(), int64_t{0});
}

double shareBelow(const Histogram& tones, int tone) {
  return (countTones(tones) - countTones(tones, tone)) / countTones(tones);
}

// Whether nearly all the pixels next to transparency are dark.
bool hasDarkOutline(const View& view) {
  int rim = 0;
  int dark = 0;
  for (int y = 1; y < view.height; y += 1 + view.height / 128) {
    for (int x = 1; x < view.width; ++x) {
      const Pixel& here = view.at(x, y);
      for (const Pixel& beside : {view.at(x - 1, y), view.at(x, y - 1)}) {
        if ((here.alpha >= halfTone) == (beside.alpha >= halfTone)) continue;
        ++rim;
        if (luma(here.alpha >= halfTone ? here : beside) < halfTone) ++dark;
      }
    }
  }
  return rim > 0 && dark * 5 >= rim * 4;
}

// A shape on a transparent background.
InkModel inkOnNothing(const Histogram& tones, double opaqueShare, bool isOutlined, Ink wanted) {
  const double darkShare = shareBelow(tones, halfTone);
  InkModel model{.ink = wanted == Ink::automatic ? Ink::dark : wanted};
  // Dark lines on a light filling are a drawing; light lines with little else are the drawing.
  if (wanted == Ink::automatic && !isOutlined) {
    if (darkShare < 0.1 || (darkShare < 0.45 && opaqueShare <= 0.4)) model.ink = Ink::light;
    model.doubtful = darkShare >= 0.4 && darkShare < 0.55;
    model.dropsMost = model.ink == Ink::dark && darkShare < 0.4;
  }
  model.paper = plainPaperFor(model.ink);
  model.cutOut = model.ink == Ink::light ? toneQuantile(tones, 1) < noiseTone
                                         : toneQuantile(tones, 0) > fullTone - noiseTone;
  return model;
}

// The paper is the commonest colour on its side of the tones. Without one, this is a photograph.
InkModel inkOnColour(const std::vector<Pixel>& samples, const Histogram& tones, Ink wanted,
                     const std::optional<Pixel>& border) {
  const int split = splitTones(tones);
  const double darkShare = shareBelow(tones, split);
  InkModel model{.ink = wanted};
  if (wanted == Ink::automatic) {
    model.ink = (border ? luma(*border) < split : darkShare > 0.56) ? Ink::light : Ink::dark;
    model.doubtful = !border && std::abs(darkShare - 0.5) < 0.1;
  }
  const bool light = model.ink == Ink::light;
  std::vector<int> counts(1U << 15U);  // near colours are counted together
  int most = 0;
  model.paper = {};
  for (const Pixel& pixel : samples) {
    if (pixel.alpha < halfTone || (luma(pixel) < split) != light) continue;
    const int count = ++counts[(pixel.red / 8 * 32 + pixel.green / 8) * 32 + pixel.blue / 8];
    if (count > most) model.paper = pixel;
    most = std::max(most, count);
  }
  model.tonal = most < 0.3 * countTones(tones) * (light ? darkShare : 1 - darkShare);
  const auto grey = static_cast<uint8_t>(toneQuantile(tones, light ? 0.02 : 0.98));
  if (model.tonal) model.paper = {grey, grey, grey, fullTone};
  return model;
}

// A loop for each common kind of ink, so that compilers vectorise them. The model is a copy, which
// they know that the bytes written cannot change.
void measureRow(const Pixel* row, int width, const InkModel model, uint8_t* out) {
  if (model.cutOut || model.tonal) {
    for (int x = 0; x < width; ++x) out[x] = model.distance(row[x]);
  } else {
    for (int x = 0; x < width; ++x) out[x] = model.channelDistance(row[x]);
  }
}

}  // namespace

int toneQuantile(const Histogram& histogram, double share, int from) {
  double left = share * countTones(histogram, from);
  for (int tone = from; tone < fullTone; ++tone) {
    left -= histogram[tone];
    if (left <= 0 && histogram[tone] > 0) return tone;
  }
  return fullTone;
}

int splitTones(const Histogram& histogram) {
  const double count = countTones(histogram);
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
    if (spread > best) split = static_cast<int>((low + high) / 2) + 1;
    best = std::max(best, spread);
  }
  return split;
}

std::optional<Pixel> borderColour(const View& view) {
  std::vector<Pixel> border;
  for (int x = 0; x < view.width; ++x)
    border.insert(border.end(), {view.at(x, 0), view.at(x, view.height - 1)});
  for (int y = 0; y < view.height; ++y)
    border.insert(border.end(), {view.at(0, y), view.at(view.width - 1, y)});
  const auto middle = border.begin() + border.size() / 2;
  std::ranges::nth_element(border, middle, {},
                           [](const Pixel& pixel) { return (luma(pixel) + 1) * pixel.alpha; });
  const size_t same = std::ranges::count_if(
      border, [&](const Pixel& pixel) { return difference(pixel, *middle) <= noiseTone; });
  return same * 100 >= border.size() * 97 ? std::optional(*middle) : std::nullopt;
}

InkModel guessInk(const Views& views, Ink wanted, bool trustBorder) {
  const std::vector<Pixel> samples = samplePixels(views);
  const int opaque = std::max(1, (std::ranges::max(samples, {}, &Pixel::alpha).alpha + 1) / 2);
  Histogram tones{};
  for (const Pixel& pixel : samples) tones[luma(pixel)] += pixel.alpha >= opaque ? 1 : 0;
  const double opaqueShare = countTones(tones) / samples.size();
  const bool oneTone = toneQuantile(tones, 1) - toneQuantile(tones, 0) < noiseTone;
  // No pixel to go by, or one flat colour: there is no paper to compare with.
  if (opaqueShare == 0 || (oneTone && opaqueShare == 1)) {
    const Ink ink = wanted == Ink::light ? Ink::light : Ink::dark;
    return {.ink = ink, .paper = plainPaperFor(ink), .tonal = opaqueShare > 0};
  }
  auto border = trustBorder ? borderColour(views[0]) : std::nullopt;
  if (border && border->alpha < halfTone) border.reset();
  // Rounded corners do not make a background.
  InkModel model = oneTone || opaqueShare < 0.9 || opaque < halfTone
                       ? inkOnNothing(tones, opaqueShare, hasDarkOutline(views[0]), wanted)
                       : inkOnColour(samples, tones, wanted, border);
  // The contrast is that of the stronger ink, so a few stray pixels do not decide it.
  Histogram distances{};
  for (const Pixel& pixel : samples) ++distances[model.distance(pixel)];
  if (const int most = toneQuantile(distances, 1); most >= noiseTone)
    model.contrast = toneQuantile(distances, model.tonal ? 0.98 : 0.8, model.tonal ? 1 : most / 3);
  // A light colour, such as yellow, is ink all the same.
  if (countTones(distances, (model.contrast + 1) / 2) * 2 > countTones(tones))
    model.dropsMost = false;
  return model;
}

InkModel guessInkOfShape(const Views& views, Ink wanted) {
  const InkModel model = guessInk(views, wanted, true);
  const View& view = views[0];
  if (wanted != Ink::automatic || model.tonal || model.cutOut || borderColour(view)) return model;
  const int inset = std::min(view.width, view.height) / 32;  // past a line around the picture
  for (const int y : {0, inset, view.height - 1 - inset, view.height - 1}) {
    for (const int x : {0, inset, view.width - 1 - inset, view.width - 1}) {
      if (model.distance(view.at(x, y)) * 2 < model.contrast) return model;
    }
  }
  return guessInk(views, model.ink == Ink::dark ? Ink::light : Ink::dark, true);
}

InkModel inkOnPaper(const std::vector<Image>& dots, const Pixel& paper, Ink wanted) {
  constexpr int leastContrast = 110;  // keeps the faint dots of a blank display unlit
  const Pixel farthest = farthestFrom(
      paper, mapped(dots, [&](const Image& frame) { return farthestFrom(paper, frame.pixels); }));
  InkModel model{.ink = luma(farthest) > luma(paper) ? Ink::light : Ink::dark, .paper = paper};
  if (paper.alpha < halfTone || (wanted != Ink::automatic && wanted != model.ink))
    return guessInk(viewsOf(dots), wanted, false);
  model.contrast = std::max(leastContrast, model.distance(farthest));
  return model;
}

Plane inkPlane(const View& view, const InkModel& model) {
  std::array<uint8_t, fullTone + 1> scaled{};
  for (int distance = 0; distance <= fullTone; ++distance) {
    scaled[distance] = std::min(fullTone, distance * fullTone / model.contrast);
  }
  Plane plane{view.width, view.height};
  for (int y = 0; y < view.height; ++y) measureRow(view.row(y), view.width, model, plane.row(y));
  for (uint8_t& value : plane.values) value = scaled[value];
  return plane;
}

}  // namespace glyphc::picture
