// What a definition gives the editor to draw on: its frames before they are fitted.
#pragma once

#include "compile/compiled.h"

namespace glyphc::studio {

struct Drawing {
  std::vector<Picture> frames;  // without the way back of ping-pong
  std::vector<int> ms;
  Play play = Play::loop;
};

// The project's or the library's, or null.
const ItemDef* definitionNamed(const Project& project, const std::string& name);

// The dots as they are drawn or read, even if they need too many slots. Such items have no cells.
// Those with errors, which compiling reports, are left out.
std::vector<compile::CompiledItem> unfittedItems(const Project& project);

Play playOf(const ItemDef& definition, bool loops);
Drawing drawingOf(const ItemDef& definition, const compile::CompiledItem& unfitted);
// It has no frames if the definition has an error.
Drawing drawingOf(const ItemDef& definition, const Project& project);

// The slots that it is fitted to, by itself or through what it names. Nothing if it is not fitted.
std::optional<int> fittedSlots(const ItemDef& definition, const Project& project);

}  // namespace glyphc::studio
