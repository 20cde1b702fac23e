// Reads the `glyphs` and `sets` of a project.
#pragma once

#include "read/values.h"

namespace glyphc::read {

GlyphDef readGlyph(const Entry& entry, int cellHeight, Values& values);
SetDef readSet(const Entry& entry, int slotCount, Values& values);

const std::vector<std::string>& glyphKeys();

}  // namespace glyphc::read
