// Imports glyphs that are written line by line, without brackets: pasted numbers, the data lines
// of an assembler or of BASIC, and pixel art.
#include <algorithm>

#include "base/strings.h"
#include "import/code/tables.h"
#include "read/project/art.h"

namespace glyphc::importer {
namespace {

using LineWords = std::vector<size_t>;  // the tokens of a line, without commas and the like

std::vector<LineWords> wordsByLine(const Program& code, std::string_view separators) {
  std::vector<LineWords> lines;
  for (size_t i = 0; i < code.size(); ++i) {
    if (code[i].startsLine || lines.empty()) lines.emplace_back();
    if (!isListed(code[i].text, separators)) lines.back().push_back(i);
  }
  std::erase_if(lines, [](const LineWords& line) { return line.empty(); });
  return lines;
}

void addValue(NumberList& list, size_t token, Number number) {
  if (list.values.empty()) list.tokens.first = token;
  list.tokens.end = token + 1;
  list.values.push_back(number.value);
  list.elements.push_back({token, token + 1});
  if (number.base != 10) list.base = number.base;
}

// Pairs of digits are hexadecimal if a letter shows it, or a leading zero and values that fit.
bool isPastedInHex(const std::vector<std::string_view>& words, Collector& collector) {
  const auto isHex = [](std::string_view word) {
    return (word.size() <= 2 || word.size() % 16 == 0) &&
           word.find_first_not_of("0123456789abcdefABCDEF") == word.npos;
  };
  const auto needsHex = [](std::string_view word) { return word.size() > 2 || !parseDigits(word); };
  const auto fits = [](std::string_view word) { return word.size() == 2 && word[0] <= '1'; };
  const auto padded = [](std::string_view word) { return word[0] == '0'; };
  if (!std::ranges::all_of(words, isHex)) return false;
  if (std::ranges::any_of(words, needsHex)) return true;
  if (!std::ranges::all_of(words, fits) || std::ranges::none_of(words, padded)) return false;
  collector.report(Severity::note, collector.at(words[0]),
                   "these numbers are read as hexadecimal, because of their leading zeros");
  return true;
}

bool addPasted(NumberList& list, size_t token, std::string_view word, bool hex) {
  for (size_t at = 0; hex && at < word.size(); at += 2)
    addValue(list, token, {parseDigits(word.substr(at, 2), 16).value(), 16});
  if (hex) return true;
  auto number = isBareBinary(word) ? Number{parseDigits(word, 2).value(), 2} : parseNumber(word);
  if (!number) number = parseNumber(word, Notation::code);
  if (number) addValue(list, token, *number);
  return number.has_value();
}

// A spreadsheet writes an empty cell as two separators in a row. Tabs that indent do not count.
bool followsEmptyCell(const Program& code, size_t token) {
  if (code[token].startsLine) return false;
  const Token& before = code[token - 1];
  if (isListed(before.text, ", ;"))
    return before.startsLine || isListed(code[token - 2].text, ", ;");
  return std::string_view(before.text.end(), code[token].text.begin()) == "\t\t";
}

// Each line is a glyph if all lines have that length. Otherwise each paragraph is a list.
std::vector<std::vector<LineWords>> pastedGroups(const Program& code,
                                                 const std::vector<LineWords>& lines) {
  const bool byLine = std::ranges::all_of(lines, [&](const LineWords& line) {
    return (line.size() >= shortCell - 1 && line.size() <= tallCell + 1) ||
           code[line[0]].text.size() == 2 * size_t{shortCell};
  });
  std::vector<std::vector<LineWords>> groups;
  size_t words = 0;  // in the last group
  for (const LineWords& line : lines) {
    const auto lineOf = [&](const LineWords& each) { return code.placeOf(each[0]).line(); };
    if (groups.empty() || byLine ||
        (words >= shortCell - 1 && lineOf(line) > lineOf(groups.back().back()) + 1)) {
      groups.emplace_back();
      words = 0;
    }
    groups.back().push_back(line);
    words += line.size();
  }
  return groups;
}

bool importPastedArt(Collector& collector) {
  std::vector<LocatedText> rows;
  for (const std::string_view line : splitLines(collector.source()->text())) {
    if (trim(line).empty()) continue;
    if (!read::looksLikeDots(line) || line.find_first_not_of("01 \t") == line.npos) return false;
    rows.push_back({std::string(trim(line)), collector.at(trim(line))});
  }
  if (rows.empty()) return false;
  auto picture = read::pictureFromRows(rows, std::nullopt, shortCell, collector.diagnostics());
  if (picture) collector.addPicture({"", rows[0].location}, std::move(*picture));
  return true;
}

// Lines of five dots amid other text, such as in a string.
void importArtLines(Collector& collector) {
  std::vector<std::string_view> lines = splitLines(collector.source()->text());
  lines.emplace_back();
  std::vector<int> rows;
  for (size_t i = 0; i < lines.size(); ++i) {
    const auto dots = read::parseDots(lines[i]);
    if (dots && dots->size() == cellWidth) {
      rows.push_back(0);
      for (const bool dot : *dots) rows.back() = rows.back() * 2 + (dot ? 1 : 0);
      continue;
    }
    if (rows.size() >= shortCell - 1) {
      const Location place = collector.at(lines[i - rows.size()]);
      const CellRun run = cellsFromValues(rows, false);
      if (!run.problem.empty()) collector.skip(place, "these lines", run.problem);
      for (const Pattern& cell : run.cells) collector.addCell({"", place}, cell, run.cellHeight);
    }
    rows.clear();
  }
}

}  // namespace

bool importPasted(Collector& collector) {
  if (importPastedArt(collector)) return true;
  Program code(Dialect::numbers);
  code.add(collector.source(), collector.source()->text());
  const std::vector<LineWords> lines = wordsByLine(code, ", ;");
  std::vector<std::string_view> words;
  for (const LineWords& line : lines) {
    for (const size_t token : line) words.push_back(code[token].text);
  }
  if (words.empty()) return false;
  const bool hex = isPastedInHex(words, collector);
  std::vector<Table> tables;
  for (const std::vector<LineWords>& group : pastedGroups(code, lines)) {
    NumberList list;
    for (const LineWords& line : group) {
      for (const size_t token : line) {
        if (!addPasted(list, token, code[token].text, hex)) return false;
        if (followsEmptyCell(code, token))
          list.problem = "one of its cells is empty; write 0 there";
      }
    }
    if (list.values.size() % shortCell == 0) list.problem.clear();
    // A table with a glyph in each column has the same shape as glyphs that run over several lines.
    if (group.size() == shortCell && group[0].size() > 1 && group[0].size() != shortCell &&
        list.values.size() == shortCell * group[0].size() && std::ranges::max(list.values) > 1)
      collector.report(
          Severity::warning, code.placeOf(list.tokens.first),
          "these are read line by line; if each column is a glyph, transpose the table");
    tables.push_back({.token = list.tokens.first, .isMeant = true, .lists = {std::move(list)}});
  }
  importTables(code, std::move(tables), {}, collector);
  return true;
}

void importStatements(Collector& collector) {
  importArtLines(collector);
  Program code(Dialect::assembler);
  code.add(collector.source(), collector.source()->text());
  std::vector<Table> tables;
  Table table{.lists = {{}}};
  const auto startTable = [&](std::string_view name, size_t token) {
    if (table.lists[0].values.size() >= shortCell - 1) tables.push_back(table);
    table = {.name = std::string(name), .token = token, .lists = {{}}};
  };
  for (const LineWords& line : wordsByLine(code, ", : ( )")) {
    const auto isNumber = [&](size_t token) { return code[token].kind == Token::Kind::number; };
    const auto first = std::ranges::find_if(line, isNumber);
    const std::string word =
        first == line.begin() || first == line.end() ? "" : lowerAscii(code[first[-1]].text);
    const bool isData =
        isListed(word.substr(word.starts_with('.') ? 1 : 0), "byte db dt defb dc.b fcb retlw data");
    const bool isCall = isLoaderName(word) && line.end() - first == 1 + shortCell;
    // A label stands alone on its line, or before the word for data.
    if (line.size() == 1 || (isData && first - line.begin() > 1)) {
      startTable(code[line[0]].text, line[0]);
    } else if (!isData) {
      startTable("", line[0] + (isCall ? 0 : line.size()));
    }
    if (!isData && !isCall) continue;
    NumberList& list = table.lists[0];
    const auto numberAt = [&](size_t token) {
      return parseNumber(code[token].text, Notation::assembler).value();
    };
    if (isCall) list.slot = numberAt(*first).value;
    for (auto at = first + (isCall ? 1 : 0); at != line.end() && isNumber(*at); ++at)
      addValue(list, *at, numberAt(*at));
    table.isLoaded = isCall;
    if (isCall) startTable("", line.back() + 1);
  }
  startTable("", 0);
  importTables(code, std::move(tables), {}, collector);
}

}  // namespace glyphc::importer
