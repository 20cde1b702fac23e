// Plays glyphs and animations through the runtime, and reports what they cost.
#pragma once

#include <optional>

#include "compile/compiled.h"
#include "compile/sprites.h"

namespace glyphc::compile {

std::optional<Item> compileSprite(const Sprite& sprite, const Context& context);

void reportSprite(const Sprite& sprite, const Item& item, const Context& context,
                  Diagnostics& diagnostics);

}  // namespace glyphc::compile
