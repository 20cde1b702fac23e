#include "read/project/art.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"

namespace glyphc::read {
namespace {

constexpr size_t mostArtRows = size_t{mostPictureCells} * tallCell;

std::string_view withoutListSyntax(std::string_view line) {
  if (line == "-" || line.starts_with("- ")) line = trim(line.substr(1));
  const bool isQuoted = line.size() >= 2 && line.front() == line.back() &&
                        (line.front() == '"' || line.front() == '\'');
  return isQuoted ? line.substr(1, line.size() - 2) : line;
}

// Numbers may share a line, as they do when pasted from C.
void addRows(std::string_view line, const SourcePtr& source, std::vector<LocatedText>& rows) {
  for (size_t start = 0; start < line.size() && rows.size() <= mostArtRows;) {
    const size_t end = std::min(line.find(',', start), line.size());
    const std::string_view row = trim(line.substr(start, end - start));
    // Art has spaces only between cells, so "0 10 10 0" is numbers.
    auto words = splitWords(row);
    const auto isShort = [](std::string_view word) { return word.size() <= 2; };
    const auto isDigit = [](std::string_view word) { return word.size() == 1; };
    const bool isNumbers = std::all_of(words.begin(), words.end(), isShort) &&
                           !std::all_of(words.begin(), words.end(), isDigit);
    if (parseDots(row) && !isNumbers) words = {row};
    const bool allNumbers = std::all_of(words.begin(), words.end(), [](std::string_view word) {
      return word.find_first_of("0123456789") <= 1;
    });
    for (const std::string_view word : allNumbers ? words : std::vector{row}) {
      if (!word.empty()) rows.push_back({std::string(word), Location::of(source, word)});
    }
    start = end + 1;
  }
}

// Whether the line is a comment that is not indented below the node's key.
bool isOutside(std::string_view line, const Node& node) {
  const size_t indent = line.find_first_not_of(" \t");
  return indent != std::string_view::npos && line[indent] == '#' &&
         static_cast<int>(indent) < node.owner.column();
}

// YAML drops rows that start with '#' as comments and folds others together, unless they are in a
// well-indented '|' block. So rows come from the source lines, not from the parser.
std::vector<LocatedText> typedRows(const Node& node) {
  const SourcePtr& source = node.location.source;
  std::vector<LocatedText> rows;
  for (const std::string_view line : splitLines(node.typed)) {
    const bool isOnKeyLine = line.data() == node.typed.data();
    const bool isHeader =
        node.isBlockText() && Location::of(source, line).offset <= node.location.offset;
    if (isHeader || (isOnKeyLine ? trim(line).starts_with('#') : isOutside(line, node))) continue;
    const std::string_view row = withoutComment(trim(line));
    addRows(node.isList() ? withoutListSyntax(row) : row, source, rows);
    if (node.isList() && row == "-") rows.push_back({"", Location::of(source, row)});
    if (rows.size() > mostArtRows) break;
  }
  return rows;
}

// Reports a comment that looks like the row beside it, on the key's line or indented too little.
void reportLostRows(const Node& node, const std::vector<LocatedText>& rows,
                    Diagnostics& diagnostics) {
  constexpr size_t longestGap = 80;
  const SourcePtr& source = node.location.source;
  const auto check = [&](std::string_view line, const LocatedText& beside, const char* fix) {
    const std::string_view row = withoutComment(trim(line));
    if (row.starts_with('#') && row.size() == beside.text.size() && looksLikeDots(row))
      diagnostics.error(Location::of(source, row), "YAML reads this row as a comment", fix);
  };
  check(node.typed.substr(0, node.typed.find('\n')), rows.front(),
        "write '|' here, and all the rows below it");
  for (size_t i = 0; i < rows.size(); ++i) {
    const int next = rows[i].location.line() + 1;
    const bool endsLine = i + 1 == rows.size() || rows[i + 1].location.line() >= next;
    if (!endsLine || next <= node.owner.line() + 1 || next > source->lineCount()) continue;
    // Only the start of a long line is read, since each alias of the node reads it again.
    const std::string_view line =
        source->line(next).substr(0, node.owner.column() + rows[i].text.size() + longestGap);
    if (isOutside(line, node)) check(line, rows[i], "indent it like the rows above");
  }
}

std::vector<LocatedText> parsedRows(const Node& node) {
  std::vector<LocatedText> rows;
  for (const Node* item : Values::items(&node)) {
    const LocatedText row = written(*item);
    for (const std::string_view line : splitLines(row.text)) {
      if (!trim(line).empty() && rows.size() <= mostArtRows)
        rows.push_back({std::string(trim(line)), row.location});
    }
    if (trim(row.text).empty()) rows.push_back(row);
  }
  return rows;
}

constexpr std::u32string_view inkMarks = U"#*Xx@1█";
constexpr std::u32string_view blankMarks = U".-_0·";

bool consistsOf(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

// Five zeros and ones are dots, and so is a whole number of cells. Eight are a byte in binary.
// Other bare digits are decimal.
std::optional<int> rowNumber(std::string_view text) {
  if (consistsOf(text, "01") && text.size() == 8) return parseDigits(text, 2);
  const bool isPadded = text.size() > 2 && text.front() == '0';
  if (consistsOf(text, "01") && text.size() >= cellWidth) return std::nullopt;
  const auto number = parseNumber(text);
  if (!number || (isPadded && number->base == 10)) return std::nullopt;
  return number->value;
}

void reportStrangeRow(const LocatedText& row, Diagnostics& diagnostics) {
  size_t offset = 0;
  for (size_t next = 0; next < row.text.size(); offset = next) {
    if (!parseDots(toUtf8(nextCharacter(row.text, next)))) break;
  }
  const bool isNumeric = consistsOf(lowerAscii(row.text), "0123456789abcdefx-+");
  if (isNumeric || row.text.empty()) {
    return diagnostics.error(row.location, quote(row.text) + " is not a row of dots",
                             "write a number as 14, 0x0E or 0b01110");
  }
  size_t next = offset;
  diagnostics.error(row.location.plus(offset),
                    quote(toUtf8(nextCharacter(row.text, next))) + " is neither ink nor blank",
                    "use '#' for a lit dot and '.' for an unlit one");
}

std::optional<std::vector<bool>> readRow(const LocatedText& row, Diagnostics& diagnostics) {
  if (const auto number = rowNumber(row.text)) {
    if (*number <= fullRow) return parseDots(rowArt(*number));
    diagnostics.error(row.location,
                      fmt::format("row value {} is over 31, the most that five dots hold", *number),
                      "bit 4 is the leftmost dot; write binary with five digits, as 00111");
    return std::nullopt;
  }
  auto dots = parseDots(row.text);
  if (dots && !dots->empty()) return dots;
  reportStrangeRow(row, diagnostics);
  return std::nullopt;
}

// The commonest width that is a whole number of cells, so that the odd row gets the blame.
size_t usualWidth(const std::vector<std::vector<bool>>& rows) {
  std::map<size_t, size_t> counts{{cellWidth, 0}};
  for (const auto& row : rows) {
    if (!row.empty() && row.size() % cellWidth == 0) ++counts[row.size()];
  }
  const auto rarer = [](const auto& a, const auto& b) { return a.second < b.second; };
  return std::max_element(counts.begin(), counts.end(), rarer)->first;
}

// A picture may leave out the last row of its lowest cells, and one cell any number of rows.
bool checkHeight(const std::vector<LocatedText>& rows, std::optional<int> cellRows, int cellHeight,
                 Diagnostics& diagnostics) {
  const size_t height = cellHeight;
  const size_t count = rows.size();
  const bool isWhole = count <= height || count % height == 0 || count % height == height - 1;
  const size_t room = cellRows ? *cellRows * height : isWhole ? count : count / height * height;
  if (count <= room) return true;
  diagnostics.error(
      rows[room].location, fmt::format("this is row {}, but there is room for {}", room + 1, room),
      fmt::format("a cell has {} rows: remove the extra ones, or give the size as 'cells: CxR'",
                  cellHeight));
  return false;
}

// "00 04 10 11" is how a table, and our own hex format, would write hexadecimal.
void warnOfPaddedDecimals(const std::vector<LocatedText>& rows, Diagnostics& diagnostics) {
  const auto mayBeHex = [](const LocatedText& row) {
    return row.text.size() == 2 && row.text[0] <= '1';
  };
  const auto isPadded = [](const LocatedText& row) { return row.text.starts_with('0'); };
  const auto first = std::ranges::find_if_not(rows, isPadded);
  if (first == rows.end() || !std::ranges::all_of(rows, mayBeHex) ||
      std::ranges::none_of(rows, isPadded))
    return;
  diagnostics.warning(Topic::decimalRows, first->location, "these rows are read as decimal",
                      "if they are hexadecimal, write 0x before each; if not, drop the zeros");
}

}  // namespace

// "# text" is a comment, but "# ###" may be a faulty row, which must not vanish.
std::string_view withoutComment(std::string_view line) {
  const size_t at = line.starts_with("# ") ? 0 : line.find(" # ");
  if (at == std::string_view::npos) return line;
  const bool afterNumber = line.starts_with("0x") || line.starts_with("0b") ||
                           line.starts_with("- 0x") || line.starts_with("- 0b");
  return afterNumber || !parseDots(line.substr(at)) ? trimEnd(line.substr(0, at)) : line;
}

bool isReadByLine(const Node& node) {
  return node.style != Node::Style::flow && node.style != Node::Style::quoted;
}

std::vector<LocatedText> writtenRows(const Node& node) {
  return isReadByLine(node) ? typedRows(node) : parsedRows(node);
}

std::optional<Picture> readArt(const Node& node, std::optional<Size> cells, int cellHeight,
                               Values& values) {
  if (values.diagnostics.isFull()) return std::nullopt;
  const size_t errorsBefore = values.diagnostics.errorCount();
  for (const Node* item : Values::items(&node)) {
    if (!isReadByLine(node) && !values.text(item)) return std::nullopt;
  }
  const auto rows = writtenRows(node);
  if (rows.empty()) {
    values.diagnostics.error(node.location, "there are no rows of dots here",
                             "write '|' and then indented rows of '#' and '.'; quote a row on "
                             "this line that starts with '#'");
    return std::nullopt;
  }
  if (rows.size() > mostArtRows) {
    values.diagnostics.error(
        node.location, fmt::format("this drawing is over the limit of {} cells", mostPictureCells));
    return std::nullopt;
  }
  if (isReadByLine(node)) reportLostRows(node, rows, values.diagnostics);
  auto picture = pictureFromRows(rows, cells, cellHeight, values.diagnostics);
  values.files.budget.spend(limits::projectCells, picture ? picture->cells.size() : 0,
                            node.location);
  return values.diagnostics.errorCount() == errorsBefore ? picture : std::nullopt;
}

std::optional<std::vector<bool>> parseDots(std::string_view art) {
  std::vector<bool> dots;
  for (size_t offset = 0; offset < art.size();) {
    const char32_t mark = nextCharacter(art, offset);
    if (mark == ' ') continue;
    const bool isInk = inkMarks.find(mark) != std::u32string_view::npos;
    if (!isInk && blankMarks.find(mark) == std::u32string_view::npos) return std::nullopt;
    dots.push_back(isInk);
  }
  return dots;
}

bool looksLikeDots(std::string_view text) {
  const auto dots = parseDots(text.substr(0, text.find(' ')));
  return dots && dots->size() >= cellWidth && parseDots(text);
}

std::optional<Picture> pictureFromRows(const std::vector<LocatedText>& rows,
                                       std::optional<Size> cells, int cellHeight,
                                       Diagnostics& diagnostics) {
  const size_t errorsBefore = diagnostics.errorCount();
  std::vector<std::vector<bool>> dots;
  dots.reserve(rows.size());
  for (const LocatedText& row : rows) {
    dots.push_back(readRow(row, diagnostics).value_or(std::vector<bool>()));
  }
  const bool cellByCell = cells && usualWidth(dots) == cellWidth;
  const size_t width = cells && !cellByCell ? cells->columns * size_t{cellWidth} : usualWidth(dots);
  bool readable = true;
  for (size_t y = 0; y < rows.size(); ++y) {
    readable = readable && dots[y].size() == width;
    if (dots[y].empty() || dots[y].size() == width) continue;
    diagnostics.error(rows[y].location,
                      fmt::format("this row has {}, not {}", counted(dots[y].size(), "dot"), width),
                      "a cell is 5 dots wide; write every unlit dot as '.'");
  }
  std::optional<int> cellRows;
  if (cells) cellRows = cellByCell ? cells->cells() : cells->rows;
  readable = checkHeight(rows, cellRows, cellHeight, diagnostics) && readable;
  if (!readable || diagnostics.errorCount() > errorsBefore) return std::nullopt;
  warnOfPaddedDecimals(rows, diagnostics);

  const int filledRows = (static_cast<int>(rows.size()) + cellHeight - 1) / cellHeight;
  const Size drawn{static_cast<int>(width / cellWidth), cellRows.value_or(filledRows)};
  if (const auto problem = checkPictureSize(cells.value_or(drawn))) {
    diagnostics.error(rows.front().location, *problem);
    return std::nullopt;
  }
  Picture picture = Picture::blank(drawn, cellHeight);
  for (int y = 0; y < std::ssize(dots); ++y) {
    for (int x = 0; x < std::ssize(dots[y]); ++x) picture.setDot(x, y, dots[y][x]);
  }
  picture.size = cells.value_or(drawn);  // a column of cells becomes the rectangle, row by row
  return picture;
}

}  // namespace glyphc::read
