// Gives the glyphs of a set their fixed slots.
#pragma once

#include "compile/compiled.h"
#include "compile/sprites.h"

namespace glyphc::compile {

CompiledSet compileSet(const SetDef& definition, const Sprites& sprites, const Context& context,
                       Diagnostics& diagnostics);

}  // namespace glyphc::compile
