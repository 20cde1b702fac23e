#include "emit/plain.h"

#include <fmt/core.h>

#include <algorithm>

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

// The first screen that shows, by its code, a slot that the project keeps from the Screen.
const compile::Item* findKeptSlot(const compile::Compiled& compiled) {
  const auto showsOne = [&](const Frame& frame) {
    return static_cast<int>(frame.cgram.size()) > compiled.context->target.slots;
  };
  for (const compile::CompiledScreen& screen : compiled.screens) {
    const std::vector<Frame>& frames = screen.item.result.frames;
    if (std::any_of(frames.begin(), frames.end(), showsOne)) return &screen.item;
  }
  return nullptr;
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
  if (const compile::Item* screen = abilities.keptSlots ? nullptr : findKeptSlot(compiled)) {
    diagnostics.error(
        screen->name.location,
        fmt::format("the {} format chooses all slots, so a screen cannot name one", format),
        "name a glyph in place of the code");
    return false;
  }
  if (abilities.tallCells || compiled.display().cellHeight != tallCell) return true;
  diagnostics.error(compiled.name.location,
                    fmt::format("the {} format cannot express cells of 5x10 dots", format),
                    "use the 5x8 font, or the cpp format");
  return false;
}

}  // namespace glyphc::emit
