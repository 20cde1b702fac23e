// Changes drawn dots row by row, in the notation and with the comments that they have.
#pragma once

#include <optional>

#include "model/picture.h"
#include "studio/edits/yaml_editor.h"

namespace glyphc::studio {

// Dots in the file: the value at `path`, or an item of the list there.
struct DrawnRows {
  KeyPath path;
  std::optional<size_t> item;
  std::optional<Size> cells;  // that they are read with
  Picture dots;
};

// Returns false, with nothing changed, if the rows cannot take the new dots as they stand.
bool patchRows(YamlEditor& editor, const DrawnRows& old, const Picture& dots);

// Rows of '#' and '.', to write anew.
YamlValue artValue(const Picture& picture);

}  // namespace glyphc::studio
