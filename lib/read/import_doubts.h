// Tells glyphs from other arrays of small numbers, such as pins and melodies.
#pragma once

#include <string>

#include "read/import_arrays.h"
#include "read/import_rows.h"

namespace glyphc::read {

// What the rest of the file says.
struct SourceHints {
  size_t arrays = 0;
  bool mentionsTall = false;
};

// Why a list that has the shape of a glyph is probably something else. Empty if it is not.
std::string doubtAbout(const NamedArray& array, const NumberList& list, const CellRun& run,
                       SourceHints source);

}  // namespace glyphc::read
