// How strongly each dot shows over time.
#include <algorithm>
#include <cmath>

#include "base/limits.h"
#include "preview/preview_item.h"

namespace glyphc::preview {
namespace {

constexpr int lagStepMs = 40;

std::vector<uint8_t> settledLevels(const Picture& picture) {
  std::vector<uint8_t> levels(static_cast<size_t>(picture.width()) * picture.height());
  uint8_t* out = levels.data();
  for (int y = 0; y < picture.height(); ++y) {
    for (int column = 0; column < picture.size.columns; ++column) {
      const int row = picture.cell(column, y / picture.cellHeight)[y % picture.cellHeight];
      for (int bit = cellWidth - 1; bit >= 0; --bit) *out++ = (row >> bit & 1) * fullLevel;
    }
  }
  return levels;
}

void addLaggingSteps(const Rendering& result, int responseMs, const Location& place,
                     DotTimeline& timeline) {
  const std::vector<uint8_t> start = settledLevels(result.frames.front().dots);
  std::vector<double> state(start.begin(), start.end());
  // Each dot nears its goal exponentially, rising and falling alike.
  const auto drive = [&](const std::vector<uint8_t>& goal, int ms) {
    const double left = std::exp(-ms / (responseMs / std::log(9.0)));
    std::vector<uint8_t> levels(goal.size());
    for (size_t i = 0; i < goal.size(); ++i) {
      state[i] = goal[i] + (state[i] - goal[i]) * left;
      levels[i] = std::lround(state[i]);
    }
    return levels;
  };
  // A loop starts from where its last frames leave the dots.
  for (int64_t spent = 0; timeline.loops && spent < 4 * responseMs; spent += durationOf(result)) {
    for (const Frame& frame : result.frames) drive(settledLevels(frame.dots), frame.ms);
  }
  for (size_t i = 0; i < result.frames.size(); ++i) {
    const std::vector<uint8_t> goal = settledLevels(result.frames[i].dots);
    int left = result.frames[i].ms;
    do {
      const int step = left < lagStepMs * 3 / 2 ? left : lagStepMs;
      timeline.steps.push_back({timeline.duration() + step, i, drive(goal, step)});
      left -= step;
    } while (left > 0 && timeline.steps.back().levels != goal);
    timeline.steps.back().end += left;
    drive(goal, left);
    limits::previewCells.check(timeline.steps.size() * timeline.size.cells(), place);
  }
  const std::vector<uint8_t> last = settledLevels(result.frames.back().dots);
  while (!timeline.loops && timeline.steps.back().levels != last) {
    timeline.steps.push_back(
        {timeline.duration() + lagStepMs, result.frames.size() - 1, drive(last, lagStepMs)});
  }
}

}  // namespace

const DotLevels& DotTimeline::at(int64_t ms) const {
  if (loops && duration() > 0) ms %= duration();
  return *std::partition_point(steps.begin(), steps.end() - 1,
                               [&](const DotLevels& step) { return step.end <= ms; });
}

DotTimeline DotTimeline::still(size_t frame) const {
  const auto after = std::find_if(steps.begin() + 1, steps.end(),
                                  [&](const DotLevels& step) { return step.frame > frame; });
  return {size, cellHeight, {{0, (after - 1)->frame, (after - 1)->levels}}};
}

DotTimeline dotTimelineOf(const Picture& picture) {
  return {picture.size, picture.cellHeight, {{0, 0, settledLevels(picture)}}};
}

DotTimeline dotTimelineOf(const Rendering& result, int plays, int responseMs,
                          const Location& place) {
  // Nobody watches for more frames than these, so past them it may as well loop.
  if (plays > 1 && plays * result.frames.size() <= limits::frames.most) {
    Rendering all = result;
    for (int pass = 1; pass < plays; ++pass)
      all.frames.insert(all.frames.end(), result.frames.begin(), result.frames.end());
    return dotTimelineOf(all, 1, responseMs, place);
  }
  const Picture& first = result.frames.front().dots;
  DotTimeline timeline{first.size, first.cellHeight, {}, plays != 1};
  if (responseMs > 0 && result.frames.size() > 1 && durationOf(result) > 0) {
    addLaggingSteps(result, responseMs, place, timeline);
    return timeline;
  }
  for (size_t i = 0; i < result.frames.size(); ++i) {
    timeline.steps.push_back(
        {timeline.duration() + result.frames[i].ms, i, settledLevels(result.frames[i].dots)});
  }
  return timeline;
}

}  // namespace glyphc::preview
