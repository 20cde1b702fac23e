// Chooses the pixels to convert: the crop, the tiles of a sprite sheet, the frames of a clip.
#pragma once

#include <optional>
#include <string>

#include "base/diagnostic.h"
#include "model/decision.h"
#include "picture/ink.h"
#include "picture/view.h"

namespace glyphc::picture {

// One direction, in pixels.
struct TileLine {
  int margin = 0;
  int spacing = 0;
  int size = 0;
  int count = 0;
  bool isEven = false;  // nothing is left over but a margin or a space

  int start(int index) const { return margin + index * (size + spacing); }
};

struct Tiling {
  TileLine x;
  TileLine y;
};

// The options have `tile` or `sheet`. If no tile fits, a size or a count is 0.
Tiling tilingOf(const View& sheet, const ImageOptions& options);

// Whether the sheet has blank lines between its drawings, and the cuts miss them.
bool cutsThroughInk(const Plane& sheet, const Tiling& tiling);

struct Selection {
  Views views;
  std::vector<int> ms;
  Ink ink = Ink::automatic;  // a sheet as a whole shows its ink better than one tile does
  std::vector<PictureWarning> warnings;
  size_t emptyTiles = 0;  // that were left out
};

// The most pixels that selectFrames() and the conversion after it will go through.
size_t pixelsToSelect(const Clip& clip, const ImageOptions& options, bool forAnimation);

// `ms` may be short of times, which are then 0.
std::optional<Selection> selectFrames(Views frames, std::vector<int> ms,
                                      const ImageOptions& options, bool forAnimation,
                                      const Location& file, Diagnostics& diagnostics);

}  // namespace glyphc::picture
