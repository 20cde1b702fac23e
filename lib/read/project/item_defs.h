// Reads the `glyphs`, `animations` and `sets` of a project.
#pragma once

#include "read/project/values.h"

namespace glyphc::read {

constexpr int longestFrameMs = 400'000;  // times the most frames, it fits 32 bits

ItemDef readGlyph(const Entry& entry, int cellHeight, Values& values);
ItemDef readAnimation(const Entry& entry, int cellHeight, Values& values);
SetDef readSet(const Entry& entry, int slotCount, Values& values);

const std::vector<std::string>& glyphKeys();
const std::vector<std::string>& animationKeys();
// In the order of their enumerations.
const std::vector<std::string>& playNames();
const std::vector<std::string>& moveNames();

}  // namespace glyphc::read
