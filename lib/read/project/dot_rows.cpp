#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/project/art.h"

namespace glyphc::read {
namespace {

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
  const auto isPair = [](const LocatedText& row) { return row.text.size() == 2; };
  const auto isPadded = [](const LocatedText& row) { return row.text.front() == '0'; };
  if (!std::all_of(rows.begin(), rows.end(), isPair)) return;
  const auto first = std::find_if_not(rows.begin(), rows.end(), isPadded);
  if (first == rows.end() || std::none_of(rows.begin(), rows.end(), isPadded)) return;
  const auto isOverFullRowInHex = [](const LocatedText& row) { return row.text.front() > '1'; };
  if (std::any_of(rows.begin(), rows.end(), isOverFullRowInHex)) return;
  diagnostics.warning(Topic::decimalRows, first->location, "these rows are read as decimal",
                      "if they are hexadecimal, write 0x before each; if not, drop the zeros");
}

Picture assemble(const std::vector<std::vector<bool>>& rows, Size size, int cellHeight) {
  Picture picture = Picture::blank(size, cellHeight);
  for (size_t y = 0; y < rows.size(); ++y) {
    for (size_t x = 0; x < rows[y].size(); ++x) {
      picture.setDot(static_cast<int>(x), static_cast<int>(y), rows[y][x]);
    }
  }
  return picture;
}

}  // namespace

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
  Picture picture = assemble(dots, drawn, cellHeight);
  picture.size = cells.value_or(drawn);  // a column of cells becomes the rectangle, row by row
  return picture;
}

}  // namespace glyphc::read
