// The tables of numbers in a program, and the calls that load them into slots.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "import/collector.h"
#include "read/source_scan/source_code.h"

namespace glyphc::importer {

using read::Dialect;
using read::Token;
using read::TokenRange;

struct Program : read::SourceCode {
  using SourceCode::SourceCode;

  std::optional<read::Constant> constant(TokenRange range) const {
    return constants.valueOf(*this, range);
  }

  read::Constants constants;
};

// An innermost list, a string of bytes, the rows in a call, or a run of statements.
struct NumberList {
  TokenRange tokens;
  std::vector<int> values;
  std::vector<TokenRange> elements;  // one for each value, unless it is a string or a repetition
  int base = 10;                     // 2 if most values are binary, else 16 if any is not decimal
  std::string problem;               // why its values are not known
  std::optional<TokenRange> key;     // as in `[0x41] = {...}` or `{0x41, {...}}`
  std::optional<int> slot;           // that stands right before its rows
  size_t perLine = 0;                // values, if chooseLayouts() finds that its lines are alike
};

// A variable or key with all the lists in it, or a list that has no name.
struct Table {
  std::string name;
  size_t token = 0;   // of the name, or else of the first list
  bool wide = false;  // declared with elements larger than a byte
  int innerSize = 0;  // the last size in its declaration, if any
  int dimensions = 0;
  bool branches = false;  // some of its glyphs are on different sides of an #else
  bool isCall = false;    // so its name is the function's, and no glyph's
  bool isLoaded = false;  // into a slot, where it shows as the controller reads it
  bool isMeant = false;   // the user says that it holds glyphs
  bool isPatch = false;   // an earlier table, after some of its rows have been assigned
  const Layout* layout = &nativeLayout();
  std::vector<NumberList> lists;

  // Whether it holds glyphs, whatever it looks like.
  bool isSure() const { return isLoaded || isMeant; }
  // Those of all its lists.
  std::vector<int> values() const;
  std::string description() const { return name.empty() ? "this list" : quote(name); }
};

// A call such as createChar(2, icons[1]). In a loop over the table, it has no slot or offset.
struct Load {
  size_t table = 0;
  size_t call = 0;  // the token of its name
  std::optional<int> slot;
  std::optional<int> offset;  // into the table: in lists if it has several, or else in values
  int step = 0;               // if the offset is this many times the slot's variable
};

// Five or eight zeros and ones, without a prefix.
bool isBareBinary(std::string_view word);
bool isLoaderName(std::string_view identifier);

// Whether a word of the name, such as the last of ledPins or LED_PINS, says that it is no picture.
// In the singular many are fair names for icons, so those count only for decimal numbers.
bool isNamedAsData(std::string_view name, bool decimal);
// Whether all values have bit 7 and the same bits 6 and 5, as some drivers write rows. Without bit
// 7 they would be text, and values that only rise are addresses.
bool sharesHighBits(const std::vector<int>& values);
// Whether the values are slots, spaces and blocks, as the cells of big digits are.
bool holdsCellCodes(const std::vector<int>& values);
// Values to a glyph. Zero if the list is no whole number of glyphs in that layout.
size_t strideOf(const Table& table, const NumberList& list, const Layout& layout);
// Whether every list is whole glyphs in that layout, and sets no bit that is not a dot.
bool canRead(const Table& table, const Layout& layout);
CellRun cellsIn(const Table& table, const NumberList& list, const Layout& layout);
// Throws Refusal where the dots do not settle it.
void chooseLayouts(const Program& code, std::vector<Table>& tables, Collector& collector);

// In the order of the source.
std::vector<Table> findTables(const Program& code);
// Decides which tables are glyphs, how they hold their dots, and which slots they go to.
void importTables(const Program& code, std::vector<Table> tables, const std::vector<Load>& loads,
                  Collector& collector);
// Finds the tables and loads of the files in the program, and the display's size, and imports them.
void importProgram(Program& code, Collector& collector);

}  // namespace glyphc::importer
