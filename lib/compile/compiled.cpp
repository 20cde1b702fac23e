#include "compile/compiled.h"

namespace glyphc::compile {

std::vector<const Item*> Compiled::items() const {
  std::vector<const Item*> all;
  all.reserve(glyphs.size() + animations.size() + screens.size());
  for (const Item& glyph : glyphs) all.push_back(&glyph);
  for (const Item& animation : animations) all.push_back(&animation);
  for (const CompiledScreen& screen : screens) all.push_back(&screen.item);
  return all;
}

std::vector<PlainFrame> plainFrames(const Item& item) {
  std::vector<PlainFrame> frames;
  size_t slots = 0;
  for (const Frame& frame : item.result.frames) {
    if (item.size.cells() == 1) {
      frames.push_back({frame.dots.cells, {0}});
    } else {
      frames.push_back({frame.cgram, {}});
      for (std::vector<uint8_t> row : frame.rows) {
        row.resize(item.size.columns, spaceCode);
        frames.back().codes.insert(frames.back().codes.end(), row.begin(), row.end());
      }
    }
    slots = std::max(slots, frames.back().slots.size());
  }
  // An unused slot keeps its last pattern, which the cells of the frame before may still show.
  std::vector<Pattern> last(slots);
  for (PlainFrame& frame : frames) {
    for (const uint8_t code : frame.codes) {
      const int slot = slotOfCode(code, item.result.frames.front().dots.cellHeight);
      if (code < firstRomCode) last[slot] = frame.slots[slot];
    }
    frame.slots = last;
  }
  return frames;
}

}  // namespace glyphc::compile
