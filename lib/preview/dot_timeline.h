// How strongly each dot shows over time, with or without the liquid crystal's lag.
#pragma once

#include <vector>

#include "base/source.h"
#include "model/rendering.h"

namespace glyphc::preview {

constexpr int fullLevel = 31;  // of a lit dot that has settled; an unlit one is 0

struct DotLevels {
  int64_t end = 0;              // in ms from the start of the timeline
  size_t frame = 0;             // of the result
  std::vector<uint8_t> levels;  // for each dot, row by row
};

struct DotTimeline {
  Size size;
  int cellHeight = shortCell;
  std::vector<DotLevels> steps;
  bool loops = true;

  int width() const { return size.columns * cellWidth; }
  int height() const { return size.rows * cellHeight; }
  int64_t duration() const { return steps.empty() ? 0 : steps.back().end; }
  // A timeline that does not loop stays on its last step.
  const DotLevels& at(int64_t ms) const;
  // The last moment of one frame, when its dots have come as far as they will.
  DotTimeline still(size_t frame) const;
};

DotTimeline dotTimelineOf(const Picture& picture);
// A dot takes `responseMs` to go from 10% to 90% of a change; with 0 it changes at once. Throws
// Refusal at `place` if the fades make it too long.
DotTimeline dotTimelineOf(const Rendering& result, bool loops, int responseMs,
                          const Location& place = {});

}  // namespace glyphc::preview
