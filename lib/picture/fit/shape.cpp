#include <utility>

#include "picture/fit/packed_dots.h"

namespace glyphc::picture {
namespace {

constexpr PackedDots rightColumn = 0x0000'2108'4210'8421;
constexpr PackedDots leftColumn = rightColumn << (cellWidth - 1);

PackedDots allDots(int cellHeight) { return (PackedDots{1} << (cellWidth * cellHeight)) - 1; }

enum class Side { left, right, above, below };

// Each dot becomes its neighbour on that side.
PackedPicture neighbours(const PackedPicture& picture, Side side) {
  const int columns = picture.size.columns;
  const int count = picture.size.cells();
  const int lastRow = cellWidth * (picture.cellHeight - 1);
  const PackedDots* cells = picture.cells.data();
  PackedPicture moved = picture;
  for (int i = 0, column = 0; i < count; ++i, column = column + 1 == columns ? 0 : column + 1) {
    PackedDots dots = 0;
    if (side == Side::left) {
      dots = (cells[i] >> 1 & ~leftColumn) | (column > 0 ? cells[i - 1] << 4 & leftColumn : 0);
    } else if (side == Side::right) {
      dots = (cells[i] << 1 & ~rightColumn) |
             (column + 1 < columns ? cells[i + 1] >> 4 & rightColumn : 0);
    } else if (side == Side::above) {
      dots = cells[i] << cellWidth | (i >= columns ? cells[i - columns] >> lastRow : 0);
    } else {
      dots = cells[i] >> cellWidth | (i + columns < count ? cells[i + columns] << lastRow : 0);
    }
    moved.cells[i] = dots & allDots(picture.cellHeight);
  }
  return moved;
}

// Lit dots side by side.
struct LitRun {
  int begin = 0;
  int end = 0;
  size_t joinedTo = 0;
};

void addLitRuns(const PackedPicture& picture, int y, std::vector<LitRun>& runs) {
  const int columns = picture.size.columns;
  const PackedDots* cells = &picture.cells[y / picture.cellHeight * columns];
  const int shift = y % picture.cellHeight * cellWidth;
  bool isLit = false;
  for (int column = 0; column < columns; ++column) {
    const unsigned row = cells[column] >> shift & fullRow;
    if (row == (isLit ? fullRow : 0U)) continue;
    for (int dot = 0; dot < cellWidth; ++dot) {
      if (((row << dot & 0x10) != 0) == isLit) continue;
      isLit = !isLit;
      if (isLit) runs.push_back({column * cellWidth + dot, columns * cellWidth, runs.size()});
      if (!isLit) runs.back().end = column * cellWidth + dot;
    }
  }
}

}  // namespace

PackedPicture packPicture(const Picture& picture) {
  PackedPicture packed{picture.size, picture.cellHeight};
  for (const Pattern& cell : picture.cells) packed.cells.push_back(packDots(cell));
  return packed;
}

Picture unpackPicture(const PackedPicture& picture) {
  Picture plain{picture.size, picture.cellHeight};
  for (const PackedDots cell : picture.cells) plain.cells.push_back(unpackDots(cell));
  return plain;
}

PackedDots mirrored(PackedDots dots) {
  PackedDots turned = 0;
  for (int x = 0; x < cellWidth; ++x) turned |= (dots >> x & rightColumn) << (cellWidth - 1 - x);
  return turned;
}

PackedPicture mirrored(const PackedPicture& picture) {
  PackedPicture turned = picture;
  const int columns = picture.size.columns;
  for (int i = 0; i < picture.size.cells(); ++i) {
    turned.cells[i + columns - 1 - 2 * (i % columns)] = mirrored(picture.cells[i]);
  }
  return turned;
}

// Two runs that touch either join two pieces, or close a loop around a hole.
Topology topologyOf(const PackedPicture& picture) {
  std::vector<LitRun> runs;
  const auto rootOf = [&](size_t run) {
    while (runs[run].joinedTo != run) run = runs[run].joinedTo = runs[runs[run].joinedTo].joinedTo;
    return run;
  };
  Topology counts;
  size_t above = 0;
  for (int y = 0; y < picture.size.rows * picture.cellHeight; ++y) {
    const size_t first = runs.size();
    addLitRuns(picture, y, runs);
    for (size_t run = first; run < runs.size(); ++run) {
      ++counts.pieces;
      while (above < first && runs[above].end < runs[run].begin) ++above;
      for (size_t other = above; other < first && runs[other].begin <= runs[run].end; ++other) {
        rootOf(run) == rootOf(other) ? ++counts.holes : --counts.pieces;
        runs[rootOf(run)].joinedTo = rootOf(other);
      }
    }
    above = first;
  }
  return counts;
}

PackedPicture cornersOf(const PackedPicture& picture) {
  PackedPicture edges = neighbours(picture, Side::left);
  for (size_t i = 0; i < edges.cells.size(); ++i) edges.cells[i] ^= picture.cells[i];
  PackedPicture corners = neighbours(edges, Side::above);
  for (size_t i = 0; i < edges.cells.size(); ++i) corners.cells[i] ^= edges.cells[i];
  return corners;
}

std::vector<DotWeights> weightsOf(const PackedPicture& picture) {
  std::vector<PackedDots> within(picture.cells.size(), allDots(picture.cellHeight));
  std::vector<PackedDots> thin(picture.cells.size());
  std::vector<PackedDots> narrow(picture.cells.size());
  for (const auto& [one, other] :
       {std::pair(Side::left, Side::right), {Side::above, Side::below}}) {
    const PackedPicture before = neighbours(picture, one);
    const PackedPicture after = neighbours(picture, other);
    const PackedPicture farBefore = neighbours(before, one);
    const PackedPicture farAfter = neighbours(after, other);
    for (size_t i = 0; i < thin.size(); ++i) {
      const PackedDots own = picture.cells[i];
      const PackedDots endsBefore = own ^ before.cells[i];
      const PackedDots endsAfter = own ^ after.cells[i];
      within[i] &= ~(endsBefore | endsAfter);
      thin[i] |= endsBefore & endsAfter;
      narrow[i] |=
          (endsBefore & (own ^ farAfter.cells[i])) | (endsAfter & (own ^ farBefore.cells[i]));
    }
  }
  std::vector<DotWeights> weights(thin.size());
  for (size_t i = 0; i < thin.size(); ++i) weights[i] = {narrow[i] | thin[i], within[i] | thin[i]};
  return weights;
}

}  // namespace glyphc::picture
