// Shows displays in a terminal.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/display.h"
#include "preview/dot_timeline.h"
#include "preview/preview_item.h"

namespace glyphc::preview {

// Draws one step of a display with a terminal's characters and colours.
enum class Colours { none, indexed, full };

struct TerminalStyle {
  int columns = 132;  // a 20x4 display in half blocks fits
  Colours colours = Colours::none;
  bool dense = false;  // braille, even where half blocks would fit
  Look look;
};

// Lines that all take `columns` on the screen.
struct Block {
  std::vector<std::string> lines;
  int columns = 0;
};

// In half blocks if they fit, else in braille, else wrapped between cells. `marked` has an entry
// for each cell, or none.
Block dotsBlock(const DotTimeline& timeline, const DotLevels& step, const std::vector<bool>& marked,
                const TerminalStyle& style);

// One row of cells in plain half blocks, six columns to a cell, without a frame.
std::vector<std::string> bareDots(const std::vector<Pattern>& cells, int cellHeight);

// Lines no wider than the style allows. Animations are shown as they are at `ms`, and without it
// as strips of frames.
std::vector<std::string> terminalPage(const std::vector<PreviewItem>& items,
                                      const TerminalStyle& style, std::optional<int64_t> ms = {});
// Those strips, as the text of a file.
std::string pageText(const std::vector<PreviewItem>& items, const TerminalStyle& style);

}  // namespace glyphc::preview
