#include "emit/common/lowered.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"

namespace glyphc::emit {
namespace {

// The slots to upload. A screen may also show slots that firmware fills itself, which do not count.
size_t slotCountOf(const LoweredItem& lowered, const Target& target) {
  size_t count = 0;
  for (const LoweredFrame& frame : lowered.frames) {
    if (!lowered.isScreen()) count = std::max(count, frame.slots.size());
    for (const uint8_t code : frame.codes) {
      const int slot = slotOfCode(code, target.display.cellHeight);
      if (lowered.isScreen() && code < firstRomCode && slot < target.slots) {
        count = std::max<size_t>(count, slot + 1);
      }
    }
  }
  return count;
}

// An unused slot keeps its last pattern, which the cells of the frame before may still show.
void indexPatterns(LoweredItem& lowered, size_t slotCount, int cellHeight) {
  std::map<Pattern, size_t> indexOf;
  std::vector<Pattern> held(slotCount);
  std::vector<size_t> heldIndex(slotCount);
  for (LoweredFrame& frame : lowered.frames) {
    frame.slots.resize(slotCount);
    for (const uint8_t code : frame.codes) {
      const size_t slot = slotOfCode(code, cellHeight);
      const bool isPattern = code < firstRomCode && slot < slotCount;
      if (isPattern) {
        held[slot] = frame.slots[slot];
        const auto [found, isNew] = indexOf.emplace(held[slot], indexOf.size());
        if (isNew) lowered.patterns.push_back(held[slot]);
        heldIndex[slot] = found->second;
      }
      lowered.cells.push_back({isPattern, isPattern ? heldIndex[slot] : code});
    }
    frame.slots = held;
    for (const size_t index : heldIndex) {
      frame.packed.insert(frame.packed.end(), {uint8_t(index), highOf(index)});
    }
    frame.packed.insert(frame.packed.end(), frame.codes.begin(), frame.codes.end());
  }
}

// Returns whether the format can drive the module, and reports it if not.
bool checkModule(const compile::Compiled& compiled, std::string_view format,
                 const Abilities& abilities, Diagnostics& diagnostics) {
  const Display& display = compiled.display();
  const auto refuse = [&](const std::string& what, const std::string& fix) {
    diagnostics.error(compiled.name.location, fmt::format("the {} format cannot {}", format, what),
                      fix);
    return false;
  };
  if (display.hasTwoControllers() && !abilities.twoControllers) {
    return refuse(
        "drive a module with two controllers",
        fmt::format("use the cpp format, or a {}x2 project for each half", display.size.columns));
  }
  if (!abilities.controllers.empty() && !isListed(display.chip.name, abilities.controllers)) {
    return refuse("drive a module with the " + upperAscii(display.chip.name), "use the cpp format");
  }
  if (abilities.tallCells || display.cellHeight != tallCell) return true;
  return refuse("express cells of 5x10 dots", "use the 5x8 font, or the cpp format");
}

// Warns of each animation that is cut short or repeated when its screen is one list of frames.
void reportScreenMotion(const compile::CompiledScreen& screen, Diagnostics& diagnostics) {
  const compile::CompiledItem& whole = screen.item;
  const uint32_t duration = durationOf(whole.result);
  for (const compile::PlacedAnimation& placed : screen.animations) {
    const bool playsRight = placed.plays == 0
                                ? duration % placed.duration == 0
                                : whole.plays != 0 && placed.duration <= duration / placed.plays;
    if (playsRight) continue;
    diagnostics.warning(
        Topic::motion, whole.name.location,
        fmt::format("in this format the whole screen {} after {} ms, and {} with it",
                    whole.plays == 0 ? "starts again" : "stops", duration, quote(placed.name.text)),
        "show that animation by itself, or use the cpp format");
  }
}

}  // namespace

std::string LoweredItem::kindName() const {
  return isScreen() ? "screen" : kind == ItemKind::animation ? "animation" : "glyph";
}

LoweredItem lowerItem(ItemKind kind, const compile::CompiledItem& item, const Target& target) {
  LoweredItem lowered{kind, &item};
  uint32_t end = 0;
  for (const Frame& frame : item.result.frames) {
    LoweredFrame plain{frame.cgram};
    for (std::vector<uint8_t> row : frame.rows) {
      row.resize(item.size.columns, spaceCode);
      plain.codes.insert(plain.codes.end(), row.begin(), row.end());
    }
    if (item.size.cells() == 1 && kind != ItemKind::text) plain = {frame.dots.cells, {0}};
    lowered.frames.push_back(std::move(plain));
    lowered.ms.push_back(frame.ms);
    if (item.result.frames.size() > 1) lowered.ends.push_back(end += frame.ms);
  }
  indexPatterns(lowered, slotCountOf(lowered, target), target.display.cellHeight);
  return lowered;
}

std::vector<LoweredItem> lowerItems(const compile::Compiled& compiled) {
  const Target& target = compiled.encoding->target;
  std::vector<LoweredItem> items;
  for (const compile::CompiledItem& item : compiled.glyphs) {
    // A result that stands alone is made from a picture file, or else from text.
    const bool isText = compiled.anonymous && !item.decision;
    items.push_back(lowerItem(isText ? ItemKind::text : ItemKind::glyph, item, target));
  }
  for (const compile::CompiledItem& item : compiled.animations) {
    items.push_back(lowerItem(ItemKind::animation, item, target));
  }
  for (const compile::CompiledScreen& screen : compiled.screens) {
    items.push_back(lowerItem(ItemKind::screen, screen.item, target));
    items.back().screen = &screen;
  }
  return items;
}

std::vector<std::vector<uint8_t>> rowsOfCodes(const std::vector<uint8_t>& codes, Size size) {
  std::vector<std::vector<uint8_t>> rows;
  for (auto row = codes.begin(); std::ssize(rows) < size.rows; row += size.columns) {
    rows.emplace_back(row, row + size.columns);
  }
  return rows;
}

std::vector<Pattern> patternsOf(const compile::CompiledSet& set) {
  return mapped(set.slots, [](const auto& slot) { return slot.second; });
}

unsigned slotMaskOf(const compile::CompiledSet& set) {
  unsigned mask = 0;
  for (const auto& [slot, pattern] : set.slots) mask |= 1U << slot;
  return mask;
}

std::optional<std::map<Pattern, int>> slotsInSets(const std::vector<compile::CompiledSet>& sets,
                                                  const LoweredItem& item) {
  for (const compile::CompiledSet& set : sets) {
    for (const compile::SetGlyph& glyph : set.glyphs) {
      if (glyph.name.text != item.name().text) continue;
      std::map<Pattern, int> slots;
      for (const uint8_t code : glyph.codes) {
        if (set.slots.contains(code)) slots.emplace(set.slots.at(code), code);
      }
      return slots;
    }
  }
  return std::nullopt;
}

std::optional<int> takeSlot(std::map<int, Pattern>& slots, const Pattern& pattern,
                            const std::set<int>& barred) {
  for (const auto& [slot, held] : slots) {
    if (held == pattern && !barred.contains(slot)) return slot;
  }
  for (int slot = 0; slot < maxSlots; ++slot) {
    if (slots.emplace(slot, pattern).second) return slot;
  }
  return std::nullopt;
}

std::vector<std::vector<std::string>> lowerMessage(const compile::CompiledMessage& message,
                                                   const compile::CompiledMessages& all,
                                                   bool sharesTexts) {
  std::vector<std::vector<std::string>> texts = message.texts;
  for (size_t language = 0; language < texts.size(); ++language) {
    std::vector<std::string>& forms = texts[language];
    if (forms.empty() && !message.isPlural) forms = texts.front();
    const bool isShared =
        sharesTexts && language > 0 && !message.isPlural && forms == texts.front();
    if (forms.empty() || isShared) forms = {"\x01"};
    forms.resize(message.isPlural ? all.languages[language].plural.forms : 1,
                 std::string(forms.back()));
  }
  return texts;
}

uint8_t solidCodeOf(const compile::Tables& tables) {
  const auto found = tables.cellOfPattern.find(solidPattern(tables.cellHeight));
  return found != tables.cellOfPattern.end() && !isSymbol(found->second) ? found->second : 0;
}

Size drivenSize(const Display& display) {
  return display.split ? Size{display.size.columns / 2, 2} : display.size;
}

Size roomFor(const compile::Compiled& compiled, const LoweredItem& item) {
  if (!compiled.anonymous) return compiled.display().size;
  return item.size().rows > 2 ? Size{20, 4} : Size{40, 2};
}

void reportOversize(const LoweredItem& item, Size room, Diagnostics& diagnostics) {
  if (item.size().columns <= room.columns && item.size().rows <= room.rows) return;
  diagnostics.warning(Topic::oversize, item.name().location,
                      fmt::format("{} is {} cells, but there is room for {}",
                                  quote(item.name().text), toString(item.size()), toString(room)),
                      "make it smaller, or part of it will not show");
}

void reportMemory(size_t bytes, size_t most, std::string_view board, const Location& location,
                  Diagnostics& diagnostics) {
  if (bytes <= most) return;
  diagnostics.warning(Topic::memory, location,
                      fmt::format("this has {} bytes of data, too much for {}", bytes, board),
                      "make it smaller, or use a larger board or the cpp format");
}

bool reportLeftOut(const compile::Compiled& compiled, std::string_view format, Abilities abilities,
                   Diagnostics& diagnostics) {
  if (!checkModule(compiled, format, abilities, diagnostics)) return false;
  std::set<std::string_view> reported;
  const auto leftOut = [&](const LocatedText& first, std::string_view what) {
    if (!reported.insert(what).second) return;
    diagnostics.warning(Topic::leftOut, first.location,
                        fmt::format("the {} format leaves out {}", format, what),
                        "the cpp format has them");
  };
  if (!abilities.widgets && !compiled.widgets.empty())
    leftOut(compiled.widgets.front().definition.name, "widgets");
  if (!abilities.catalogs && !compiled.messages.all.empty())
    leftOut(compiled.messages.all.front().name, "the messages of catalogs");
  const auto showsKeptSlot = [&](const Frame& frame) {
    return std::ssize(frame.cgram) > compiled.encoding->target.slots;
  };
  for (const compile::CompiledScreen& screen : compiled.screens) {
    if (!screen.translations.empty())
      leftOut(screen.item.name, "the other languages of screens, which show the first");
    if (!abilities.fields && !screen.fields.empty())
      leftOut(screen.fields.front().name, "fields, whose cells stay blank");
    if (!abilities.keptSlots && std::ranges::any_of(screen.item.result.frames, showsKeptSlot)) {
      diagnostics.error(
          screen.item.name.location,
          fmt::format("the {} format chooses all slots, so a screen cannot name one", format),
          "name a glyph in place of the code");
    }
    if (abilities.playsScreens) reportScreenMotion(screen, diagnostics);
  }
  return !diagnostics.hasErrors();
}

}  // namespace glyphc::emit
