#include "import/layouts.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <climits>
#include <functional>
#include <set>
#include <tuple>

#include "base/strings.h"
#include "builtin/rom_table.h"
#include "text/unicode.h"

namespace glyphc::importer {
namespace {

constexpr size_t tallRowsWithCursor = 11;
constexpr size_t tallSlotBytes = 16;
constexpr int nearby = 2;  // dots, by which one font's letter differs from another's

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

// Forty or fifty zeros and ones, or whole cells of zeros and 255s.
bool holdsDots(const std::vector<int>& values, size_t cellHeight) {
  const size_t dots = cellWidth * cellHeight;
  const int lit = std::ranges::max(values);
  return (lit == UINT8_MAX ? values.size() % dots == 0 : lit <= 1 && values.size() == dots) &&
         std::ranges::all_of(values, [&](int value) { return value == 0 || value == lit; });
}

bool isPaddedTall(const std::vector<int>& values, size_t stride) {
  for (size_t i = 0; i < values.size(); ++i) {
    if (i % stride >= tallCell && values[i] != 0) return false;
  }
  return values.size() % stride == 0;
}

// The dots as bits, moved up to the top, since fonts differ in where their letters stand.
uint64_t shapeOf(const Pattern& pattern) {
  uint64_t shape = 0;
  for (int y = shortCell - 1; y >= 0; --y) shape = shape << cellWidth | pattern[y];
  while (shape != 0 && (shape & fullRow) == 0) shape >>= cellWidth;
  return shape;
}

// Latin, Cyrillic and digits. With Я and И among them, neither is taken for a mirrored R or N.
std::set<uint64_t> letterShapes() {
  constexpr int fewestDots = 9;  // smaller shapes are near to anything
  std::set<uint64_t> shapes;
  for (const builtin::RomPtr& rom : builtin::hd44780Roms()) {
    for (const RomEntry& entry : rom->entries) {
      const char32_t c = entry.characters.empty() ? 0 : entry.characters.front();
      const bool isLetter = (c >= '0' && c <= '9') || (c < U'\u0500' && text::isAlphabetic(c));
      const uint64_t shape = shapeOf(entry.pattern);
      if (isLetter && std::popcount(shape) >= fewestDots) shapes.insert(shape);
    }
  }
  return shapes;
}

// The dots in which it differs from the nearest letter.
int distanceToLetter(const Pattern& pattern) {
  static const std::set<uint64_t> letters = letterShapes();
  const uint64_t shape = shapeOf(pattern);
  int least = cellWidth * shortCell;
  for (const uint64_t letter : letters) least = std::min(least, std::popcount(shape ^ letter));
  return least;
}

size_t commonGlyphs(const std::vector<Reading>& readings) {
  size_t count = SIZE_MAX;
  for (const Reading& reading : readings) count = std::min(count, reading.cells.size());
  return count;
}

// Rows that reach bit 7, or columns from bit 0 that leave the cursor's row blank.
bool isUsual(const Reading& reading) {
  const Layout& layout = *reading.layout;
  Pattern lit{};
  for (const Pattern& cell : reading.cells)
    std::ranges::transform(cell, lit, lit.begin(), std::bit_or());
  if (layout.mirrored) return false;
  return layout.byColumns ? layout.firstBit == 0 && lit[shortCell - 1] == 0
                          : std::ranges::max(lit) > fullRow / 2;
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

// A glyph votes for the one reading, if there is one, that makes it most like a letter.
LayoutVerdict judgeReadings(const std::vector<Reading>& readings, bool isOneTable) {
  constexpr size_t fewestVotes = 3;      // so that no chance likeness decides
  constexpr size_t largestIconSet = 16;  // a larger table is a font, and must show letters
  std::vector<size_t> votes(readings.size());
  size_t allVotes = 0;
  size_t letters = 0;
  const size_t glyphs = commonGlyphs(readings);
  for (size_t glyph = 0; glyph < glyphs; ++glyph) {
    std::vector<int> distances;
    distances.reserve(readings.size());
    for (const Reading& reading : readings)
      distances.push_back(distanceToLetter(reading.cells[glyph]));
    const auto least = std::ranges::min_element(distances);
    if (*least > nearby) continue;
    ++letters;
    if (std::ranges::count(distances, *least) > 1) continue;
    ++votes[least - distances.begin()];
    ++allVotes;
  }
  const bool isFont = letters >= fewestVotes && letters * 4 >= glyphs;
  const size_t best = std::ranges::max_element(votes) - votes.begin();
  // People mirror letters on purpose, so letters can put the controller's own layout in doubt, but
  // never overrule it. A few among separately named icons raise no doubt.
  if (readings[0].layout == allLayouts.data()) {
    const bool stands = votes[best] <= votes[0] + 1 || letters * (isOneTable ? 4 : 2) < glyphs;
    return {stands ? allLayouts.data() : nullptr, isFont};
  }
  if (votes[best] >= fewestVotes && votes[best] * 4 >= allVotes * 3)
    return {readings[best].layout, isFont};
  const auto usual = std::ranges::find_if(readings, isUsual);
  const bool stands = std::ranges::count_if(readings, isUsual) == 1 && glyphs <= largestIconSet &&
                      votes[usual - readings.begin()] == votes[best];
  return {stands ? usual->layout : nullptr, isFont};
}

std::vector<std::string> showReadings(const std::vector<Reading>& readings) {
  constexpr size_t mostShown = 3;
  // Those that tell most readings apart come first, and among them the letters and the fullest.
  std::vector<std::tuple<int, bool, int, size_t>> order;
  for (size_t glyph = 0; glyph < commonGlyphs(readings); ++glyph) {
    std::set<uint64_t> shapes;
    int distance = INT_MAX;
    for (const Reading& reading : readings) {
      shapes.insert(shapeOf(reading.cells[glyph]));
      distance = std::min(distance, distanceToLetter(reading.cells[glyph]));
    }
    order.emplace_back(-static_cast<int>(shapes.size()), distance > nearby,
                       -std::popcount(*shapes.begin()), glyph);
  }
  std::ranges::sort(order);
  order.resize(std::min(order.size(), mostShown));
  std::vector<std::string> lines;
  for (int y = -1; y < shortCell; ++y) {
    std::string line = y < 0 ? "--layout" : fmt::format("   row {}", y + 1);
    for (const Reading& reading : readings) {
      std::string part(y < 0 ? reading.layout->name : "");
      for (size_t i = 0; y >= 0 && i < order.size(); ++i)
        part += rowArt(reading.cells[std::get<3>(order[i])][y]) + " ";
      line += fmt::format("  {:21}", part);
    }
    lines.emplace_back(trimEnd(line));
  }
  return lines;
}

}  // namespace glyphc::importer
