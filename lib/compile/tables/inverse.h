// The inverse text of screens, which is worked out at build time.
#pragma once

#include <string_view>
#include <vector>

#include "compile/tables/encoding.h"
#include "model/project.h"

namespace glyphc::compile {

// With every dot of the cell turned over.
Pattern inverted(Pattern pattern, int cellHeight);

// The character whose shape each cell of a text shows.
std::vector<char32_t> shapesOf(std::u32string_view text, const Encoding& encoding);

// Those that screens show inverted, in reading order.
std::vector<char32_t> inverseShapes(const std::vector<ScreenDef>& screens,
                                    const Encoding& encoding);

// Gives each unit a piece of its own. A field moves as a number does, and a glyph as a sign.
MarkedLine inDisplayOrder(const MarkedLine& line, const Encoding& encoding);

}  // namespace glyphc::compile
