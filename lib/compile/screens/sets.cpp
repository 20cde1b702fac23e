// Gives the glyphs of a set their fixed slots, and counts the slots of sets and screens.
#include <fmt/core.h>

#include <set>
#include <utility>

#include "base/strings.h"
#include "compile/screens/screens.h"

namespace glyphc::compile {
namespace {

class SetBuilder {
 public:
  SetBuilder(const Encoding& encoding, Diagnostics& diagnostics)
      : encoding_(encoding), diagnostics_(diagnostics) {}

  // A glyph with a slot of the user's choice gets it, even where the ROM or another slot would do.
  SetGlyph pin(const LocatedText& name, const Picture& picture, int slot) {
    SetGlyph glyph{name, picture.size, {}};
    std::map<Pattern, int> own;
    for (const Pattern& pattern : picture.cells) {
      const Cell cell = encoding_.tables.cellOfPattern.at(pattern);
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

  SetGlyph place(const LocatedText& name, const Picture& picture) {
    SetGlyph glyph{name, picture.size, {}};
    for (const Pattern& pattern : picture.cells) {
      const Cell cell = encoding_.tables.cellOfPattern.at(pattern);
      glyph.codes.push_back(cell < firstSymbol ? cell : codeOf(slotFor(pattern, name)));
    }
    return glyph;
  }

  // Those filled since the last call, as cells to count: pinned glyphs may repeat a pattern.
  std::vector<Cell> takeNewSlots() { return std::exchange(newSlots_, {}); }

  std::map<int, Pattern> slots;

 private:
  uint8_t codeOf(int slot) const { return slotCode(slot, encoding_.tables.cellHeight == tallCell); }

  int slotFor(const Pattern& pattern, const LocatedText& name) {
    if (slotOfPattern_.contains(pattern)) return slotOfPattern_.at(pattern);
    while (slots.contains(nextFree_)) ++nextFree_;
    take(nextFree_, pattern, name);
    return nextFree_;
  }

  void take(int slot, const Pattern& pattern, const LocatedText& name) {
    const auto [owner, isFree] = owners_.emplace(slot, name.text);
    if (!isFree) {
      diagnostics_.error(name.location,
                         fmt::format("slot {} is already taken by {}", slot, quote(owner->second)));
    }
    slots.emplace(slot, pattern);
    newSlots_.push_back(firstSymbol + slot);
    slotOfPattern_.emplace(pattern, slot);
  }

  const Encoding& encoding_;
  Diagnostics& diagnostics_;
  std::map<int, std::string> owners_;
  std::map<Pattern, int> slotOfPattern_;
  std::vector<Cell> newSlots_;
  int nextFree_ = 0;
};

}  // namespace

CompiledSet compileSet(const SetDef& definition, const ResolvedItems& items,
                       const Encoding& encoding, Diagnostics& diagnostics) {
  CompiledSet set{.name = definition.name};
  SetBuilder builder(encoding, diagnostics);
  SlotUse use;
  std::set<const ResolvedItem*> listed;
  for (const bool pinned : {true, false}) {
    for (const SetMember& member : definition.members) {
      const ResolvedItem* item = items.find(member.glyph, diagnostics);
      if (item == nullptr || member.slot.has_value() != pinned) continue;
      if (!listed.insert(item).second) {
        diagnostics.error(member.glyph.location,
                          quote(member.glyph.text) + " is in this set twice");
        continue;
      }
      if (item->isAnimation()) {
        diagnostics.error(member.glyph.location, "a set holds glyphs, not animations",
                          "leave slots free for it, and upload its frames with at(ms)");
      }
      const Picture& picture = item->frames.front();
      set.glyphs.push_back(pinned ? builder.pin(member.glyph, picture, *member.slot)
                                  : builder.place(member.glyph, picture));
      use.add(member.glyph.text, builder.takeNewSlots());
    }
  }
  const int slotCount = encoding.target.display.slotCount();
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

void SlotUse::add(const std::string& user, const std::vector<Cell>& cells) {
  const size_t before = patterns_.size();
  for (const Cell cell : cells) {
    if (cell >= firstSymbol) patterns_.insert(cell);
  }
  const size_t taken = patterns_.size() - before;
  if (taken > 0) users_.push_back(taken == 1 ? user : fmt::format("{} ({})", user, taken));
}

bool SlotUse::check(const std::string& kind, const LocatedText& name, int slots,
                    Diagnostics& diagnostics) const {
  if (static_cast<int>(patterns_.size()) <= slots) return true;
  diagnostics.error(name.location,
                    fmt::format("{} {} needs {}, but has only {}: {}", kind, quote(name.text),
                                counted(patterns_.size(), "slot"), slots, join(users_, ", ")),
                    "use fewer different cells, or give a picture a smaller budget with 'slots'");
  return false;
}

}  // namespace glyphc::compile
