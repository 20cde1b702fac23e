// Cuts source code into tokens.
#pragma once

#include <cstdint>
#include <deque>
#include <string_view>
#include <vector>

namespace glyphc::read {

enum class Dialect {
  c,  // also the languages that look like it, such as JavaScript, Go and C#
  python,
  rust,
  assembler,  // also BASIC
  numbers,    // bare ones, with comments after # or //
};

struct Token {
  enum class Kind : uint8_t { identifier, number, string, character, punctuation, comment };
  static constexpr uint32_t outside = UINT32_MAX / 2;  // an index far from every token

  Kind kind = Kind::punctuation;
  std::string_view text;  // all of it; punctuation is a single character
  std::string_view body;  // of a literal: what is between its quotes, with escapes as written
  bool raw = false;       // a literal in which a backslash is itself
  bool startsLine = false;

  // SourceCode sets the rest.
  bool isMacro = false;       // the name that a #define defines
  bool startsBranch = false;  // it follows an #else or #elif that may or may not apply
  uint32_t partner = 0;       // of a bracket; any other token's is its own index
  uint32_t parent = outside;  // the bracket that it stands in

  bool is(std::string_view word) const { return text == word; }
  bool isName() const { return kind == Kind::identifier; }
  bool isString() const { return kind == Kind::string; }
  bool isLiteral() const { return isString() || kind == Kind::character; }
  bool opens() const { return is("(") || is("[") || is("{"); }
  bool closes() const { return is(")") || is("]") || is("}"); }
  // Of a literal, such as u8, R or b.
  std::string_view prefix() const { return text.substr(0, text.find_first_of("\"'#")); }
  bool holdsBytes() const { return prefix().find_first_of("bB") != std::string_view::npos; }
};

// The tokens point into `text`, which has LF line ends. A quote that is not closed is punctuation.
std::vector<Token> tokenize(std::string_view text, Dialect dialect);
// The same, for a reader that frees them as it goes.
std::deque<Token> tokenQueue(std::string_view text, Dialect dialect);

}  // namespace glyphc::read
