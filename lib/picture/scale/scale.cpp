// Chooses the size of a scaled picture, and which reading of its colours to show.
#include <algorithm>

#include "picture/scale/scaler.h"

namespace glyphc::picture {
namespace {

std::vector<Plane> planesByTone(const Views& views, const InkModel& ink) {
  std::vector<Plane> planes;
  for (const View& view : views) planes.push_back(inkPlane(view, ink));
  return planes;
}

std::vector<Plane> planesByRegions(const std::vector<Regions>& frames, Ink reading) {
  std::vector<Plane> planes;
  planes.reserve(frames.size());
  for (const Regions& frame : frames) planes.push_back(inkOfRegions(frame, reading));
  return planes;
}

class ColourReader {
 public:
  ColourReader(const Views& views, const InkModel& tone, Size size, const ImageOptions& options,
               const Destination& destination)
      : frames_(artworksOf(views, {1.0 * size.columns * cellWidth,
                                   1.0 * size.rows * destination.display.cellHeight})),
        tone_(tone),
        size_(size),
        options_(options),
        destination_(destination) {}

  // Each is fitted. The first is the one that then shows most of the borders.
  std::vector<Ink> likelyReadings() {
    Views views;
    std::vector<Regions> regions;
    if (hasOneColour(frames_, tone_)) return {};
    for (const size_t frame : framesToSearch(frames_.size())) {
      views.emplace_back(frames_[frame].image);
      regions.push_back(regionsOf(frames_[frame]));
      // Shading that falls into a few regions is a drawing's, and otherwise a photograph's.
      if (tone_.tonal && regions.back().count() > 12) return {};
    }
    std::vector<std::pair<double, Ink>> scored{
        {merit(planesByTone(views, tone_), regions), tone_.ink}};
    // Regions must do better than tone, but in a clip they hold still while its colours change.
    // Leaving the badge out must do plainly better.
    const double forParts = frames_.size() > 1 ? -0.03 : 0.01;
    for (const auto& [reading, handicap] : {std::pair(Ink::parts, forParts), {Ink::mark, 0.13}}) {
      std::vector<Plane> planes = planesByRegions(regions, reading);
      if (inkBox(overlay(planes), halfTone).empty()) continue;
      scored.emplace_back(merit(std::move(planes), regions) - handicap, reading);
    }
    std::ranges::stable_sort(scored, std::greater(), &std::pair<double, Ink>::first);
    std::vector<Ink> readings;
    readings.reserve(scored.size());
    for (const auto& entry : scored) readings.push_back(entry.second);
    return readings;
  }

  Scaler scalerFor(Ink reading) const {
    std::vector<Plane> planes;
    planes.reserve(frames_.size());
    for (const Artwork& frame : frames_) planes.push_back(inkOfRegions(regionsOf(frame), reading));
    return {std::move(planes), false, options_, destination_};
  }

 private:
  double merit(std::vector<Plane> planes, const std::vector<Regions>& regions) const {
    return Scaler(std::move(planes), false, options_, destination_).merit(size_, regions);
  }

  std::vector<Artwork> frames_;
  const InkModel& tone_;
  Size size_;
  const ImageOptions& options_;
  const Destination& destination_;
};

}  // namespace

Scaled scaleToCells(const Views& views, const InkModel& ink, const ImageOptions& options,
                    const Destination& destination) {
  // The size goes by tone alone, so that another reading never pushes a screen's layout about.
  Scaler byTone(planesByTone(views, ink), ink.tonal, options, destination);
  const Size usual = options.cells ? *options.cells : byTone.usualSize();
  const std::vector<Size> ranked =
      options.bestCells ? byTone.rankSizes(usual) : std::vector<Size>{};
  const Size size = ranked.empty() ? usual : ranked.front();

  // A threshold or a dither asks for tones.
  const bool mayChoose = options.ink == Ink::automatic && !options.threshold &&
                         halftoneOf(options).dither == Dither::none;
  Ink reading = goesByRegions(options.ink) ? options.ink : ink.ink;
  std::vector<Ink> readings;
  std::optional<Scaler> byRegions;
  if (mayChoose || goesByRegions(reading)) {
    ColourReader reader(views, ink, size.cells() < usual.cells() ? usual : size, options,
                        destination);
    if (mayChoose) readings = reader.likelyReadings();
    if (!readings.empty()) reading = readings.front();
    if (goesByRegions(reading)) byRegions.emplace(reader.scalerFor(reading));
  }
  Scaler& chosen = byRegions ? *byRegions : byTone;
  Scaled scaled = chosen.run(size);
  scaled.ink = reading;
  scaled.readings = readings;
  if (options.rankCells || options.bestCells) {
    scaled.bestCells = byRegions || ranked.empty() ? chosen.rankSizes(usual) : ranked;
  }
  // The ranking goes by the amount of ink, and does not miss a small mark or a face's eyes.
  if (byRegions || !readings.empty()) {
    std::stable_partition(scaled.bestCells.begin(), scaled.bestCells.end(),
                          [&](Size each) { return each.cells() >= usual.cells(); });
  }
  return scaled;
}

}  // namespace glyphc::picture
