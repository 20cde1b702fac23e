// Runs a user's program with the simulated display. tools/simulate.sh offers this to users.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "support/files.h"

namespace glyphc::test {

struct Simulation {
  std::filesystem::path program;
  std::optional<std::string> display;  // by default the program's own size, or 16x2
  std::string rom = "jp";
  uint64_t ms = 2000;
  // Only for a sketch:
  std::filesystem::path libraries;
  std::vector<int> pins{12, 11, 5, 4, 3, 2};
  int backpack = 0;
  bool isMega = false;
};

// Each gives the display's last dots as pixel art, or throws with what went wrong.
std::string simulateSketch(const Simulation& request);
std::string simulatePython(const Simulation& request);
std::string simulateEsphome(const Simulation& request);

// Unpacks the file of this build whose name has that ending.
void unpackBuilt(const std::string& ending, const TempDir& into);

}  // namespace glyphc::test
