// Decides whether a picture is a grid of dots, and which. Others need only detect().
#pragma once

#include "model/display.h"
#include "picture/grid.h"
#include "picture/ink.h"

namespace glyphc::picture {

struct Detection {
  std::optional<Grid> grid;  // none if the picture is to be scaled
  InkModel ink;
  Box unframed;         // the picture without its bezel
  std::string warning;  // if the reading may not be the one that was meant
  // Pixel art that is larger than the cells that were asked for, and its ink.
  std::optional<std::pair<Grid, InkModel>> largerArt;
};

Detection detect(const Views& views, const ImageOptions& options, const Display& display);

// What each column, or each row, of the frames holds. Large pictures are sampled.
struct Profile {
  // Both for the boundary before each pixel, and after the last:
  std::vector<int> edges;     // the sum of the changes of colour across it
  std::vector<int> sharpest;  // the largest of them
  // All for each pixel's difference from the paper:
  std::vector<int> ink;     // its sum
  std::vector<int> marked;  // how often there is any
  std::vector<int> lit;     // how often it is strong
};

// A part of the picture that may be a display's glass.
struct Glass {
  Box box;
  std::optional<Pixel> paper;  // none unless it has one colour all round
  Profile x;
  Profile y;
};

Glass glassOn(const Views& views, Box box, std::optional<Pixel> paper);
// Whether marks stand in rows of evenly spaced cells, even if their dots cannot be told apart.
bool looksLikeDisplay(const Glass& glass);

// What lies inside a bezel or mount, if the picture has one.
std::optional<Box> findPanel(const Views& views);

// A rectangle of about one colour, with whatever lies in it, such as the glass of a module.
struct Pane {
  Box box;
  std::optional<Box> plain;  // a little inside it, where it has exactly one colour all round
  bool isLikeAModule = false;
};

// The few largest, wherever they lie.
std::vector<Pane> findPanes(const View& view);

// The cells in a drawing or screenshot of a display.
struct Lattice {
  Grid grid;         // within the box
  double score = 0;  // about 2 if every change of colour is on the edge of a dot
  Box box;
  bool showsUnlit = false;
  InkModel ink;
};

// The few best that score at least `least` both ways, without their ink. If unlit dots show, blank
// cells are found too, and may have 8 or 10 rows. Otherwise the gaps between lit dots must tell.
std::vector<Lattice> likelyLattices(const Glass& glass, bool showsUnlit, int cellHeight,
                                    double least);

// Lays a lattice over each glass, and gives the one that explains most.
std::optional<Lattice> findDisplay(const Views& views, const std::vector<Glass>& glasses,
                                   int cellHeight, Ink wanted);
// The same for a capture that was smoothed, dithered or saved as JPEG.
std::optional<Lattice> findSoftDisplay(const Views& views, const std::vector<Pane>& panes,
                                       int cellHeight);
// Whether the dots are of two tones and, if they are large enough to tell, even within. Squares,
// as of pixel art, must be so nearly to their edges.
bool hasCleanDots(const View& view, const Grid& grid, bool areSquares = false);

// A grid without gaps over the whole view. The factor need not be whole, and there may be grid
// lines between the dots.
std::optional<Grid> findEnlargement(const View& view, const Glass& glass, int cellHeight);

// A picture whose pixels, or blocks of them, are taken for dots.
struct Art {
  Grid grid;  // without gaps
  InkModel ink;
  Plane dots;  // the most ink that any frame has
  bool isPixelArt = false;
};

Art artOf(const Views& views, const Grid& grid, Ink wanted);
// The parts of the art that could be meant as the picture, likeliest first.
std::vector<Grid> framingsOf(const Art& art);

struct SpacedCells {
  Grid grid;
  int lost = 0;  // lit dots in the gaps
};

// Finds gaps of whole dots between the cells, as in font sheets.
std::optional<SpacedCells> withoutGaps(const Art& art);

}  // namespace glyphc::picture
