// Gives an item's frames their movement, times and order of play, and brings them within its slots.
#pragma once

#include "compile/pictures/resolved_items.h"

namespace glyphc::compile {

constexpr int defaultFrameMs = 250;  // about what liquid crystal can follow

// A glyph keeps only its first frame. Returns false after an error.
bool applyMotion(ResolvedItem& item, Diagnostics& diagnostics);

int slotsOf(const ItemDef& definition, const Target& target);
// Returns false after an error.
bool fitItem(ResolvedItem& item, const Target& target, const Progress& progress,
             Diagnostics& diagnostics);

// Unfolds ping-pong. It comes after fitting, so that both directions show the same frames.
void addWayBack(ResolvedItem& item);

}  // namespace glyphc::compile
