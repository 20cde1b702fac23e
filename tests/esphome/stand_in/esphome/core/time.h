// Stands in for ESPHome's time of day.
#pragma once

#include <ctime>

namespace esphome {

struct ESPTime {
  std::tm time;
  size_t strftime(char* buffer, size_t size, const char* format) {
    return std::strftime(buffer, size, format, &time);
  }
};

}  // namespace esphome
