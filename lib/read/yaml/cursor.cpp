#include "read/yaml/cursor.h"

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/yaml/yaml.h"

namespace glyphc::read {
namespace {

bool isWhite(char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; }

constexpr const char* quoteFix = "put the text in quotes";

void warnOfComment(const Node& node, Diagnostics& diagnostics) {
  const std::string_view after = std::string_view(node.location.source->text()).substr(node.end);
  const size_t hash = after.find_first_not_of(" \t");
  if (hash == 0 || hash == std::string_view::npos || after[hash] != '#') return;
  // People set a comment off, with a space after the sign or several before it.
  if (hash > 1 && node.isScalar()) return;
  if (trim(after.substr(hash + 1, 1)).empty()) return;
  diagnostics.warning(Topic::swallowedText, Location::of(node.location.source, after.substr(hash)),
                      "YAML reads the rest of this line as a comment",
                      "put the text in quotes, or a space after '#' if it is a comment");
}

bool isBracketedWord(const Node& node) {
  const auto isBare = [](const Entry& entry) { return entry.value->isEmpty(); };
  if (node.isMap()) return !node.entries.empty() && std::ranges::all_of(node.entries, isBare);
  return node.items.size() == 1 && node.items.front()->isScalar() &&
         node.items.front()->style == Node::Style::plain;
}

}  // namespace

size_t closingQuote(std::string_view text, size_t open) {
  const char mark = text[open];
  for (size_t at = open + 1; at < text.size(); ++at) {
    const bool escapes = mark == '"' ? text[at] == '\\' : text.substr(at, 2) == "''";
    if (!escapes && text[at] == mark) return at;
    if (escapes) ++at;
  }
  return std::string_view::npos;
}

size_t Cursor::endOfLine(size_t offset) const {
  return std::min(text_.find('\n', offset), text_.size());
}

size_t Cursor::next() const {
  size_t at = offset_;
  while (at < text_.size() && (isWhite(text_[at]) || text_[at] == '#'))
    at = text_[at] == '#' ? endOfLine(at) : at + 1;
  return at;
}

void Cursor::moveTo(size_t offset) { offset_ = std::min(offset, text_.size()); }

bool Cursor::passSign(char sign) {
  const size_t start = next();
  if (!text_.substr(start).starts_with(sign)) return false;
  offset_ = start + 1;
  return true;
}

std::string_view Cursor::passWord(char sign) {
  if (!passSign(sign)) return {};
  const size_t start = offset_ - 1;
  const bool isVerbatimTag = text_.substr(start, 2) == "!<";
  moveTo(text_.find_first_of(isVerbatimTag ? " \t\n" : " \t\n,[]{}", start));
  return text_.substr(start, offset_ - start);
}

std::string_view Cursor::passNull(bool isKey) {
  const size_t start = next();
  const std::string_view rest = text_.substr(start, sizeof("null:"));
  const std::string_view word = rest.substr(0, rest.find_first_of(" \t\n:,]}"));
  const bool isNextKey = !isKey && trim(rest.substr(word.size())).starts_with(':');
  if (word.empty() || isNextKey || !isListed(word, "~ null Null NULL")) return {};
  offset_ = start + word.size();
  return word;
}

Node::Style Cursor::passScalar(std::string_view value) {
  const size_t start = next();
  const char first = start < text_.size() ? text_[start] : ' ';
  // After a tag with no text, the quote may be that of the next key.
  const bool isQuoted = (first == '"' || first == '\'') &&
                        (!value.empty() || text_.substr(start + 1).starts_with(first));
  if (isQuoted) {
    moveTo(std::min(closingQuote(text_, start), text_.size()) + 1);
    return Node::Style::quoted;
  }
  if (first == '|' || first == '>') {
    moveTo(endOfLine(start));
  } else if (!value.empty()) {
    moveTo(start);
  }
  // Only white space differs between such text and its value.
  auto left = static_cast<size_t>(value.size() - std::ranges::count_if(value, isWhite));
  for (; left > 0 && offset_ < text_.size(); ++offset_) left -= isWhite(text_[offset_]) ? 0 : 1;
  if (first == '|') return Node::Style::literal;
  return first == '>' ? Node::Style::folded : Node::Style::plain;
}

size_t Cursor::endOfLines(size_t indent) const {
  const size_t stop = next();
  if (text_.substr(offset_, stop - offset_).find('\n') == std::string_view::npos) return stop;
  size_t end = endOfLine(offset_);
  for (size_t start = end + 1; start < stop && endOfLine(start) <= stop;) {
    const std::string_view line = text_.substr(start, endOfLine(start) - start);
    const size_t comment = line.find('#');
    if (comment != std::string_view::npos && comment > indent) end = start + line.size();
    start += line.size() + 1;
  }
  return end;
}

void warnOfSwallowedText(const Node& node, Diagnostics& diagnostics) {
  if (!node.location.hasLine()) return;
  if (node.style == Node::Style::flow && isBracketedWord(node)) {
    diagnostics.warning(Topic::swallowedText, node.location,
                        std::string("YAML reads these brackets as a ") +
                            (node.isMap() ? "mapping" : "list") + ", not as text",
                        quoteFix);
  } else if (node.style == Node::Style::plain && (node.isScalar() || node.isEmpty())) {
    warnOfComment(node, diagnostics);
  } else if (node.isBlockText() && node.text.empty()) {
    diagnostics.warning(Topic::swallowedText, node.location,
                        "YAML reads this sign as the start of a block", quoteFix);
  }
}

void warnOfEscapes(const Node& scalar, Diagnostics& diagnostics) {
  if (!scalar.location.hasLine()) return;
  const std::string_view rest =
      std::string_view(scalar.location.source->text()).substr(scalar.location.offset);
  const bool decodes = rest.starts_with('"');
  const std::string_view typed = decodes ? rest.substr(0, closingQuote(rest, 0)) : scalar.text;
  for (size_t at = typed.find('\\'); at != typed.npos; at = typed.find('\\', at + 2)) {
    const bool isHex = typed.substr(at, 2) == "\\x" && typed.size() - at >= 4;
    const auto code = isHex ? parseDigits(typed.substr(at + 2, 2), 16) : std::nullopt;
    const std::string_view sequence = typed.substr(at, code ? 4 : 2);
    if (decodes ? code.value_or(0) < 0x80 : !code && sequence != "\\n") continue;
    const std::string shown = decodes ? "the character " + quote(toUtf8(*code)) : "typed";
    return diagnostics.warning(
        Topic::escape, scalar.location.plus(decodes ? at : rest.find(sequence)),
        quote(sequence) + " is shown as " + shown,
        code ? "write the character itself; in a screen, that ROM code is {0x" + toHex(*code) + "}"
             : "to start a row with it, put the text in double quotes");
  }
}

}  // namespace glyphc::read
