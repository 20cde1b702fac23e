// A cell's dots in one machine word, and what the eye sees in a picture of such cells.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <vector>

#include "model/picture.h"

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
inline int dotsApart(PackedDots a, PackedDots b) {
  PackedDots sums = a ^ b;
  sums -= (sums >> 1) & 0x5555555555555555;
  sums = (sums & 0x3333333333333333) + ((sums >> 2) & 0x3333333333333333);
  sums = (sums + (sums >> 4)) & 0x0F0F0F0F0F0F0F0F;
  return static_cast<int>((sums * 0x0101010101010101) >> 56);
}

// A wrong dot costs 1, and more if it is among these.
struct DotWeights {
  PackedDots plusOne = 0;
  PackedDots plusTwo = 0;

  int extraFor(PackedDots wrong) const {
    if ((plusOne | plusTwo) == 0) return 0;
    return dotsApart(wrong & plusOne, 0) + 2 * dotsApart(wrong & plusTwo, 0);
  }
};

// What the eye sees in dots: pieces, holes, corners and strokes. Cells count as touching.
struct PackedPicture {
  Size size;
  int cellHeight = shortCell;
  std::vector<PackedDots> cells;

  bool operator==(const PackedPicture&) const = default;
};

PackedPicture packPicture(const Picture& picture);
Picture unpackPicture(const PackedPicture& picture);

// From left to right.
PackedDots mirrored(PackedDots dots);
PackedPicture mirrored(const PackedPicture& picture);

struct Topology {
  int pieces = 0;  // of ink, where dots that share a corner touch
  int holes = 0;

  int strayFrom(Topology other) const {
    return std::abs(pieces - other.pieces) + std::abs(holes - other.holes);
  }
  // In a texture or a page of text, nobody would miss one.
  bool isCountable() const { return pieces + holes <= 40; }
};

Topology topologyOf(const PackedPicture& picture);

// The dots at whose top left the outline turns.
PackedPicture cornersOf(const PackedPicture& picture);

// A wrong dot at the edge of a thick stroke only shifts it. One within it, or in a thin stroke or
// gap, is a speck, a break or a filled counter.
std::vector<DotWeights> weightsOf(const PackedPicture& picture);

}  // namespace glyphc::picture
