// Brings a sprite within its slots, or says why it cannot be.
#pragma once

#include "compile/sprites.h"

namespace glyphc::compile {

// Picture files are fitted unless `exact` is set. Drawn dots are meant as they are, so they are
// fitted only when `slots` asks for it. Returns false after an error.
bool fitSprite(Sprite& sprite, const Target& target, const Options& options,
               Diagnostics& diagnostics);

}  // namespace glyphc::compile
