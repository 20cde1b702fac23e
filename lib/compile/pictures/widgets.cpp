// The cells of bars, sparklines and big fonts.
#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/pictures/pictures.h"
#include "compile/render/renderer.h"
#include "compile/tables/inverse.h"
#include "glyphc/big_text.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

Pattern tileOf(char32_t tile, const BigFont& font, const ResolvedItems& items, int cellHeight,
               Diagnostics& diagnostics) {
  const auto found = font.tiles.find(tile);
  if (found == font.tiles.end()) return tile == '#' ? solidPattern(cellHeight) : Pattern{};
  if (const auto* dots = std::get_if<Pattern>(&found->second)) return *dots;
  const auto& name = std::get<LocatedText>(found->second);
  const ResolvedItem* item = items.find(name, diagnostics);
  if (item == nullptr) return {};
  if (item->size().cells() != 1 || item->isAnimation()) {
    diagnostics.error(name.location, "a tile is a glyph of one cell");
  }
  return item->frames.front().cells.front();
}

// A row of cells, from empty to full.
Picture barLevels(bool vertical, int cellHeight) {
  const int steps = vertical ? cellHeight : cellWidth;
  Picture levels = Picture::blank({steps + 1, 1}, cellHeight);
  for (int level = 0; level <= steps; ++level) {
    for (int y = vertical ? cellHeight - level : 0; y < cellHeight; ++y) {
      levels.cells[level][y] = vertical ? fullRow : fullRow & ~(fullRow >> level);
    }
  }
  return levels;
}

// The same, filled from the right or the top.
Picture reversedLevels(Picture levels, int cellHeight) {
  std::ranges::reverse(levels.cells);
  for (Pattern& level : levels.cells) level = inverted(level, cellHeight);
  return levels;
}

std::vector<Picture> widgetParts(const WidgetDef& widget, const ResolvedItems& items,
                                 int cellHeight, Diagnostics& diagnostics) {
  if (widget.kind == WidgetKind::sparkline) return {barLevels(true, cellHeight)};
  if (widget.kind != WidgetKind::bigFont) {
    const Picture levels = barLevels(widget.kind == WidgetKind::vbar, cellHeight);
    return {levels, reversedLevels(levels, cellHeight)};
  }
  std::vector<Picture> parts;
  for (const auto& [character, rows] : widget.font.characters) {
    Picture& part = parts.emplace_back(Picture{
        {static_cast<int>(rows.front().size()), static_cast<int>(rows.size())}, cellHeight, {}});
    for (const std::u32string& row : rows) {
      for (const char32_t tile : row) {
        part.cells.push_back(tileOf(tile, widget.font, items, cellHeight, diagnostics));
      }
    }
  }
  return parts;
}

std::vector<std::vector<uint8_t>> widgetFrames(const CompiledWidget& widget) {
  if (widget.definition.kind != WidgetKind::bigFont) {
    std::vector<Cell> levels;
    for (const auto& side : widget.parts) levels.insert(levels.end(), side.begin(), side.end());
    return {packCells(levels)};
  }
  // First the spacing and a list of the characters, then the width and cells of each.
  std::vector<std::vector<uint8_t>> frames{{static_cast<uint8_t>(widget.definition.font.spacing)}};
  for (const auto& entry : widget.definition.font.characters) {
    const size_t index = frames.size() - 1;
    frames.front().insert(frames.front().end(), {uint8_t(entry.first), highOf(entry.first)});
    frames.push_back(packCells(widget.parts[index]));
    frames.back().insert(frames.back().begin(), widget.sizes[index].columns);
  }
  frames.front().insert(frames.front().end(), {0, 0});
  return frames;
}

}  // namespace

void requestWidgets(const std::vector<WidgetDef>& widgets, const ResolvedItems& items,
                    const text::Repertoire& repertoire, TableRequest& request,
                    Diagnostics& diagnostics) {
  const int cellHeight = repertoire.cellHeight();
  for (const WidgetDef& widget : widgets) {
    for (const Picture& part : widgetParts(widget, items, cellHeight, diagnostics)) {
      for (const Pattern& pattern : part.cells) {
        // Without a slot, a cell rounds to full or empty.
        const bool isMostlyLit = 2 * differingDots(pattern, {}) >= cellWidth * cellHeight;
        request.pictures.push_back(
            {pattern, widget.name.text, repertoire.firstCode(isMostlyLit ? U"█#" : U" ")});
      }
    }
  }
}

std::vector<CompiledWidget> compileWidgets(const std::vector<WidgetDef>& widgets,
                                           const ResolvedItems& items, const Encoding& encoding,
                                           Diagnostics& diagnostics) {
  std::vector<CompiledWidget> compiled;
  for (const WidgetDef& definition : widgets) {
    CompiledWidget widget{definition};
    std::set<Cell> patterns;
    for (const Picture& part :
         widgetParts(definition, items, encoding.tables.cellHeight, diagnostics)) {
      widget.sizes.push_back(part.size);
      widget.parts.push_back(encoding.cellsOf(part));
      if (widget.hasTwoSides() && widget.parts.size() > 1) continue;
      patterns.insert(widget.parts.back().begin(), widget.parts.back().end());
    }
    widget.frames = widgetFrames(widget);
    widget.slots =
        static_cast<int>(std::distance(patterns.lower_bound(firstSymbol), patterns.end()));
    const LocatedText& name = definition.name;
    const std::string needs =
        fmt::format("{} needs up to {}{}", quote(name.text), counted(widget.slots, "slot"),
                    widget.hasTwoSides() ? " on each side of zero" : "");
    if (widget.sizes.front().rows > encoding.target.display.size.rows) {
      diagnostics.error(name.location, quote(name.text) + " is higher than the display");
    } else if (widget.slots > encoding.target.slots) {
      diagnostics.warning(Topic::widgetSlots, name.location,
                          fmt::format("{}, but there are {}", needs, encoding.target.slots));
    } else {
      diagnostics.note({name.location.source}, needs);
    }
    compiled.push_back(std::move(widget));
  }
  return compiled;
}

BigText bigTextOf(const CompiledWidget& font, const std::string& text, const Encoding& encoding) {
  const std::string composed = toUtf8(text::composed(toUtf32(text)));
  const int rows = font.sizes.front().rows;
  // One cell wider than the display, so that text which does not fit is seen not to.
  const int room = encoding.target.display.size.columns + 1;
  Renderer renderer(encoding, {room, rows});
  const auto shapes = [&](uint16_t frame) { return font.frames[frame].data(); };
  detail::BigPen<HostTables, decltype(shapes)> pen{
      renderer.canvas(), shapes, static_cast<uint8_t>(rows), detail::usualSpacing, false};
  pen.put(Text(composed));
  BigText big{{static_cast<int>(renderer.canvas().cursor()), rows}};
  const std::vector<Cell> cells = renderer.cells();
  for (int at = 0; at < room * rows; ++at) {
    if (at % room < big.size.columns) big.cells.push_back(cells[at]);
  }
  big.isWhole = std::ranges::count(big.cells, firstSymbol + encoding.tables.patterns.size()) == 0;
  return big;
}

}  // namespace glyphc::compile
