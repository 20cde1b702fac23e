// The inverse text of screens, which is worked out at build time.
#pragma once

#include <string_view>
#include <vector>

#include "model/project.h"
#include "text/repertoire.h"

namespace glyphc::compile {

// With every dot of the cell turned over.
Pattern inverted(Pattern pattern, int cellHeight);

// The character whose shape each cell of a text shows.
std::vector<char32_t> shapesOf(std::u32string_view text, const text::Repertoire& repertoire);

// Those that screens show inverted, in reading order.
std::vector<char32_t> inverseShapes(const std::vector<ScreenDef>& screens,
                                    const text::Repertoire& repertoire);

// Gives each character a piece of its own. A field moves as a number does, and a glyph as a sign.
MarkedLine inDisplayOrder(const MarkedLine& line);

}  // namespace glyphc::compile
