#include "import/code/tables.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/strings.h"

namespace glyphc::importer {
namespace {

class TableImporter {
 public:
  TableImporter(const Program& code, std::vector<Table> tables, Collector& collector)
      : code_(code), tables_(std::move(tables)), collector_(collector) {
    for (size_t i = 0; i < code_.size() && !mentionsTall_; ++i)
      mentionsTall_ =
          code_[i].isName() && lowerAscii(code_[i].text).find("5x10") != std::string::npos;
  }

  void run(const std::vector<Load>& loads) {
    for (const Load& load : loads) tables_[load.table].isLoaded = true;
    for (Table& table : tables_) {
      if (collector_.takes(table.name)) table.isMeant = true;
      if (collector_.isMarked(code_.placeOf(table.lists[0].tokens.first))) table.isLoaded = true;
    }
    chooseLayouts(code_, tables_, collector_);
    for (size_t i = 0; i < tables_.size(); ++i) {
      if (tables_[i].isLoaded || !tables_[i].isPatch) importTable(i);
    }
    for (const Load& load : loads) pinLoad(load);
  }

 private:
  // As the controller would show the list.
  CellRun nativeCells(const Table& table, const NumberList& list) {
    std::vector<int> values = list.values;
    const Location place = code_.placeOf(list.tokens.first);
    // C fills the rest of an array with zeros.
    if (values.size() < shortCell && table.innerSize == shortCell &&
        (table.isSure() || list.base == 2))
      values.resize(shortCell);
    const bool tall = collector_.tall() || (mentionsTall_ && values.size() % shortCell != 0);
    const auto cells = [&] {
      const bool hasSevenRows =
          strideOf(table, list, nativeLayout()) == shortCell - 1 && values == list.values;
      return hasSevenRows ? cellsOfRows(values, shortCell - 1)
                          : cellsFromValues(values, tall && table.innerSize != shortCell);
    };
    CellRun run = cells();
    if (run.stride == shortCell - 1 && values.size() % shortCell == 0)
      collector_.report(
          Severity::warning, place,
          "each line is read as a glyph of seven rows; for eight, write eight to a line");
    if (run.problem.empty() || values.empty()) return run;
    // Where a zero would end a string, programs write 32 for a blank row.
    const bool isHarmless =
        sharesHighBits(values) || (table.isLoaded && std::ranges::max(values) == fullRow + 1);
    if (!isHarmless && !(table.isLoaded && values.size() <= shortCell)) return run;
    for (int& value : values) value &= fullRow;
    run = cells();
    if (run.problem.empty())
      collector_.report(
          isHarmless ? Severity::note : Severity::warning, code_.placeOf(table.token),
          table.description() + " has bits 7 to 5 set, which are ignored, as on the display");
    return run;
  }

  // Why a list that has the shape of a glyph is probably something else. Empty if it is not.
  std::string whyOtherData(const Table& table, const NumberList& list, const CellRun& run) const {
    const std::vector<int>& values = list.values;
    const bool decimal = list.base == 10;
    if (isNamedAsData(table.name, decimal)) return "its name suggests other data";
    if (list.base == 2 && run.stride <= tallCell + 1) return {};
    if (table.wide && decimal) return "its elements are not bytes";
    if (table.isCall && decimal && list.slot.value_or(shortCell) >= shortCell)
      return "its arguments may as well be pins";
    if (tables_.size() == 1 && table.lists.size() == 1) return {};
    const auto breaks = [&](int a, int b) { return b - a != values[1] - values[0]; };
    if (table.lists.size() == 1 && std::abs(values[1] - values[0]) == 1 &&
        std::ranges::adjacent_find(values, breaks) == values.end())
      return "its values only count";
    if (decimal && run.cells.size() > 1 && std::ranges::is_sorted(values))
      return "its values only rise";
    return decimal && run.cellHeight == tallCell && !mentionsTall_ ? "it has 10 values, not 8" : "";
  }

  std::vector<CellRun> cellsOfTable(const Table& table, const Layout& layout) {
    const std::vector<int> all = table.values();
    if (table.dimensions > 1 && all == std::vector{0})
      return {{.problem = "it is an empty buffer"}};
    if (!table.isSure() && !all.empty() && &layout == &nativeLayout() && holdsCellCodes(all))
      return {{.problem = "it is a layout of slots and ROM codes; to use such characters, define "
                          "them under 'big_fonts'"}};
    std::vector<CellRun> runs;
    for (const NumberList& list : table.lists) {
      CellRun run = !list.problem.empty()        ? CellRun{.problem = list.problem}
                    : &layout == &nativeLayout() ? nativeCells(table, list)
                                                 : cellsIn(table, list, layout);
      if (run.problem.empty() && !table.isSure()) run.problem = whyOtherData(table, list, run);
      runs.push_back(std::move(run));
    }
    return runs;
  }

  // False if none of the table is to be imported. In a table whose rows have one length, such as
  // a font eight dots wide, the few rows that would pass for glyphs are none.
  bool reportProblems(const Table& table, const std::vector<CellRun>& runs) {
    const size_t failed =
        std::ranges::count_if(runs, [](const CellRun& run) { return !run.problem.empty(); });
    const bool none = failed == runs.size() || (!table.isSure() && failed * 2 >= runs.size());
    for (size_t i = 0; i < runs.size(); ++i) {
      const NumberList& list = table.lists[i];
      const bool isSmall = std::max(list.values.size(), list.elements.size()) < shortCell - 1;
      // Pairs of coordinates and the like are everywhere, and nobody takes them for glyphs.
      if (runs[i].problem.empty() ||
          (table.name.empty() && isSmall && !table.isSure() && tables_.size() > 1))
        continue;
      const bool mayBeGlyph = !runs[i].cells.empty() || (none && canRead(table, layouts().back()) &&
                                                         !nativeLayout().fits(list.values));
      collector_.skip(code_.placeOf(none ? table.token : list.tokens.first),
                      (none ? "" : "this part of ") + table.description(), runs[i].problem,
                      table.isSure() || (list.base == 2 && !isSmall) || !none ? Severity::warning
                                                                              : Severity::note,
                      list.problem.ends_with("files") ? "if a header defines it, import that too"
                      : mayBeGlyph && !table.isSure() && !table.name.empty()
                          ? "if it is a glyph, use --take " + table.name
                          : "");
      if (none) break;
    }
    return !none;
  }

  // The comment that names the values from one token to another.
  std::string labelOf(TokenRange range) const {
    const size_t first = range.first;
    const size_t last = range.end - 1;
    // Where every row has a comment, they are about the rows.
    const bool perRow = !code_.commentAfter(last - 1).empty();
    const size_t end = isListed(code_[last + 1].text, ", ;") ? last + 1 : last;
    const size_t start = code_[first + 1].is(",") ? first + 1 : first;
    for (const std::string_view comment :
         {perRow ? "" : code_.commentAfter(end), code_.commentAfter(last),
          perRow && !code_[start].opens() ? "" : code_.commentAfter(start),
          code_.commentBefore(first)}) {
      if (std::string name = nameFromComment(comment); !name.empty()) return name;
    }
    return {};
  }

  TokenRange tokensOfCell(const NumberList& list, const CellRun& run, size_t cell) const {
    if (run.cells.size() > 1 && list.elements.size() == list.values.size())
      return {list.elements[cell * run.stride].first,
              list.elements[(cell + 1) * run.stride - 1].end};
    // The comments of bytearray([...]) and {0x41, {...}} are outside the whole.
    const auto [first, end] = list.tokens;
    if (code_[first - 1].is("(") && code_[first - 1].partner == end && code_[first - 2].isName())
      return {first - 2, end + 1};
    return list.key && code_[end].partner + 1 == list.key->first
               ? TokenRange{code_[end].partner, end + 1}
               : list.tokens;
  }

  // A glyph of a table is named by its comment, or else by the table and its number. A key in the
  // source is added to either.
  std::string nameOfCell(const Table& table, const NumberList& list, TokenRange tokens,
                         std::optional<size_t> number) const {
    std::string stem = table.isCall ? "" : table.name.substr(0, 100);
    std::string label = number || stem.empty() ? labelOf(tokens) : table.name;
    if (!label.empty() && (!list.key || !letterNamed(label).empty())) return label;
    if (!label.empty() || stem.empty()) stem = label.empty() ? "glyph" : label;
    if (!list.key) return number ? fmt::format("{}_{}", stem, *number) : "";
    const Token& key = code_[list.key->end - 1];
    return fmt::format("{}_{}", stem, key.isLiteral() ? key.body : key.text);
  }

  void importTable(size_t index) {
    const Table& table = tables_[index];
    const Layout& layout = *table.layout;
    const std::vector<CellRun> runs = cellsOfTable(table, layout);
    if (!reportProblems(table, runs)) return;
    if (&layout == collector_.layout()) collector_.noteLayoutUsed();
    if (&layout != &nativeLayout())
      collector_.report(
          Severity::note, code_.placeOf(table.token),
          fmt::format("{} is read with --layout {}", table.description(), layout.name));
    size_t cells = 0;
    for (const CellRun& run : runs) cells += run.problem.empty() ? run.cells.size() : 0;
    auto& glyphs = glyphs_[index];
    for (size_t i = 0; i < runs.size(); ++i) {
      const CellRun& run = runs[i];
      const NumberList& list = table.lists[i];
      if (!run.problem.empty()) glyphs.emplace_back();
      for (size_t cell = 0; run.problem.empty() && cell < run.cells.size(); ++cell) {
        const TokenRange tokens = tokensOfCell(list, run, cell);
        const std::string name = nameOfCell(
            table, list, tokens, cells > 1 ? std::optional(glyphs.size()) : std::nullopt);
        if (run.cellHeight == tallCell && mentionsTall_) collector_.setTall();
        glyphs.emplace_back(collector_.addCell({name, code_.placeOf(tokens.first)}, run.cells[cell],
                                               run.cellHeight));
        if (list.slot && (table.isLoaded || *list.slot < slots)) pin(glyphs.back(), *list.slot);
      }
    }
  }

  // Drivers keep three bits of the slot.
  void pin(std::optional<Collector::Id> glyph, int slot) {
    if (glyph) collector_.pin("slots", *glyph, slot & (slots - 1));
  }

  void pinLoad(const Load& load) {
    const Table& table = tables_[load.table];
    const auto& glyphs = glyphs_[load.table];
    const int count = static_cast<int>(glyphs.size());
    if (count == 0) return;
    // How far apart its glyphs lie, in the units of the offset.
    const int stride = table.lists.size() > 1 || table.dimensions > 1
                           ? 1
                           : std::max(static_cast<int>(table.lists[0].values.size()) / count, 1);
    const auto& key = table.lists[0].key;
    const bool isKeyed = key && !code_[key->end].is(",");  // and not a member beside the rows
    int wanted = load.offset && *load.offset % stride == 0 ? *load.offset / stride : count;
    if (isKeyed) {
      const auto hasKey = [&](const NumberList& list) {
        return list.key && code_.constant(*list.key)->value == load.offset;
      };
      wanted = static_cast<int>(std::ranges::find_if(table.lists, hasKey) - table.lists.begin());
    }
    if (table.branches) {
      collector_.skip(code_.placeOf(load.call), "this call",
                      "which glyph it loads depends on an #if");
    } else if (load.slot && wanted < count) {
      pin(glyphs[wanted], *load.slot);
    } else if (load.step == stride && !isKeyed && count <= slots) {
      for (int slot = 0; slot < count; ++slot) pin(glyphs[slot], slot);
    } else {
      collector_.skip(code_.placeOf(load.call), "this call",
                      "its slot or glyph is not a plain number, so it adds to no set");
    }
  }

  static constexpr int slots = 8;

  const Program& code_;
  std::vector<Table> tables_;
  Collector& collector_;
  std::map<size_t, std::vector<std::optional<Collector::Id>>> glyphs_;  // by table and element
  bool mentionsTall_ = false;  // a name in the code has "5x10" in it
};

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

std::vector<int> Table::values() const {
  std::vector<int> all;
  for (const NumberList& list : lists)
    all.insert(all.end(), list.values.begin(), list.values.end());
  return all;
}

void importTables(const Program& code, std::vector<Table> tables, const std::vector<Load>& loads,
                  Collector& collector) {
  TableImporter(code, std::move(tables), collector).run(loads);
}

}  // namespace glyphc::importer
