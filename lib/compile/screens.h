// Lays out a screen's text, glyphs and fields on the display.
#pragma once

#include <optional>

#include "compile/compiled.h"
#include "compile/sprites.h"

namespace glyphc::compile {

std::optional<CompiledScreen> compileScreen(const ScreenDef& definition, const Sprites& sprites,
                                            const Context& context, Diagnostics& diagnostics);

}  // namespace glyphc::compile
