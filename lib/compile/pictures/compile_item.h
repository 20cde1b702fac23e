// Plays glyphs and animations through the runtime, and reports what they cost.
#pragma once

#include <optional>

#include "compile/compiled.h"
#include "compile/pictures/resolved_items.h"

namespace glyphc::compile {

std::optional<CompiledItem> compileItem(const ResolvedItem& resolved, const Encoding& encoding);

// How its picture file was read, and how well it fits. Nothing for drawn dots that all show.
std::optional<Diagnostic> noteOnFit(const CompiledItem& item);

void reportItem(const ResolvedItem& resolved, const CompiledItem& item, const Encoding& encoding,
                Diagnostics& diagnostics);

}  // namespace glyphc::compile
