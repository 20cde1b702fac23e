// How a list of numbers holds the dots of its glyphs.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "model/picture.h"

namespace glyphc::importer {

// The cells that a list of numbers gives.
struct CellRun {
  std::vector<Pattern> cells;
  int cellHeight = shortCell;
  size_t stride = shortCell;  // values to a cell
  std::string problem;        // why there are no cells
};

// The bytes of "0E 1F" or "0E1F". Nothing unless it is all pairs of hexadecimal digits.
std::optional<std::vector<int>> hexPairs(std::string_view text);

// One value per row, or one per dot as in Zephyr. With `tall`, 5x10 cells are the likelier reading.
CellRun cellsFromValues(const std::vector<int>& values, bool tall);
// Cells of `stride` rows each.
CellRun cellsOfRows(const std::vector<int>& values, size_t stride);

// A byte for each row, or for each of a glyph's five columns.
struct Layout {
  std::string_view name;
  bool byColumns = false;
  int firstBit = 0;       // the top dot of a column, or the leftmost of a row that is not mirrored
  bool mirrored = false;  // left to right

  // Whether these are bytes, and every bit that is set in them is a dot.
  bool fits(const std::vector<int>& values) const;
  // As the controller takes them. A glyph of five columns gives eight rows.
  std::vector<int> rowsOf(const std::vector<int>& values) const;
};

// The controller's own comes first.
std::span<const Layout> layouts();
inline const Layout& nativeLayout() { return layouts().front(); }

}  // namespace glyphc::importer
