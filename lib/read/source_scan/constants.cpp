// Works out the numbers that constant expressions in source code stand for.
#include <climits>
#include <cstdlib>

#include "base/limits.h"
#include "base/strings.h"
#include "read/source_scan/source_code.h"

namespace glyphc::read {
namespace {

// A word of a cast to a byte. MicroPython's const() counts as one.
bool isCastWord(const Token& token) {
  return isListed(token.text, "char chr uchar byte unsigned uint8_t uint8 u8 int const");
}

bool isDeclaredConstant(const SourceCode& code, size_t name) {
  for (size_t back = 1; back <= 4 && code[name - back].isName(); ++back) {
    if (isListed(code[name - back].text, "const constexpr")) return true;
  }
  const bool isCapitals = upperAscii(code[name].text) == code[name].text;
  return code[name].isMacro || (code.dialect() == Dialect::python && isCapitals);
}

// Whether the name changes here, as in i++, --i and i += 2. Each sign is a token of its own.
bool isCounted(const SourceCode& code, size_t name) {
  const auto steps = [&](size_t end) {
    return code.follows(end, "+", "+") || code.follows(end, "-", "-");
  };
  return steps(name) || steps(name + 3) ||
         (code[name + 2].is("=") && isListed(code[name + 1].text, "+ - * |"));
}

}  // namespace

class Constants::Evaluator {
 public:
  const Constants& constants;
  const SourceCode& code;
  std::string_view variable = {};
  int valueOfVariable = 0;

  // Takes the operators from `level` on, which are listed from the loosest to the tightest.
  std::optional<Constant> expression(size_t index, size_t depth, size_t level = 0) const {
    static const std::vector<std::string_view> levels{"|", "<", "+ -", "*"};
    if (level == levels.size()) return operand(index, depth);
    auto left = expression(index, depth, level + 1);
    while (left && isListed(code[left->end].text, levels[level])) {
      const char sign = code[left->end].text[0];
      if (sign == '<' && !code[++left->end].is("<")) return std::nullopt;
      const auto right = expression(left->end + 1, depth, level + 1);
      if (!right || (sign == '<' && (right->value < 0 || right->value > 30))) return std::nullopt;
      const int64_t a = left->value;
      const int64_t b = right->value;
      const int64_t value = sign == '|'   ? a | b
                            : sign == '<' ? a * (int64_t{1} << b)
                            : sign == '*' ? a * b
                                          : a + (sign == '+' ? b : -b);
      if (std::abs(value) > INT_MAX) return std::nullopt;
      left = Constant{{static_cast<int>(value), left->base}, right->end, false, false, false};
    }
    return left;
  }

  std::optional<Constant> operand(size_t index, size_t depth) const {
    const Token& token = code[index];
    if (depth > limits::nesting.most) return std::nullopt;
    if (token.is("-")) {
      auto inner = operand(index + 1, depth + 1);
      if (inner) inner->value = -inner->value;
      return inner;
    }
    if (isCastWord(token) && code[index + 1].is("(")) return cast(token, index + 1, depth);
    if (token.is("static_cast")) {
      size_t close = index + 2;
      while (isCastWord(code[close]) || isListed(code[close].text, "std :")) ++close;
      return code[close].is(">") ? cast(code[index + 2], close + 1, depth) : std::nullopt;
    }
    if (token.is("(") && token.partner - index <= 3 && isCastWord(code[index + 1]) &&
        isCastWord(code[token.partner - 1]))
      return cast(code[index + 1], token.partner + 1, depth);
    auto found = token.is("(") ? expression(index + 1, depth + 1) : single(index);
    if (!found || (token.is("(") && found->end != token.partner)) return std::nullopt;
    found->end = token.partner + 1;
    if (code[found->end].is("as")) found->end += 2;  // Rust's cast
    return found;
  }

 private:
  std::optional<Constant> cast(const Token& type, size_t value, size_t depth) const {
    auto inner = operand(value, depth + 1);
    if (!inner) return std::nullopt;
    inner->isChar = isListed(type.text, "char chr");
    inner->isName = false;
    return inner;
  }

  std::optional<Constant> single(size_t index) const {
    const Token& token = code[index];
    if (token.kind == Token::Kind::character) {
      const LiteralBytes literal = code.decode({index, index + 1});
      if (literal.bytes.size() != 1) return std::nullopt;
      const Number number{static_cast<uint8_t>(literal.bytes[0]), literal.isNumber[0] ? 16 : 10};
      return Constant{number, 0, true, false, false};
    }
    if (token.isName() && token.is(variable)) return Constant{{valueOfVariable}};
    const auto named = constants.named_.find(token.text);
    if (named != constants.named_.end()) return named->second;
    const auto number = parseNumber(token.text, Notation::code);
    return number ? std::optional(Constant{*number}) : std::nullopt;
  }
};

void Constants::add(const SourceCode& code) {
  for (size_t i = 0; i < code.size(); ++i) {
    if (code[i].isName() && isCounted(code, i)) named_[code[i].text].reset();
  }
  for (size_t i = 0; i < code.size(); ++i) {
    if (!code.assigns(i)) continue;
    const bool hasType =
        code.dialect() != Dialect::c && code[i - 2].is(":") && !code[i - 1].startsLine;
    const size_t name = hasType ? i - 3 : i - 1;
    if (!code[name].isName()) continue;
    auto found = Evaluator{*this, code}.expression(i + 1, 0);
    if (found && found->end < code.size() && !code[found->end].startsLine &&
        !isListed(code[found->end].text, "; , }"))
      found.reset();
    if (found) {
      // A cast to char is a raw code where it is written, and not again at each use.
      found->isPlain = found->isPlain && !found->isChar && isDeclaredConstant(code, name);
      found->isChar = code[name - 1].is("char") && !code[name - 2].is("unsigned");
      found->isName = true;
    }
    std::optional<Constant>& known = named_.emplace(code[name].text, found).first->second;
    if (known && (!found || known->value != found->value)) known.reset();
  }
}

std::optional<Constant> Constants::operandAt(const SourceCode& code, size_t index) const {
  return Evaluator{*this, code}.operand(index, 0);
}

std::optional<Constant> Constants::valueOf(const SourceCode& code, TokenRange range,
                                           std::string_view variable, int value) const {
  const auto found = Evaluator{*this, code, variable, value}.expression(range.first, 0);
  return found && found->end == range.end ? found : std::nullopt;
}

}  // namespace glyphc::read
