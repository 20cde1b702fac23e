// A cell's dots in one machine word, and what the eye sees in a picture of such cells.
#pragma once

#include <cstdlib>

#include "model/picture.h"
#include "picture/lists.h"

namespace glyphc::picture {

// Row r is bits 5r to 5r + 4.
using PackedDots = uint64_t;

constexpr int packedDotCount = cellWidth * tallCell;
constexpr PackedDots noDots = ~PackedDots{0};  // equal to no cell's dots

inline PackedDots packDots(const Pattern& pattern) {
  PackedDots dots = 0;
  for (int row = 0; row < tallCell; ++row) dots |= PackedDots{pattern[row]} << (cellWidth * row);
  return dots;
}

inline Pattern unpackDots(PackedDots dots) {
  Pattern pattern{};
  for (int row = 0; row < tallCell; ++row) pattern[row] = (dots >> (cellWidth * row)) & fullRow;
  return pattern;
}

// Spelt out because g++ makes std::popcount a library call on baseline x86-64.
inline int countDots(PackedDots dots) {
  dots -= (dots >> 1) & 0x5555555555555555;
  dots = (dots & 0x3333333333333333) + ((dots >> 2) & 0x3333333333333333);
  dots = (dots + (dots >> 4)) & 0x0F0F0F0F0F0F0F0F;
  return static_cast<int>((dots * 0x0101010101010101) >> 56);
}

// From left to right.
PackedDots mirrored(PackedDots dots);

// Its cells count as touching.
struct PackedPicture {
  Size size;
  int cellHeight = shortCell;
  std::vector<PackedDots> cells;

  // The dots that differ.
  PackedPicture operator^(PackedPicture other) const {
    std::ranges::transform(cells, other.cells, other.cells.begin(), std::bit_xor());
    return other;
  }
  int lit() const;
  Picture unpacked() const { return {size, cellHeight, mapped(cells, unpackDots)}; }
};

inline PackedPicture packed(const Picture& picture) {
  return {picture.size, picture.cellHeight, mapped(picture.cells, packDots)};
}

struct Topology {
  int pieces = 0;  // of ink, where dots that share a corner touch
  int holes = 0;

  // In a texture or a page of text, nobody would miss one.
  bool isCountable() const { return pieces + holes <= 40; }
  // How many pieces and holes a picture has too many or too few, if they are countable.
  int straysIn(const PackedPicture& picture) const;
};

Topology topologyOf(const PackedPicture& picture);

// The dots at whose top left the outline turns.
PackedPicture cornersOf(const PackedPicture& picture);

// A wrong dot costs 1, and more if it is among these.
struct DotWeights {
  PackedDots plusOne = 0;
  PackedDots plusTwo = 0;

  int extraFor(PackedDots wrong) const {
    return (plusOne | plusTwo) == 0 ? 0
                                    : countDots(wrong & plusOne) + 2 * countDots(wrong & plusTwo);
  }
};

// A wrong dot at the edge of a thick stroke only shifts it. One within it, or in a thin stroke or
// gap, is a speck, a break or a filled counter.
std::vector<DotWeights> weightsOf(const PackedPicture& picture);

}  // namespace glyphc::picture
