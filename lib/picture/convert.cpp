#include "picture/convert.h"

#include <fmt/core.h>

#include <utility>

#include "base/limits.h"
#include "picture/colour/colour.h"
#include "picture/detect/detect.h"
#include "picture/scale/scale.h"
#include "picture/select.h"

namespace glyphc::picture {
namespace {

bool isBlank(const Picture& picture) {
  return std::ranges::count(picture.cells, Pattern{}) == picture.size.cells();
}

void addGridSettings(const Grid& grid, int cellHeight, std::vector<Setting>& settings) {
  const auto add = [&](const char* option, Point value, const std::string& separator) {
    const auto text = [](double length) {
      return fmt::format("{:g}", std::round(std::max(0.0, length) * 1000) / 1000);
    };
    const bool isOne = separator == "x" && text(value.x) == text(value.y);
    settings.push_back({option, text(value.x) + (isOne ? "" : separator + text(value.y))});
  };
  const double rowGap = grid.y.cells() > 1 ? grid.y.cellPitch() - cellHeight * grid.y.pitch : 0;
  const bool hasGap = grid.x.gap + rowGap > 0;
  const bool isShifted = grid.x.origin + grid.y.origin > 0;
  if (grid.x.pitch != 1 || grid.y.pitch != 1 || hasGap || isShifted)
    add("pitch", {grid.x.pitch, grid.y.pitch}, "x");
  if (hasGap) add("gap", {grid.x.gap, rowGap}, "x");
  if (isShifted) add("origin", {grid.x.origin, grid.y.origin}, ",");
}

// The image's cells may be of the other height than the display's.
void setCellHeight(int cellHeight, Conversion& result) {
  bool isCut = false;
  for (Picture& frame : result.frames) {
    frame.cellHeight = cellHeight;
    for (Pattern& cell : frame.cells) {
      isCut = isCut || cell != cropped(cell, cellHeight);
      cell = cropped(cell, cellHeight);
    }
  }
  if (!isCut) return;
  result.warn(Topic::pictureCut,
              "the picture has cells of 5x10 dots, of which the display shows the top eight rows; "
              "to shrink them instead, use 'mode: scale'");
}

// For `cells: best`, and for the advice of it.
void offerFewerCells(bool takesThem, Conversion& result) {
  std::vector<Picture> tight = tightened(result.frames);
  result.decision.bestCells = {tight[0].size};
  if (tight[0].size != result.frames[0].size)
    result.decision.bestCells.push_back(result.frames[0].size);
  if (!takesThem) return;
  result.frames = std::move(tight);
  result.decision.settings.front().value = "best";
}

void readDotForDot(const Views& views, const Grid& grid, const InkModel& tone,
                   const ImageOptions& options, int cellHeight, Conversion& result) {
  if (grid.x.dots == 0 || grid.y.dots == 0) {
    throw Unsuitable{
        fmt::format("no dot lies within the {}x{} pixels", views[0].width, views[0].height),
        "make the origin or the pitch smaller; both count from the crop or tile"};
  }
  const Size size = options.cells.value_or(grid.size());
  if (const auto problem = checkPictureSize(size))
    throw Unsuitable{"dot for dot, " + *problem, "crop the picture, or let it be scaled"};
  const Ink ink = goesByRegions(options.ink) ? options.ink : tone.ink;
  const Planes planes = mapped(views, [&](const View& view) {
    const Image dots = sampleDots(view, grid);
    return goesByRegions(ink) ? inkOfRegions(regionsOf({dots}), ink) : inkPlane(View(dots), tone);
  });
  result.frames = lightDots(planes, halftoneOf(options), size, grid.y.perCell);
  setCellHeight(cellHeight, result);
  result.decision.method = Decision::Method::dotForDot;
  result.decision.settings = {{"cells", toString(size)}, {"ink", nameOf(ink)}};
  addGridSettings(grid, cellHeight, result.decision.settings);
  const Box lit = inkBox(planes, halfTone);
  if (lit.x + lit.width > size.columns * cellWidth ||
      lit.y + lit.height > size.rows * grid.y.perCell) {
    result.warn(Topic::pictureCut, "some of the picture is cut off; for all of it, use 'cells: " +
                                       toString(grid.size()) + "'");
  }
  // Art that was drawn for the cells stays as it is.
  const bool isLoose = grid.x.gap <= 0 && !grid.isWholeCells() && !isBlank(result.frames[0]);
  if (isLoose && !options.cells && (options.bestCells || options.rankCells))
    offerFewerCells(options.bestCells, result);
}

// The size that `cells: best` gives pixel art has the same dots when it is asked for by its
// numbers.
std::optional<Conversion> tightenedToCells(const Views& views, const Detection& found,
                                           ImageOptions options, int cellHeight,
                                           Conversion result) {
  if (!found.largerArt) return std::nullopt;
  const std::optional<Size> asked = std::exchange(options.cells, std::nullopt);
  options.bestCells = true;
  readDotForDot(views, found.largerArt->first, found.largerArt->second, options, cellHeight,
                result);
  return result.frames[0].size == asked ? std::optional(std::move(result)) : std::nullopt;
}

// `isGuess` if the ink went by tone, with no other reading to compare.
void warnOfInk(const InkModel& ink, bool isGuess, Conversion& result) {
  const std::string other = ink.ink == Ink::light ? "'ink: dark'" : "'ink: light'";
  if (std::ranges::all_of(result.frames, isBlank)) {
    result.warn(Topic::pictureInk,
                "no dot is lit; if some should be, use " + other + " or a lower 'threshold'");
  } else if (isGuess && ink.doubtful) {
    result.warn(Topic::pictureInk, "dark and light are about as common, and " + nameOf(ink.ink) +
                                       " is taken as lit; if it is not, use " + other);
  } else if (isGuess && ink.dropsMost) {
    result.warn(
        Topic::pictureInk,
        "most of the shape is light, and only its dark parts are lit; for all of it, use " + other);
  }
}

std::optional<Conversion> convertFrames(const Views& frames, const std::vector<int>& ms,
                                        const ImageOptions& options, const Destination& destination,
                                        bool forAnimation, const Location& file,
                                        Diagnostics& diagnostics) try {
  if (const auto problem = options.cells ? checkPictureSize(*options.cells) : std::nullopt)
    throw Unsuitable{*problem, "cells counts characters, not pixels"};
  if (options.mode == Mode::scale && (options.pitch || options.gap || options.origin)) {
    throw Unsuitable{"pitch, gap and origin place dots, which a scaled picture has none of",
                     "leave out the mode, or use crop to choose a part"};
  }
  Conversion result{.ms = ms};
  // Cutting tiles and finding dots go by tone.
  ImageOptions byTone = options;
  if (goesByRegions(options.ink)) byTone.ink = Ink::automatic;
  if (options.stretch && options.mode == Mode::automatic) byTone.mode = Mode::scale;
  const Views views = selectFrames(frames, byTone, forAnimation, file, result);
  if (options.cells) limits::projectCells.check(views.size() * options.cells->cells(), file);
  result.decision.pixels = {views[0].width, views[0].height};
  const Detection found = detect(views, byTone, destination.display);
  if (!found.warning.empty()) result.warn(Topic::pictureGrid, found.warning);
  if (found.grid) {
    readDotForDot(views, *found.grid, found.ink, options, destination.display.cellHeight, result);
  } else {
    auto tight = tightenedToCells(views, found, options, destination.display.cellHeight, result);
    scaleToCells(partsOf(views, found.unframed), found.ink, options, destination, result);
    // Dot for dot, a picture of several colours would lose its better readings.
    if (tight && result.decision.readings.empty()) result = std::move(*tight);
  }
  warnOfInk(found.ink, result.decision.readings.empty() && !goesByRegions(options.ink), result);
  return result;
} catch (const Unsuitable& error) {
  diagnostics.error(file, error.message, error.fix);
  return std::nullopt;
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
