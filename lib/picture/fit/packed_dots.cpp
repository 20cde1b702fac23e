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
    PackedDots& dots = moved.cells[i];
    if (side == Side::left) {
      dots = (dots >> 1 & ~leftColumn) | (column > 0 ? cells[i - 1] << 4 & leftColumn : 0);
    } else if (side == Side::right) {
      dots =
          (dots << 1 & ~rightColumn) | (column + 1 < columns ? cells[i + 1] >> 4 & rightColumn : 0);
    } else if (side == Side::above) {
      dots = dots << cellWidth | (i >= columns ? cells[i - columns] >> lastRow : 0);
    } else {
      dots = dots >> cellWidth | (i + columns < count ? cells[i + columns] << lastRow : 0);
    }
    dots &= allDots(picture.cellHeight);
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

PackedDots mirrored(PackedDots dots) {
  PackedDots turned = 0;
  for (int x = 0; x < cellWidth; ++x) turned |= (dots >> x & rightColumn) << (cellWidth - 1 - x);
  return turned;
}

int PackedPicture::lit() const {
  int count = 0;
  for (const PackedDots dots : cells) count += countDots(dots);
  return count;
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

int Topology::straysIn(const PackedPicture& picture) const {
  const Topology shown = isCountable() ? topologyOf(picture) : *this;
  return std::abs(pieces - shown.pieces) + std::abs(holes - shown.holes);
}

PackedPicture cornersOf(const PackedPicture& picture) {
  const PackedPicture edges = picture ^ neighbours(picture, Side::left);
  return edges ^ neighbours(edges, Side::above);
}

std::vector<DotWeights> weightsOf(const PackedPicture& picture) {
  std::vector<DotWeights> weights(picture.cells.size());
  std::vector<PackedDots> within(weights.size(), allDots(picture.cellHeight));
  for (const auto& [one, other] :
       {std::pair(Side::left, Side::right), {Side::above, Side::below}}) {
    const PackedPicture before = neighbours(picture, one);
    const PackedPicture after = neighbours(picture, other);
    const PackedPicture farBefore = picture ^ neighbours(before, one);
    const PackedPicture farAfter = picture ^ neighbours(after, other);
    for (size_t i = 0; i < weights.size(); ++i) {
      const PackedDots endsBefore = picture.cells[i] ^ before.cells[i];
      const PackedDots endsAfter = picture.cells[i] ^ after.cells[i];
      const PackedDots thin = endsBefore & endsAfter;
      within[i] &= ~(endsBefore | endsAfter);
      weights[i].plusOne |=
          thin | (endsBefore & farAfter.cells[i]) | (endsAfter & farBefore.cells[i]);
      weights[i].plusTwo |= thin;
    }
  }
  for (size_t i = 0; i < weights.size(); ++i) weights[i].plusTwo |= within[i];
  return weights;
}

}  // namespace glyphc::picture
