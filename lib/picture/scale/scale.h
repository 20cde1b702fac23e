// Resizes a picture to the dots of a display, as they lie on its glass.
#pragma once

#include <optional>
#include <vector>

#include "model/display.h"
#include "model/picture.h"
#include "model/rom.h"
#include "picture/ink.h"

namespace glyphc::picture {

// What a picture will be shown with.
struct Destination {
  Display display;
  const Rom* rom = nullptr;  // if none, a picture is only centred
  int slots = 8;
};

struct Scaled {
  std::vector<Picture> frames;
  Ink ink = Ink::dark;           // the reading that they show
  std::vector<Ink> readings;     // best first, if one was chosen from several
  std::optional<int> threshold;  // in percent, if it was given or chosen from the tones
  bool crowded = false;          // it has more strokes than the dots can keep apart
  std::vector<Size> bestCells;   // best first, if the options ask for them
};

// Trims the margins that all frames leave empty, and places the rest in its cells.
Scaled scaleToCells(const Views& views, const InkModel& ink, const ImageOptions& options,
                    const Destination& destination);

// The glass has a gap between cells, so three cells are as wide as 17 dots. Art that is no wider
// gives up the columns or rows that are most like their neighbours. Art with room to spare is
// centred.
std::vector<Picture> tightened(const std::vector<Picture>& frames);

}  // namespace glyphc::picture
