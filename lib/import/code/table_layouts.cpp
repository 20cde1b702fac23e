// Judges by its name, shape and dots whether a table holds glyphs, and in which layout.
#include <algorithm>
#include <map>

#include "base/strings.h"
#include "import/code/tables.h"

namespace glyphc::importer {
namespace {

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

// Whether it is one such group, or has one on each line.
bool comesInGroupsOf(const NumberList& list, size_t count) {
  return list.values.size() == count || list.perLine == count || list.values.empty();
}

bool isInFives(const Table& table) {
  return std::ranges::all_of(
      table.lists, [&](const NumberList& list) { return comesInGroupsOf(list, cellWidth); });
}

// The layouts among which its dots must decide.
std::vector<const Layout*> candidatesFor(const Table& table) {
  const std::vector<int> all = valuesOf(table);
  std::vector<const Layout*> found;
  if (all.empty() || table.isLoaded || table.isPatch || sharesHighBits(all) ||
      cellsFromValues(all, false).stride > 2 * size_t{shortCell})
    return found;
  if (!table.isMeant &&
      (isNamedAsData(table.name, false) || holdsCellCodes(all) || std::ranges::is_sorted(all)))
    return found;
  const bool fitsRows = layouts()[0].fits(all);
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
  return !layout.byColumns || (isInFives(table) && valuesOf(table).size() >= size_t{3} * cellWidth);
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
    for (const std::string& line : showReadings(readings))
      collector.diagnostics().note({place.source}, line);
    throw Refusal(
        Diagnostic{Severity::error, place,
                   "the dots of " + describeTable(*table) + " do not settle their bit order",
                   "give the --layout that looks right, or if these are no glyphs, put a comment "
                   "line 'glyphc: skip' above them"});
  }
}

}  // namespace

bool isNamedAsData(std::string_view name, bool decimal) {
  std::string spaced;
  char last = ' ';
  for (const char c : name) {
    if (c >= 'A' && c <= 'Z' && last >= 'a') spaced += ' ';
    spaced += last = c < 'A' || c == '_' ? ' ' : c;
  }
  spaced = lowerAscii(spaced);
  const auto has = [&](std::string_view list) {
    return std::ranges::any_of(splitWords(spaced), [&](auto word) { return isListed(word, list); });
  };
  return has("pins gpios days months melody addr address addresses mac buf buffer durations delays "
             "offsets pipe pipes indexes crc indices gamma") ||
         (has("lut lookup") && !has("cgram char chars glyph glyphs icon icons font")) ||
         (decimal && has("pin gpio leds notes day month hours order index ports channels buttons "
                         "beats relays lengths widths primes thresholds duration sequence "
                         "schedule counts"));
}

bool sharesHighBits(const std::vector<int>& values) {
  return values[0] >= 0x80 && values.size() % shortCell == 0 && !std::ranges::is_sorted(values) &&
         std::ranges::all_of(
             values, [&](int value) { return (value ^ values[0]) <= fullRow && value >= 0; });
}

bool holdsCellCodes(const std::vector<int>& values) {
  const auto isCode = [](int value) {
    return value < 8 || value == ' ' || value == 0xFE || value == 0xFF;
  };
  return std::ranges::max(values) > fullRow && std::ranges::all_of(values, isCode) &&
         std::ranges::any_of(values, [](int value) { return value > 0 && value < 8; });
}

std::vector<int> valuesOf(const Table& table) {
  std::vector<int> all;
  for (const NumberList& list : table.lists)
    all.insert(all.end(), list.values.begin(), list.values.end());
  return all;
}

std::string describeTable(const Table& table) {
  return table.name.empty() ? "this list" : quote(table.name);
}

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
  // Each table of several glyphs stands alone. Single glyphs are judged with their like.
  std::map<std::pair<size_t, std::vector<const Layout*>>, std::vector<Table*>> groups;
  for (size_t i = 0; i < tables.size(); ++i) {
    Table& table = tables[i];
    for (NumberList& list : table.lists) list.perLine = valuesPerLine(code, list);
    if (collector.isHidden(code.placeOf(table.token))) continue;
    const Layout* wanted = collector.layout();
    const bool isSettled = table.isLoaded && layouts()[0].fits(valuesOf(table));
    if (wanted != nullptr && !isSettled && canRead(table, *wanted) &&
        (table.isMeant || !isNamedAsData(table.name, false))) {
      table.layout = wanted;
    } else if (auto candidates = candidatesFor(table); !candidates.empty()) {
      groups[{valuesOf(table).size() > shortCell ? i : tables.size(), std::move(candidates)}]
          .push_back(&table);
    }
  }
  for (const auto& [key, members] : groups) judgeGroup(key.second, members, code, collector);
}

}  // namespace glyphc::importer
