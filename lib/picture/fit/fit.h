// Fits pictures and clips into the slots plus the ROM, leaving the fewest wrong dots.
#pragma once

#include <vector>

#include "base/diagnostic.h"
#include "model/image.h"
#include "model/picture.h"
#include "model/rom.h"

namespace glyphc::picture {

struct Fit {
  // Every cell is a ROM pattern or one of at most `slots` other patterns per frame.
  std::vector<Picture> frames;
  std::vector<int> wrongDots;      // per frame
  Palette palette = Palette::all;  // the one used, so never `automatic`
};

// The frames share one cell height. A frame that fits is returned unchanged, equal frames give
// equal results, and a cell that equals a ROM code is kept whatever the palette.
// `progress` is called after each frame.
Fit fit(const std::vector<Picture>& frames, const Rom& rom, int slots, Palette palette,
        const Progress& progress = {});

// The same for a scaled picture. A still is judged by eye, and letters stand in only where alike.
Fit fitScaled(const std::vector<Picture>& frames, const Rom& rom, int slots, Palette palette,
              const Progress& progress = {});

// The distinct cells that are not in the ROM.
int slotsNeeded(const Picture& picture, const RomIndex& rom);

}  // namespace glyphc::picture
