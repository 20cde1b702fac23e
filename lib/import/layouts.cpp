#include "import/layouts.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"

namespace glyphc::importer {
namespace {

constexpr size_t tallRowsWithCursor = 11;
constexpr size_t tallSlotBytes = 16;

constexpr std::array<Layout, 10> allLayouts{{
    {"rows", false, 4},
    {"rows-mirrored", false, 4, true},
    {"rows-bit7", false, 7},
    {"rows-bit7-mirrored", false, 7, true},
    {"columns", true, 0},
    {"columns-mirrored", true, 0, true},
    {"columns-bit6", true, 6},
    {"columns-bit6-mirrored", true, 6, true},
    {"columns-bit7", true, 7},
    {"columns-bit7-mirrored", true, 7, true},
}};

// Whether there is a value for each dot: one cell of zeros and ones, or cells of zeros and 255s.
bool holdsDots(const std::vector<int>& values, size_t cellHeight) {
  const size_t dots = cellWidth * cellHeight;
  const int lit = std::ranges::max(values);
  return (lit == UINT8_MAX ? values.size() % dots == 0 : lit <= 1 && values.size() == dots) &&
         std::ranges::all_of(values, [&](int value) { return value == 0 || value == lit; });
}

// Whether these are 5x10 cells of `stride` values, with zeros below their ten rows.
bool isPaddedTall(const std::vector<int>& values, size_t stride) {
  for (size_t i = 0; i < values.size(); ++i) {
    if (i % stride >= tallCell && values[i] != 0) return false;
  }
  return values.size() % stride == 0;
}

}  // namespace

std::optional<std::vector<int>> hexPairs(std::string_view text) {
  std::vector<int> bytes;
  for (text = trim(text); !text.empty(); text = trim(text.substr(2))) {
    const auto byte = parseDigits(text.substr(0, 2), 16);
    if (!byte || text.size() < 2) return std::nullopt;
    bytes.push_back(*byte);
  }
  return bytes;
}

CellRun cellsOfRows(const std::vector<int>& values, size_t stride) {
  CellRun run{std::vector<Pattern>(values.size() / stride),
              stride > shortCell ? tallCell : shortCell, stride};
  for (size_t i = 0; i < values.size(); ++i) {
    if (values[i] < 0 || values[i] > fullRow)
      return {.problem = fmt::format("it holds {}, and a row of five dots is 0 to 31", values[i])};
    if (i % stride < tallCell) run.cells[i / stride][i % stride] = values[i];
  }
  return run;
}

CellRun cellsFromValues(const std::vector<int>& values, bool tall) {
  const size_t count = values.size();
  if (count == 0) return {.problem = "it is empty"};
  for (const int height : {tall ? tallCell : shortCell, tall ? shortCell : tallCell}) {
    if (!holdsDots(values, height)) continue;
    std::vector<int> rows(count / cellWidth);
    for (size_t i = 0; i < count; ++i)
      rows[i / cellWidth] = rows[i / cellWidth] * 2 + (values[i] != 0 ? 1 : 0);
    CellRun run = cellsOfRows(rows, height);
    run.stride *= cellWidth;
    return run;
  }
  for (const size_t stride : {tallSlotBytes, tallRowsWithCursor, size_t{tallCell}}) {
    const bool likely = tall || (count == stride && stride != tallSlotBytes);
    if (likely && isPaddedTall(values, stride)) return cellsOfRows(values, stride);
  }
  if (count == shortCell - 1 || count % shortCell == 0)
    return cellsOfRows(values, std::min<size_t>(count, shortCell));
  return {.problem = "it has " + counted(count, "value") + ", and a glyph has 8 rows"};
}

bool Layout::fits(const std::vector<int>& values) const {
  const int dots = !byColumns ? fullRow << (firstBit + 1 - cellWidth) : firstBit == 6 ? 0x7F : 0xFF;
  return std::ranges::all_of(values, [&](int value) { return (value & ~dots) == 0; });
}

std::vector<int> Layout::rowsOf(const std::vector<int>& values) const {
  std::vector<int> rows(byColumns ? values.size() / cellWidth * shortCell : values.size());
  for (size_t row = 0; row < rows.size(); ++row) {
    const int y = static_cast<int>(row % shortCell);
    for (int x = 0; x < cellWidth; ++x) {
      const int value = values[byColumns ? row / shortCell * cellWidth + x : row];
      const int bit = !byColumns ? firstBit - x : firstBit == 0 ? y : firstBit - y;
      if (bit >= 0) rows[row] |= (value >> bit & 1) << (mirrored ? x : cellWidth - 1 - x);
    }
  }
  return rows;
}

std::span<const Layout> layouts() { return allLayouts; }

}  // namespace glyphc::importer
