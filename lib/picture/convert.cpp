#include "picture/convert.h"

#include <fmt/core.h>

#include <cmath>

#include "base/limits.h"
#include "base/strings.h"
#include "picture/colour/colour.h"
#include "picture/detect/detect.h"
#include "picture/detect/display.h"
#include "picture/scale/placement.h"
#include "picture/scale/scale.h"
#include "picture/select.h"

namespace glyphc::picture {
namespace {

std::string lengthPair(double x, double y, std::string_view separator) {
  const auto text = [](double length) {
    return fmt::format("{:g}", std::round(std::max(0.0, length) * 1000) / 1000);
  };
  if (separator == "x" && text(x) == text(y)) return text(x);
  return fmt::format("{}{}{}", text(x), separator, text(y));
}

Decision decided(Decision::Method method, const View& view, Size cells, Ink ink) {
  return {
      method, {view.width(), view.height()}, {{"cells", toString(cells)}, {"ink", nameOf(ink)}}};
}

void addGridSettings(const Grid& grid, int cellHeight, std::vector<Setting>& settings) {
  const double rowGap = grid.y.cells() > 1 ? grid.y.cellPitch() - cellHeight * grid.y.pitch : 0;
  const bool hasGap = grid.x.gap + rowGap > 0;
  const bool isShifted = grid.x.origin + grid.y.origin > 0;
  if (grid.x.pitch != 1 || grid.y.pitch != 1 || hasGap || isShifted) {
    settings.push_back({"pitch", lengthPair(grid.x.pitch, grid.y.pitch, "x")});
  }
  if (hasGap) settings.push_back({"gap", lengthPair(grid.x.gap, rowGap, "x")});
  if (isShifted) settings.push_back({"origin", lengthPair(grid.x.origin, grid.y.origin, ",")});
}

int countLit(const Picture& picture) {
  int count = 0;
  for (const Pattern& cell : picture.cells) count += differingDots(cell, {});
  return count;
}

// The image's cells may be of the other height than the display's.
void setCellHeight(Conversion& result, int cellHeight) {
  bool cut = false;
  for (Picture& frame : result.frames) {
    const int before = countLit(frame);
    frame.cellHeight = cellHeight;
    for (Pattern& cell : frame.cells) cell = cropped(cell, cellHeight);
    cut = cut || countLit(frame) < before;
  }
  if (cut) {
    result.warnings.push_back({Topic::pictureCut,
                               "the picture has cells of 5x10 dots, of which the display shows the "
                               "top eight rows; to shrink them instead, use 'mode: scale'"});
  }
}

void readDotForDot(const Views& views, const Detection& detection, const ImageOptions& options,
                   int cellHeight, Conversion& result) {
  const Grid& grid = *detection.grid;
  const Size size = options.cells.value_or(grid.size());
  std::vector<Plane> planes;
  for (const View& view : views) {
    const Image dots = sampleDots(view, grid);
    planes.push_back(goesByRegions(options.ink) ? inkOfRegions(regionsOf({dots}), options.ink)
                                                : inkPlane(View(dots), detection.ink));
  }
  result.frames = lightDots(planes, halftoneOf(options), size, grid.y.perCell);
  setCellHeight(result, cellHeight);
  result.decision = decided(Decision::Method::dotForDot, views[0], size,
                            goesByRegions(options.ink) ? options.ink : detection.ink.ink);
  addGridSettings(grid, cellHeight, result.decision.settings);
  const Box ink = inkBox(overlay(planes), halfTone);
  if (ink.x + ink.width > size.columns * cellWidth ||
      ink.y + ink.height > size.rows * grid.y.perCell) {
    result.warnings.push_back(
        {Topic::pictureCut, "some of the picture is cut off; for all of it, use 'cells: " +
                                toString(grid.size()) + "'"});
  }
}

// Art that was drawn for the cells stays as it is.
void tightenArt(const Grid& grid, const ImageOptions& options, Conversion& result) {
  const bool hasCells =
      grid.x.gap > 0 || (grid.x.dots % cellWidth == 0 && grid.y.dots % grid.y.perCell == 0);
  if (hasCells || countLit(result.frames[0]) == 0 || options.cells ||
      !(options.bestCells || options.rankCells))
    return;
  std::vector<Picture> tight = tightened(result.frames);
  result.decision.bestCells = {tight[0].size};
  if (tight[0].size != result.frames[0].size)
    result.decision.bestCells.push_back(result.frames[0].size);
  if (!options.bestCells) return;
  result.frames = std::move(tight);
  result.decision.settings.front().value = "best";
}

void readScaled(const Views& views, const Detection& detection, const ImageOptions& options,
                const Destination& destination, Conversion& result) {
  Scaled scaled =
      scaleToCells(partsOf(views, detection.unframed), detection.ink, options, destination);
  if (scaled.threshold && !options.threshold) {
    result.warnings.push_back({Topic::pictureDetail,
                               "the picture has many tones, and two remain; to choose what shows, "
                               "use 'crop', 'threshold' or 'dither: ordered'"});
  }
  if (scaled.crowded) {
    result.warnings.push_back({Topic::pictureDetail,
                               "much detail is lost at this size; for one part use 'crop', for a "
                               "sprite sheet 'tile', or to keep every dot 'mode: dots'"});
  }
  result.frames = std::move(scaled.frames);
  result.decision = decided(Decision::Method::scaled, views[0], result.frames[0].size, scaled.ink);
  result.decision.bestCells = scaled.bestCells;
  result.decision.readings = scaled.readings;
  if (options.stretch) result.decision.settings.push_back({"stretch", "true"});
  if (scaled.threshold)
    result.decision.settings.push_back({"threshold", std::to_string(*scaled.threshold)});
}

// `isGuess` if the ink went by tone, with no other reading to compare.
void warnOfInk(const InkModel& ink, bool isGuess, Conversion& result) {
  const std::string otherInk = ink.ink == Ink::light ? "'ink: dark'" : "'ink: light'";
  if (std::all_of(result.frames.begin(), result.frames.end(),
                  [](const Picture& frame) { return countLit(frame) == 0; })) {
    result.warnings.push_back({Topic::pictureInk, "no dot is lit; if some should be, use " +
                                                      otherInk + " or a lower 'threshold'"});
  } else if (isGuess && ink.doubtful) {
    result.warnings.push_back(
        {Topic::pictureInk, "dark and light are about as common, and " + nameOf(ink.ink) +
                                " is taken as lit; if it is not, use " + otherInk});
  } else if (isGuess && ink.dropsMost) {
    result.warnings.push_back({Topic::pictureInk,
                               "most of the shape is light, and only its dark parts are lit; for "
                               "all of it, use 'ink: light'"});
  }
}

bool checkImageOptions(const ImageOptions& options, const Location& file,
                       Diagnostics& diagnostics) {
  if (const auto problem = options.cells ? checkPictureSize(*options.cells) : std::nullopt) {
    diagnostics.error(file, *problem, "cells counts characters, not pixels");
    return false;
  }
  if (options.mode == Mode::scale && (options.pitch || options.gap || options.origin)) {
    diagnostics.error(file, "pitch, gap and origin place dots, which a scaled picture has none of",
                      "leave out the mode, or use crop to choose a part");
    return false;
  }
  return true;
}

bool checkGrid(const Grid& grid, const ImageOptions& options, const View& view,
               const Location& file, Diagnostics& diagnostics) {
  if (grid.x.dots == 0 || grid.y.dots == 0) {
    diagnostics.error(
        file, fmt::format("no dot lies within the {}x{} pixels", view.width(), view.height()),
        "make the origin or the pitch smaller; both count from the crop or tile");
    return false;
  }
  if (const auto problem = checkPictureSize(options.cells.value_or(grid.size()))) {
    diagnostics.error(file, "dot for dot, " + *problem, "crop the picture, or let it be scaled");
    return false;
  }
  return true;
}

std::optional<Conversion> convertFrames(const Views& frames, const std::vector<int>& ms,
                                        const ImageOptions& options, const Destination& destination,
                                        bool forAnimation, const Location& file,
                                        Diagnostics& diagnostics) {
  const Display& display = destination.display;
  if (!checkImageOptions(options, file, diagnostics)) return std::nullopt;
  // Cutting tiles and finding dots go by tone.
  ImageOptions settled = options;
  if (goesByRegions(options.ink)) settled.ink = Ink::automatic;
  const auto selection = selectFrames(frames, ms, settled, forAnimation, file, diagnostics);
  if (!selection) return std::nullopt;
  const Views& views = selection->views;
  if (options.cells) limits::projectCells.check(views.size() * options.cells->cells(), file);
  settled.ink = selection->ink;
  if (options.stretch && options.mode == Mode::automatic) settled.mode = Mode::scale;
  const Detection detection = detect(views, settled, display);

  Conversion result{.ms = selection->ms, .warnings = selection->warnings};
  result.warnings.insert(result.warnings.end(), detection.warnings.begin(),
                         detection.warnings.end());
  if (detection.grid) {
    if (!checkGrid(*detection.grid, options, views[0], file, diagnostics)) return std::nullopt;
    readDotForDot(views, detection, options, display.cellHeight, result);
    tightenArt(*detection.grid, options, result);
  } else {
    readScaled(views, detection, options, destination, result);
  }
  warnOfInk(detection.ink, result.decision.readings.empty() && !goesByRegions(options.ink), result);
  result.decision.emptyTiles = selection->emptyTiles;
  return result;
}

}  // namespace

std::optional<Conversion> convert(const Clip& clip, const ImageOptions& options,
                                  const Destination& destination, bool forAnimation,
                                  const Location& file, Diagnostics& diagnostics) {
  return convertFrames(viewsOf(clip.frames), clip.ms, options, destination, forAnimation, file,
                       diagnostics);
}

std::optional<Conversion> convertStills(const Views& stills, const ImageOptions& options,
                                        const Destination& destination, const Location& file,
                                        Diagnostics& diagnostics) {
  return convertFrames(stills, {}, options, destination, true, file, diagnostics);
}

}  // namespace glyphc::picture
