// Gives a sprite's frames their movement, times and order of play.
#pragma once

#include "compile/sprites.h"

namespace glyphc::compile {

// A glyph keeps only its first frame. Returns false after an error.
bool applyMotion(Sprite& sprite, Allowance& allowance, Diagnostics& diagnostics);

// Unfolds ping-pong. It comes after fitting, so that both directions show the same frames.
void applyPlay(Sprite& sprite);

}  // namespace glyphc::compile
