// Brings a sprite within its slots, or says why it cannot be.
#pragma once

#include "compile/sprites.h"

namespace glyphc::compile {

// Picture files are fitted unless `exact` is set. Drawn dots are meant as they are, so they are
// fitted only when `slots` asks for it. Neither is if it has a slot for every cell.
bool mayBeFitted(const Sprite& sprite, const Target& target);

// Returns false after an error.
bool fitSprite(Sprite& sprite, const Target& target, const Progress& progress,
               Diagnostics& diagnostics);

}  // namespace glyphc::compile
