// What a definition gives the editor to draw on.
#include <algorithm>
#include <set>

#include "compile/compile.h"
#include "studio/handlers.h"
#include "text/unicode.h"

namespace glyphc::studio {
namespace {

// The definition first, then those that it is made from.
std::vector<ItemDef> withItsSources(const ItemDef& definition, const Project& project) {
  std::vector<ItemDef> all{definition};
  std::set<std::string> seen{definition.name.text};
  for (size_t i = 0; i < all.size(); ++i) {
    for (const PictureSource& source : std::vector(all[i].sources)) {
      const auto* name = std::get_if<LocatedText>(&source);
      if (name == nullptr || !seen.insert(name->text).second) continue;
      if (const ItemDef* other = definitionNamed(project, name->text)) all.push_back(*other);
    }
  }
  return all;
}

}  // namespace

const ItemDef* definitionNamed(const Project& project, const std::string& name) {
  const std::string wanted = text::composedName(name);
  const auto found = std::ranges::find_if(project.glyphs, [&](const ItemDef& each) {
    return text::composedName(each.name.text) == wanted;
  });
  return found == project.glyphs.end() ? nullptr : &*found;
}

std::vector<compile::CompiledItem> unfittedItems(const Project& project) {
  Diagnostics ignored;
  std::vector<compile::CompiledItem> items;
  for (const compile::ResolvedItem& resolved : compile::unfittedItems(project, ignored)) {
    if (resolved.frames.empty()) continue;
    items.push_back({.name = resolved.name, .plays = resolved.plays});
    for (size_t i = 0; i < resolved.frames.size(); ++i) {
      items.back().result.frames.push_back({.ms = resolved.ms[i], .dots = resolved.frames[i]});
    }
  }
  return items;
}

Drawing drawingOf(const ItemDef& definition, const compile::CompiledItem& unfitted) {
  const std::optional<Play> play = definition.motion.value_or(Motion()).play;
  Drawing drawing{.play = play.value_or(Play{unfitted.plays})};
  const auto& frames = unfitted.result.frames;
  const size_t count = drawing.play.pingPong ? frames.size() / 2 + 1 : frames.size();
  for (size_t i = 0; i < count; ++i) {
    drawing.frames.push_back(frames[i].dots);
    drawing.ms.push_back(frames[i].ms);
  }
  return drawing;
}

Drawing drawingOf(const ItemDef& definition, const Project& project) {
  const auto items =
      unfittedItems({.target = project.target, .glyphs = withItsSources(definition, project)});
  const bool isDrawn = !items.empty() && items.front().name.text == definition.name.text;
  return isDrawn ? drawingOf(definition, items.front()) : Drawing();
}

std::optional<int> fittedSlots(const ItemDef& definition, const Project& project) {
  if (definition.options.fit.slots) return definition.options.fit.slots;
  std::optional<int> most;
  bool hasOwnDots = false;
  for (const ItemDef& each : withItsSources(definition, project)) {
    const FitOptions& fit = each.options.fit;
    for (const PictureSource& source : each.sources) {
      if (!fit.exact && (fit.slots || std::holds_alternative<ImageSource>(source))) {
        most = std::max(most.value_or(0), fit.slots.value_or(project.target.slots));
      } else if (std::holds_alternative<Picture>(source)) {
        hasOwnDots = true;
      }
    }
  }
  // Frames that were not fitted must not be squeezed into the slots of those that were.
  return most && hasOwnDots ? project.target.display.slotCount() : most;
}

}  // namespace glyphc::studio
