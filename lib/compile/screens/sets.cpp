// Gives the glyphs of a set their fixed slots, and counts the slots of sets and screens.
#include <fmt/core.h>

#include <set>

#include "base/strings.h"
#include "compile/screens/screens.h"

namespace glyphc::compile {
namespace {

class SetBuilder {
 public:
  SetBuilder(const Encoding& encoding, Diagnostics& diagnostics)
      : encoding_(encoding), diagnostics_(diagnostics) {}

  // A pinned glyph gets slots of its own, even where another glyph has the same dots. If it is a
  // single cell, that holds even where the ROM has them.
  SetGlyph add(const LocatedText& name, const Picture& picture, std::optional<int> pinned) {
    SetGlyph glyph{name, picture.size, {}};
    std::map<Pattern, int> own;
    std::vector<Cell> taken;  // a symbol for each slot, since slots may repeat a pattern
    for (const Pattern& pattern : picture.cells) {
      const Cell cell = encoding_.tables.cellOfPattern.at(pattern);
      if (cell < firstSymbol && (!pinned || picture.cells.size() > 1)) {
        glyph.codes.push_back(cell);
        continue;
      }
      while (slots.contains(nextFree_)) ++nextFree_;
      const auto [found, isNew] = pinned ? own.emplace(pattern, *pinned + own.size())
                                         : slotOfPattern_.emplace(pattern, nextFree_);
      if (isNew) take(found->second, pattern, name);
      taken.push_back(firstSymbol + found->second);
      glyph.codes.push_back(slotCode(found->second, encoding_.tables.cellHeight == tallCell));
    }
    use.add(name.text, taken);
    return glyph;
  }

  std::map<int, Pattern> slots;
  SlotUse use;

 private:
  void take(int slot, const Pattern& pattern, const LocatedText& name) {
    const auto [owner, isFree] = owners_.emplace(slot, name.text);
    if (!isFree) {
      diagnostics_.error(name.location,
                         fmt::format("slot {} is already taken by {}", slot, quote(owner->second)));
    }
    slots.emplace(slot, pattern);
    slotOfPattern_.emplace(pattern, slot);
  }

  const Encoding& encoding_;
  Diagnostics& diagnostics_;
  std::map<int, std::string> owners_;
  std::map<Pattern, int> slotOfPattern_;
  int nextFree_ = 0;
};

}  // namespace

CompiledSet compileSet(const SetDef& definition, const ResolvedItems& items,
                       const Encoding& encoding, Diagnostics& diagnostics) {
  CompiledSet set{.name = definition.name};
  SetBuilder builder(encoding, diagnostics);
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
      set.glyphs.push_back(builder.add(member.glyph, item->frames.front(), member.slot));
    }
  }
  const int slotCount = encoding.target.display.slotCount();
  set.slots = builder.slots;
  const bool fits = builder.use.check("set", set.name, slotCount, diagnostics);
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
