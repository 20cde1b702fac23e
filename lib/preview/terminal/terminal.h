// Shows displays in a terminal.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "preview/preview_item.h"

namespace glyphc::preview {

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

// Left to right, then on below, after an empty line if `spaced`.
Block flowed(const std::vector<Block>& blocks, int columns, int gap, bool spaced);

// By their lit halves: 1 for the upper, plus 2 for the lower.
inline constexpr std::array halfBlocks{" ", "▀", "▄", "█"};

// In half blocks if they fit, else in braille, else wrapped between cells. `marked` has an entry
// for each cell, or none.
Block dotsBlock(const DotTimeline& timeline, const DotLevels& step, const std::vector<bool>& marked,
                const TerminalStyle& style);

// Lines no wider than the style allows. Animations are shown as they are at `ms`, and without it
// as strips of frames.
std::vector<std::string> terminalPage(const std::vector<PreviewItem>& items,
                                      const TerminalStyle& style, std::optional<int64_t> ms = {});
// Those strips, as the text of a file.
std::string pageText(const std::vector<PreviewItem>& items, const TerminalStyle& style);

}  // namespace glyphc::preview
