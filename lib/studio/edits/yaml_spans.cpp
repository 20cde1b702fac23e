#include "studio/edits/yaml_spans.h"

#include "base/strings.h"
#include "base/utf8.h"
#include "read/project/art.h"
#include "read/yaml/advice.h"

namespace glyphc::studio {
namespace {

bool isQuote(char mark) { return mark == '"' || mark == '\''; }

size_t offsetIn(const Source& source, std::string_view piece) {
  return piece.data() - source.text().data();
}

bool isWhiteByte(char byte) { return std::string_view(" \t\n\r").find(byte) != std::string::npos; }

// People also write "#note", which no row of dots could be.
std::string_view commentOn(std::string_view line) {
  const std::string_view spaced = trim(line.substr(read::withoutComment(line).size()));
  for (size_t at = line.find('#'); at + 1 < line.size() && at + spaced.size() < line.size();
       at = line.find('#', at + 1)) {
    const char next = lowerAscii(line.substr(at + 1, 1))[0];
    if ((at == 0 || line[at - 1] == ' ') && next >= 'a' && next <= 'z' && next != 'x')
      return trim(line.substr(at));
    if (line.find('#', at + 1) == std::string_view::npos) break;
  }
  return spaced;
}

// The length of the escape at the start of `text`, and whether it stands for white space.
std::pair<size_t, bool> escapeAt(std::string_view text) {
  const char kind = text.size() > 1 ? text[1] : ' ';
  const size_t digits = kind == 'x' ? 2 : kind == 'u' ? 4 : kind == 'U' ? 8 : 0;
  if (digits == 0) return {2, isWhiteByte(kind) || kind == 'n' || kind == 't' || kind == 'r'};
  const int code = parseDigits(text.substr(2, digits), 16).value_or(0);
  return {2 + digits, code <= ' ' && isWhiteByte(static_cast<char>(code))};
}

}  // namespace

size_t afterProperties(std::string_view text, size_t start) {
  for (;;) {
    const size_t next = text.find_first_not_of(" \t\n", start);
    if (next == std::string_view::npos || (text[next] != '&' && text[next] != '!')) return start;
    start = std::min(text.find_first_of(" \t\n,[]{}", next), text.size());
  }
}

size_t nextToken(std::string_view text, size_t start) {
  for (;;) {
    start = std::min(text.find_first_not_of(" \t\n", start), text.size());
    if (start == text.size() || text[start] != '#') return start;
    start = text.find('\n', start);
  }
}

std::vector<TypedByte> typedBytes(const read::Node& scalar) {
  const std::string_view text = scalar.location.source->text();
  const bool isQuoted = scalar.style == read::Node::Style::quoted;
  const char quote = isQuoted ? text[scalar.location.offset] : ' ';
  size_t at = scalar.location.offset + (isQuoted ? 1 : 0);
  if (!isQuoted && scalar.style != read::Node::Style::plain) at = text.find('\n', at);
  std::vector<TypedByte> typed;
  while (typed.size() < scalar.text.size() && at < text.size()) {
    const bool isEscape = quote == '"' && text[at] == '\\';
    const auto [length, isWhite] =
        isEscape ? escapeAt(text.substr(at))
                 : std::pair<size_t, bool>(quote == '\'' && text[at] == quote ? 2 : 1,
                                           isWhiteByte(text[at]));
    if (isWhiteByte(scalar.text[typed.size()])) {
      typed.push_back({at, at});
      continue;
    }
    size_t next = typed.size() + (isEscape || isWhite ? 0 : 1);
    if (isEscape && !isWhite) nextCharacter(scalar.text, next);
    typed.resize(next, {at, at + length});
    at += length;
  }
  return typed;
}

std::vector<std::string_view> commentsIn(std::string_view value) {
  const size_t first = nextToken(value, afterProperties(value, 0));
  if (first < value.size() && isQuote(value[first]) && first < value.find('#'))
    value.remove_prefix(flowEnd(value, first));
  std::vector<std::string_view> comments;
  for (const std::string_view line : splitLines(value)) {
    if (!commentOn(line).empty()) comments.push_back(commentOn(line));
  }
  return comments;
}

size_t afterColon(const read::Node& key) {
  const std::string& text = key.location.source->text();
  const size_t start = key.location.offset;
  const size_t end =
      isQuote(text[start]) ? read::closingQuote(text, start) : start + key.text.size();
  const size_t colon = text.find_first_not_of(" \t", end + (isQuote(text[start]) ? 1 : 0));
  return colon != std::string::npos && text[colon] == ':' ? colon + 1 : end;
}

size_t flowEnd(std::string_view text, size_t start) {
  int depth = 0;
  size_t end = start;
  char previous = ',';  // the last character that was not a space
  for (size_t at = start; at < text.size(); ++at) {
    const char mark = text[at];
    if (mark == ' ' || mark == '\n') continue;
    if (mark == '#' && (text[at - 1] == ' ' || text[at - 1] == '\n')) {
      at = std::min(text.find('\n', at), text.size());
      continue;
    }
    const bool closes = mark == ']' || mark == '}';
    if (depth == 0 && (closes || mark == ',')) break;
    const bool opensValue = std::string_view(",:[{").find(previous) != std::string_view::npos;
    if (opensValue && (mark == '&' || mark == '!')) {
      end = afterProperties(text, at);
      at = end - 1;
      continue;
    }
    const bool opensQuote = isQuote(mark) && opensValue;
    if (opensQuote) at = std::min(read::closingQuote(text, at), text.size() - 1);
    if (mark == '[' || mark == '{') ++depth;
    if (closes) --depth;
    previous = mark;
    end = at + 1;
    if (depth == 0 && (closes || opensQuote)) break;
  }
  return end;
}

size_t blockEnd(const read::Entry& entry) {
  const Location& key = entry.key->location;
  const Source& source = *key.source;
  std::string_view last = source.line(key.line());
  for (const std::string_view line : read::linesBelow(key)) {
    const size_t indent = line.find_first_not_of(" \t");
    const bool isOuterComment =
        static_cast<int>(indent) < key.column() && trim(line).starts_with('#');
    if (indent != std::string_view::npos && !isOuterComment) last = line;
  }
  // Brackets may close on a line of their own, level with the key.
  const read::Node& value = *entry.value;
  if (value.style == read::Node::Style::flow && value.location.offset > key.offset) {
    const std::string_view closing =
        source.line(source.lineAt(flowEnd(source.text(), value.location.offset) - 1));
    if (closing.data() > last.data()) last = closing;
  }
  return offsetIn(source, last) + last.size();
}

std::vector<std::string_view> commentsOf(const read::Entry& entry, bool holdsText) {
  const std::string_view text = entry.key->location.source->text();
  const size_t start = afterColon(*entry.key);
  const std::string_view value = text.substr(start, std::max(blockEnd(entry), start) - start);
  const bool isText = holdsText && entry.value->style == read::Node::Style::literal;
  return commentsIn(isText ? value.substr(0, value.find('\n')) : value);
}

}  // namespace glyphc::studio
