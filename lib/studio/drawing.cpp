#include "studio/drawing.h"

#include <algorithm>
#include <set>

#include "compile/compile.h"
#include "studio/views.h"
#include "text/unicode.h"

namespace glyphc::studio {
namespace {

// The definition first, then those that it is made from. Other pictures need not be converted.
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

Drawing drawingOf(const ItemDef& definition, const Project& project) {
  const Project alone{.target = project.target, .glyphs = withItsSources(definition, project)};
  Diagnostics ignored;
  auto items = compile::unfittedItems(alone, asKeys, ignored);
  if (items.empty() || items.front().frames.empty()) return {};
  compile::ResolvedItem& item = items.front();
  item.frames.resize(item.plan.size());
  item.ms.resize(item.plan.size());
  return {std::move(item.frames), std::move(item.ms), playOf(definition, item.loops)};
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
