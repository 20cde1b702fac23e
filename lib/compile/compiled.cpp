#include "compile/compiled.h"

namespace glyphc::compile {

std::vector<const Item*> Compiled::items() const {
  std::vector<const Item*> all;
  all.reserve(glyphs.size() + screens.size());
  for (const Item& glyph : glyphs) all.push_back(&glyph);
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
  for (PlainFrame& frame : frames) frame.slots.resize(slots);
  return frames;
}

}  // namespace glyphc::compile
