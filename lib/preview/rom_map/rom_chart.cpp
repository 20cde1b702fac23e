// ROM charts as drawings.
#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "preview/rom_map/rom_map.h"

namespace glyphc::preview {
namespace {

constexpr int chartSide = 16;
constexpr int chartMargin = 24;
constexpr int chartPadding = 5;
constexpr Colour redrawnPaper = 0xDCE8FA;

Drawing titledDrawing(const std::string& title, const std::string& subtitle, const Look& look) {
  constexpr int mostColumns = 110;
  Drawing drawing{title, look};
  drawing.add(Label{chartMargin, chartMargin, shortened(title, mostColumns / 2), 3});
  drawing.add(
      Label{chartMargin, drawing.height, shortened(subtitle, mostColumns), 2, colours::quiet});
  return drawing;
}

// The rules and headings of a chart, and where each code goes.
class ChartGrid {
 public:
  ChartGrid(Drawing& drawing, int cellHeight, int scale, int glyphs, int textWidth)
      : drawing_(drawing), glass_(Glass::of(drawing.look, cellHeight, scale)) {
    glass_.margin = scale;
    glass_.bezel = 0;
    const int width = glyphs * glyphStep() + textWidth + chartPadding + 1;
    const int height = std::max(glass_.height({1, 1}), 57) + 2 * chartPadding + 1;
    first_ = {chartMargin + 36, drawing.height + 44, width, height};
    for (int i = 0; i <= chartSide; ++i) {
      const int x = first_.x + i * width;
      const int y = first_.y + i * height;
      drawing.add(Fill{{x - 1, first_.y - 1, 1, chartSide * height + 1}, colours::rule});
      drawing.add(Fill{{first_.x - 1, y - 1, chartSide * width + 1, 1}, colours::rule});
      if (i == chartSide) break;
      drawing.add(Label{x + width / 2 - 12, first_.y - 26, toHex(i, 1) + "_"});
      drawing.add(Label{chartMargin, y + height / 2 - 10, "_" + toHex(i, 1)});
    }
    for (int code = 0; code < firstRomCode; ++code) {
      const Rect at = place(code).inset(chartPadding);
      drawing.add(Label{at.x, at.y + at.height / 2 - 10,
                        fmt::format("slot {}", slotOfCode(code, shortCell)),
                        at.width >= 12 * Label::advance ? 2 : 1, colours::quiet});
    }
  }

  Rect place(int code) const {
    return {first_.x + code / chartSide * first_.width, first_.y + code % chartSide * first_.height,
            first_.width - 1, first_.height - 1};
  }

  // Returns where the next thing in that place would start.
  Rect addGlyph(int code, int index, const Pattern& pattern) {
    const Rect at = place(code).inset(chartPadding);
    const Picture picture{{1, 1}, glass_.down.perCell, {pattern}};
    drawing_.add(Panel{at.x + index * glyphStep(), at.y, glass_, dotTimelineOf(picture)});
    return {at.x + (index + 1) * glyphStep(), at.y};
  }

 private:
  int glyphStep() const { return glass_.width({1, 1}) + chartPadding; }

  Drawing& drawing_;
  Glass glass_;
  Rect first_;
};

// The first of them large, then a line for each.
void addCharacters(const std::u32string& characters, Rect at, Drawing& drawing) {
  constexpr size_t mostLines = 4;
  int y = at.y - 3;
  for (size_t i = 0; i < std::min(characters.size(), mostLines); ++i) {
    const std::string name = codePointName(characters[i]);
    const std::string shape = visibleName(characters[i]) == name ? "" : toUtf8(characters[i]);
    if (i == 0) y += drawing.add(Label{at.x, y, shape}).height - 1;
    const bool overflows = i + 1 == mostLines && characters.size() > mostLines;
    const std::string line = overflows ? fmt::format("+{} more", characters.size() - i)
                                       : name + (i == 0 ? "" : " " + shape);
    y += drawing.add(Label{at.x, y, line, 1, colours::quiet}).height - 1;
  }
}

}  // namespace

Drawing chartDrawing(const Rom& rom, const Look& look, int scale) {
  constexpr int textWidth = 9 * Label::advance;
  Drawing drawing = titledDrawing("ROM " + rom.name, rom.description, look);
  ChartGrid grid(drawing, tallestCell(rom), scale, 1, textWidth);
  for (int code = firstRomCode; code < codeCount; ++code) {
    const RomEntry& entry = rom.entries[code];
    if (isUnused(entry)) continue;
    addCharacters(entry.characters, grid.addGlyph(code, 0, entry.pattern), drawing);
  }
  drawing.pad(chartMargin);
  return drawing;
}

Drawing comparisonDrawing(const Rom& a, const Rom& b, const Look& look, int scale) {
  Drawing drawing =
      titledDrawing(fmt::format("ROM {} (left) and {} (right)", a.name, b.name),
                    "Orange: another character. Blue: the same character in other dots.", look);
  ChartGrid grid(drawing, std::max(tallestCell(a), tallestCell(b)), scale, 2, 0);
  for (int code = firstRomCode; code < codeCount; ++code) {
    const Likeness likeness = likenessOf(a.entries[code], b.entries[code]);
    if (likeness != Likeness::same) {
      drawing.add(Fill{grid.place(code),
                       likeness == Likeness::redrawn ? redrawnPaper : colours::markedPaper});
    }
    if (!isUnused(a.entries[code])) grid.addGlyph(code, 0, a.entries[code].pattern);
    if (!isUnused(b.entries[code])) grid.addGlyph(code, 1, b.entries[code].pattern);
  }
  drawing.pad(chartMargin);
  return drawing;
}

Drawing identifyDrawing(const std::vector<uint8_t>& codes, const Roms& roms, const Look& look,
                        int scale) {
  std::vector<std::string> hex;
  hex.reserve(codes.size());
  for (const uint8_t code : codes) hex.push_back(toHex(code));
  Drawing drawing =
      titledDrawing("Which ROM do I have?", "What codes " + join(hex, " ") + " show", look);
  Glass glass = Glass::of(look, shortCell, scale);
  glass.bezel = std::max(1, scale / 2);
  constexpr size_t romsInARow = 4;
  constexpr int widestName = 11 * 6 * 3;  // pixels
  int top = 0;
  int left = 0;
  for (size_t i = 0; i < roms.size(); ++i) {
    if (i % romsInARow == 0) {
      top = drawing.height + chartMargin;
      left = chartMargin;
    }
    Picture picture{{static_cast<int>(codes.size()), 1}};
    for (const uint8_t code : codes) picture.cells.push_back(roms[i]->pattern(code, shortCell));
    const Rect panel = drawing.add(Panel{left, top, glass, dotTimelineOf(picture)});
    const Rect name = drawing.add(Label{left, top + panel.height + 8, roms[i]->name, 3});
    left += std::max({panel.width, name.width, widestName}) + chartMargin;
  }
  drawing.pad(chartMargin);
  return drawing;
}

}  // namespace glyphc::preview
