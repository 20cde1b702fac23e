// The first of these that explains a picture, and suits the size that is asked for, is taken: a
// display whose unlit dots show; one with only lit dots; enlarged or plain pixel art, with gaps
// between its cells or without; a blurred display. Anything else is scaled.
#include "picture/detect/detect.h"

#include "base/strings.h"

namespace glyphc::picture {
namespace {

constexpr int mostArtDots = 400'000;  // more than the largest picture has, gaps included
constexpr int iconCells = 8;          // as many as can all be exact

bool fitsWithin(Size size, Size room) {
  return size.columns <= room.columns && size.rows <= room.rows;
}

// It fits the cells that the user asked for, and would not gain much by being enlarged.
bool fitsAsItIs(const Grid& grid, Size room) {
  const bool fills = grid.x.dots * 1.5 > room.columns * cellWidth ||
                     grid.y.dots * 1.5 > room.rows * grid.y.perCell;
  return grid.size() == room || (fitsWithin(grid.size(), room) && fills);
}

// Each square of that many pixels is a dot.
Grid squaresOf(const View& view, int cellHeight, int side = 1) {
  return {{0, 1.0 * side, 0, cellWidth, view.width / side},
          {0, 1.0 * side, 0, cellHeight, view.height / side}};
}

// The grid with the user's pitch, gap and origin in place of its own.
Detection overridden(Grid grid, const Views& views, const ImageOptions& options) {
  const auto set = [&](Axis& axis, double Point::*part, int length, int cells) {
    if (options.pitch) axis.pitch = (*options.pitch).*part;
    if (options.gap) axis.gap = (*options.gap).*part;
    if (options.origin) axis.origin = (*options.origin).*part;
    axis.dots = 0;
    while (axis.centre(axis.dots) < length && (cells == 0 || axis.dots < cells * axis.perCell))
      ++axis.dots;
  };
  set(grid.x, &Point::x, views[0].width, options.cells.value_or(Size{}).columns);
  set(grid.y, &Point::y, views[0].height, options.cells.value_or(Size{}).rows);
  if (grid.x.dots == 0 || grid.y.dots == 0 || checkPictureSize(grid.size())) return {grid};
  const Art art = artOf(views, grid, options.ink);
  const bool mayHaveGaps = !options.gap && !options.origin && !options.cells && grid.x.pitch > 1;
  const auto spaced = mayHaveGaps ? withoutGaps(art) : std::nullopt;
  return {spaced && spaced->lost == 0 ? spaced->grid : grid, art.ink};
}

struct Detector {
  const Views& views;
  const ImageOptions& options;
  const Display& display;
  bool isForced = options.mode == Mode::dots || options.gap || options.origin;  // to find dots
  std::vector<Glass> glasses;  // the first is the picture without its bezel
  std::vector<Pane> panes;
  Detection found;

  void findGrid() {
    // Art that is made for the display has no bezel, whatever boxes it draws.
    const Box whole = views[0].bounds();
    const Grid all = squaresOf(views[0], display.cellHeight);
    const bool madeToFit = all.isWholeCells() && fitsWithin(all.size(), display.size);
    found.unframed = madeToFit ? whole : findPanel(views).value_or(whole);
    if (options.mode == Mode::scale && !isForced) return;
    const auto addGlass = [&](Box box) {
      glasses.push_back(glassOn(views, box, borderColour({views[0], box})));
    };
    addGlass(found.unframed);
    if (found.unframed != whole) addGlass(whole);
    if (!madeToFit) panes = findPanes(views[0]);
    for (const Pane& pane : panes) {
      if (pane.plain && pane.plain != whole && pane.plain != found.unframed) addGlass(*pane.plain);
    }
    const auto lattice = findDisplay(views, glasses, display.cellHeight, options.ink);
    if (!lattice || !lattice->showsUnlit) return findArt(lattice);
    // Without faint marks, solid bars in such art would pass for cells.
    if (madeToFit && glasses[0].x.marked == glasses[0].x.lit) return findArt({});
    takeDisplay(*lattice);
  }

  // `rival` is a display that shows only its lit dots.
  void findArt(const std::optional<Lattice>& rival) {
    const Views inside = partsOf(views, found.unframed);
    const Grid pixels = squaresOf(inside[0], display.cellHeight);
    const bool isSmall = fitsWithin(pixels.size(), options.cells.value_or(display.size));
    const auto enlarged = enlargement(inside[0], pixels, isSmall);
    // Of two grids that both explain the picture, the coarser is the one that was meant.
    if (rival && (!enlarged || enlarged->x.pitch < 0.75 * rival->grid.x.pitch) &&
        takeDisplay(*rival))
      return;
    if (enlarged || pixels.x.dots * pixels.y.dots <= mostArtDots) {
      const Art art = artOf(inside, enlarged.value_or(pixels), options.ink);
      if (art.isPixelArt && takeSpacedCells(art)) return;
      if (takeArt(art) && enlarged && isSmall)
        found.warning = "the picture looks enlarged; if it is not, use 'pitch: 1'";
    } else if (isForced) {
      take(pixels, guessInk(inside, options.ink, true));
    }
  }

  // Chunky art looks enlarged, or more enlarged than it is. The size tells.
  std::optional<Grid> enlargement(const View& view, const Grid& pixels, bool isSmall) const {
    auto grid = findEnlargement(view, glasses[0], display.cellHeight);
    if (!grid || pixels.size() == options.cells) return std::nullopt;
    const int factor = options.cells ? view.width / cellWidth / options.cells->columns : 0;
    if (factor > 1 && view.width == factor * cellWidth * options.cells->columns &&
        view.height / factor == options.cells->rows * display.cellHeight &&
        std::fmod(grid->x.pitch, factor) == 0)
      grid = squaresOf(view, display.cellHeight, factor);
    const bool isTidy = grid->isWholeCells() &&
                        std::abs(grid->x.dots * grid->x.pitch - view.width) < 1.5 &&
                        std::abs(grid->y.dots * grid->y.pitch - view.height) < 1.5;
    const bool isLikelyAsItIs =
        isSmall && (pixels.isWholeCells() || pixels.size().cells() <= iconCells);
    return isLikelyAsItIs && !isTidy ? std::nullopt : grid;
  }

  // Cells that the picture itself marks out are kept, however many they are.
  bool wantsCells(const Grid& grid) const {
    return isForced ||
           (options.cells ? fitsAsItIs(grid, *options.cells) : !checkPictureSize(grid.size()));
  }

  bool takeDisplay(const Lattice& lattice) {
    if (!wantsCells(lattice.grid)) return false;
    found.unframed = lattice.box;
    return take(lattice.grid, lattice.ink);
  }

  bool takeSpacedCells(const Art& art) {
    const auto spaced = withoutGaps(art);
    if (!spaced || !wantsCells(spaced->grid)) return false;
    if (spaced->lost > 0) {
      found.warning = "the gaps between rows of cells hold " + counted(spaced->lost, "lit dot") +
                      ", now left out; if they are not gaps, use 'gap'";
    }
    return take(spaced->grid, art.ink);
  }

  bool takeArt(const Art& art) {
    const std::vector<Grid> choices = framingsOf(art);
    const bool isPlain =
        art.isPixelArt || art.grid.isWholeCells() || art.grid.size().cells() <= iconCells;
    for (const Grid& grid : choices) {
      const bool fits =
          options.cells ? fitsAsItIs(grid, *options.cells) : fitsWithin(grid.size(), display.size);
      if (fits && (isPlain || grid.size() == options.cells)) return take(grid, art.ink);
    }
    if (isForced) return take(choices[0], art.ink);
    const auto onDisplay = std::ranges::find_if(
        choices, [&](const Grid& grid) { return fitsWithin(grid.size(), display.size); });
    if (isPlain && onDisplay != choices.end()) found.largerArt = {placed(*onDisplay), art.ink};
    const auto isWorthKeeping = [](const Grid& grid) {
      return grid.size().cells() <= 2 * maxDisplayCells;
    };
    if (art.isPixelArt && !options.cells && std::ranges::any_of(choices, isWorthKeeping)) {
      found.warning = "dot for dot the picture is " + toString(art.grid.size()) +
                      " cells, more than the display's " + toString(display.size) +
                      "; to keep that size, use 'mode: dots'";
    }
    return false;
  }

  Grid placed(Grid grid) const {
    grid.x.origin += found.unframed.x;
    grid.y.origin += found.unframed.y;
    return grid;
  }

  bool take(const Grid& grid, const InkModel& ink) {
    found.grid = placed(grid);
    found.ink = ink;
    return true;
  }
};

}  // namespace

Detection detect(const Views& views, const ImageOptions& options, const Display& display) {
  const Grid pixels = squaresOf(views[0], display.cellHeight);
  const bool isPlaced = options.gap || options.origin;
  if (options.pitch) return overridden(pixels, views, options);
  if (!isPlaced && pixels.isWholeCells() && pixels.size() == options.cells)
    return {pixels, guessInk(views, options.ink, false)};
  Detector detector{views, options, display};
  detector.findGrid();
  Detection& found = detector.found;
  if (isPlaced) return overridden(found.grid.value_or(pixels), views, options);
  if (found.grid) return found;
  const auto soft = findSoftDisplay(views, detector.panes, display.cellHeight);
  if (soft && detector.takeDisplay(*soft)) return found;
  found.ink = guessInkOfShape(partsOf(views, found.unframed), options.ink);
  if (found.warning.empty() && (std::ranges::any_of(detector.glasses, looksLikeDisplay) ||
                                std::ranges::any_of(detector.panes, &Pane::isLikeAModule))) {
    found.warning =
        "this looks like a display, but it is scaled, since its dots cannot be read or do not "
        "fit the cells; take a larger screenshot, or place the dots with 'pitch', 'gap' and "
        "'origin'";
  }
  return found;
}

}  // namespace glyphc::picture
