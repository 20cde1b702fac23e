#include "picture/select.h"

#include <fmt/core.h>

#include "base/limits.h"
#include "base/strings.h"
#include "picture/ink.h"

namespace glyphc::picture {
namespace {

// One direction of a sheet, in pixels. If no tile fits, the size or the count is 0.
struct TileLine {
  int margin = 0;
  int spacing = 0;
  int size = 0;
  int count = 0;
  bool isEven = false;  // nothing is left over but a margin or a space

  int start(int index) const { return margin + index * (size + spacing); }
};

TileLine tileLine(int length, const ImageOptions& options, int Size::*part) {
  TileLine line{options.margin.value_or(Size{}).*part, options.spacing.value_or(Size{}).*part};
  // Each tile with the space after it. The far margin is optional when the size is known.
  const int room = std::max(0, length - (options.tile ? 1 : 2) * line.margin + line.spacing);
  line.count =
      options.tile ? room / ((*options.tile).*part + line.spacing) : (*options.sheet).*part;
  line.size = options.tile ? (*options.tile).*part : std::max(0, room / line.count - line.spacing);
  const int left = length - line.start(line.count) + line.spacing;
  line.isEven = left == line.margin || (options.tile && (left == 0 || left == line.spacing));
  return line;
}

// Whether the sheet has blank lines between its drawings, and the cuts miss them.
bool cutsThroughInk(const Plane& sheet, const TileLine& line, bool across) {
  // For the boundary before each pixel, whether it has ink on both sides anywhere.
  std::vector<bool> crossed((across ? sheet.width : sheet.height) + 1);
  for (int y = 0; y < sheet.height; ++y) {
    for (int x = 0; x < sheet.width; ++x) {
      const int before = across ? sheet.at(x - 1, y) : sheet.at(x, y - 1);
      if (std::min(before, sheet.at(x, y)) >= halfTone) crossed[across ? x : y] = true;
    }
  }
  int blankBands = 0;
  for (size_t at = 1; at < crossed.size(); ++at)
    blankBands += crossed[at - 1] && !crossed[at] ? 1 : 0;
  int badCuts = 0;
  for (int cut = 1; cut < line.count; ++cut)
    badCuts += crossed[line.start(cut)] || crossed[line.start(cut) - line.spacing] ? 1 : 0;
  // Tiles that fill their squares touch here and there; a wrong size cuts most drawings.
  return badCuts * 2 >= line.count && blankBands > line.count / 2;
}

Views tilesOf(const Views& frames, ImageOptions& options, const Location& file,
              Conversion& result) {
  if (options.tile && options.sheet)
    throw Unsuitable{"both tile and sheet say how to cut the image", "give only one of them"};
  const View& sheet = frames[0];
  const TileLine x = tileLine(sheet.width, options, &Size::columns);
  const TileLine y = tileLine(sheet.height, options, &Size::rows);
  const bool isEven = x.isEven && y.isEven;
  const std::string pixels = fmt::format("{}x{} pixels", sheet.width, sheet.height);
  const std::string wanted = options.tile ? "tiles of " + toString(*options.tile)
                                          : "a sheet of " + toString(*options.sheet);
  if (std::min({x.count, x.size, y.count, y.size}) == 0 || (options.sheet && !isEven)) {
    throw Unsuitable{pixels + " do not divide into " + wanted,
                     "tile is a size in pixels and sheet a number of tiles; margin and spacing say "
                     "what lies around them"};
  }
  limits::frames.check(Size{x.count, y.count}.cells(), file, "the sheet is");
  const std::string advice =
      "; check their size, and if there is room around them, use 'margin', 'spacing' or 'crop'";
  if (!isEven)
    result.warn(Topic::pictureCut, wanted + " leave some of the " + pixels + " over" + advice);
  if (frames.size() > 1) {
    result.warn(Topic::firstFrame,
                "only the first frame is cut into tiles; for a part of every frame, use 'crop'");
  }
  const InkModel ink = guessInk({sheet}, options.ink, false);
  if (!ink.doubtful) options.ink = ink.ink;
  const Plane plane = inkPlane(sheet, ink);
  if (cutsThroughInk(plane, x, true) || cutsThroughInk(plane, y, false))
    result.warn(Topic::pictureCut, "the tiles cut through ink" + advice);
  Views tiles;
  for (int i = 0; i < x.count * y.count; ++i) {
    const View tile(sheet, {x.start(i % x.count), y.start(i / x.count), x.size, y.size});
    if (options.pick || !inkBox(inkPlanes({tile}, ink), fullTone / 4).empty())
      tiles.push_back(tile);
  }
  if (tiles.empty())
    throw Unsuitable{"every tile of the sheet is empty", "check ink, or choose tiles with pick"};
  result.decision.emptyTiles = x.count * y.count - tiles.size();
  result.ms.clear();
  return tiles;
}

Views croppedTo(Box box, const Views& frames) {
  const View& image = frames[0];
  if (box.x + box.width <= image.width && box.y + box.height <= image.height)
    return partsOf(frames, box);
  throw Unsuitable{fmt::format("the crop {},{},{}x{} reaches outside the image of {}x{} pixels",
                               box.x, box.y, box.width, box.height, image.width, image.height),
                   "give the left, the top, and then the size of the part to keep"};
}

}  // namespace

size_t pixelsToSelect(const Clip& clip, const ImageOptions& options, bool forAnimation) {
  size_t pixels = clip.frames.empty() ? 0 : clip.frames[0].pixels.size();
  if (options.crop) pixels = std::min<size_t>(pixels, options.crop->width * options.crop->height);
  const size_t picked =
      options.pick ? options.pick->last - options.pick->first + 1 : limits::frames.most;
  if (!options.tile && !options.sheet) {
    return pixels * (forAnimation ? std::min(picked, clip.frames.size()) : 1);
  }
  const size_t tile = options.tile ? options.tile->cells() : pixels / options.sheet->cells();
  return std::min(pixels, tile * picked);
}

Views selectFrames(Views frames, ImageOptions& options, bool forAnimation, const Location& file,
                   Conversion& result) {
  if (frames.empty() || frames[0].bounds().empty()) throw Unsuitable{"the image has no pixels"};
  const bool isSheet = options.tile || options.sheet;
  if (!isSheet && (options.margin || options.spacing))
    throw Unsuitable{"margin and spacing are for a sprite sheet",
                     "give tile or sheet too, or use crop"};
  if (options.crop) frames = croppedTo(*options.crop, frames);
  if (isSheet) frames = tilesOf(frames, options, file, result);
  const int count = static_cast<int>(frames.size());
  const std::string noun = isSheet ? "tile" : "frame";
  auto [first, last] = options.pick.value_or(Pick{1, count});
  if (last > count) {
    throw Unsuitable{
        fmt::format("there is no {} {}: the image has {}", noun, last, counted(count, noun)),
        count == 1 ? "to cut a sprite sheet, give tile or sheet"
                   : fmt::format("pick from 1 to {}", count)};
  }
  if (!forAnimation && last > first) {
    result.warn(Topic::firstFrame,
                "only the first of " + counted(last - first + 1, noun) +
                    " is used; choose one with 'pick', or to play them, put it under "
                    "'animations' without 'move'");
    last = first;
  }
  result.ms.resize(last);
  result.ms.erase(result.ms.begin(), result.ms.begin() + first - 1);
  return {frames.begin() + first - 1, frames.begin() + last};
}

}  // namespace glyphc::picture
