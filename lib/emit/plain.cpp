#include "emit/plain.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/strings.h"
#include "emit/code.h"

namespace glyphc::emit {
namespace {

PlainItem plainItem(PlainItem::Kind kind, const compile::Item& item) {
  PlainItem plain{kind, &item, compile::plainFrames(item), {}};
  for (const Frame& frame : item.result.frames) plain.ms.push_back(frame.ms);
  // Unlike a lone glyph, a lone letter of the ROM needs no slot.
  if (kind == PlainItem::Kind::text && item.size.cells() == 1) {
    const Frame& frame = item.result.frames.front();
    const auto& row = frame.rows.front();
    plain.frames = {{frame.cgram, {row.empty() ? spaceCode : row.front()}}};
  }
  return plain;
}

// Two characters would read as a ROM code.
std::string markerEntry(const PlainCell& cell) {
  if (!cell.isPattern) return toHex(cell.value);
  return cell.value < 10 ? std::to_string(cell.value) : fmt::format("{:03}", cell.value);
}

// Adds " key=a,b" to the last line, and goes on in further lines once that is full.
void addMarkerList(std::vector<std::string>& lines, const std::string& key,
                   const std::vector<std::string>& values) {
  constexpr size_t fullLine = 76;
  for (size_t i = 0; i < values.size(); ++i) {
    if (i > 0 && lines.back().size() >= fullLine) {
      lines.push_back(key + "=");
    } else {
      lines.back() += i == 0 ? " " + key + "=" : ",";
    }
    lines.back() += values[i];
  }
}

std::string markerLine(std::string_view prefix, std::string_view text) {
  return fmt::format("{}glyphc: {}\n", prefix, text);
}

}  // namespace

std::vector<PlainItem> plainItems(const compile::Compiled& compiled) {
  using Kind = PlainItem::Kind;
  std::vector<PlainItem> items;
  for (const compile::Item& item : compiled.glyphs) {
    // What `image` converts is named after a whole file.
    const bool isText = compiled.anonymous && item.name.location.hasLine();
    items.push_back(plainItem(isText ? Kind::text : Kind::glyph, item));
  }
  for (const compile::Item& item : compiled.animations) {
    items.push_back(plainItem(Kind::animation, item));
  }
  for (const compile::CompiledScreen& screen : compiled.screens) {
    items.push_back(plainItem(Kind::screen, screen.item));
  }
  return items;
}

size_t slotOfCode(uint8_t code, int cellHeight) {
  return cellHeight == tallCell ? code % 8 / 2 : code % 8;
}

std::vector<uint8_t> rowOfCodes(const std::vector<uint8_t>& codes, Size size, int row) {
  const auto first = codes.begin() + static_cast<ptrdiff_t>(row) * size.columns;
  return {first, first + size.columns};
}

std::vector<uint8_t> dotRows(const Pattern& pattern, int cellHeight) {
  return {pattern.begin(), pattern.begin() + cellHeight};
}

std::string binaryRow(uint8_t row) { return fmt::format("0b{:05b}", row); }

std::vector<PlainCell> plainCells(const PlainItem& item) {
  const int cellHeight = item.item->result.frames.front().dots.cellHeight;
  std::vector<PlainCell> cells;
  size_t firstSlot = 0;
  for (const compile::PlainFrame& frame : item.frames) {
    for (const uint8_t code : frame.codes) {
      const bool isPattern = code < firstRomCode;
      cells.push_back({isPattern, isPattern ? firstSlot + slotOfCode(code, cellHeight) : code});
    }
    firstSlot += frame.slots.size();
  }
  return cells;
}

SharedPatterns sharedPatterns(const PlainItem& item) {
  SharedPatterns shared{.cells = plainCells(item)};
  std::map<Pattern, size_t> indices;
  for (PlainCell& cell : shared.cells) {
    if (!cell.isPattern) continue;
    const Pattern& pattern =
        item.frames[cell.value / item.slotCount()].slots[cell.value % item.slotCount()];
    const auto [found, isNew] = indices.emplace(pattern, indices.size());
    if (isNew) shared.patterns.push_back(pattern);
    cell.value = found->second;
  }
  return shared;
}

Size roomFor(const compile::Compiled& compiled, const PlainItem& item) {
  if (!compiled.anonymous) return compiled.display().size;
  return item.size().rows > 2 ? Size{20, 4} : Size{40, 2};
}

void reportOversize(const PlainItem& item, Size room, Diagnostics& diagnostics) {
  if (item.size().columns <= room.columns && item.size().rows <= room.rows) return;
  diagnostics.warning(item.name().location,
                      fmt::format("{} is {} cells, but there is room for {}",
                                  quote(item.name().text), toString(item.size()), toString(room)),
                      "make it smaller, or part of it will not show");
}

std::string displayMarker(const Display& display, std::string_view prefix) {
  return markerLine(
      prefix, commentText(fmt::format("display {} rom={}{}", toString(display.size), display.rom,
                                      display.cellHeight == tallCell ? " font=5x10" : "")));
}

std::string skipMarker(std::string_view prefix) { return markerLine(prefix, "skip"); }

std::string itemMarker(const PlainItem& item, std::string_view prefix) {
  return itemMarker(item, plainCells(item), prefix);
}

std::string itemMarker(const PlainItem& item, const std::vector<PlainCell>& cells,
                       std::string_view prefix) {
  if (item.kind == PlainItem::Kind::screen || cells.empty()) return skipMarker(prefix);
  const bool moves = item.kind == PlainItem::Kind::animation;
  const std::string name = replaceAll(cString(item.name().text), "*", "\\052");
  std::vector<std::string> lines{fmt::format("{} {} {}{}", moves ? "animation" : "glyph", name,
                                             toString(item.size()),
                                             moves && !item.item->loops ? " once" : "")};
  if (moves) {
    std::vector<std::string> times;
    times.reserve(item.ms.size());
    for (const int ms : item.ms) times.push_back(std::to_string(ms));
    if (std::equal(times.begin() + 1, times.end(), times.begin())) times.resize(1);
    addMarkerList(lines, "ms", times);
  }
  std::vector<std::string> entries;
  bool inOrder = true;
  for (const PlainCell& cell : cells) {
    inOrder = inOrder && cell.isPattern && cell.value == entries.size();
    entries.push_back(markerEntry(cell));
  }
  if (!inOrder) addMarkerList(lines, "cells", entries);
  std::string marker;
  for (const std::string& line : lines) marker += markerLine(prefix, line);
  return marker;
}

bool reportLeftOut(const compile::Compiled& compiled, std::string_view format, Abilities abilities,
                   Diagnostics& diagnostics) {
  const std::string fix = "the cpp format has them";
  const auto leftOut = [&](const Location& location, std::string_view what) {
    diagnostics.add({Severity::warning, location,
                     fmt::format("the {} format leaves out {}", format, what), fix, "left-out"});
  };
  if (!compiled.widgets.empty()) {
    leftOut(compiled.widgets.front().definition.name.location, "widgets");
  }
  if (!abilities.catalogs && !compiled.messages.all.empty()) {
    leftOut(compiled.messages.all.front().name.location, "the messages of catalogs");
  }
  for (const compile::CompiledScreen& screen : compiled.screens) {
    if (abilities.fields || screen.fields.empty()) continue;
    leftOut(screen.fields.front().name.location, "fields, whose cells stay blank");
    break;
  }
  if (abilities.tallCells || compiled.display().cellHeight != tallCell) return true;
  diagnostics.error(compiled.name.location,
                    fmt::format("the {} format cannot express cells of 5x10 dots", format),
                    "use the 5x8 font, or the cpp format");
  return false;
}

}  // namespace glyphc::emit
