// Writes lists and drawings as YAML, with the comments of the values that they replace.
#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "read/project/art.h"
#include "studio/edits/yaml_editor.h"

namespace glyphc::studio {
namespace {

using read::Entry;
using read::Node;
using read::Span;

struct Comments {
  Commented key;                 // the one on the key's line
  std::vector<Commented> parts;  // above and beside each part
  std::vector<std::string> below;

  // Keeps the comments of a removed part, at the end.
  void orphan(const Commented& part) {
    below.insert(below.end(), part.above.begin(), part.above.end());
    if (!part.beside.empty()) below.push_back(part.beside);
  }

  std::vector<std::string> allButKey() const {
    Comments all;
    for (const Commented& part : parts) all.orphan(part);
    all.orphan({.above = below});
    return all.below;
  }
};

const Source& sourceOf(const Entry& entry) { return *entry.value->location.source; }

// Between the parts of a value, each '#' starts a comment.
Comments commentsAround(const Entry& entry, const std::vector<Span>& parts) {
  const Source& source = sourceOf(entry);
  Comments found{.parts = std::vector<Commented>(parts.size())};
  for (size_t i = 0; i <= parts.size(); ++i) {
    const size_t start = i == 0 ? entry.span.value : parts[i - 1].end;
    const size_t end = i == parts.size() ? entry.span.end : parts[i].start;
    const auto gap = std::string_view(source.text()).substr(start, std::max(start, end) - start);
    for (const std::string_view line : splitLines(gap)) {
      if (line.find('#') == std::string_view::npos) continue;
      const std::string comment(line.substr(line.find('#')));
      if (line.data() != gap.data()) {
        (i < parts.size() ? found.parts[i].above : found.below).push_back(comment);
      } else {
        const bool isOnKeyLine = source.lineAt(start) == source.lineAt(entry.span.value);
        (isOnKeyLine ? found.key : found.parts[i - 1]).beside = comment;
      }
    }
  }
  return found;
}

void addScalars(const Entry& entry, std::vector<Span>& spans) {
  const Node& node = *entry.value;
  if (!entry.span.alias.empty()) return;
  for (const Entry& part : node.parts) {
    if (part.key) spans.push_back({.start = part.span.start, .end = part.span.value});
    addScalars(part, spans);
  }
  if (!node.isScalar()) return;
  // A comment may follow the '|'.
  const size_t start = node.isBlockText() ? sourceOf(entry).text().find('\n', node.location.offset)
                                          : node.location.offset;
  if (start < node.end) spans.push_back({.start = start, .end = node.end});
}

Comments commentsAroundScalars(const Entry& entry) {
  std::vector<Span> scalars;
  addScalars(entry, scalars);
  return commentsAround(entry, scalars);
}

Comments commentsAroundRows(const Entry& entry) {
  const Node& node = *entry.value;
  const bool isWord = node.isScalar() && !node.isBlockText() && !read::parseDots(node.text) &&
                      node.typed.find('\n') == std::string_view::npos;
  if (isWord || !entry.span.alias.empty() || !read::isReadByLine(node))
    return commentsAroundScalars(entry);
  std::vector<Span> rows;
  for (const LocatedText& row : read::writtenRows(node))
    rows.push_back({.start = row.location.offset, .end = row.location.offset + row.text.size()});
  return commentsAround(entry, rows);
}

std::string ownLines(const std::vector<std::string>& comments) {
  std::string lines;
  for (const std::string& comment : comments) lines += "\n  " + comment;
  return lines;
}

std::string spaced(const std::string& comment) { return comment.empty() ? "" : "  " + comment; }

// With `perLine` items on a line. If that is 0, or there are comments, each has its own line.
std::string inBracketsOf(size_t perLine, const Comments& list) {
  const auto needsLine = [](const Commented& item) {
    return !item.above.empty() || !item.beside.empty() || item.text.find('\n') != item.text.npos;
  };
  if (!list.below.empty() || std::ranges::any_of(list.parts, needsLine)) perLine = 0;
  const bool isOneLine = list.parts.size() <= perLine && perLine > 0;
  std::string text = "[";
  for (size_t i = 0; i < list.parts.size(); ++i) {
    const Commented& item = list.parts[i];
    const bool startsLine = !isOneLine && (perLine == 0 || i % perLine == 0);
    text += ownLines(item.above) + (startsLine ? "\n  " : i > 0 ? " " : "");
    text += indented(trim(item.text), 2) + (i + 1 < list.parts.size() ? "," : "");
    text += spaced(item.beside);
  }
  return text + ownLines(list.below) + (isOneLine ? "]" : "\n]");
}

std::string withDashes(Comments list) {
  std::string text;
  for (Commented& item : list.parts) {
    if (item.text.find('\n') != std::string::npos && !item.beside.empty())
      item.above.push_back(std::exchange(item.beside, ""));
    text += ownLines(item.above) + "\n  -" + indented(item.text, 2) + spaced(item.beside);
  }
  return text + ownLines(list.below);
}

// Inside a block, only a comment that could not be a row stays one. Others move above the key.
std::string asBlock(Comments& rows, size_t cellHeight) {
  const auto kept = [&](std::vector<std::string> comments) {
    std::erase_if(comments, [&](const std::string& comment) {
      const bool isSafe = read::withoutComment(comment).empty();
      if (!isSafe) rows.key.above.push_back(comment);
      return !isSafe || comment.empty();
    });
    return comments;
  };
  std::string text = " |";
  for (size_t y = 0; y < rows.parts.size(); ++y) {
    const Commented& row = rows.parts[y];
    text += (y > 0 && y % cellHeight == 0 ? "\n" : "") + ownLines(kept(row.above));
    text += "\n  " + row.text + spaced(join(kept({row.beside}), ""));
  }
  return text + ownLines(kept(rows.below));
}

std::vector<std::string> rowsOf(const Picture& dots, bool asNumbers) {
  std::vector<std::string> rows;
  if (asNumbers) {
    for (const Pattern& cell : dots.cells) {
      for (const uint8_t row : dotRows(cell, dots.cellHeight)) rows.push_back("0x" + toHex(row));
    }
    return rows;
  }
  const std::string art = toArt(dots);
  for (const std::string_view row : splitLines(art)) {
    if (!row.empty()) rows.emplace_back(row);
  }
  return rows;
}

bool holdsNumbers(const Node& drawing) {
  const std::vector<LocatedText> rows = read::writtenRows(drawing);
  return !rows.empty() && std::ranges::all_of(rows, [](const LocatedText& row) {
    return row.text.find_first_of("0123456789") <= 1 &&
           row.text.find_first_of("#.") == row.text.npos;
  });
}

// The item's text as it would follow a dash.
std::string typedText(const Entry& item, bool inBrackets) {
  const Source& source = sourceOf(item);
  const std::string text = source.text().substr(item.span.value, item.span.end - item.span.value);
  return (inBrackets ? " " : "") + outdented(text, marginAt(source, item.span.start, inBrackets));
}

}  // namespace

size_t marginAt(const Source& source, size_t offset, bool inBrackets) {
  const int line = source.lineAt(offset);
  return inBrackets ? source.line(line).find_first_not_of(' ') : offset - source.lineStart(line);
}

std::string indented(std::string_view text, size_t spaces) {
  std::string result;
  for (size_t i = 0; i < text.size(); ++i) {
    if (i > 0 && text[i - 1] == '\n' && text[i] != '\n') result.append(spaces, ' ');
    result += text[i];
  }
  return result;
}

std::string outdented(std::string_view text, size_t spaces) {
  std::string result;
  size_t toSkip = 0;
  for (const char byte : text) {
    const bool isSkipped = byte == ' ' && toSkip > 0;
    if (!isSkipped) result += byte;
    toSkip = isSkipped ? toSkip - 1 : byte == '\n' ? spaces : 0;
  }
  return result;
}

Commented rewritten(const Entry& old, const YamlValue& value, bool inBrackets) {
  const Comments comments = value.keyComments ? Comments() : commentsAroundScalars(old);
  Commented result = value.keyComments.value_or(
      Commented{.above = comments.allButKey(), .beside = comments.key.beside});
  if (!old.span.anchor.empty()) result.text = " " + std::string(old.span.anchor);
  result.text += inBrackets || value.block.empty() ? " " + value.flow : value.block;
  // After "- &name |", yaml-cpp wants the lines indented further than the anchor.
  if (!old.key && !old.span.anchor.empty()) result.text = indented(result.text, 2);
  const size_t lineEnd = std::min(result.text.find('\n'), result.text.size());
  // Inside brackets, the line goes on after the value.
  if (inBrackets && lineEnd == result.text.size() && !result.beside.empty())
    result.above.push_back(std::exchange(result.beside, ""));
  result.text.insert(lineEnd, spaced(std::exchange(result.beside, "")));
  return result;
}

YamlValue listValue(const std::vector<ListItem>& items, const Entry* old, bool inBrackets) {
  const bool hadBrackets = old == nullptr || old->value->style == Node::Style::flow;
  const auto isNewBlock = [](const ListItem& item) {
    return !item.isUnchanged && !item.value.block.empty();
  };
  // Art is easier to read in a block than in brackets.
  const bool hasDashes =
      !inBrackets && !items.empty() && (!hadBrackets || std::ranges::any_of(items, isNewBlock));
  std::vector<Span> spans;
  for (size_t i = 0; old != nullptr && i < old->value->parts.size(); ++i)
    spans.push_back(old->value->parts[i].span);
  Comments before = old != nullptr ? commentsAround(*old, spans) : Comments();

  Comments list{.below = before.below};
  std::vector<bool> isKept(spans.size());
  for (const ListItem& item : items) {
    if (!item.old || *item.old >= spans.size()) {
      const bool isBlock = hasDashes && !item.value.block.empty();
      list.parts.push_back({isBlock ? item.value.block : " " + item.value.flow});
      continue;
    }
    const Entry& typed = old->value->parts[*item.old];
    const Commented now = item.isUnchanged ? Commented{typedText(typed, hadBrackets)}
                                           : rewritten(typed, item.value, !hasDashes);
    Commented& part = list.parts.emplace_back(before.parts[*item.old]);
    part.text = now.text;
    part.above.insert(part.above.end(), now.above.begin(), now.above.end());
    isKept[*item.old] = true;
  }
  for (size_t i = 0; i < spans.size(); ++i) {
    if (isKept[i]) continue;
    const Comments inner = commentsAroundRows(old->value->parts[i]);
    list.orphan(before.parts[i]);
    list.orphan(inner.key);
    list.orphan({.above = inner.allButKey()});
  }
  const bool hadLines =
      old != nullptr && old->value->location.line() != sourceOf(*old).lineAt(old->value->end - 1);
  YamlValue value{inBracketsOf(hadLines && !items.empty() ? 0 : items.size() + 1, list)};
  if (hasDashes) value.block = withDashes(list);
  if (old != nullptr) value.keyComments = before.key;
  return value;
}

YamlValue drawnValue(const Picture& dots, const Entry* old, std::optional<Size> cells) {
  // Numbers run cell after cell, so only `cells` can put two side by side.
  const bool asNumbers =
      old != nullptr && holdsNumbers(*old->value) && (dots.size.columns == 1 || cells == dots.size);
  const std::vector<std::string> texts = rowsOf(dots, asNumbers);
  Comments rows = old != nullptr ? commentsAroundRows(*old) : Comments();
  for (size_t y = texts.size(); y < rows.parts.size(); ++y) rows.orphan(rows.parts[y]);
  rows.parts.resize(texts.size());
  const bool isBlock = !asNumbers && (old == nullptr || old->value->style != Node::Style::flow);
  YamlValue value;
  for (size_t y = 0; y < texts.size(); ++y) rows.parts[y].text = texts[y];
  if (isBlock) value.block = asBlock(rows, dots.cellHeight);
  for (Commented& row : rows.parts) row.text = asNumbers ? row.text : '"' + row.text + '"';
  value.flow = inBracketsOf(asNumbers || dots.size.columns == 1 ? dots.cellHeight : 1, rows);
  if (old != nullptr) value.keyComments = rows.key;
  return value;
}

}  // namespace glyphc::studio
