// Reads a spreadsheet with a row for each message and a column for each language. Only its heading
// gives a column a role, and what has no role is reported.
#include <csv.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <span>
#include <utility>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "read/catalog/catalog_file.h"
#include "text/printf.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

struct SheetCell {
  size_t column = 0;
  LocatedText trimmed;    // without the spaces around it, unless they are within its quotes
  std::string_view bare;  // as it stands in the source, unless it is in quotes
};

// Only the cells that are not empty, so that a vast empty sheet costs nothing.
using SheetRow = std::vector<SheetCell>;

bool isFilled(const SheetCell& cell) { return !trim(cell.trimmed.text).empty(); }

// The separator depends on the locale. It is in every row, so it is the one that the most rows
// have outside quotes. The first wins a tie, as the least likely to be a part of a text.
char separatorOf(std::string_view text) {
  constexpr std::string_view separators = "\t;|,";
  std::array<size_t, separators.size()> rows{};
  std::array<bool, separators.size()> isInRow{};
  bool isQuoted = false;
  for (const char each : text) {
    if (each == '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (each == '\n') isInRow = {};
    const size_t index = separators.find(each);
    if (index == separators.npos || isInRow[index]) continue;
    isInRow[index] = true;
    ++rows[index];
  }
  return separators[std::ranges::max_element(rows) - rows.begin()];
}

// Collects the cells that libcsv reports, in the rows that hold more than spaces.
struct SheetSplitter {
  const SourcePtr& source;
  std::vector<SheetRow> rows;
  SheetRow row;
  size_t keptCells = 0;  // in `rows`
  size_t column = 0;
  size_t start = 0;  // of the cell being read
  size_t next = 0;   // the byte being read

  static void addCell(void* text, size_t size, void* state) {
    auto& self = *static_cast<SheetSplitter*>(state);
    const size_t first = std::exchange(self.start, self.next + 1);
    std::string_view bare = std::string_view(self.source->text()).substr(first, self.next - first);
    if (trim(bare).starts_with('"')) bare = {};
    const std::string trimmed = size == 0 ? "" : std::string(static_cast<const char*>(text), size);
    if (size > 0 || !bare.empty())
      self.row.push_back({self.column, {trimmed, {self.source, first}}, bare});
    ++self.column;
  }

  static void endRow(int /*ending*/, void* state) {
    auto& self = *static_cast<SheetSplitter*>(state);
    if (std::ranges::any_of(self.row, isFilled))
      self.keptCells += self.rows.emplace_back(self.row).size();
    self.row.clear();
    self.column = 0;
    self.start = self.next + 1;
  }

  std::vector<SheetRow> split() {
    const std::string& text = source->text();
    csv_parser parser{};
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
    const std::unique_ptr<csv_parser, void (*)(csv_parser*)> owner(&parser, csv_free);
    csv_set_delim(&parser, separatorOf(text));
    // Byte by byte, since the library does not say where a cell is.
    for (; next < text.size() && csv_parse(&parser, &text[next], 1, addCell, endRow, this) == 1;
         ++next)
      limits::values.check(keptCells + row.size(), {source, next}, "the file is");
    if (next == text.size() && csv_fini(&parser, addCell, endRow, this) == 0)
      return std::move(rows);
    throw Refusal({Severity::error, Location{source, start},
                   "a quote in this cell is out of place, or is never closed",
                   R"(put the cell in quotes, and write a quote inside it as "")"});
  }
};

constexpr const char* headingFix =
    "head each column with 'key', a language such as 'de' or 'German', 'width' or 'rows', or with "
    "'comment' to leave it out";

// "key", "width", "rows", "comment" or a language's code. Empty if it is not understood.
std::string roleOf(const SheetCell& heading) {
  std::string word = lowerAscii(trim(heading.trimmed.text));
  if (isListed(word, "id key name")) return "key";
  if (isListed(word, "width rows comment")) return word;
  return languageOfHeading(trim(heading.trimmed.text));
}

// Rows above the headings are titles, but only if they are narrower. A row that is as wide is the
// headings, understood or not: a later one that reads like headings may well be a message.
std::span<const SheetRow> withoutTitles(std::span<const SheetRow> rows, Diagnostics& diagnostics) {
  const auto isKnown = [](const SheetCell& cell) { return !roleOf(cell).empty(); };
  const auto widthOf = [](const SheetRow& row) { return std::ranges::count_if(row, isFilled); };
  // One word by itself, such as "Deutsch", may be a title too.
  auto known = std::ranges::find_if(rows, [&](const SheetRow& row) {
    return row.back().column > 0 && std::ranges::any_of(row, isKnown);
  });
  if (known == rows.end())
    known = isKnown(rows[0][0]) ? rows.begin() : std::ranges::max_element(rows, {}, widthOf);
  for (const auto width = widthOf(*known); widthOf(rows[0]) < width; rows = rows.subspan(1)) {
    if (widthOf(rows[0]) > 1)
      diagnostics.note(rows[0][0].trimmed.location,
                       "this row is above the headings, and is left out");
  }
  return rows;
}

// Codes that are also a country's, as SE is Sweden's and UK the United Kingdom's. Where the
// language has a script of its own, the column's letters settle it.
bool mayBeCountry(std::string_view heading, std::u32string_view texts) {
  const std::string code = lowerAscii(heading);
  if (isListed(code, "br se") || isListed(heading, "CA CY EU LA")) return true;
  constexpr char32_t firstNonLatin = 0x370;
  const auto isNonLatin = [](char32_t c) { return c >= firstNonLatin && text::isAlphabetic(c); };
  return isListed(code, "am ar be my si uk") && std::ranges::any_of(texts, text::isAlphabetic) &&
         std::ranges::none_of(texts, isNonLatin);
}

// #NAME?, #REF! and #N/A in any language of Excel, and LibreOffice's Err:509.
bool isFormulaError(std::string_view cell) {
  if (cell.starts_with("Err:5")) return cell.size() == 7 && parseDigits(cell.substr(4));
  return isListed(cell, "#N/A #N/B #N/D #NV") ||
         (cell.size() > 4 && cell.starts_with('#') && upperAscii(cell) == cell &&
          cell.find(' ') == cell.npos && (cell.ends_with('?') || cell.ends_with('!')));
}

// Saving in a code page leaves a '?' for each letter that it lacks.
bool lostLetters(std::string_view cell) {
  const std::u32string all = toUtf32(cell);
  return std::ranges::adjacent_find(all, [](char32_t first, char32_t second) {
           return first == '?' && (second == '?' || text::isAlphabetic(second));
         }) != all.end();
}

class SpreadsheetReader {
 public:
  SpreadsheetReader(std::span<const SheetRow> rows, Diagnostics& diagnostics)
      : headings_(rows.front()), rows_(rows.subspan(1)), diagnostics_(diagnostics) {
    // Headings such as "id, en, de" show that spaces around cells are only layout.
    const auto isIndented = [](const SheetCell& cell) { return cell.bare.starts_with(' '); };
    const auto isPadded = [](const SheetCell& cell) { return cell.bare.ends_with(' '); };
    trims_ = 2 * std::ranges::count_if(headings_, isIndented) >= std::ssize(headings_) ||
             2 * std::ranges::count_if(headings_, isPadded) > std::ssize(headings_);
  }

  std::vector<Catalog> read() {
    const size_t errorsBefore = diagnostics_.errorCount();
    for (const SheetRow& row : rows_) {
      for (const SheetCell& cell : row) contents_[cell.column] += toUtf32(trim(cell.trimmed.text));
    }
    for (const SheetCell& heading : headings_) {
      if (isFilled(heading) && !diagnostics_.isFull()) addColumn(heading);
    }
    if (diagnostics_.errorCount() > errorsBefore || !chooseKeys()) return {};
    for (const SheetRow& row : rows_) addRow(row);
    return std::move(catalogs_);
  }

 private:
  void addColumn(const SheetCell& cell) {
    const auto& [heading, location] = cell.trimmed;
    const std::string role = roleOf(cell);
    const std::u32string& texts = contents_[cell.column];
    const auto [first, isNew] = headingOf_.emplace(role, &cell);
    if (role.empty()) {
      diagnostics_.error(location, "the heading " + quote(heading) + " is not understood",
                         headingFix);
    } else if (!isNew && role != "comment") {
      diagnostics_.error(location,
                         fmt::format("{} and {} are two {} columns",
                                     quote(first->second->trimmed.text), quote(heading), role),
                         "head one of them with 'comment', or with a language's name or region, as "
                         "Indonesian or pt-BR");
    } else if (mayBeCountry(trim(heading), texts)) {
      const Language* language = builtin::findLanguage(role);
      diagnostics_.error(location,
                         fmt::format("{} may be a country; as a language it is {}", quote(heading),
                                     language != nullptr ? language->name : "an unrelated one"),
                         "write the language's name, or its code and region, as en-GB or sv-SE");
    } else if (role == "no" && !texts.empty() &&
               texts.find_first_not_of(U"0123456789.") == texts.npos) {
      diagnostics_.error(location, quote(heading) + " is Norwegian, but this column holds numbers",
                         headingFix);
    } else if (!isListed(role, "key width rows comment")) {
      languageColumns_.push_back(cell.column);
      catalogs_.push_back({.file = {location.source}, .language = role});
    }
    roles_[cell.column] = role;
  }

  // Keys without a heading stand right before the languages, or else are the first one's texts.
  bool chooseKeys() {
    if (catalogs_.empty()) {
      diagnostics_.error(headings_[0].trimmed.location,
                         "no column of this sheet is headed by a language", headingFix);
      return false;
    }
    keyColumn_ = languageColumns_[0];
    if (headingOf_.contains("key")) {
      keyColumn_ = headingOf_["key"]->column;
    } else if (keyColumn_ > 0 && !roles_.contains(keyColumn_ - 1) &&
               !contents_[keyColumn_ - 1].empty()) {
      roles_[--keyColumn_] = "key";
    }
    return true;
  }

  // Spaces around a text are padding for the display, unless the headings have them too.
  LocatedText textAt(const SheetRow& row, size_t column) const {
    const auto cell = std::ranges::lower_bound(row, column, {}, &SheetCell::column);
    if (cell == row.end() || cell->column != column) return {"", row[0].trimmed.location};
    if (trims_ || cell->bare.empty()) return cell->trimmed;
    return {std::string(cell->bare), cell->trimmed.location};
  }

  // False after an error about a cell that has no heading.
  bool readLimitsOf(const SheetRow& row, Message& message) {
    for (const SheetCell& cell : row) {
      const auto& [text, location] = cell.trimmed;
      const auto role = roles_.find(cell.column);
      if (!isFilled(cell)) continue;
      if (role == roles_.end()) {
        diagnostics_.error(location, "this cell is in no column that has a heading",
                           "head its column, or put text that holds the separator in quotes");
        return false;
      }
      if (role->second == "comment") readLimits(text, location, message, diagnostics_);
      if (!isListed(role->second, "width rows")) continue;
      // A column of numbers may be saved as 16.0 or 16,00.
      std::string_view digits = trim(text);
      const size_t last = digits.find_last_not_of('0');
      if (last != digits.npos && (digits[last] == '.' || digits[last] == ','))
        digits = digits.substr(0, last);
      setLimit(role->second == "rows" ? message.rows : message.columns, digits, cell.trimmed,
               diagnostics_);
    }
    return true;
  }

  // Such a row is skipped. Without a key column it is kept, as "English;Deutsch" may be a message.
  bool repeatsHeadings(const SheetRow& row) const {
    const auto bothOf = [](const SheetCell& cell) {
      return std::pair(cell.column, std::string_view(cell.trimmed.text));
    };
    return headingOf_.contains("key") && std::ranges::equal(row, headings_, {}, bothOf, bothOf);
  }

  void addRow(const SheetRow& row) {
    const LocatedText key = textAt(row, keyColumn_);
    Message shared{.key = std::string(trim(key.text))};
    if (diagnostics_.isFull() || repeatsHeadings(row) || !readLimitsOf(row, shared)) return;
    const auto holdsText = [&](const SheetCell& cell) {
      return (isFilled(cell) || !shared.key.empty()) &&
             std::ranges::binary_search(languageColumns_, cell.column);
    };
    if (std::ranges::none_of(row, holdsText)) {
      if (shared.key.empty() && !shared.columns && !shared.rows) return;  // only a comment
      diagnostics_.warning(Topic::catalogSyntax, key.location,
                           "the row " + quote(shared.key) + " has no text, and is left out",
                           "fill it in, or move a title to a column headed 'comment'");
    } else if (shared.key.empty()) {
      diagnostics_.error(key.location, "this message has no key", "give it one");
    } else if (keys_.add(shared.key, key.location, "remove or rename one of them", diagnostics_)) {
      limits::messages.check((catalogs_[0].messages.size() + 1) * catalogs_.size(), key.location);
      addTexts(row, shared);
    }
  }

  void addTexts(const SheetRow& row, const Message& shared) {
    // Every code page has the English letters. So if that text has such question marks, they are
    // meant, also in its translations.
    const auto english = headingOf_.lower_bound("en");
    const bool meansMarks = english != headingOf_.end() && isSameLanguage(english->first, "en") &&
                            lostLetters(textAt(row, english->second->column).text);
    for (size_t language = 0; language < catalogs_.size(); ++language) {
      const LocatedText text = textAt(row, languageColumns_[language]);
      Message& message = catalogs_[language].messages.emplace_back(shared);
      message.location = text.location;
      message.isFormat = looksLikeFormat(text.text);
      if (isFormulaError(trim(text.text))) {
        message.unreadable = quote(text.text) +
                             " is a spreadsheet's error; start the cell with ' if its text starts "
                             "with =, + or -";
      } else if (!text.text.empty()) {
        message.forms = {text};
        if (meansMarks || !lostLetters(text.text)) continue;
        message.unreadable = quote(text.text) +
                             " seems to have lost letters to a code page; save the original sheet "
                             "as CSV UTF-8";
      }
    }
  }

  const SheetRow& headings_;
  std::span<const SheetRow> rows_;
  Diagnostics& diagnostics_;
  bool trims_ = false;
  std::map<size_t, std::u32string> contents_;  // all the cells of each column
  std::map<size_t, std::string> roles_;
  std::map<std::string, const SheetCell*> headingOf_;  // each role
  std::vector<size_t> languageColumns_;                // of `catalogs_`
  size_t keyColumn_ = 0;
  std::vector<Catalog> catalogs_;
  UniqueKeys keys_;
};

}  // namespace

std::vector<Catalog> parseSpreadsheet(const SourcePtr& source, Diagnostics& diagnostics) {
  const std::vector<SheetRow> rows = SheetSplitter{source}.split();
  if (rows.empty()) return {{.file = {source}}};
  return SpreadsheetReader(withoutTitles(rows, diagnostics), diagnostics).read();
}

}  // namespace glyphc::read
