// The `hex` format: slots and rows of codes as plain hexadecimal bytes.
#include <fmt/core.h>

#include "base/strings.h"
#include "emit/common/code.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

std::string hexLine(const std::vector<uint8_t>& bytes) {
  return joined(bytes, " ", [](uint8_t byte) { return toHex(byte); }) + "\n";
}

std::string slotLine(size_t slot, const Pattern& pattern, int cellHeight) {
  return fmt::format("slot {}: {}", slot, hexLine(dotRows(pattern, cellHeight)));
}

}  // namespace

std::string writeHex(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  reportLeftOut(compiled, "hex",
                {.fields = true,
                 .tallCells = true,
                 .keptSlots = true,
                 .controllers = {},
                 .playsScreens = false},
                diagnostics);
  const int cellHeight = compiled.display().cellHeight;
  std::string out;
  for (const compile::CompiledItem* item : compiled.items()) {
    if (!compiled.anonymous) out += "# " + commentText(item->name.text) + "\n";
    for (const Frame& frame : item->result.frames) {
      if (item->result.frames.size() > 1) out += fmt::format("# {} ms\n", frame.ms);
      for (size_t slot = 0; slot < frame.cgram.size(); ++slot) {
        out += slotLine(slot, frame.cgram[slot], cellHeight);
      }
      for (const auto& row : frame.rows) out += hexLine(row);
    }
  }
  for (const compile::CompiledSet& set : compiled.sets) {
    out += "# " + commentText(set.name.text) + "\n";
    for (const auto& [slot, pattern] : set.slots) out += slotLine(slot, pattern, cellHeight);
  }
  return out;
}

}  // namespace glyphc::emit
