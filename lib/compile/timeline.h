// The moments at which any of several animations that start together changes its frame.
#pragma once

#include <vector>

#include "compile/sprites.h"

namespace glyphc::compile {

struct Step {
  int ms = 0;                  // how long it lasts
  std::vector<size_t> frames;  // of each animation
};

// Until all are back at their start or have ended, or for 1,000 steps if that is sooner. With no
// animations, one step of 0 ms.
std::vector<Step> timelineOf(const std::vector<const Sprite*>& animations);

}  // namespace glyphc::compile
