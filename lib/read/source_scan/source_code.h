// Source code as a compiler would see it. Catalogs, `sources`, the raw-code list and import all
// read it through this view.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/source.h"
#include "base/strings.h"
#include "read/source_scan/tokens.h"

namespace glyphc::read {

// Token indexes, without the end.
struct TokenRange {
  size_t first = 0;
  size_t end = 0;

  size_t size() const { return end - first; }
};

// The bytes of a literal, each with the source text that wrote it.
struct LiteralBytes {
  std::string bytes;
  std::vector<std::string_view> origins;
  std::vector<bool> isNumber;  // written as \xDF or \337, and not as a character
  std::string_view badEscape;  // one that is too large for a byte, or a name such as \N{DASH}

  void add(std::string_view more, std::string_view origin, bool byNumber = false);
};

// Tokens without comments, directives and `#if 0` blocks, and with their brackets paired. Both
// sides of any other #if are kept. "#define A B" becomes the statement "A = B;".
class SourceCode {
 public:
  explicit SourceCode(Dialect dialect) : dialect_(dialect) {}
  // The file's name decides its dialect.
  explicit SourceCode(const SourcePtr& source);
  // Appends a file of the same program. `text` is all or part of the source's.
  void add(const SourcePtr& source, std::string_view text);

  Dialect dialect() const { return dialect_; }
  size_t size() const { return tokens_.size(); }
  // An empty token beyond either end.
  const Token& operator[](size_t index) const;
  bool follows(size_t index, std::string_view first, std::string_view second) const;
  // Whether this token is the = of an assignment, and no part of a comparison.
  bool assigns(size_t index) const;
  // What stands between the commas of the bracket that opens at this index.
  std::vector<TokenRange> elements(size_t open) const;
  Location locationOf(std::string_view piece) const;
  Location placeOf(size_t index) const { return locationOf((*this)[index].text); }

  std::string_view commentBefore(size_t index) const;
  // The comment that follows the token on its line.
  std::string_view commentAfter(size_t index) const;

  // The literal that starts at this index, with the strings that are joined to it.
  TokenRange literalAt(size_t index) const;
  // All of them, but for Python's docstrings.
  std::vector<TokenRange> literals() const;
  LiteralBytes decode(TokenRange literal) const;

  // The names in #include lines, with their quotes or angle brackets.
  const std::vector<std::string_view>& includes() const { return includes_; }
  // The # of each block that was left out.
  const std::vector<std::string_view>& disabled() const { return disabled_; }

 private:
  class FileReader;

  Dialect dialect_;
  std::deque<Token> tokens_;
  std::map<const char*, SourcePtr> sources_;                // by where their texts start
  std::map<const char*, std::string_view> before_, after_;  // comments, by their tokens' texts
  std::vector<std::string_view> includes_;
  std::vector<std::string_view> disabled_;
};

struct Constant : Number {
  size_t end = 0;       // the token after it
  bool isChar = false;  // by its type, so print() sends it as it is, and not as digits
  bool isName = false;  // of a constant, with no cast
  bool isPlain = true;  // a number or a constant's name; no quoted character, and no variable
};

// The names that stand for one number throughout a program. Scopes are not followed.
class Constants {
 public:
  // The code's sources must outlive this.
  void add(const SourceCode& code);

  // A number, a character, a name or a bracket, under any casts.
  std::optional<Constant> operandAt(const SourceCode& code, size_t index) const;
  // Of operands joined by * + - << and |. For this call, `variable` stands for `value`.
  std::optional<Constant> valueOf(const SourceCode& code, TokenRange range,
                                  std::string_view variable = {}, int value = 0) const;

 private:
  class Evaluator;

  std::map<std::string_view, std::optional<Constant>> named_;  // nothing if the value changes
};

}  // namespace glyphc::read
