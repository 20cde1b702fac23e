// Stands in for ESPHome's helpers.
#pragma once

#include <algorithm>

namespace esphome {

template <class Value>
Value clamp(Value value, Value least, Value most) {
  return std::min(std::max(value, least), most);
}

struct HighFrequencyLoopRequester {
  void start() {}
  void stop() {}
};

}  // namespace esphome
