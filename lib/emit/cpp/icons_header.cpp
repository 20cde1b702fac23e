#include "emit/cpp/icons_header.h"

#include <fmt/core.h>

#include "emit/common/code.h"

namespace glyphc::emit {
namespace {

std::string iconDots(const Frame& frame) {
  const auto cell = [](const Pattern& dots) { return "{" + binaryRows(dots, shortCell) + "}"; };
  return "{{" + joined(frame.dots.cells, ",\n      ", cell) + "}}";
}

std::string stillIcon(const compile::CompiledItem& icon) {
  return fmt::format("constexpr Icon<{}, {}> {} =\n    {};\n", icon.size.columns, icon.size.rows,
                     cIdentifier(icon.name.text), iconDots(icon.result.frames.front()));
}

std::string movingIcon(const compile::CompiledItem& icon) {
  const std::vector<Frame>& frames = icon.result.frames;
  int ms = 0;
  const auto end = [&](const Frame& frame) { return std::to_string(ms += frame.ms); };
  return fmt::format("constexpr MovingIcon<{}, {}, {}> {} = {{{{\n    {}}},\n    {{{}}}, {}}};\n",
                     icon.size.columns, icon.size.rows, frames.size(), cIdentifier(icon.name.text),
                     joined(frames, ",\n    ", iconDots), joined(frames, ", ", end), icon.plays);
}

}  // namespace

std::string iconsHeader(const compile::Compiled& library) {
  const std::string icons =
      joined(library.glyphs, "", stillIcon) + joined(library.animations, "", movingIcon);
  return "// Written by 'glyphc runtime --icons'. You may use it without any notice.\n" +
         withBlocks(templateText("icons.h"), {{"icons", icons}});
}

}  // namespace glyphc::emit
