#include "picture/select.h"

#include <fmt/core.h>

#include "base/limits.h"
#include "base/strings.h"

namespace glyphc::picture {
namespace {

class Selector {
 public:
  Selector(const ImageOptions& options, const Location& file, Diagnostics& diagnostics)
      : options_(options), file_(file), diagnostics_(diagnostics) {}

  std::optional<Selection> select(Views frames, std::vector<int> ms, bool forAnimation) {
    if (frames.empty() || frames[0].bounds().empty()) {
      fail("the image has no pixels", {});
      return std::nullopt;
    }
    ms.resize(frames.size());
    selection_ = {std::move(frames), std::move(ms), options_.ink};
    const bool sheet = options_.tile || options_.sheet;
    if (!sheet && (options_.margin || options_.spacing)) {
      fail("margin and spacing are for a sprite sheet", "give tile or sheet too, or use crop");
      return std::nullopt;
    }
    if (!crop() || (sheet && !cutSheet()) || !pick(sheet ? "tile" : "frame")) return std::nullopt;
    if (!forAnimation) keepFirst(sheet ? "tile" : "frame");
    return selection_;
  }

 private:
  bool fail(std::string message, std::string fix) {
    diagnostics_.error(file_, std::move(message), std::move(fix));
    return false;
  }

  void keep(size_t from, size_t to) {
    selection_.views = Views(selection_.views.begin() + from, selection_.views.begin() + to);
    selection_.ms = std::vector<int>(selection_.ms.begin() + from, selection_.ms.begin() + to);
  }

  void keepFirst(std::string_view noun) {
    if (selection_.views.size() > 1) {
      selection_.warnings.push_back(
          {Topic::firstFrame, "only the first of " + counted(selection_.views.size(), noun) +
                                  " is used; choose one with 'pick', or to play them, put it under "
                                  "'animations' without 'move'"});
    }
    keep(0, 1);
  }

  bool crop() {
    if (!options_.crop) return true;
    const Box box = *options_.crop;
    const Box image = selection_.views[0].bounds();
    if (box.x + box.width > image.width || box.y + box.height > image.height) {
      return fail(fmt::format("the crop {},{},{}x{} reaches outside the image of {}x{} pixels",
                              box.x, box.y, box.width, box.height, image.width, image.height),
                  "give the left, the top, and then the size of the part to keep");
    }
    selection_.views = partsOf(selection_.views, box);
    return true;
  }

  std::optional<Tiling> checkedTiling(const View& view) {
    const Size given = options_.tile ? *options_.tile : *options_.sheet;
    const Tiling tiling = tilingOf(view, options_);
    const bool even = tiling.x.isEven && tiling.y.isEven;
    const bool isEmpty =
        std::min({tiling.x.count, tiling.x.size, tiling.y.count, tiling.y.size}) == 0;
    const std::string pixels = fmt::format("{}x{} pixels", view.width(), view.height());
    if (options_.tile && options_.sheet) {
      fail("both tile and sheet say how to cut the image", "give only one of them");
    } else if (isEmpty || (options_.sheet && !even)) {
      fail(fmt::format("{} do not divide into {} {}", pixels,
                       options_.tile ? "tiles of" : "a sheet of", toString(given)),
           "tile is a size in pixels and sheet a number of tiles; margin and spacing say what lies "
           "around them");
    } else {
      limits::frames.check(Size{tiling.x.count, tiling.y.count}.cells(), file_, "the sheet is");
      if (!even)
        warnOfTiling("tiles of " + toString(given) + " leave some of the " + pixels + " over");
      return tiling;
    }
    return std::nullopt;
  }

  void warnOfTiling(const std::string& what) {
    selection_.warnings.push_back(
        {Topic::pictureCut, what + "; check their size, and if there is room around them, use "
                                   "'margin', 'spacing' or 'crop'"});
  }

  bool cutSheet() {
    const View sheet = selection_.views[0];
    const auto tiling = checkedTiling(sheet);
    if (!tiling) return false;
    if (selection_.views.size() > 1) {
      selection_.warnings.push_back(
          {Topic::firstFrame,
           "only the first frame is cut into tiles; for a part of every frame, use 'crop'"});
    }
    const InkModel ink = guessInk({sheet}, options_.ink, false);
    if (!ink.doubtful) selection_.ink = ink.ink;
    if (cutsThroughInk(inkPlane(sheet, ink), *tiling)) warnOfTiling("the tiles cut through ink");
    selection_.views.clear();
    const auto& [x, y] = *tiling;
    for (int row = 0; row < y.count; ++row) {
      for (int column = 0; column < x.count; ++column) {
        const View view = sheet.part({x.start(column), y.start(row), x.size, y.size});
        if (options_.pick || !inkBox(inkPlane(view, ink), fullTone / 4).empty()) {
          selection_.views.push_back(view);
        } else {
          ++selection_.emptyTiles;
        }
      }
    }
    selection_.ms.assign(selection_.views.size(), 0);
    return !selection_.views.empty() ||
           fail("every tile of the sheet is empty", "check ink, or choose tiles with pick");
  }

  bool pick(std::string_view noun) {
    if (!options_.pick) return true;
    const size_t count = selection_.views.size();
    if (static_cast<size_t>(options_.pick->last) > count) {
      return fail(fmt::format("there is no {} {}: the image has {}", noun, options_.pick->last,
                              counted(count, noun)),
                  count == 1 ? "to cut a sprite sheet, give tile or sheet"
                             : fmt::format("pick from 1 to {}", count));
    }
    keep(options_.pick->first - 1, options_.pick->last);
    return true;
  }

  const ImageOptions& options_;
  const Location& file_;
  Diagnostics& diagnostics_;
  Selection selection_;
};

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

std::optional<Selection> selectFrames(Views frames, std::vector<int> ms,
                                      const ImageOptions& options, bool forAnimation,
                                      const Location& file, Diagnostics& diagnostics) {
  return Selector(options, file, diagnostics)
      .select(std::move(frames), std::move(ms), forAnimation);
}

}  // namespace glyphc::picture
