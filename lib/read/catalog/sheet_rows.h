// Splits the text that a spreadsheet saves into cells, with libcsv.
#pragma once

#include <optional>
#include <vector>

#include "base/diagnostic.h"

namespace glyphc::read {

struct SheetCell {
  size_t column = 0;
  LocatedText trimmed;    // without the spaces around it, unless they are within its quotes
  std::string_view bare;  // as it stands in the source, unless it is in quotes
};

// Only the cells that are not empty, so that a vast empty sheet costs nothing.
using SheetRow = std::vector<SheetCell>;

// The rows that hold more than spaces. Nothing after an error.
std::optional<std::vector<SheetRow>> splitSheet(const SourcePtr& source, Diagnostics& diagnostics);

bool isFilled(const SheetCell& cell);

}  // namespace glyphc::read
