// Finds the lists of numbers in source code, and the names that they go by. A list is an array,
// tuple, dict or byte string, eight arguments of a call, or a run of assignments to rows.
#include <algorithm>
#include <map>
#include <set>

#include "base/strings.h"
#include "import/code/tables.h"

namespace glyphc::importer {
namespace {

constexpr std::string_view wideTypes =
    "int long short float double word size_t uint16_t int16_t uint32_t int32_t u16 i16 u32 i32 "
    "usize bool boolean";

constexpr size_t mostAssignedRows = size_t{8} * shortCell;  // those of all slots

class TableFinder {
 public:
  explicit TableFinder(const Program& code) : code_(code), dialect_(code.dialect()) {
    for (size_t i = 0; i < code.size(); ++i) {
      if (code[i].isName() && code[i + 1].is(":")) ++keys_[code[i].text];
    }
  }

  std::vector<Table> all() {
    for (size_t i = 0; i < code_.size(); ++i) {
      while (!owners_.empty() && owners_.back().end <= i) owners_.pop_back();
      if (code_[i].isString()) {
        if (auto list = stringList(code_.literalAt(i))) add(std::move(*list));
        i = code_.literalAt(i).end - 1;
      } else if (rowAssignedAt(i)) {
        i = addAssignments(i) - 1;
      } else if (!code_[i].opens() || code_[i].partner <= i) {
        continue;
      } else if (auto list = bracketList(i)) {
        i = list->tokens.end - 1;
        add(std::move(*list));
      } else if (auto named = declaredAt(i)) {
        owners_.push_back({code_[i].partner, tables_.size()});
        tables_.push_back(std::move(*named));
      } else if (code_[i].is("(") && code_[i - 1].isName()) {
        addCall(i);
      }
    }
    std::erase_if(tables_, [](const Table& table) { return table.lists.empty(); });
    return std::move(tables_);
  }

 private:
  struct Owner {
    size_t end = 0;
    size_t table = 0;
  };

  void add(NumberList list) {
    const auto [first, end] = list.tokens;
    if (code_[first - 1].is("+") || code_[end].is("+"))
      list.problem = "it is only a part of a list";
    auto table = declaredAt(first);
    const bool isPart = !table && !owners_.empty();
    if (table && list.values.size() <= mostAssignedRows) declared_[table->name] = list.values;
    if (!isPart) tables_.push_back(table.value_or(Table{.token = first}));
    Table& owner = isPart ? tables_[owners_.back().table] : tables_.back();
    owner.branches = owner.branches || (isPart && code_[first].startsBranch) ||
                     std::ranges::any_of(list.elements, [&](TokenRange each) {
                       return code_[each.first].startsBranch;
                     });
    if (isPart) list.key = keyBefore(first);
    owner.lists.push_back(std::move(list));
  }

  // [0x41] = {...}, 0x41: [...], 0x41 => [...] or {0x41, {...}}
  std::optional<TokenRange> keyBefore(size_t value) const {
    if (code_[value - 1].is("(") && code_[value - 2].isName()) value -= 2;  // bytes([...])
    TokenRange key;
    if (code_.follows(value, "]", "=")) key = {code_[value - 2].partner + size_t{1}, value - 2};
    if (code_.follows(value, "=", ">")) key = {value - 3, value - 2};
    if (code_[value - 1].is(":") || (code_[value - 1].is(",") && code_[value - 3].opens()))
      key = {value - 2, value - 1};
    return key.size() > 0 && code_.constant(key) ? std::optional(key) : std::nullopt;
  }

  // Fills in the values of a list's elements. False if one is a statement or an inner list.
  bool evaluate(NumberList& list) const {
    const bool isBare = std::ranges::all_of(list.elements, [&](TokenRange each) {
      return each.size() == 1 && isBareBinary(code_[each.first].text);
    });
    size_t binary = 0;
    for (const TokenRange element : list.elements) {
      const Token& first = code_[element.first];
      // {01110, 10001, ...} is read as binary. A compiler would not, but it can mean nothing else.
      const auto number =
          isBare ? Number{parseDigits(first.text, 2).value(), 2} : rowValue(element);
      // An #else between whole glyphs gives more glyphs. Within a glyph, it would shift the rows.
      if (first.startsBranch &&
          (list.values.size() % shortCell != 0 || list.elements.size() % shortCell != 0))
        list.problem = "its values depend on an #if";
      if (number) {
        list.values.push_back(number->value);
        binary += number->base == 2 ? 1 : 0;
        if (number->base != 10) list.base = 16;
      } else if (!isExpression(element)) {
        return false;
      } else if (list.problem.empty()) {
        list.problem = "not all of its values are plain numbers";
        if (element.size() == 1)
          list.problem += ": " + quote(first.text) + " is no constant of these files";
      }
    }
    if (binary * 2 >= list.values.size()) list.base = 2;
    return true;
  }

  std::optional<NumberList> bracketList(size_t open) const {
    const Token& bracket = code_[open];
    const Token& before = code_[open - 1];
    const bool isCallOrIndex =
        !bracket.is("{") && !(bracket.startsLine && dialect_ == Dialect::python) &&
        (before.closes() || (before.isName() && !isListed(before.text, "return in yield")));
    if (isCallOrIndex || (bracket.is("(") && dialect_ != Dialect::python)) return std::nullopt;
    NumberList list{.tokens = {open, bracket.partner + size_t{1}},
                    .elements = code_.elements(open)};
    if (auto repeated = repetition(list)) return repeated;
    if (!evaluate(list)) return std::nullopt;
    const bool isRowOfTable =
        bracket.is("{") && !owners_.empty() && tables_[owners_.back().table].innerSize == shortCell;
    if (isRowOfTable && list.elements.empty()) {  // C fills `{}` with zeros, as it does `{0}`
      list.values.push_back(0);
      return list;
    }
    const bool isSized = isRowOfTable || code_.follows(open, "]", "=");  // blank[8] = {0}
    const size_t fewest = list.values.size() < list.elements.size() ? shortCell - 1
                          : isSized                                 ? 1
                                                                    : 2;
    if (list.elements.size() < fewest || (list.values.empty() && !isDrawnInMacros(list)))
      return std::nullopt;
    return list;
  }

  // Whether each element is a name that ends in five dots, as in {R_X_X_, R__X__, ...}. Such a list
  // gets a message even if none of the names is defined.
  bool isDrawnInMacros(const NumberList& list) const {
    std::set<char> signs;
    for (const TokenRange& element : list.elements) {
      const std::string_view name = code_[element.first].text;
      if (name.size() < cellWidth) return false;
      signs.insert(name.end() - cellWidth, name.end());
    }
    return signs.size() <= 2;
  }

  // Something like `n / 4` or `A0`, as opposed to a statement or an inner list.
  bool isExpression(TokenRange element) const {
    constexpr size_t longest = 24;
    for (size_t i = element.first; i < element.end; ++i) {
      if (element.size() > longest || code_[i].isString() || isListed(code_[i].text, "{ [ ; , ="))
        return false;
    }
    return true;
  }

  // A constant, or five dots as a string or as a list of zeros and ones.
  std::optional<Number> rowValue(TokenRange element) const {
    const Token& first = code_[element.first];
    if (first.isLiteral() && element.size() == 1 && first.body.size() == cellWidth) {
      if (const auto row = parseCellRow(first.body)) return Number{*row, 2};
    }
    if (!first.opens() || first.partner != element.first + 2 * size_t{cellWidth})
      return code_.constant(element);
    Number row{0, 2};
    for (size_t i = element.first + 1; i < first.partner; i += 2) {
      if (!isListed(code_[i].text, "0 1")) return std::nullopt;
      row.value = row.value * 2 + (code_[i].is("1") ? 1 : 0);
    }
    return row;
  }

  // Rust's [31; 8] and Python's [31] * 8.
  std::optional<NumberList> repetition(const NumberList& list) const {
    const auto [open, end] = list.tokens;
    const bool rust = end == open + 5 && code_[open + 2].is(";");
    const bool python = end <= open + 4 && list.elements.size() == 1 && code_[end].is("*");
    if (!rust && !python) return std::nullopt;
    const auto value = code_.constants.operandAt(code_, open + 1);
    const auto times = code_.constants.operandAt(code_, rust ? open + 3 : end + 1);
    if (!value || !times || times->value < 1 || times->value > tallCell) return std::nullopt;
    return NumberList{.tokens = {open, rust ? end : times->end},
                      .values = std::vector(times->value, value->value),
                      .base = value->base};
  }

  std::optional<NumberList> stringList(TokenRange run) const {
    NumberList list{.tokens = run, .base = 16};
    const std::string bytes = code_.decode(run).bytes;
    if (isListed(code_[run.first - 2].text, "fromhex unhexlify")) {
      list.values = hexPairs(bytes).value_or(std::vector<int>());
      if (list.values.empty()) list.problem = "it is not hexadecimal";
      return list;
    }
    for (const uint8_t byte : bytes) list.values.push_back(byte);
    // A glyph is mostly bytes up to 31. Text for the display has only a few, or starts with line
    // ends.
    const size_t rows =
        std::ranges::count_if(list.values, [](int byte) { return byte <= fullRow; });
    const bool isData = code_[run.first].holdsBytes() ||
                        (dialect_ == Dialect::c && isListed(code_[run.first - 1].text, "= ,") &&
                         !code_[run.first].body.starts_with("\\n\\n"));
    if (!isData || rows < shortCell - 1 || rows * 2 <= bytes.size()) return std::nullopt;
    return list;
  }

  // Eight arguments in a row that are constants. The one before them is the slot.
  void addCall(size_t open) {
    const std::vector<TokenRange> arguments = code_.elements(open);
    const auto isConstant = [&](TokenRange each) { return rowValue(each).has_value(); };
    const auto end = std::find_if(arguments.rbegin(), arguments.rend(), isConstant).base();
    const auto count =
        end - std::find_if_not(std::reverse_iterator(end), arguments.rend(), isConstant).base();
    if (count < shortCell || count > shortCell + 2) return;
    // A small decimal number before seven binary ones is a slot, too.
    const Number top = *rowValue(end[-shortCell]);
    const bool isShort = count == shortCell && top.base == 10 && top.value > 0 &&
                         rowValue(end[1 - shortCell])->base == 2;
    const auto rows = end - shortCell + (isShort ? 1 : 0);
    NumberList list{.tokens = {open, code_[open].partner + size_t{1}}, .elements = {rows, end}};
    evaluate(list);
    if (isShort || count > shortCell) list.slot = rowValue(rows[-1])->value;
    Table table{std::string(code_[open - 1].text), open - 1};
    // The decimal arguments of a constructor are pins, as in LiquidCrystal lcd(12, 11, ...).
    const bool declares = code_[open - 2].isName() && !code_[open - 1].startsLine;
    if (declares && list.base == 10 && !isLoaderName(table.name)) return;
    table.isCall = !declares && !code_[open + 1].isString();
    if (code_[open + 1].isString()) table.name = code_[open + 1].body;
    table.isLoaded = isLoaderName(code_[open - 1].text);
    table.lists = {std::move(list)};
    tables_.push_back(std::move(table));
  }

  // The row and the value of a statement such as `rows[3] = 0b01110;` or `font[2][3] = 14`.
  std::optional<std::pair<size_t, TokenRange>> rowAssignedAt(size_t name) const {
    if (!code_[name].isName() || !code_[name + 1].is("[") ||
        (code_[name - 1].isName() && !code_[name].startsLine))
      return std::nullopt;
    size_t open = name + 1;
    if (code_[code_[open].partner + 1].is("[")) open = code_[open].partner + 1;
    const size_t sign = code_[open].partner + 1;
    const auto row = code_.assigns(sign) ? code_.constant({open + 1, sign - 1}) : std::nullopt;
    if (!row || static_cast<size_t>(row->value) >= mostAssignedRows) return std::nullopt;
    TokenRange value{sign + 1, sign + 1};
    do {
      value.end = std::max<size_t>(value.end, code_[value.end].partner) + 1;
    } while (value.end < code_.size() && !code_[value.end].startsLine &&
             !isListed(code_[value.end].text, "; , = } )"));
    return isExpression(value) ? std::optional(std::pair<size_t, TokenRange>(row->value, value))
                               : std::nullopt;
  }

  // Rows that a run does not assign keep their values. Gives the token after the run.
  size_t addAssignments(size_t first) {
    const auto nameAt = [&](size_t at) {
      const bool hasTwoIndexes = code_[code_[at + 1].partner + 1].is("[");
      return std::string(code_[at].text) +
             (hasTwoIndexes ? "_" + std::string(code_[at + 2].text) : "");
    };
    Table table{nameAt(first), first};
    NumberList list{.tokens = {first, first}};
    std::vector<size_t> rows;
    for (size_t at = first; rowAssignedAt(at) && nameAt(at) == table.name;) {
      const auto [row, value] = *rowAssignedAt(at);
      if (std::ranges::count(rows, row) > 0) break;
      rows.push_back(row);
      list.elements.push_back(value);
      at = list.tokens.end = value.end;
      if (isListed(code_[at].text, "; ,")) ++at;
      if (code_[at + 1].is(".") && code_[first - 1].is(".")) at += 2;  // self.rows[1]
    }
    evaluate(list);
    std::vector<int>& values =
        assigned_.try_emplace({table.name, code_[first].parent}, declared_[table.name])
            .first->second;
    values.resize(std::max(values.size(), std::ranges::max(rows) + 1), -1);
    for (size_t i = 0; i < rows.size(); ++i)
      values[rows[i]] = list.problem.empty() ? list.values[i] : -1;
    table.isPatch = rows.size() < shortCell - 1;
    const size_t end = list.tokens.end;
    list.values = values;
    if (list.problem.empty() && std::ranges::count(list.values, -1) > 0)
      list.problem = "not all of its rows are assigned";
    table.lists = {std::move(list)};
    tables_.push_back(std::move(table));
    return end;
  }

  // The name that is given to the value that starts at this token.
  std::optional<Table> declaredAt(size_t value) const {
    size_t at = value - 1;
    if (code_[value].is("(") &&
        isListed(code_[at].text, "fromhex unhexlify bytes bytearray tuple list const array"))
      at -= code_[at - 1].is(".") ? 3 : 1;
    if (code_[at].is("!")) at -= 2;
    if (isListed(code_[at].text, "& *")) --at;
    if (code_.follows(at + 1, "=", ">") && code_[at - 2].isLiteral())
      return Table{std::string(code_[at - 2].body), at - 2};
    const Token& before = code_[at];
    const Token& key = code_[at - 1];
    const bool isKey = before.is(":") && (code_[at - 2].opens() || code_[at - 2].is(","));
    const bool isFirstMember =
        before.is(",") && code_[at - 2].opens() && !code_[at - 3].is("array");
    if (key.isLiteral() && (isKey || isFirstMember)) {
      const read::LiteralBytes name = code_.decode({at - 1, at});
      if (name.bytes.empty() || !name.isNumber[0]) return Table{name.bytes, at - 1};
    }
    // A key that comes again, such as `rows`, is a member of each entry and not its name.
    if (isKey && key.isName() && code_[value].is("[") && keys_.at(key.text) == 1 &&
        !isListed(key.text, "rows data bytes pattern bitmap"))
      return Table{std::string(key.text), at - 1};
    if (before.is("=")) return declaration(at);
    // name = new uint8_t[8]{...}
    for (size_t type = before.partner - size_t{1}; before.is("]") && before.partner - type < 6;
         --type) {
      if (!code_[type].is("new")) continue;
      auto table = declaredAt(type);
      if (table) readBrackets(before.partner, *table);
      return table;
    }
    const bool isBraceInitialiser = dialect_ == Dialect::c && code_[value].is("{") &&
                                    (before.is("]") || (before.isName() && key.is(">")));
    return isBraceInitialiser ? declaration(value) : std::nullopt;
  }

  // Reads backwards from just before `end` to the start of the statement.
  std::optional<Table> declaration(size_t end) const {
    constexpr int longest = 24;
    Table table{.token = code_.size()};
    size_t at = end - 1;
    for (int step = 0; step < longest && at < code_.size(); ++step, --at) {
      const Token& token = code_[at];
      if (token.opens() || isListed(token.text, "; } , =")) break;
      table.wide = table.wide || isListed(token.text, wideTypes);
      if (token.closes() && token.partner < at) {
        readBrackets(token.partner, table);
        at = token.partner;
      } else if (token.isName() && isDeclaredName(at, table.token < code_.size())) {
        table.token = at;
      }
      if (dialect_ == Dialect::python && code_[at].startsLine) break;
    }
    // A designated member, such as .rows, says nothing about its glyph.
    const bool isMember =
        code_[table.token - 1].is(".") && isListed(code_[table.token - 2].text, "{ ,");
    if (table.token >= code_.size() || isMember) return std::nullopt;
    const Token& name = code_[table.token];
    table.name = name.isLiteral() ? name.body : name.text;
    return table;
  }

  // Notes what one pair of brackets in a declaration says: a size, a type or a key.
  void readBrackets(size_t open, Table& table) const {
    if (!code_[open].is("[")) return;
    const Token& inside = code_[open + 1];
    ++table.dimensions;
    table.wide = table.wide || (dialect_ == Dialect::rust && isListed(inside.text, wideTypes));
    const auto size = code_.constant({open + 1, code_[open].partner});
    if (size && table.innerSize == 0) table.innerSize = size->value;
    // [HEART] = {...} and icons["heart"] = [...]
    if ((inside.isName() && isListed(code_[open - 1].text, "{ ,")) || inside.isString())
      table.token = open + 1;
  }

  // Whether this word of a declaration is its name. `hasOne` says that a later word may be.
  bool isDeclaredName(size_t at, bool hasOne) const {
    const Token& next = code_[at + 1];
    if (dialect_ != Dialect::c && next.is(":") && !code_[at + 2].is(":"))
      return dialect_ == Dialect::rust || code_[at].startsLine;  // before its type
    // In C#'s `byte[] name`, the brackets follow the type.
    if (dialect_ == Dialect::c && next.is("[") && !code_[at + 2].is("["))
      return !isListed(code_[at].text, "byte char int");
    return !hasOne && !next.is("(") && !code_[at].is("PROGMEM");
  }

  const Program& code_;
  Dialect dialect_;
  std::map<std::string_view, int> keys_;  // how often each name stands before a colon
  std::map<std::string, std::vector<int>> declared_;
  std::map<std::pair<std::string, size_t>, std::vector<int>>
      assigned_;  // so far in each block; -1 is unknown
  std::vector<Table> tables_;
  std::vector<Owner> owners_;  // the named brackets that are open
};

}  // namespace

bool isBareBinary(std::string_view word) {
  return (word.size() == cellWidth || word.size() == 8) &&
         word.find_first_not_of("01") == word.npos;
}

std::vector<Table> findTables(const Program& code) { return TableFinder(code).all(); }

}  // namespace glyphc::importer
