#include "read/source_scan/source_code.h"

#include <algorithm>
#include <span>
#include <utility>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/source_scan/literals.h"

namespace glyphc::read {
namespace {

constexpr int pastUnicode = 0x110000;

struct Escape {
  enum class Kind { invalid, character, byte, lineJoin };

  Kind kind = Kind::invalid;
  char32_t value = 0;  // a byte's may be too large for one
  size_t length = 1;
};

// Up to `most` digits, from `start` on.
Escape readDigits(Escape::Kind kind, std::string_view text, size_t start, int base, size_t most) {
  text = text.substr(start, most);
  text = text.substr(0, text.find_first_not_of(base == 8 ? "01234567" : "0123456789abcdefABCDEF"));
  if (text.empty()) return {};
  return {kind, static_cast<char32_t>(parseDigits(text, base).value_or(pastUnicode)),
          start + text.size()};
}

// `text` starts with the backslash. In C, \x takes every digit that follows; elsewhere, two.
Escape readEscape(std::string_view text, Dialect dialect) {
  constexpr std::string_view letters = "abefnrtv\\'\"?";
  constexpr std::string_view meanings = "\a\b\x1B\f\n\r\t\v\\'\"?";
  if (text.size() < 2) return {};
  if (const size_t index = letters.find(text[1]); index != letters.npos)
    return {Escape::Kind::character, static_cast<char32_t>(meanings[index]), 2};
  if (text[1] == '\n') return {Escape::Kind::lineJoin, 0, 2};
  if (text[1] == 'x')
    return readDigits(Escape::Kind::byte, text, 2, 16, dialect == Dialect::c ? text.size() : 2);
  if (text[1] != 'u' && text[1] != 'U') return readDigits(Escape::Kind::byte, text, 1, 8, 3);
  const bool braced = text.starts_with("\\u{");
  const size_t digits = text[1] == 'u' && !braced ? 4 : 8;
  Escape escape = readDigits(Escape::Kind::character, text, braced ? 3 : 2, 16, digits);
  const bool isWhole =
      braced ? text.substr(escape.length++).starts_with('}') : escape.length == 2 + digits;
  const bool isSurrogate = escape.value >= 0xD800 && escape.value <= 0xDFFF;
  return isWhole && escape.value < pastUnicode && !isSurrogate ? escape : Escape();
}

}  // namespace

// Reads the tokens of one file, so that no open bracket or #if reaches into the next.
class SourceCode::FileReader {
 public:
  explicit FileReader(SourceCode& code) : code_(code) {}

  void read(std::deque<Token> rest) {
    while (!rest.empty()) {
      const Token token = rest.front();
      rest.pop_front();
      if (code_.dialect_ == Dialect::c && token.startsLine && token.is("#")) {
        std::vector<Token> line{token};
        for (; !rest.empty() && !rest[0].startsLine; rest.pop_front()) {
          if (rest[0].kind != Token::Kind::comment) line.push_back(rest[0]);
        }
        readDirective(line);
      } else if (disabledAt_ != 0) {
        continue;
      } else if (token.kind != Token::Kind::comment) {
        if (!comment_.empty()) code_.before_[token.text.data()] = std::exchange(comment_, {});
        last_ = token.text;
        append(token).startsBranch = std::exchange(branched_, false);
        isInValue_ = !token.is(";") && (isInValue_ || token.is("=") || token.is(","));
        if (!isInValue_) appendMacros();
      } else if (token.startsLine || (!rest.empty() && rest[0].is("{") && !rest[0].startsLine)) {
        comment_ = token.text;
      } else {
        code_.after_[last_.data()] = token.text;
      }
    }
    appendMacros();
  }

 private:
  Token& append(Token token) {
    std::deque<Token>& tokens = code_.tokens_;
    // The PRIu32 of "%" PRIu32 stands for its letter, since format() knows the value's size.
    if (token.text.size() > 4 && token.text.starts_with("PRI") &&
        isListed(token.text.substr(3, 1), "d i o u x X") && code_[tokens.size() - 1].isString()) {
      token.kind = Token::Kind::string;
      token.body = token.text.substr(3, 1);
    }
    token.partner = tokens.size();
    if (token.closes() && !open_.empty()) {
      std::swap(token.partner, tokens[open_.back()].partner);
      open_.pop_back();
    }
    if (!open_.empty()) token.parent = open_.back();
    if (token.opens()) open_.push_back(tokens.size());
    return tokens.emplace_back(token);
  }

  // Appends each waiting #define as a statement, whose brackets pair only with each other. One that
  // stands inside an array waits until that ends, so as not to be taken for its elements.
  void appendMacros() {
    for (const std::vector<Token>& line : std::exchange(macros_, {})) {
      std::vector<uint32_t> around = std::exchange(open_, {});
      append({.text = ";"});
      append(line[2]).isMacro = true;
      append({.text = "="});
      for (const Token& token : std::span(line).subspan(3)) append(token);
      append({.text = ";"});
      open_ = std::move(around);
    }
  }

  void readDirective(const std::vector<Token>& line) {
    const std::string_view word = line.size() > 1 ? line[1].text : "";
    if (word.starts_with("if") || word.starts_with("el") || word == "endif")
      return readCondition(word, line);
    if (disabledAt_ != 0 || line.size() < 3) return;
    if (word == "include")
      code_.includes_.emplace_back(line[2].text.begin(), line.back().text.end());
    if (word != "define" || line.size() == 3) return;
    macros_.push_back(line);
    if (!isInValue_) appendMacros();
  }

  void readCondition(std::string_view word, const std::vector<Token>& line) {
    const std::string_view condition = line.size() == 3                      ? line[2].text
                                       : line.size() == 5 && line[2].is("(") ? line[3].text
                                                                             : "";
    if (word.starts_with("if")) alwaysTrue_.push_back(false);
    const size_t depth = alwaysTrue_.size();
    if (depth == 0) return;
    const bool followsKept = word.starts_with("el") && disabledAt_ == 0;
    if (disabledAt_ == depth) disabledAt_ = 0;
    if (word == "endif") return alwaysTrue_.pop_back();
    if (disabledAt_ != 0) return;
    if (alwaysTrue_.back() || isListed(condition, "0 false")) {
      disabledAt_ = depth;
      return code_.disabled_.push_back(line[0].text);
    }
    alwaysTrue_.back() = isListed(condition, "1 true");
    branched_ = branched_ || followsKept;
  }

  SourceCode& code_;
  std::vector<uint32_t> open_;              // brackets
  std::vector<std::vector<Token>> macros_;  // the #define lines that wait
  std::string_view last_;                   // the last token outside a directive
  std::string_view comment_;                // that waits for its token
  bool isInValue_ = false;                  // or in a list, which a macro must not interrupt
  bool branched_ = false;                   // since the last token
  std::vector<bool> alwaysTrue_;            // for each open #if
  size_t disabledAt_ = 0;                   // the depth of the #if whose lines are left out, if any
};

void LiteralBytes::add(std::string_view more, std::string_view origin, bool byNumber) {
  bytes += more;
  origins.resize(bytes.size(), origin);
  isNumber.resize(bytes.size(), byNumber);
}

SourceCode::SourceCode(const SourcePtr& source)
    : dialect_(dialectOf(toPath(source->name())).value_or(Dialect::c)) {
  add(source, source->text());
}

void SourceCode::add(const SourcePtr& source, std::string_view text) {
  sources_[source->text().data()] = source;
  FileReader(*this).read(tokenQueue(text, dialect_));
}

const Token& SourceCode::operator[](size_t index) const {
  static const Token nothing;
  return index < tokens_.size() ? tokens_[index] : nothing;
}

bool SourceCode::follows(size_t index, std::string_view first, std::string_view second) const {
  return (*this)[index - 2].is(first) && (*this)[index - 1].is(second);
}

bool SourceCode::assigns(size_t index) const {
  return (*this)[index].is("=") && !isListed((*this)[index + 1].text, "= >") &&
         !isListed((*this)[index - 1].text, "= ! < >");
}

std::vector<TokenRange> SourceCode::elements(size_t open) const {
  std::vector<TokenRange> ranges;
  const size_t close = (*this)[open].partner;
  size_t first = open + 1;
  for (size_t i = first; i <= close; i = std::max<size_t>(i, tokens_[i].partner) + 1) {
    // The last value before an #else needs no comma.
    if (tokens_[i].startsBranch && i > first) ranges.push_back({std::exchange(first, i), i});
    if (i < close && !tokens_[i].is(",")) continue;
    if (i > first) ranges.push_back({first, i});
    first = i + 1;
  }
  return ranges;
}

Location SourceCode::locationOf(std::string_view piece) const {
  const auto next = sources_.upper_bound(piece.data());
  const SourcePtr& source = (next == sources_.begin() ? next : std::prev(next))->second;
  const Location place = Location::of(source, piece);
  return place.offset <= source->text().size() ? place : Location{source};  // a macro's = or ;
}

std::string_view SourceCode::commentBefore(size_t index) const {
  const auto found = before_.find((*this)[index].text.data());
  return found == before_.end() ? "" : found->second;
}

std::string_view SourceCode::commentAfter(size_t index) const {
  const auto found = after_.find((*this)[index].text.data());
  return found == after_.end() ? "" : found->second;
}

TokenRange SourceCode::literalAt(size_t index) const {
  TokenRange run{index, index + 1};
  while (dialect_ != Dialect::rust && tokens_[index].isString() && (*this)[run.end].isString()) {
    // In Python, strings on separate lines are joined only inside brackets.
    const Token& next = tokens_[run.end];
    if (dialect_ == Dialect::python && next.startsLine && next.parent == Token::outside) break;
    ++run.end;
  }
  return run;
}

std::vector<TokenRange> SourceCode::literals() const {
  std::vector<TokenRange> found;
  for (size_t index = 0; index < size(); ++index) {
    const Token& token = tokens_[index];
    if (!token.isLiteral()) continue;
    const TokenRange literal = literalAt(index);
    // A Python string that starts a statement and has triple quotes is documentation.
    const bool documents = dialect_ == Dialect::python && token.parent == Token::outside &&
                           token.startsLine &&
                           token.text.size() == token.prefix().size() + token.body.size() + 6;
    if (!documents) found.push_back(literal);
    index = literal.end - 1;
  }
  return found;
}

LiteralBytes SourceCode::decode(TokenRange literal) const {
  LiteralBytes decoded;
  for (size_t index = literal.first; index < literal.end; ++index) {
    const Token& piece = tokens_[index];
    const bool wide = dialect_ == Dialect::c && isListed(piece.prefix(), "L u U");
    for (std::string_view rest = piece.body; !rest.empty();) {
      const bool escaped = !piece.raw && rest[0] == '\\';
      const Escape escape = escaped ? readEscape(rest, dialect_) : Escape{};
      const std::string_view origin = rest.substr(0, escape.length);
      if (escape.kind == Escape::Kind::invalid) {
        decoded.add(origin, origin);
        if (escaped && rest.starts_with("\\N{")) decoded.badEscape = rest.substr(0, 2);
      } else if (escape.kind == Escape::Kind::character || (wide && escape.value > 0)) {
        decoded.add(toUtf8(escape.value), origin);
      } else if (escape.value > UINT8_MAX) {
        decoded.badEscape = origin;
      } else if (escape.kind == Escape::Kind::byte) {
        decoded.add(std::string(1, static_cast<char>(escape.value)), origin, true);
      }
      rest.remove_prefix(escape.length);
    }
  }
  return decoded;
}

}  // namespace glyphc::read
