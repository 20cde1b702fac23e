// Decides in which layout a table holds its dots. What the code loads into a slot is read as the
// controller reads it. For any other table:
// 1. Values up to 31 are `rows`, unless they show mirrored letters.
// 2. A table with letters or digits takes the layout in which they read correctly.
// 3. A few icons are `rows-bit7` if they use only bits 7 to 3, and `columns` if bit 7 is clear.
// 4. Otherwise the import stops, and shows some glyphs in each possible layout.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <map>
#include <set>
#include <tuple>

#include "base/strings.h"
#include "import/code/tables.h"
#include "text/unicode.h"

namespace glyphc::importer {
namespace {

constexpr int nearby = 2;  // dots, by which one font's letter differs from another's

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

// The glyphs that one layout would give.
struct Reading {
  const Layout* layout = nullptr;
  std::vector<Pattern> cells;
};

size_t commonGlyphs(const std::vector<Reading>& readings) {
  size_t count = SIZE_MAX;
  for (const Reading& reading : readings) count = std::min(count, reading.cells.size());
  return count;
}

// How far the glyph is from a letter in each reading.
std::vector<int> distancesOf(const std::vector<Reading>& readings, size_t glyph) {
  std::vector<int> distances(readings.size());
  for (size_t i = 0; i < readings.size(); ++i)
    distances[i] = distanceToLetter(readings[i].cells[glyph]);
  return distances;
}

// Rows that reach bit 7, or columns from bit 0 that leave the cursor's row blank.
bool isUsual(const Reading& reading) {
  const Layout& layout = *reading.layout;
  const auto anyCell = [&](auto test) { return std::ranges::any_of(reading.cells, test); };
  if (layout.mirrored) return false;
  if (!layout.byColumns)
    return anyCell([](const Pattern& cell) { return std::ranges::max(cell) > fullRow / 2; });
  return layout.firstBit == 0 &&
         !anyCell([](const Pattern& cell) { return cell[shortCell - 1] != 0; });
}

struct Verdict {
  const Layout* layout = nullptr;  // null if the dots do not settle it
  bool isFont = false;             // a quarter or more of the glyphs are letters or digits
};

// A glyph votes for the one reading, if there is one, that makes it most like a letter.
Verdict judgeReadings(const std::vector<Reading>& readings, bool isOneTable) {
  constexpr size_t fewestVotes = 3;      // so that no chance likeness decides
  constexpr size_t largestIconSet = 16;  // a larger table is a font, and must show letters
  std::vector<size_t> votes(readings.size());
  size_t allVotes = 0;
  size_t letters = 0;
  const size_t glyphs = commonGlyphs(readings);
  for (size_t glyph = 0; glyph < glyphs; ++glyph) {
    const std::vector<int> distances = distancesOf(readings, glyph);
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
  if (readings[0].layout == &nativeLayout()) {
    const bool stands = votes[best] <= votes[0] + 1 || letters * (isOneTable ? 4 : 2) < glyphs;
    return {stands ? &nativeLayout() : nullptr, isFont};
  }
  if (votes[best] >= fewestVotes && votes[best] * 4 >= allVotes * 3)
    return {readings[best].layout, isFont};
  const auto usual = std::ranges::find_if(readings, isUsual);
  const bool stands = std::ranges::count_if(readings, isUsual) == 1 && glyphs <= largestIconSet &&
                      votes[usual - readings.begin()] == votes[best];
  return {stands ? usual->layout : nullptr, isFont};
}

// Notes of pixel art: a few glyphs in each reading, under its layout's name.
void showReadings(const std::vector<Reading>& readings, const Location& file,
                  Diagnostics& diagnostics) {
  constexpr size_t mostShown = 3;
  // Those that tell most readings apart come first, and among them the letters and the fullest.
  std::vector<std::tuple<int, bool, int, size_t>> order;
  for (size_t glyph = 0; glyph < commonGlyphs(readings); ++glyph) {
    std::set<uint64_t> shapes;
    for (const Reading& reading : readings) shapes.insert(shapeOf(reading.cells[glyph]));
    order.emplace_back(-static_cast<int>(shapes.size()),
                       std::ranges::min(distancesOf(readings, glyph)) > nearby,
                       -std::popcount(*shapes.begin()), glyph);
  }
  std::ranges::sort(order);
  order.resize(std::min(order.size(), mostShown));
  for (int y = -1; y < shortCell; ++y) {
    std::string line = y < 0 ? "--layout" : fmt::format("   row {}", y + 1);
    for (const Reading& reading : readings) {
      std::string part(y < 0 ? reading.layout->name : "");
      for (size_t i = 0; y >= 0 && i < order.size(); ++i)
        part += rowArt(reading.cells[std::get<3>(order[i])][y]) + " ";
      line += fmt::format("  {:21}", part);
    }
    diagnostics.note(file, std::string(trimEnd(line)));
  }
}

// Zero unless each line of the list has the same number of values.
size_t valuesPerLine(const Program& code, const NumberList& list) {
  const std::vector<TokenRange>& all = list.elements;
  size_t count = 1;
  while (count < all.size() && !code[all[count].first].startsLine) ++count;
  for (size_t i = count; i < all.size(); ++i) {
    if (code[all[i].first].startsLine != (i % count == 0)) return 0;
  }
  return all.size() == list.values.size() && all.size() % count == 0 ? count : 0;
}

// Whether the list has just `count` values, or that many on each line.
bool comesInGroupsOf(const NumberList& list, size_t count) {
  return list.values.size() == count || list.perLine == count || list.values.empty();
}

bool isInFives(const Table& table) {
  return std::ranges::all_of(
      table.lists, [&](const NumberList& list) { return comesInGroupsOf(list, cellWidth); });
}

// The layouts among which its dots must decide.
std::vector<const Layout*> candidatesFor(const Table& table) {
  const std::vector<int> all = table.values();
  std::vector<const Layout*> found;
  if (all.empty() || table.isLoaded || table.isPatch || sharesHighBits(all) ||
      cellsFromValues(all, false).stride > 2 * size_t{shortCell})
    return found;
  if (!table.isMeant &&
      (isNamedAsData(table.name, false) || holdsCellCodes(all) || std::ranges::is_sorted(all)))
    return found;
  const bool fitsRows = nativeLayout().fits(all);
  for (const Layout& layout : layouts()) {
    const bool isNative = !layout.byColumns && layout.firstBit < cellWidth;
    // If bit 7 is never set, the columns do not start there.
    const bool wastesRow = layout.byColumns && layout.firstBit == 7 && std::ranges::max(all) < 0x80;
    if (isNative == fitsRows && !wastesRow && (fitsRows || layout.byColumns || !isInFives(table)) &&
        canRead(table, layout))
      found.push_back(&layout);
  }
  return found;
}

// Whether it is written as glyphs are, so that it counts as such even without letters.
bool looksLikeGlyphs(const Table& table, const Layout& layout) {
  const std::string name = lowerAscii(table.name);
  if (table.isMeant || name.find("5x7") != name.npos || name.find("5x8") != name.npos) return true;
  if (std::ranges::any_of(table.lists, [](const NumberList& list) { return list.base == 10; }))
    return false;
  return !layout.byColumns || (isInFives(table) && table.values().size() >= size_t{3} * cellWidth);
}

void judgeGroup(const std::vector<const Layout*>& candidates, const std::vector<Table*>& members,
                const Program& code, Collector& collector) {
  constexpr size_t mostJudged = 128;  // which reaches the letters of any font
  std::vector<Reading> readings;
  for (const Layout* layout : candidates) {
    Reading reading{layout};
    for (const Table* table : members) {
      for (const NumberList& list : table->lists) {
        for (const Pattern& cell : cellsIn(*table, list, *layout).cells) {
          if (cell != Pattern{} && reading.cells.size() < mostJudged) reading.cells.push_back(cell);
        }
      }
    }
    if (std::ranges::count(readings, reading.cells, &Reading::cells) == 0)
      readings.push_back(std::move(reading));
  }
  const auto [layout, isFont] = judgeReadings(readings, members.size() == 1);
  for (Table* table : members) {
    if (!isFont && !looksLikeGlyphs(*table, *candidates[0])) continue;
    table->layout = layout;
    if (layout != nullptr) continue;
    const Location place = code.placeOf(table->token);
    showReadings(readings, {place.source}, collector.diagnostics());
    throw Refusal(
        Diagnostic{Severity::error, place,
                   "the dots of " + table->description() + " do not settle their bit order",
                   "give the --layout that looks right, or if these are no glyphs, put a comment "
                   "line 'glyphc: skip' above them"});
  }
}

}  // namespace

size_t strideOf(const Table& table, const NumberList& list, const Layout& layout) {
  const size_t count = list.values.size();
  if (layout.byColumns)
    return count == cellWidth || (count % cellWidth == 0 && table.lists.size() == 1) ? cellWidth
                                                                                     : 0;
  // Eight such glyphs would otherwise pass for seven of eight rows. In decimal, they are more
  // likely days of the week.
  if (comesInGroupsOf(list, shortCell - 1) && (list.base != 10 || count % shortCell == 0))
    return shortCell - 1;
  return count % shortCell == 0 ? shortCell : 0;
}

bool canRead(const Table& table, const Layout& layout) {
  return std::ranges::all_of(table.lists, [&](const NumberList& list) {
    return list.problem.empty() && strideOf(table, list, layout) != 0 && layout.fits(list.values);
  });
}

CellRun cellsIn(const Table& table, const NumberList& list, const Layout& layout) {
  const size_t stride = strideOf(table, list, layout);
  CellRun run = cellsOfRows(layout.rowsOf(list.values), layout.byColumns ? shortCell : stride);
  run.stride = stride;
  return run;
}

void chooseLayouts(const Program& code, std::vector<Table>& tables, Collector& collector) {
  // A table of several glyphs is judged by itself. Single glyphs with the same candidates are
  // judged together.
  std::map<std::pair<size_t, std::vector<const Layout*>>, std::vector<Table*>> groups;
  for (size_t i = 0; i < tables.size(); ++i) {
    Table& table = tables[i];
    for (NumberList& list : table.lists) list.perLine = valuesPerLine(code, list);
    if (collector.isHidden(code.placeOf(table.token))) continue;
    const Layout* wanted = collector.layout();
    const bool isSettled = table.isLoaded && nativeLayout().fits(table.values());
    if (wanted != nullptr && !isSettled && canRead(table, *wanted) &&
        (table.isMeant || !isNamedAsData(table.name, false))) {
      table.layout = wanted;
    } else if (auto candidates = candidatesFor(table); !candidates.empty()) {
      groups[{table.values().size() > shortCell ? i : tables.size(), std::move(candidates)}]
          .push_back(&table);
    }
  }
  for (const auto& [key, members] : groups) judgeGroup(key.second, members, code, collector);
}

}  // namespace glyphc::importer
