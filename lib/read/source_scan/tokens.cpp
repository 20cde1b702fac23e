#include "read/source_scan/tokens.h"

#include <algorithm>
#include <map>
#include <optional>
#include <string>

#include "base/strings.h"
#include "base/utf8.h"

namespace glyphc::read {
namespace {

class Tokenizer {
 public:
  Tokenizer(std::string_view text, Dialect dialect) : rest_(text), dialect_(dialect) {}

  template <class List>
  List all() {
    List tokens;
    bool startsLine = true;
    while (!rest_.empty()) {
      if (rest_.starts_with("\\\n")) {
        rest_.remove_prefix(2);
      } else if (static_cast<uint8_t>(rest_[0]) <= ' ') {
        startsLine = startsLine || rest_[0] == '\n';
        rest_.remove_prefix(1);
      } else {
        tokens.push_back(next());
        tokens.back().startsLine = startsLine;
        startsLine = startsLine && tokens.back().kind == Token::Kind::comment;
        rest_.remove_prefix(tokens.back().text.size());
      }
    }
    return tokens;
  }

 private:
  static constexpr size_t none = std::string_view::npos;

  char at(size_t index) const { return index < rest_.size() ? rest_[index] : '\0'; }
  bool digitAt(size_t index) const { return at(index) >= '0' && at(index) <= '9'; }
  bool wordAt(size_t index) const {
    const auto c = static_cast<uint8_t>(at(index));
    return digitAt(index) || c == '_' || c >= 0x80 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  }
  Token take(Token::Kind kind, size_t length) const { return {kind, rest_.substr(0, length)}; }

  Token next() {
    if (startsLineComment()) return take(Token::Kind::comment, lineCommentEnd());
    if (dialect_ != Dialect::python && rest_.starts_with("/*"))
      return take(Token::Kind::comment, blockCommentEnd());
    if (dialect_ == Dialect::assembler) {
      const size_t length = rest_.find_first_of(" \t\n,;:()");
      if (parseNumber(rest_.substr(0, length), Notation::assembler))
        return take(Token::Kind::number, length);
      return length > 0 ? take(Token::Kind::identifier, length) : take(Token::Kind::punctuation, 1);
    }
    if (digitAt(0) || (at(0) == '.' && digitAt(1))) return take(Token::Kind::number, numberEnd());
    size_t word = 0;
    while (wordAt(word)) ++word;
    if (const auto token = literal(rest_.substr(0, word))) return *token;
    return word > 0 ? take(Token::Kind::identifier, word) : take(Token::Kind::punctuation, 1);
  }

  bool startsLineComment() const {
    if (at(0) == '#') return dialect_ == Dialect::python || dialect_ == Dialect::numbers;
    if (at(0) == ';' || at(0) == '\'') return dialect_ == Dialect::assembler;
    return dialect_ != Dialect::python && rest_.starts_with("//");
  }

  size_t lineCommentEnd() const {
    size_t end = rest_.find('\n');
    // After a high byte, a backslash may be the second half of a Shift JIS character.
    while (dialect_ == Dialect::c && end != none && at(end - 1) == '\\' &&
           static_cast<uint8_t>(at(end - 2)) < 0x80) {
      end = rest_.find('\n', end + 1);
    }
    return end;
  }

  size_t blockCommentEnd() const {
    int depth = 1;
    for (size_t index = 2; index < rest_.size(); ++index) {
      if (at(index) == '*' && at(index + 1) == '/') {
        if (--depth == 0) return index + 2;
        ++index;
      } else if (dialect_ == Dialect::rust && at(index) == '/' && at(index + 1) == '*') {
        ++depth;
        ++index;
      }
    }
    return none;
  }

  size_t numberEnd() const {
    const bool hex = at(0) == '0' && (at(1) | 0x20) == 'x';
    for (size_t end = 1;; ++end) {
      const char c = at(end);
      const bool separator = c == '\'' && dialect_ == Dialect::c && wordAt(end + 1);
      const bool sign = (c == '+' || c == '-') && (at(end - 1) | 0x20) == (hex ? 'p' : 'e');
      if (c == '.' && at(end + 1) == '.') return end;  // a range
      if (!wordAt(end) && c != '.' && !separator && !sign) return end;
    }
  }

  bool isPrefix(std::string_view word) const {
    if (word.empty()) return true;
    if (dialect_ == Dialect::c) return isListed(word, "L u U u8 R LR uR UR u8R");
    if (dialect_ == Dialect::rust) return isListed(word, "b c r br cr");
    return isListed(lowerAscii(word), "b f r t u br rb fr rf tr rt");
  }

  std::optional<Token> literal(std::string_view prefix) {
    const size_t start = prefix.size();
    const char quote = at(start);
    if ((quote != '"' && quote != '\'' && quote != '#') || !isPrefix(prefix)) return std::nullopt;
    const bool raw = prefix.find_first_of("rR") != none;
    if (raw && dialect_ != Dialect::python) return rawLiteral(prefix);
    if (quote == '#') return std::nullopt;
    if (dialect_ == Dialect::rust && quote == '\'' && isLifetime(start + 1)) return std::nullopt;

    const bool triple =
        dialect_ == Dialect::python && at(start + 1) == quote && at(start + 2) == quote;
    const std::string closing(triple ? 3 : 1, quote);
    const bool multiline = triple || (dialect_ == Dialect::rust && quote == '"');
    const size_t body = start + closing.size();
    // A quote that an earlier, failed search passed over would fail at the same place.
    size_t& restAfterFailure = unclosed_.try_emplace(closing, none).first->second;
    if (rest_.size() > restAfterFailure) return std::nullopt;
    size_t end = body;
    for (; end < rest_.size() && (multiline || at(end) != '\n'); end += at(end) == '\\' ? 2 : 1) {
      if (!rest_.substr(end).starts_with(closing)) continue;
      const bool character = quote == '\'' && dialect_ != Dialect::python;
      return Token{character ? Token::Kind::character : Token::Kind::string,
                   rest_.substr(0, end + closing.size()), rest_.substr(body, end - body), raw};
    }
    restAfterFailure = rest_.size() - std::min(end, rest_.size());
    return std::nullopt;
  }

  bool isLifetime(size_t index) const {
    if (!wordAt(index)) return false;
    nextCharacter(rest_, index);
    return at(index) != '\'';
  }

  // R"tag(...)tag" or r#"..."#. As for a compiler, one that is not closed takes the rest.
  std::optional<Token> rawLiteral(std::string_view prefix) const {
    const std::string_view after = rest_.substr(prefix.size());
    const bool rust = dialect_ == Dialect::rust;
    const size_t open = rust ? after.find_first_not_of('#') : after.substr(0, 18).find('(');
    if (open == none || after[rust ? open : 0] != '"') return std::nullopt;
    const std::string closing =
        rust ? "\"" + std::string(open, '#') : ")" + std::string(after.substr(1, open - 1)) + "\"";
    const size_t body = prefix.size() + open + 1;
    const size_t end = std::min(rest_.find(closing, body), rest_.size());
    return Token{Token::Kind::string, rest_.substr(0, end + closing.size()),
                 rest_.substr(body, end - body), true};
  }

  std::string_view rest_;
  Dialect dialect_;
  std::map<std::string, size_t> unclosed_;
};

}  // namespace

std::vector<Token> tokenize(std::string_view text, Dialect dialect) {
  return Tokenizer(text, dialect).all<std::vector<Token>>();
}

std::deque<Token> tokenQueue(std::string_view text, Dialect dialect) {
  return Tokenizer(text, dialect).all<std::deque<Token>>();
}

}  // namespace glyphc::read
