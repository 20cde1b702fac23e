// How strongly each dot shows over time, with or without the liquid crystal's lag.
#pragma once

#include <vector>

#include "core/result.h"

namespace glyphc::preview {

constexpr int fullLevel = 31;  // of a lit dot that has settled; an unlit one is 0

struct Shot {
  int64_t end = 0;              // in ms from the start of the film
  size_t frame = 0;             // of the result
  std::vector<uint8_t> levels;  // for each dot, row by row
};

struct Film {
  Size size;
  int cellHeight = shortCell;
  std::vector<Shot> shots;
  bool loops = true;

  int width() const { return size.columns * cellWidth; }
  int height() const { return size.rows * cellHeight; }
  int64_t duration() const { return shots.empty() ? 0 : shots.back().end; }
  // A film that does not loop stays on its last shot.
  const Shot& at(int64_t ms) const;
  // The last moment of one frame, when its dots have come as far as they will.
  Film still(size_t frame) const;
};

Film filmOf(const Picture& picture);
// A dot takes `responseMs` to go from 10% to 90% of a change; with 0 it changes at once.
Film filmOf(const Result& result, bool loops, int responseMs);

// How many shots that would have at most, found without making them.
size_t mostShotsOf(const Result& result, int responseMs);

}  // namespace glyphc::preview
