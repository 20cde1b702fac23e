#include "read/project/art.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"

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

// A comment that looks like the row beside it, on the key's line or indented too little.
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
    // Enough for a row and the start of its comment, since each alias comes here again.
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

}  // namespace glyphc::read
