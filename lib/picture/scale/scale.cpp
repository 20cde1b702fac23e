// Chooses the size of a scaled picture, and which reading of its colours to show.
#include "picture/scale/scale.h"

#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr int mostSearchedCells = 160;  // the largest display
constexpr double pixelsToADot = 4;      // enough to place an edge

// The dots of that many cells, in millimetres. A look gives the cell pitch for eight dot rows.
Grid glassGrid(const Display& display, Size size) {
  const auto axis = [&](double Millimetres::*part, int measuredFor, int perCell, int cells) {
    const double pitch = display.look.dotPitch.*part;
    return Axis{0, pitch, std::max(0.0, display.look.cellPitch.*part - measuredFor * pitch),
                perCell, cells * perCell};
  };
  return {axis(&Millimetres::x, cellWidth, cellWidth, size.columns),
          axis(&Millimetres::y, shortCell, display.cellHeight, size.rows)};
}

// How many strokes a line across the picture meets, on average.
double strokesAcross(const Plane& plane) {
  int strokes = 0;
  int lines = 0;
  for (int y = 0; y < plane.height; y += 1 + plane.height / 32, ++lines) {
    for (int x = 0; x < plane.width; ++x)
      strokes += plane.at(x, y) >= halfTone && plane.at(x - 1, y) < halfTone ? 1 : 0;
  }
  return 1.0 * strokes / lines;
}

// In per cent. A photograph has no natural half way between paper and ink.
int photoThreshold(const Planes& frames) {
  Histogram histogram{};
  for (const Plane& plane : frames) {
    for (const uint8_t value : plane.values) ++histogram[value];
  }
  histogram[0] = 0;  // mostly the padding around it
  return std::clamp(splitTones(histogram) * 100 / fullTone, 1, 99);
}

// The few frames that stand for a clip in a search.
std::vector<size_t> framesToSearch(size_t frames) {
  std::vector<size_t> some(std::min<size_t>(frames, 3));
  for (size_t i = 0; i < some.size(); ++i) some[i] = (2 * i + 1) * frames / (2 * some.size());
  return some;
}

// Takes one reading of a picture to the dots.
class Scaler {
 public:
  // The planes are the ink of the frames. A tonal picture is a photograph.
  Scaler(Planes planes, bool tonal, const ImageOptions& options, const Destination& destination)
      : planes_(std::move(planes)), tonal_(tonal), options_(options), destination_(destination) {
    if (!tonal) trimmed_ = inkBox(planes_, fullTone / 4);
    for (size_t i = 0; i < planes_.size() && !trimmed_.empty(); ++i) {
      Plane part{trimmed_.width, trimmed_.height};
      for (int y = 0; y < part.height; ++y)
        std::copy_n(planes_[i].row(trimmed_.y + y) + trimmed_.x, part.width, part.row(y));
      planes_[i] = std::move(part);
    }
    // Greys have no strokes to put on the cells, so they are only centred.
    if (destination.rom == nullptr || tonal || halftoneOf(options).dither != Dither::none) return;
    const Palette palette = options.fit.palette;
    standIns_.emplace(*destination.rom, destination.display.cellHeight,
                      palette == Palette::automatic ? Palette::alike : palette);
  }

  // A simple, compact shape gets few enough cells to be exact. Anything else gets all it can use.
  Size usualSize() const {
    const double shape = 1.0 * planes_[0].width / planes_[0].height;
    Size room = destination_.display.size;
    if (!tonal_ && shape < 1.7 && strokesAcross(planes_[0]) < 3.5)
      room = {std::min(room.columns, 4), std::min(room.rows, 2)};
    const auto [x, y] = glassGrid(destination_.display, room);
    double height = std::min(y.length(), x.length() / shape);
    // Shrinking a little is better than a sliver in one more cell.
    const int rows =
        std::clamp<int>(std::ceil((height + y.gap) / y.cellPitch() * 0.88), 1, room.rows);
    height = std::min(height, rows * y.cellPitch() - y.gap);
    const double columns = (height * shape + x.gap) / x.cellPitch();
    return {std::clamp<int>(std::ceil(columns - 0.5), 1, room.columns), rows};
  }

  // The usual size and, for each height, the two widths that are nearest to the picture's shape.
  // Best first, by their look against their slots and cells. None if it is only centred.
  std::vector<Size> rankSizes(Size usual) const {
    constexpr double slotCost = 0.012;
    constexpr double cellCost = 0.09;    // for twice as many
    constexpr double usualBonus = 0.02;  // another size must be plainly better
    if (!standIns_) return {};
    std::vector<Size> sizes(usual.cells() <= mostSearchedCells ? 1 : 0, usual);
    for (int rows = 1; rows <= destination_.display.size.rows; ++rows) {
      const auto [x, y] = glassGrid(destination_.display, {1, rows});
      const int fewest = static_cast<int>(
          (y.length() * planes_[0].width / planes_[0].height + x.gap) / x.cellPitch());
      for (const int columns : {fewest, fewest + 1}) {
        const Size size{std::clamp(columns, 1, destination_.display.size.columns), rows};
        if (std::ranges::count(sizes, size) == 0) sizes.push_back(size);
      }
    }
    return cheapestFirst(mapped(sizes, [&](Size size) {
      const Placed best = searchPlacement(problemFor(size), Effort::quick);
      const double cost = best.error + slotCost * best.slots + cellCost * std::log2(size.cells());
      return std::pair(cost - (size == usual ? usualBonus : 0), size);
    }));
  }

  // Adds the frames, the threshold and any warning of lost detail.
  void run(Size size, Conversion& result) const {
    const PlacementProblem problem = problemFor(size);
    const Placement placement = placed(problem, size, Effort::full);
    const Planes dots = mapped(
        planes_, [&](const Plane& plane) { return placement.inkOfDots(reduced(plane, size)); });
    ImageOptions settled = options_;
    if (tonal_ && problem.halftone.dither == Dither::none && !options_.threshold) {
      settled.threshold = photoThreshold(dots);
      result.warn(Topic::pictureDetail,
                  "the picture has many tones, and two remain; to choose what shows, "
                  "use 'crop', 'threshold' or 'dither: ordered'");
    }
    if (settled.threshold)
      result.decision.settings.push_back({"threshold", std::to_string(*settled.threshold)});
    result.frames = placement.light(dots, tonal_ ? halftoneOf(settled) : problem.halftone);
    if (!tonal_ && strokesAcross(planes_[0]) > std::max(6.0, 2 * strokesAcross(dots[0]))) {
      result.warn(Topic::pictureDetail,
                  "much detail is lost at this size; for one part use 'crop', for a "
                  "sprite sheet 'tile', or to keep every dot 'mode: dots'");
    }
  }

  // Fits up to three frames, and says how well they then show the borders of their regions.
  double merit(Size size, const std::vector<Regions>& regions) const {
    const PlacementProblem problem = problemFor(size);
    const Placement placement = placed(problem, size, Effort::quick);
    const auto edges = [](const Span& span, int first, int length) {
      return mapped(span.pixelEdges(),
                    [&](double edge) { return first + edge * length / span.pins.back().pixel; });
    };
    double sum = 0;
    for (size_t i = 0; i < regions.size(); ++i) {
      const PackedPicture wanted =
          packed(placement.light({placement.inkOfDots(problem.frames[i])}, problem.halftone)[0]);
      const PackedPicture shown =
          isSearched(size) ? fitByEye(wanted, *standIns_, problem.slots, Effort::quick).shown
                           : wanted;
      const double borders = bordersShown(regions[i], shown.unpacked(),
                                          edges(placement.x, trimmed_.x, planes_[0].width),
                                          edges(placement.y, trimmed_.y, planes_[0].height));
      // Wrong dots are noise, which crosses borders by chance.
      sum += borders -
             std::abs(borders) * std::min(1.0, (wanted ^ shown).lit() / (wanted.lit() + 1.0));
    }
    return sum / regions.size();
  }

 private:
  bool isSearched(Size size) const { return standIns_ && size.cells() <= mostSearchedCells; }

  Placement placed(const PlacementProblem& problem, Size size, Effort effort) const {
    return isSearched(size) ? searchPlacement(problem, effort).placement : problem.natural;
  }

  // As large as it fits, in the middle.
  Placement centred(Size size) const {
    const Grid glass = glassGrid(destination_.display, size);
    const double pixelsPerMm =
        std::max(planes_[0].width / glass.x.length(), planes_[0].height / glass.y.length());
    const auto span = [&](const Axis& axis, double pixels) {
      const Span whole{axis, {{0, 0}, {pixels, axis.length()}}};
      return options_.stretch ? whole : whole.centred(pixels / pixelsPerMm);
    };
    return {span(glass.x, planes_[0].width), span(glass.y, planes_[0].height)};
  }

  double pixelsPerDot(Size size) const {
    const auto [x, y] = centred(size);
    return std::min(planes_[0].width / x.length() * x.glass.pitch,
                    planes_[0].height / y.length() * y.glass.pitch);
  }

  // The search samples a picture hundreds of times, so it gets a small copy.
  Plane reduced(const Plane& plane, Size size) const {
    const double factor = pixelsPerDot(size) / pixelsToADot;
    if (!standIns_ || factor < 1.5) return plane;
    const auto edges = [&](int length) {
      std::vector<double> all(static_cast<size_t>(std::ceil(length / factor)) + 1);
      for (size_t i = 0; i < all.size(); ++i) all[i] = 1.0 * i * length / (all.size() - 1);
      return all;
    };
    return resample(plane, edges(plane.width), edges(plane.height));
  }

  PlacementProblem problemFor(Size size) const {
    PlacementProblem problem{
        mapped(framesToSearch(planes_.size()), [&](size_t i) { return reduced(planes_[i], size); }),
        centred(size), halftoneOf(options_), standIns_ ? &*standIns_ : nullptr, destination_.slots};
    problem.natural.x.pins.back().pixel = problem.frames[0].width;
    problem.natural.y.pins.back().pixel = problem.frames[0].height;
    if (standIns_ && planes_.size() == 1) problem.natural.findSymmetry(problem.frames[0]);
    // The ink that a line one pixel wide leaves in a dot, at least.
    if (!tonal_ && problem.halftone.dither == Dither::none && !options_.threshold)
      problem.halftone.faintestLine =
          std::max<int>(1, 0.35 * fullTone / std::max(1.0, pixelsPerDot(size)));
    return problem;
  }

  Planes planes_;  // without the margins that all leave empty
  Box trimmed_;    // where they lay within those margins
  bool tonal_;
  const ImageOptions& options_;
  const Destination& destination_;
  std::optional<StandIns> standIns_;  // only if the placement is to be searched
};

// Each is fitted. The first is the one that then shows most of the borders.
std::vector<Ink> likelyReadings(const std::vector<Artwork>& frames, const InkModel& tone, Size size,
                                const ImageOptions& options, const Destination& destination) {
  if (hasOneColour(frames, tone)) return {};
  Planes byTone;
  std::vector<Regions> regions;
  for (const size_t frame : framesToSearch(frames.size())) {
    byTone.push_back(inkPlane(View(frames[frame].image), tone));
    regions.push_back(regionsOf(frames[frame]));
    // Shading that falls into a few regions is a drawing's, and otherwise a photograph's.
    if (tone.tonal && regions.back().all.size() > 12) return {};
  }
  const auto merit = [&](const Planes& planes) {
    return Scaler(planes, false, options, destination).merit(size, regions);
  };
  std::vector<std::pair<double, Ink>> costed{{-merit(byTone), tone.ink}};
  for (const Ink reading : {Ink::parts, Ink::mark}) {
    // Regions must do better than tone, but in a clip they hold still while its colours change.
    // Leaving the badge out must do plainly better.
    const double handicap = reading == Ink::mark ? 0.13 : frames.size() > 1 ? -0.03 : 0.01;
    const Planes planes =
        mapped(regions, [&](const Regions& each) { return inkOfRegions(each, reading); });
    if (!inkBox(planes, halfTone).empty()) costed.emplace_back(handicap - merit(planes), reading);
  }
  return cheapestFirst(costed);
}

}  // namespace

void scaleToCells(const Views& views, const InkModel& tone, const ImageOptions& options,
                  const Destination& destination, Conversion& result) {
  Decision& decision = result.decision;
  // The size goes by tone alone, so that another reading never pushes a screen's layout about.
  std::optional<Scaler> scaler(std::in_place, inkPlanes(views, tone), tone.tonal, options,
                               destination);
  const Size usual = options.cells ? *options.cells : scaler->usualSize();
  if (options.bestCells) decision.bestCells = scaler->rankSizes(usual);
  const Size size = decision.bestCells.empty() ? usual : decision.bestCells.front();

  // A threshold or a dither asks for tones.
  const bool mayChoose = options.ink == Ink::automatic && !options.threshold &&
                         halftoneOf(options).dither == Dither::none;
  Ink reading = goesByRegions(options.ink) ? options.ink : tone.ink;
  const Size larger = size.cells() < usual.cells() ? usual : size;
  const Point dots{1.0 * larger.columns * cellWidth,
                   1.0 * larger.rows * destination.display.cellHeight};
  const auto artworks =
      mayChoose || goesByRegions(reading) ? artworksOf(views, dots) : std::vector<Artwork>{};
  if (mayChoose) decision.readings = likelyReadings(artworks, tone, larger, options, destination);
  if (!decision.readings.empty()) reading = decision.readings.front();
  if (goesByRegions(reading)) {
    const auto read = [&](const Artwork& frame) { return inkOfRegions(regionsOf(frame), reading); };
    scaler.emplace(mapped(artworks, read), false, options, destination);
  }
  decision.settings = {{"cells", toString(size)}, {"ink", nameOf(reading)}};
  if (options.stretch) decision.settings.push_back({"stretch", "true"});
  scaler->run(size, result);

  // The advice is for the reading that is shown, so a ranking by tone may be out of date.
  if (options.bestCells ? goesByRegions(reading) : options.rankCells)
    decision.bestCells = scaler->rankSizes(usual);
  // The ranking goes by the amount of ink, so it would give up a small mark or a face's eyes.
  if (goesByRegions(reading) || !decision.readings.empty())
    std::stable_partition(decision.bestCells.begin(), decision.bestCells.end(),
                          [&](Size each) { return each.cells() >= usual.cells(); });
}

}  // namespace glyphc::picture
