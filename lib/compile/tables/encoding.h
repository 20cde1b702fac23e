// A project's tables, as the runtime reads them, and the target that they are for.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "glyphc/tables.h"
#include "model/picture.h"
#include "model/project.h"
#include "text/repertoire.h"
#include "text/unicode.h"

namespace glyphc::compile {

// Bytes, in labelled rows so that they can be written out readably.
class ByteTable {
 public:
  struct Row {
    std::vector<uint8_t> bytes;
    std::string label;
  };

  void add(std::vector<uint8_t> bytes, std::string label = {});

  const std::vector<Row>& rows() const { return rows_; }
  const std::vector<uint8_t>& bytes() const { return bytes_; }

 private:
  std::vector<Row> rows_;
  std::vector<uint8_t> bytes_;
};

using CellMap = std::map<char32_t, std::vector<Cell>>;

struct Tables {
  int cellHeight = shortCell;
  std::vector<Pattern> patterns;
  int firstTextPattern = 0;
  int firstOptionalPattern = 0;
  int firstRightToLeft = 0;
  int symbolCount = 0;
  int ramPatterns = 0;  // symbols after those, for glyphs that firmware makes
  bool transliterates = false;
  bool hasSilentLetters = false;
  bool ordersText = false;    // they have right-to-left letters
  bool marksEmoji = false;    // one that they lack shows as a star
  bool hasFields = false;     // that are declared
  bool astral = false;        // pages take two bytes, for characters beyond U+FFFF or wide cells
  uint8_t spellers = 0;       // bits of spelling::Speller
  bool drawsSpelled = false;  // they have glyphs for characters of those scripts
  bool hasUnshapedLetters = false;  // such as Urdu's own, whose words are always spelled

  ByteTable patternRows;     // a row for each pattern, labelled with what uses it
  ByteTable packedPatterns;  // the same, as the C++ runtime stores them
  ByteTable fallbacks;
  ByteTable ranges;
  ByteTable characters;
  ByteTable accents;
  ByteTable letters;
  ByteTable plainLetters;
  ByteTable joins;
  ByteTable pinyin;
  std::vector<uint8_t> foreignAscii;  // printable ASCII that is not shown by its own code

  // What the tables above encode, for the compiler's own use.
  CellMap cellsOfCharacter;
  std::map<Pattern, Cell> cellOfPattern;  // of the ROM's patterns too

  bool hasLetters() const { return !letters.rows().empty(); }
  // Whether some letters depend on those that follow them.
  bool readsAhead() const { return ordersText || spellers != 0; }
  bool hasPlainLetters() const { return !plainLetters.rows().empty(); }
  // Whether a symbol's index needs two bytes. An Lcd adds symbols for the sketch's own glyphs.
  bool wide() const {
    return symbolCount + ramPatterns + maxSlots > detail::Marks<uint8_t>::mostSymbols;
  }
};

std::vector<uint8_t> packCells(const std::vector<Cell>& cells);
// The rows that a slot is sent.
std::vector<uint8_t> storedRows(const Pattern& pattern, int cellHeight);
std::vector<uint8_t> packedDots(const Pattern& pattern, int cellHeight);

// Characters that the runtime reads together; see glyphc/detail/units.h.
struct Unit {
  std::u32string text;
  char32_t shown = 0;  // what stands for it, unless it is spelled
  std::optional<std::string> spelling;
};

// Everything that drawing depends on.
struct Encoding {
  Target target;
  text::Repertoire repertoire;
  Tables tables;

  std::vector<Unit> unitsOf(std::u32string_view text) const;
  // Characters with their marks, put together so that no unit is cut.
  std::vector<text::Cluster> clustersOf(std::string_view utf8) const;
  int widthOf(const Unit& unit) const;
  // A character that the tables lack takes one cell, for the unknown-character mark.
  int widthOf(std::u32string_view text) const;
  std::vector<Cell> cellsOf(const Picture& picture) const;
};

}  // namespace glyphc::compile
