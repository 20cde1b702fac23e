#include "compile/sets.h"

#include <fmt/core.h>

#include <utility>

#include "compile/slot_use.h"
#include "core/limits.h"

namespace glyphc::compile {
namespace {

class SetBuilder {
 public:
  SetBuilder(const Context& context, Diagnostics& diagnostics)
      : context_(context), diagnostics_(diagnostics) {}

  // A glyph with a slot of the user's choice gets it, even where the ROM or another slot would do.
  SetGlyph pin(const Written& name, const Picture& picture, int slot) {
    SetGlyph glyph{name, picture.size, {}};
    std::map<Pattern, int> own;
    for (const Pattern& pattern : picture.cells) {
      const Cell cell = context_.tables.cellOfPattern.at(pattern);
      if (cell < firstSymbol && picture.cells.size() > 1) {
        glyph.codes.push_back(cell);
        continue;
      }
      const auto [found, isNew] = own.emplace(pattern, slot + own.size());
      if (isNew) take(found->second, pattern, name);
      glyph.codes.push_back(codeOf(found->second));
    }
    return glyph;
  }

  SetGlyph place(const Written& name, const Picture& picture) {
    SetGlyph glyph{name, picture.size, {}};
    for (const Pattern& pattern : picture.cells) {
      const Cell cell = context_.tables.cellOfPattern.at(pattern);
      glyph.codes.push_back(cell < firstSymbol ? cell : codeOf(slotFor(pattern, name)));
    }
    return glyph;
  }

  // Those filled since the last call, as cells to count: pinned glyphs may repeat a pattern.
  std::vector<Cell> takeNewSlots() { return std::exchange(newSlots_, {}); }

  std::map<int, Pattern> slots;

 private:
  uint8_t codeOf(int slot) const { return slotCode(slot, context_.tables.cellHeight == tallCell); }

  int slotFor(const Pattern& pattern, const Written& name) {
    if (const auto found = slotOfPattern_.find(pattern); found != slotOfPattern_.end()) {
      return found->second;
    }
    while (slots.contains(nextFree_)) ++nextFree_;
    take(nextFree_, pattern, name);
    return nextFree_;
  }

  void take(int slot, const Pattern& pattern, const Written& name) {
    const auto [owner, isFree] = owners_.emplace(slot, name.text);
    if (!isFree) {
      diagnostics_.error(name.location,
                         fmt::format("slot {} is already taken by {}", slot, quote(owner->second)));
    }
    slots.emplace(slot, pattern);
    newSlots_.push_back(firstSymbol + slot);
    slotOfPattern_.emplace(pattern, slot);
  }

  const Context& context_;
  Diagnostics& diagnostics_;
  std::map<int, std::string> owners_;
  std::map<Pattern, int> slotOfPattern_;
  std::vector<Cell> newSlots_;
  int nextFree_ = 0;
};

}  // namespace

CompiledSet compileSet(const SetDef& definition, const Sprites& sprites, const Context& context,
                       Diagnostics& diagnostics) {
  CompiledSet set{.name = definition.name};
  SetBuilder builder(context, diagnostics);
  SlotUse use;
  std::set<const Sprite*> listed;
  for (const bool pinned : {true, false}) {
    for (const SetMember& member : definition.members) {
      const Sprite* sprite = sprites.find(member.glyph, diagnostics);
      if (sprite == nullptr || member.slot.has_value() != pinned) continue;
      if (!listed.insert(sprite).second) {
        diagnostics.error(member.glyph.location,
                          quote(member.glyph.text) + " is in this set twice");
        continue;
      }
      if (sprite->isAnimation()) {
        diagnostics.error(member.glyph.location, "a set holds glyphs, not animations",
                          "leave slots free for it, and upload its frames with at(ms)");
      }
      const Picture& picture = sprite->frames.front();
      set.glyphs.push_back(pinned ? builder.pin(member.glyph, picture, *member.slot)
                                  : builder.place(member.glyph, picture));
      use.add(member.glyph.text, builder.takeNewSlots());
    }
  }
  const int slotCount = context.target.display.slotCount();
  set.slots = builder.slots;
  const bool fits = use.check("set", set.name, slotCount, diagnostics);
  if (fits && !set.slots.empty() && set.slots.rbegin()->first >= slotCount) {
    diagnostics.error(
        set.name.location,
        fmt::format("{} runs past the last slot, {}", quote(set.name.text), slotCount - 1),
        "give its glyphs of several cells lower slots");
  }
  return set;
}

bool checkSetCells(const std::vector<SetDef>& sets, const Sprites& sprites,
                   Diagnostics& diagnostics) {
  size_t cells = 0;
  for (const SetDef& set : sets) {
    for (const SetMember& member : set.members) {
      const Sprite* sprite = sprites.lookUp(member.glyph.text);
      if (sprite != nullptr && !sprite->frames.empty())
        cells += sprite->frames.front().cells.size();
    }
    if (cells <= limits::projectCells) continue;
    diagnostics.error(set.name.location,
                      fmt::format("with this one, the sets are over the limit of {} cells in all",
                                  limits::projectCells));
    return false;
  }
  return true;
}

}  // namespace glyphc::compile
