#include "picture/detect/detect.h"

#include <fmt/core.h>

#include <cmath>

#include "base/strings.h"
#include "picture/detect/art.h"
#include "picture/detect/display.h"

namespace glyphc::picture {
namespace {

// More dots than the largest picture has, gaps included.
constexpr size_t mostArtDots = 400'000;
constexpr int iconCells = 8;  // as many as can all be exact

bool fitsWithin(Size size, Size room) {
  return size.columns <= room.columns && size.rows <= room.rows;
}

bool isWorthKeeping(const Grid& grid) { return grid.size().cells() <= 2 * maxDisplayCells; }

class Detector {
 public:
  Detector(const Views& views, const ImageOptions& options, const Display& display)
      : views_(views), options_(options), display_(display), whole_(views[0].bounds()) {}

  Detection read() {
    const Grid pixels = pixelGrid(views_[0], display_.cellHeight);
    if (options_.pitch) return overridden(pixels);
    if (options_.gap || options_.origin) {
      findGrid(true);
      return overridden(detection_.grid.value_or(pixels));
    }
    if (options_.cells && isWholeCells(pixels) && pixels.size() == *options_.cells) {
      return {pixels, guessInk(views_, options_.ink, false), whole_};
    }
    findGrid(options_.mode == Mode::dots);
    if (!detection_.grid) {
      const auto soft = findSoftDisplay(views_, panes_, display_.cellHeight);
      if (soft) takeDisplay(*soft);
    }
    if (detection_.grid) return detection_;
    detection_.ink = guessInkOfShape(partsOf(views_, detection_.unframed), options_.ink);
    if (detection_.warnings.empty() && (std::ranges::any_of(glasses_, looksLikeDisplay) ||
                                        std::ranges::any_of(panes_, &Pane::isLikeAModule))) {
      detection_.warnings.push_back(
          {Topic::pictureGrid,
           "this looks like a display, but it is scaled, since its dots cannot be read or do not "
           "fit the cells; take a larger screenshot, or place the dots with 'pitch', 'gap' and "
           "'origin'"});
    }
    return detection_;
  }

 private:
  void findGrid(bool forced) {
    // Art that is made for the display has no bezel, whatever boxes it draws.
    const Grid all = pixelGrid(views_[0], display_.cellHeight);
    const bool madeToFit = isWholeCells(all) && fitsWithin(all.size(), display_.size);
    detection_.unframed = madeToFit ? whole_ : findPanel(views_).value_or(whole_);
    if (options_.mode == Mode::scale && !forced) return;
    forced_ = forced;
    glasses_ = {glassIn(views_, detection_.unframed)};
    if (!madeToFit) addOtherGlasses();
    // Without faint marks, solid bars in such art would pass for cells.
    const Profile& across = glasses_[0].profiles.x;
    auto display = findDisplay(views_, glasses_, display_.cellHeight, options_.ink);
    if (display && display->showsUnlit && madeToFit && across.marked == across.lit) display.reset();
    if (display && display->showsUnlit) {
      takeDisplay(*display);
      return;
    }

    const Views inside = partsOf(views_, detection_.unframed);
    const Grid pixels = pixelGrid(inside[0], display_.cellHeight);
    const bool small = fitsWithin(pixels.size(), options_.cells.value_or(display_.size));
    const auto enlarged = enlargement(inside[0], pixels, small);
    // Of two grids that both explain the picture, the coarser is the one that was meant.
    const bool isCoarser =
        display && (!enlarged || enlarged->x.pitch < 0.75 * display->lattice.grid.x.pitch);
    if (isCoarser && takeDisplay(*display)) return;
    if (enlarged) {
      takeEnlarged(artOf(inside, *enlarged, options_.ink), small);
    } else if (static_cast<size_t>(pixels.x.dots) * pixels.y.dots <= mostArtDots) {
      const Art art = artOf(inside, pixels, options_.ink);
      if (!art.crisp || !takeSpacedCells(art)) takeArt(art);
    } else if (forced) {
      accept(pixels, guessInk(inside, options_.ink, true));
    }
  }

  void addOtherGlasses() {
    panes_ = findPanes(views_[0]);
    std::vector<Box> boxes{whole_};
    for (const Pane& pane : panes_) {
      if (pane.plain && pane.plain != whole_) boxes.push_back(*pane.plain);
    }
    for (const Box box : boxes) {
      if (box != detection_.unframed) glasses_.push_back(glassIn(views_, box));
    }
  }

  bool takeDisplay(const FoundDisplay& display) {
    const Grid& grid = display.lattice.grid;
    if (!wantsCells(grid)) return false;
    detection_.unframed = display.box;
    accept(grid, display.ink);
    return true;
  }

  void takeEnlarged(const Art& art, bool isSmall) {
    if (takeSpacedCells(art) || !takeArt(art) || !isSmall) return;
    detection_.warnings.push_back(
        {Topic::pictureGrid, "the picture looks enlarged; if it is not, use 'pitch: 1'"});
  }

  std::optional<Grid> enlargement(const View& view, const Grid& pixels, bool small) const {
    auto grid = findEnlargement(view, glasses_[0].profiles, display_.cellHeight);
    if (!grid) return grid;
    // Chunky art looks enlarged, or more enlarged than it is. The size tells.
    if (options_.cells) {
      const Size cells = *options_.cells;
      const int factor = view.width() / cellWidth / cells.columns;
      if (factor > 1 && view.width() == factor * cellWidth * cells.columns &&
          view.height() / factor == int64_t{cells.rows} * display_.cellHeight &&
          std::fmod(grid->x.pitch, factor) == 0) {
        grid->x = {0, 1.0 * factor, 0, cellWidth, view.width() / factor};
        grid->y = {0, 1.0 * factor, 0, display_.cellHeight, view.height() / factor};
      }
    }
    const bool covers = std::abs(grid->x.dots * grid->x.pitch - view.width()) < 1.5 &&
                        std::abs(grid->y.dots * grid->y.pitch - view.height()) < 1.5;
    const bool tidy = covers && isWholeCells(*grid);
    const bool icon = pixels.size().cells() <= iconCells;
    if (small && !tidy && (isWholeCells(pixels) || icon)) return std::nullopt;
    if (options_.cells && pixels.size() == *options_.cells) return std::nullopt;
    return grid;
  }

  // Cells that the picture itself marks out are kept, however many they are.
  bool wantsCells(const Grid& grid) const {
    return forced_ || (options_.cells ? fitsAsItIs(grid) : !checkPictureSize(grid.size()));
  }

  bool takeSpacedCells(const Art& art) {
    const auto spaced = withoutGaps(art.grid, art.dots);
    if (!spaced || !wantsCells(spaced->grid)) return false;
    accept(spaced->grid, art.ink);
    if (spaced->lost > 0) {
      detection_.warnings.push_back(
          {Topic::pictureGrid, "the gaps between rows of cells hold " +
                                   counted(spaced->lost, "lit dot") +
                                   ", now left out; if they are not gaps, use 'gap'"});
    }
    return true;
  }

  bool takeArt(const Art& art) {
    const bool pixelArt = art.isPixelArt();
    const std::vector<Grid> choices = framingsOf(art);
    for (const Grid& grid : choices) {
      const bool plain = pixelArt || isWholeCells(art.grid) || art.grid.size().cells() <= iconCells;
      const bool wanted = options_.cells
                              ? fitsAsItIs(grid) && (plain || grid.size() == *options_.cells)
                              : plain && fitsWithin(grid.size(), display_.size);
      if (!wanted) continue;
      accept(grid, art.ink);
      return true;
    }
    if (forced_) {
      accept(choices[0], art.ink);
    } else if (pixelArt && !options_.cells && std::ranges::any_of(choices, isWorthKeeping)) {
      detection_.warnings.push_back(
          {Topic::pictureGrid, "dot for dot the picture is " + toString(art.grid.size()) +
                                   " cells, more than the display's " + toString(display_.size) +
                                   "; to keep that size, use 'mode: dots'"});
    }
    return forced_;
  }

  // It fits the cells that the user asked for, and would not gain much by being enlarged.
  bool fitsAsItIs(const Grid& grid) const {
    const Size room = *options_.cells;
    const bool fills = grid.x.dots * 1.5 > 1.0 * room.columns * cellWidth ||
                       grid.y.dots * 1.5 > 1.0 * room.rows * grid.y.perCell;
    return grid.size() == room || (fitsWithin(grid.size(), room) && fills);
  }

  void accept(Grid grid, const InkModel& ink) {
    grid.x.origin += detection_.unframed.x;
    grid.y.origin += detection_.unframed.y;
    detection_.grid = grid;
    detection_.ink = ink;
  }

  Detection overridden(Grid grid) const {
    const auto set = [&](const std::optional<Point>& value, double Axis::*part) {
      if (!value) return;
      grid.x.*part = value->x;
      grid.y.*part = value->y;
    };
    set(options_.pitch, &Axis::pitch);
    set(options_.gap, &Axis::gap);
    set(options_.origin, &Axis::origin);
    const auto count = [](Axis& axis, int length, int cells) {
      axis.dots = dotsWithin(axis, length);
      if (cells > 0) axis.dots = std::min(axis.dots, cells * axis.perCell);
    };
    count(grid.x, whole_.width, options_.cells.value_or(Size{}).columns);
    count(grid.y, whole_.height, options_.cells.value_or(Size{}).rows);
    if (grid.x.dots == 0 || grid.y.dots == 0 || checkPictureSize(grid.size())) return {grid};
    const Art art = artOf(views_, grid, options_.ink);
    if (!options_.gap && !options_.origin && !options_.cells && grid.x.pitch > 1) {
      const auto spaced = withoutGaps(grid, art.dots);
      if (spaced && spaced->lost == 0) grid = spaced->grid;
    }
    return {grid, art.ink, whole_};
  }

  const Views& views_;
  const ImageOptions& options_;
  const Display& display_;
  Box whole_;
  bool forced_ = false;
  std::vector<Glass> glasses_;  // the first is the picture without its bezel
  std::vector<Pane> panes_;
  Detection detection_;
};

}  // namespace

Detection detect(const Views& views, const ImageOptions& options, const Display& display) {
  return Detector(views, options, display).read();
}

}  // namespace glyphc::picture
