#include "studio/edits/row_edits.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/memory_files.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "emit/project_yaml.h"
#include "read/project/art.h"
#include "read/project/dot_rows.h"

namespace glyphc::studio {
namespace {

using DotRow = std::vector<bool>;

struct RowMarks {
  char32_t ink = '#';
  char32_t blank = '.';
};

bool isArtRow(std::string_view row) {
  const auto dots = read::parseDots(row);
  return dots && dots->size() % cellWidth == 0;
}

bool isInkMark(char32_t mark) { return read::parseDots(toUtf8(mark)) == DotRow{true}; }

RowMarks marksOf(const std::vector<LocatedText>& rows) {
  RowMarks marks;
  for (const LocatedText& row : rows) {
    for (const char32_t mark : isArtRow(row.text) ? toUtf32(row.text) : U"") {
      if (mark != ' ') (isInkMark(mark) ? marks.ink : marks.blank) = mark;
    }
  }
  if (marks.blank == '0' && marks.ink == '#') marks.ink = '1';
  return marks;
}

std::vector<DotRow> dotRowsOf(Picture picture, bool cellByCell) {
  if (cellByCell) picture.size = {1, picture.size.cells()};
  std::vector<DotRow> rows(picture.height());
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) rows[y].push_back(picture.dot(x, y));
  }
  return rows;
}

std::string numberLike(const std::string& like, const DotRow& dots) {
  unsigned value = 0;
  for (const bool isLit : dots) value = value * 2 + (isLit ? 1 : 0);
  const std::string lower = lowerAscii(like);
  if (lower.starts_with("0x")) {
    const bool isLower = like.find_first_of("abcdef") != std::string::npos;
    return like.substr(0, 2) + (isLower ? lowerAscii(toHex(value)) : toHex(value));
  }
  const size_t prefix = lower.find('b') + 1;
  if (prefix == 0 && like.size() < cellWidth) return std::to_string(value);
  return fmt::format("{}{:0{}b}", like.substr(0, prefix), value, like.size() - prefix);
}

std::string rowLike(const std::string& like, const DotRow& dots, RowMarks marks) {
  if (!isArtRow(like) && dots.size() == cellWidth) return numberLike(like, dots);
  std::u32string row = toUtf32(like);
  if (!isArtRow(like) || read::parseDots(like)->size() != dots.size()) {
    row.clear();
    for (size_t x = 0; x < dots.size(); ++x)
      row.append(x > 0 && x % cellWidth == 0 ? 1 : 0, ' ').push_back(marks.blank);
  }
  std::string text;
  size_t x = 0;
  for (const char32_t mark : row) {
    const bool stays = mark == ' ' || isInkMark(mark) == dots[x++];
    text += toUtf8(stays ? mark : isInkMark(mark) ? marks.blank : marks.ink);
  }
  return text;
}

// The text of a file, as its rows are changed from the last to the first.
class RowPatcher {
 public:
  RowPatcher(const read::Node& node, RowMarks marks)
      : source_(*node.location.source), text_(source_.text()), node_(node), marks_(marks) {}

  const std::string& text() const { return text_; }

  void change(const LocatedText& row, const DotRow& dots) {
    text_.replace(row.location.offset, row.text.size(), spelled(row, dots));
  }

  void append(const LocatedText& last, const std::vector<DotRow>& rows, size_t from, int height) {
    const std::string quote = quoteOf(last);
    const bool isBlock = node_.isScalar();
    std::string more;
    for (size_t y = from; y < rows.size(); ++y) {
      more += !isAlone(last) ? ", " + quote
                             : (isBlock && y % height == 0 ? "\n\n" : "\n") + before(last);
      more += spelled(last, rows[y]) + quote;
    }
    text_.insert(
        isAlone(last) ? lineEnd(last) : last.location.offset + last.text.size() + quote.size(),
        more);
  }

  // A comment goes with its row.
  bool remove(const LocatedText& row) {
    const size_t start =
        source_.text().find_last_not_of('\n', source_.lineStart(row.location.line()) - 1) + 1;
    if (isAlone(row)) text_.erase(start, lineEnd(row) - start);
    return isAlone(row);
  }

 private:
  std::string before(const LocatedText& row) const {
    const size_t start = source_.lineStart(row.location.line());
    return source_.text().substr(start, row.location.offset - start);
  }

  size_t lineEnd(const LocatedText& row) const {
    return std::min(source_.text().find('\n', row.location.offset), source_.text().size());
  }

  std::string quoteOf(const LocatedText& row) const {
    const char mark = source_.text()[row.location.offset - 1];
    return mark == '"' || mark == '\'' ? std::string(1, mark) : "";
  }

  bool isAlone(const LocatedText& row) const {
    const std::string start = before(row);
    return node_.style != read::Node::Style::flow && row.location.line() != node_.owner.line() &&
           (trim(start).empty() || (node_.isList() && isListed(trim(start).substr(0, 1), "-") &&
                                    trim(trim(start).substr(1)) == quoteOf(row)));
  }

  std::string spelled(const LocatedText& like, const DotRow& dots) const {
    const std::string row = rowLike(like.text, dots, marks_);
    const bool needsQuotes = node_.style == read::Node::Style::flow && quoteOf(like).empty() &&
                             row.find_first_of("#*@- ") != std::string::npos;
    return needsQuotes ? '"' + row + '"' : row;
  }

  const Source& source_;
  std::string text_;
  const read::Node& node_;
  RowMarks marks_;
};

const read::Node* rowsNode(const YamlEditor& editor, const DrawnRows& rows) {
  const read::Node* node = editor.ownValue(rows.path);
  if (node == nullptr || !rows.item) return node;
  return *rows.item < node->items.size() ? node->items[*rows.item].get() : nullptr;
}

std::optional<std::string> patchedText(const read::Node& node, const DrawnRows& old,
                                       const Picture& dots, read::Values& values) {
  const std::vector<LocatedText> typed = read::writtenRows(node, values);
  const std::string_view text = node.location.source->text();
  const auto isInPlace = [&](const LocatedText& row) {
    return text.substr(row.location.offset).starts_with(row.text);
  };
  if (typed.empty() || !std::ranges::all_of(typed, isInPlace)) return std::nullopt;
  const bool isSameSize = old.dots.size == dots.size;
  const std::string& first = typed.front().text;
  const bool cellByCell =
      isSameSize && old.cells && (!isArtRow(first) || read::parseDots(first)->size() == cellWidth);
  const std::vector<DotRow> before = dotRowsOf(old.dots, cellByCell);
  std::vector<DotRow> rows = dotRowsOf(dots, cellByCell);
  // Blank rows that were left out stay so.
  while (isSameSize && rows.size() > typed.size() && rows.back() == before[rows.size() - 1])
    rows.pop_back();

  RowPatcher patcher(node, marksOf(typed));
  if (rows.size() > typed.size()) {
    if (node.isScalar() && node.style != read::Node::Style::literal) return std::nullopt;
    patcher.append(typed.back(), rows, typed.size(), dots.cellHeight);
  }
  for (size_t y = typed.size(); y-- > 0;) {
    if (y >= rows.size() && !patcher.remove(typed[y])) return std::nullopt;
    if (y < rows.size() && (!isSameSize || rows[y] != before[y])) patcher.change(typed[y], rows[y]);
  }
  return patcher.text();
}

}  // namespace

bool patchRows(YamlEditor& editor, const DrawnRows& old, const Picture& dots) {
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics ignored;
  read::Values values(files, {}, ignored);
  const read::Node* node = rowsNode(editor, old);
  const auto text = node != nullptr ? patchedText(*node, old, dots, values) : std::nullopt;
  // YAML gives some marks a meaning in some places, so the reader has the last word.
  return text && unlessRefused(ignored, [&] {
           const YamlEditor patched(*text);
           const read::Node* rows = rowsNode(patched, old);
           const auto cells = old.dots.size == dots.size ? old.cells : std::nullopt;
           if (rows == nullptr || read::readArt(*rows, cells, dots.cellHeight, values) != dots)
             return false;
           editor = patched;
           return true;
         });
}

YamlValue artValue(const Picture& picture) {
  std::vector<std::string> rows;
  const std::string art = toArt(picture);
  for (const std::string_view row : splitLines(art)) {
    if (!row.empty()) rows.emplace_back(row);
  }
  return {"[\"" + join(rows, "\", \"") + "\"]",
          [=](int indent) { return " " + std::string(trimEnd(emit::artBlock(picture, indent))); }};
}

}  // namespace glyphc::studio
