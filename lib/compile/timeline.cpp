#include "compile/timeline.h"

#include <algorithm>
#include <limits>

#include "core/limits.h"

namespace glyphc::compile {

std::vector<Step> timelineOf(const std::vector<const Sprite*>& animations) {
  size_t mostSteps = limits::screenSteps;
  std::vector<int> remaining;
  for (const Sprite* animation : animations) {
    remaining.push_back(animation->ms.front());
    mostSteps = std::max(mostSteps, animation->frames.size());
  }
  if (animations.empty()) return {Step()};
  std::vector<Step> steps;
  std::vector<size_t> frames(animations.size());
  std::vector<bool> ended(animations.size());
  for (bool allDone = false; !allDone && steps.size() < mostSteps;) {
    const int ms = *std::min_element(remaining.begin(), remaining.end());
    steps.push_back({ms, frames});
    allDone = true;
    for (size_t i = 0; i < animations.size(); ++i) {
      const Sprite& animation = *animations[i];
      bool restarts = false;
      if (!ended[i] && (remaining[i] -= ms) == 0) {
        restarts = frames[i] + 1 == animation.frames.size();
        ended[i] = restarts && !animation.loops;
        if (!ended[i]) frames[i] = restarts ? 0 : frames[i] + 1;
        remaining[i] = ended[i] ? std::numeric_limits<int>::max() : animation.ms[frames[i]];
      }
      allDone = allDone && (restarts || ended[i]);
    }
  }
  return steps;
}

}  // namespace glyphc::compile
