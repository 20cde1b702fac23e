// Finds the calls that send tables to slots, and those that say how large the display is.
#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "import/code/tables.h"

namespace glyphc::importer {
namespace {

class LoadFinder {
 public:
  LoadFinder(const Program& code, const std::vector<Table>& tables, Collector& collector)
      : code_(code), tables_(tables), collector_(collector) {
    for (size_t i = 0; i < tables.size(); ++i) {
      if (!tables[i].isCall) byName_[tables[i].name].push_back(i);
      for (size_t list = 0; list < tables[i].lists.size(); ++list)
        byToken_[tables[i].lists[list].tokens.first] = {.table = i, .offset = list};
    }
  }

  std::vector<Load> all() {
    size_t line = 0;  // the token that starts it
    for (size_t i = 0; i < code_.size(); ++i) {
      if (code_[i].startsLine || code_[i - 1].is(";")) line = i;
      if (!code_[i].isName()) continue;
      if (isListed(code_[line].text, "import from use")) {
        importLines_.emplace(code_[i].text, line);
      } else if (!code_[line].is("extern")) {
        ++mentions_[code_[i].text];
      }
      if (!code_[i + 1].is("(") || byToken_.contains(i + 1)) continue;
      isLoaderName(code_[i].text) ? readLoad(i) : readStart(i);
    }
    for (const auto& [name, uses] : unresolved_) reportUnresolved(name, uses);
    return loads_;
  }

 private:
  // lcd.begin(20, 4), or LiquidCrystal_I2C lcd(0x27, 20, 4). Wire.begin() takes pins.
  void readStart(size_t name) {
    constexpr int narrowest = 8;
    const bool starts = code_[name].is("begin") || code_[name - 1].is("LiquidCrystal_I2C");
    if (!starts || lowerAscii(code_[name - 2].text).find("wire") != std::string::npos) return;
    const std::vector<TokenRange> arguments = code_.elements(name + 1);
    if (arguments.size() < 2 || arguments.size() > 3) return;
    const size_t first = !code_[name].is("begin") && arguments.size() == 3 ? 1 : 0;
    const auto columns = code_.constant(arguments[first]);
    const auto rows = code_.constant(arguments[first + 1]);
    if (columns && rows && columns->value >= narrowest)
      collector_.setSize({columns->value, rows->value});
  }

  // A handle may come first, a delay last, and a few drivers take the slot after the rows.
  void readLoad(size_t name) {
    const std::vector<TokenRange> arguments = code_.elements(name + 1);
    if (arguments.size() < 2) return;
    for (size_t i = 0; i < arguments.size(); ++i) {
      const TokenRange slot = arguments[i == 0 ? 1 : i - 1];
      if (auto load = loadOf(arguments[i], slot)) {
        if (const auto number = code_.constant(slot)) load->slot = number->value;
        load->call = name;
        return loads_.push_back(*load);
      }
    }
    const bool isDeclaration = !code_[name].startsLine && code_[name - 1].isName();
    if (isDeclaration || code_[name - 1].is(":")) return;
    const auto rows = std::find_if(arguments.rbegin(), arguments.rend(),
                                   [&](TokenRange each) { return !code_.constant(each); });
    if (rows == arguments.rend()) return;
    size_t last = rows->end - 1;
    while (code_[last].is("]") && code_[last].partner < last) last = code_[last].partner - 1;
    while (code_[last].is(")")) --last;
    if (code_[last].isName()) unresolved_[code_[last].text].push_back(last);
  }

  std::optional<Load> loadOf(TokenRange rows, TokenRange slot) const {
    constexpr size_t longestCast = 12;
    for (size_t i = rows.first; i < std::min(rows.end, rows.first + longestCast); ++i) {
      if (const auto inPlace = byToken_.find(i); inPlace != byToken_.end()) return inPlace->second;
      // Assignments to font[2][0] and on make the table font_2.
      const auto assigned =
          code_[i + 1].is("[")
              ? byName_.find(fmt::format("{}_{}", code_[i].text, code_[i + 2].text))
              : byName_.end();
      const bool isAssigned = assigned != byName_.end() &&
                              code_[tables_[assigned->second[0]].token].is(code_[i].text) &&
                              !tables_[assigned->second[0]].isPatch;
      const auto named = isAssigned
                             ? assigned
                             : byName_.find(code_[i].isLiteral() ? code_[i].body : code_[i].text);
      const bool hasKey = code_[i + 1].is("[") && code_[i + 2].isString();
      if (named == byName_.end() || hasKey || code_[i + 1].is(".")) continue;
      // Of tables with one name, the last before the call.
      auto after = std::partition_point(named->second.begin() + 1, named->second.end(),
                                        [&](size_t each) { return tables_[each].token < i; });
      // Rows that were assigned in another block, such as another function, do not count.
      const auto isElsewhere = [&](const Table& table) {
        const size_t block = code_[table.token].parent;
        return table.isPatch && block != Token::outside && code_[block].partner < i;
      };
      if (isElsewhere(tables_[after[-1]])) after = named->second.begin() + 1;
      Load load{.table = after[-1], .offset = 0};
      if (code_[i + 1].is("[") && !isAssigned)
        readOffset({i + 2, code_[i + 1].partner}, slot, 1, load);
      // A table that is cast to bytes counts in bytes, which are no index.
      const bool isCast = code_[i - 1].is(")") && tables_[load.table].lists.size() > 1;
      if (code_[i + 1].is("+")) readOffset({i + 2, rows.end}, slot, isCast ? shortCell : 1, load);
      return load;
    }
    return std::nullopt;
  }

  // A constant, or a multiple of the slot's variable.
  void readOffset(TokenRange range, TokenRange slot, int unit, Load& load) const {
    const auto offsetAt = [&](std::string_view variable, int value) {
      const auto found = code_.constants.valueOf(code_, range, variable, value);
      return found && found->value >= 0 && found->value % unit == 0
                 ? std::optional(found->value / unit)
                 : std::nullopt;
    };
    load.offset = offsetAt({}, 0);
    const std::string_view variable = slot.size() == 1 ? code_[slot.first].text : "";
    if (offsetAt(variable, 0) == 0) load.step = offsetAt(variable, 1).value_or(0);
  }

  // Where a name that these files lack may come from.
  std::vector<std::string> likelyFiles(size_t use) const {
    auto line = importLines_.find(code_[use].text);
    if (line == importLines_.end())
      line = importLines_.find(code_[use - 1].is(".") ? code_[use - 2].text : "from");
    if (line != importLines_.end()) {
      size_t module = line->second + 1;
      while (code_[module].is(".") || code_[module].is("crate") || code_[module].is(":")) ++module;
      if (code_.dialect() != Dialect::c)
        return {quote(std::string(code_[module].text) +
                      (code_.dialect() == Dialect::python ? ".py" : ".rs"))};
      while (module < code_.size() && !code_[module].isLiteral()) ++module;
      return {quote(code_[module].body)};
    }
    // A program's own headers are in quotes, if it has any.
    std::vector<std::string> own;
    std::vector<std::string> libraries;
    for (const std::string_view header : code_.includes()) {
      const std::string name(header.substr(1, header.size() - 2));
      std::vector<std::string>& list = header.starts_with('"') ? own : libraries;
      if (list.size() < 4 && !collector_.hasFile(name)) list.push_back(quote(name));
    }
    return own.empty() ? libraries : own;
  }

  // If a name occurs only where it is loaded, these files do not define it.
  void reportUnresolved(std::string_view name, const std::vector<size_t>& uses) {
    const Location place = code_.placeOf(uses[0]);
    if (mentions_[name] > uses.size())
      return collector_.skip(place, "the glyph in " + quote(name),
                             "its rows are not written out as numbers");
    const std::vector<std::string> files = likelyFiles(uses[0]);
    collector_.report(Severity::warning, place,
                      fmt::format("{} is loaded, but is defined in another file{}", quote(name),
                                  files.empty() ? "" : ", perhaps " + join(files, " or ")),
                      Topic::importSkipped, "import that file too, or the whole folder");
  }

  const Program& code_;
  const std::vector<Table>& tables_;
  Collector& collector_;
  std::map<std::string_view, std::vector<size_t>> byName_;
  std::map<size_t, Load> byToken_;  // of the lists, which may stand in the call itself
  std::map<std::string_view, size_t> mentions_;
  std::map<std::string_view, size_t> importLines_;  // the first that has each word
  std::map<std::string_view, std::vector<size_t>> unresolved_;
  std::vector<Load> loads_;
};

}  // namespace

bool isLoaderName(std::string_view identifier) {
  const std::string name = replaceAll(lowerAscii(identifier), "_", "");
  constexpr std::array parts{"createchar", "customchar",  "setcharacter", "loadchar",
                             "definechar", "definedchar", "customsymbol", "createcustom",
                             "deflcdchar", "makechar"};
  return std::ranges::any_of(parts, [&](const char* part) { return name.find(part) != name.npos; });
}

void importProgram(Program& code, Collector& collector) {
  code.constants.add(code);
  for (const std::string_view directive : code.disabled())
    collector.skip(code.locationOf(directive), "this block", "it is never compiled");
  std::vector<Table> tables = findTables(code);
  const std::vector<Load> loads = LoadFinder(code, tables, collector).all();
  importTables(code, std::move(tables), loads, collector);
}

}  // namespace glyphc::importer
