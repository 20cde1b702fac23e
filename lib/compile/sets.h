// Gives the glyphs of a set their fixed slots.
#pragma once

#include "compile/compiled.h"
#include "compile/sprites.h"

namespace glyphc::compile {

CompiledSet compileSet(const SetDef& definition, const Sprites& sprites, const Context& context,
                       Diagnostics& diagnostics);

// Whether all sets together stay within the limit on cells; if not, says so.
bool checkSetCells(const std::vector<SetDef>& sets, const Sprites& sprites,
                   Diagnostics& diagnostics);

}  // namespace glyphc::compile
