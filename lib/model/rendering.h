// What a display holds after the runtime has drawn something on it.
#pragma once

#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "model/picture.h"
#include "model/rom.h"

namespace glyphc {

struct Frame {
  int ms = 0;
  std::vector<Pattern> cgram;  // up to the last slot in use, with unused ones blank
  std::optional<std::vector<Pattern>> secondCgram;  // of the controller of rows 2 and 3
  std::vector<std::vector<uint8_t>> rows;
  Picture dots;
  std::vector<bool> substituted;  // for each cell, row by row
  int slotsUsed = 0;              // this and the next are of the controller that has more
  int slotsNeeded = 0;            // to show everything as it is
  int wrongDots = 0;              // where a picture had to be fitted to the slots
  int busBytes = 0;               // sent since the frame before
};

struct Substitution {
  enum class Reason {
    equivalent,  // a plainer form that means the same, such as a straight quote
    noSlot,
    noShape,
  };

  std::string from;
  std::string to;
  Reason reason = Reason::equivalent;
  Location location;       // of the first occurrence
  bool isInverse = false;  // `from` is, and `to` is not
};

struct Rendering {
  std::string rom;
  std::vector<Frame> frames;
  std::vector<Substitution> substitutions;
};

// The same codes and slots on a module that has this ROM.
Rendering shownOn(const Rom& rom, Rendering result);

uint32_t durationOf(const Rendering& result);
int mostSlotsOf(const Rendering& result);
// "3x2 cells, 6 slots, 12 frames in 840 ms"
std::string summaryOf(const Rendering& result);

}  // namespace glyphc
