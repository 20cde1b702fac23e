// Gives a sprite's frames their movement, times and order of play.
#pragma once

#include "compile/sprites.h"

namespace glyphc::compile {

// Reports a sprite with too many frames, or too many cells on top of `cellsBefore`.
bool withinLimits(const Sprite& sprite, size_t cellsBefore, Diagnostics& diagnostics);

// A glyph keeps only its first frame. Returns false after an error.
bool applyMotion(Sprite& sprite, size_t cellsBefore, Diagnostics& diagnostics);

// Unfolds ping-pong. It comes after fitting, so that both directions show the same frames.
void applyPlay(Sprite& sprite);

}  // namespace glyphc::compile
