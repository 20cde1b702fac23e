// Lays out a screen's text, glyphs and fields on the display.
#pragma once

#include "compile/compiled.h"
#include "compile/sprites.h"

namespace glyphc::compile {

// After errors, it holds what could be placed.
CompiledScreen compileScreen(const ScreenDef& definition, const Sprites& sprites,
                             const Context& context, Diagnostics& diagnostics);

// Whether all screens together stay within the limit on steps; if not, says so. It is quick, as it
// draws nothing.
bool checkScreenSteps(const std::vector<ScreenDef>& screens, const Sprites& sprites,
                      Diagnostics& diagnostics);

}  // namespace glyphc::compile
