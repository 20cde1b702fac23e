// Finds a display in a picture: what surrounds it, and the lattice of its dots.
#pragma once

#include <optional>

#include "picture/grid.h"
#include "picture/ink.h"
#include "picture/view.h"

namespace glyphc::picture {

// The colour of the outermost pixels, if nearly all have the same.
std::optional<Pixel> borderColour(const View& view);

// What lies inside a bezel or mount, if the picture has one.
std::optional<Box> findPanel(const Views& views);

// A rectangle of about one colour, with whatever lies in it. In a picture of a module, the glass is
// one.
struct Pane {
  Box box;
  std::optional<Box> plain;  // a little inside it, where it has exactly one colour all round
  bool isLikeAModule = false;
};

// The few largest, wherever they lie.
std::vector<Pane> findPanes(const View& view);

// What each column, or each row, of the frames holds. Large pictures are sampled.
struct Profile {
  // Both for the boundary before each pixel, and after the last:
  std::vector<double> edges;  // the sum of the changes of colour across it
  std::vector<int> sharpest;  // the largest of them
  // All for each pixel's difference from the paper:
  std::vector<double> ink;  // its sum
  std::vector<int> marked;  // how often there is any
  std::vector<int> lit;     // how often it is strong
};

struct Profiles {
  Profile x;
  Profile y;
};

Profiles profilesOf(const Views& views, const Pixel& paper);

// Finds the cells in a drawing or screenshot of a display.
struct Lattice {
  Grid grid;
  double score = 0;  // about 2 if every change of colour is on the edge of a dot
};

// All take profiles against the paper. The cells may have 8 or 10 rows, though `cellHeight` is
// preferred.

// For a display whose unlit dots show, so that blank cells are found too.
std::optional<Lattice> findVisibleCells(const View& view, const Profiles& profiles,
                                        const Pixel& paper, int cellHeight);
// For one that shows only lit dots, from the gaps that they leave. Best first.
std::vector<Lattice> likelyLitCells(const View& view, const Profiles& profiles, int cellHeight,
                                    double leastScore);

// A part of the picture that may be the glass.
struct Glass {
  Box box;
  std::optional<Pixel> paper;  // none unless it has one colour all round
  Profiles profiles;
};

Glass glassIn(const Views& views, Box box);

struct FoundDisplay {
  Lattice lattice;  // within the box
  Box box;
  InkModel ink;
  bool showsUnlit = false;
};

// Lays a lattice over each candidate, and gives the one that explains most.
std::optional<FoundDisplay> findDisplay(const Views& views, const std::vector<Glass>& candidates,
                                        int cellHeight, Ink wanted);
// The same for a capture that was smoothed, dithered or saved as JPEG.
std::optional<FoundDisplay> findSoftDisplay(const Views& views, const std::vector<Pane>& panes,
                                            int cellHeight);

// Whether the dots, drawn back, cover the picture's ink and nothing else.
bool drawsBack(const View& view, const Grid& grid, const InkModel& ink);
// Adds the blank cells around a lattice of lit dots, as far as their unlit dots show.
Grid withFaintCells(const View& view, Grid grid, const InkModel& ink);

// Whether marks stand in rows of evenly spaced cells, even if their dots cannot be told apart.
bool looksLikeDisplay(const Glass& glass);

}  // namespace glyphc::picture
