// Reads the Plural-Forms header of a .po file.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/strings.h"
#include "read/catalog/catalog_file.h"

namespace glyphc::read {
namespace {

constexpr int mostPluralForms = 16;
constexpr size_t longestPluralRule = 1'000;  // bytes, which bounds the parser's depth

// A part of a rule: its text in C, and its values for the counts 0 to 126 and a million. The whole
// rule's values are checked against nplurals.
struct PluralTerm {
  enum class Type { constant, truth, choice, count };  // only a count is an unsigned long in C

  Type type = Type::constant;
  std::string text;
  std::array<uint32_t, 128> values{};

  static uint32_t countAt(size_t sample) { return sample < 127 ? sample : 1'000'000; }

  static PluralTerm constant(uint32_t value) {
    PluralTerm term{.text = std::to_string(value)};
    term.values.fill(value);
    return term;
  }

  bool isConstant() const { return type == Type::constant; }
  bool isZero() const { return isConstant() && values[0] == 0; }
  // Compilers warn where numbers and truth values are mixed without saying so.
  std::string asTruth() const { return type == Type::truth ? text : "(" + text + " != 0)"; }
  std::string asNumber() const {
    return type == Type::count || isConstant() ? text : "(" + text + " + 0UL)";
  }
};

uint32_t applyPluralOperator(std::string_view name, uint32_t a, uint32_t b) {
  if (name == "||") return a != 0 || b != 0;
  if (name == "&&") return a != 0 && b != 0;
  if (name == "==") return a == b;
  if (name == "!=") return a != b;
  if (name == "<=") return a <= b;
  if (name == ">=") return a >= b;
  if (name == "<") return a < b;
  if (name == ">") return a > b;
  if (name == "+") return a + b;
  if (name == "-") return a - b;
  if (name == "*") return a * b;
  return name == "/" ? a / b : a % b;
}

PluralTerm combinePluralTerms(const PluralTerm& a, std::string_view name, const PluralTerm& b) {
  if ((name == "/" || name == "%") && (!b.isConstant() || b.isZero())) {
    throw Refusal("it may divide by zero");
  }
  PluralTerm term;
  for (size_t i = 0; i < term.values.size(); ++i) {
    term.values[i] = applyPluralOperator(name, a.values[i], b.values[i]);
  }
  const bool logical = name == "||" || name == "&&";
  const bool comparison = name.find_first_of("=<>") != std::string_view::npos;
  // A comparison with one possible result would draw a warning.
  if ((a.isConstant() && b.isConstant()) || (comparison && a.text == b.text) ||
      (b.isZero() && (name == ">=" || name == "<")) ||
      (a.isZero() && (name == "<=" || name == ">"))) {
    return PluralTerm::constant(term.values[0]);
  }
  term.type = logical || comparison ? PluralTerm::Type::truth : PluralTerm::Type::count;
  term.text = logical ? fmt::format("({} {} {})", a.asTruth(), name, b.asTruth())
                      : fmt::format("({} {} {})", a.asNumber(), name, b.asNumber());
  return term;
}

// Throws Refusal, saying what is wrong.
class PluralParser {
 public:
  explicit PluralParser(std::string_view text) : rest_(text) {}

  PluralRule rule() {
    if (rest_.size() > longestPluralRule) throw Refusal("it is too long");
    const std::string_view whole = rest_;
    startField(whole, "nplurals");
    const int forms = number();
    if (forms < 1 || forms > mostPluralForms) {
      throw Refusal(fmt::format("nplurals must be 1 to {}", mostPluralForms));
    }
    startField(whole, "plural");
    const PluralTerm term = choice();
    if (!accept(";") && !rest_.empty()) fail("an operator");
    for (size_t i = 0; i < term.values.size(); ++i) {
      if (term.values[i] < static_cast<uint32_t>(forms)) continue;
      throw Refusal(fmt::format("n = {} gives form {}, but nplurals is {}", PluralTerm::countAt(i),
                                term.values[i], forms));
    }
    // The least count for each form, and 0 only where no other will do.
    std::vector<uint32_t> samples(forms);
    for (size_t i = term.values.size() - 1; i > 0; --i)
      samples[term.values[i]] = PluralTerm::countAt(i);
    return {forms, term.text, samples};
  }

 private:
  // As in gettext, the two fields may come in any order, and with anything around them.
  void startField(std::string_view whole, std::string_view name) {
    for (size_t at = whole.find(name); at != whole.npos; at = whole.find(name, at + 1)) {
      rest_ = whole.substr(at + name.size());
      if (accept("=")) return;
    }
    throw Refusal(fmt::format("it has no '{}='", name));
  }

  [[noreturn]] void fail(const std::string& wanted) const {
    throw Refusal(
        fmt::format("expected {} at {}", wanted, rest_.empty() ? "the end" : quote(rest_)));
  }

  bool accept(std::string_view token) {
    rest_ = trim(rest_);
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void expect(std::string_view token) {
    if (!accept(token)) fail(quote(token));
  }

  int number() {
    rest_ = trim(rest_);
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    const auto value = parseDigits(digits);
    if (!value) fail("a number");
    rest_.remove_prefix(digits.size());
    return *value;
  }

  PluralTerm choice() {
    PluralTerm test = binary(0);
    if (!accept("?")) return test;
    PluralTerm yes = choice();
    expect(":");
    PluralTerm no = choice();
    if (test.isConstant()) return test.isZero() ? no : yes;
    PluralTerm term{PluralTerm::Type::choice,
                    fmt::format("({} ? {} : {})", test.asTruth(), yes.text, no.text)};
    for (size_t i = 0; i < term.values.size(); ++i) {
      term.values[i] = test.values[i] != 0 ? yes.values[i] : no.values[i];
    }
    return term;
  }

  PluralTerm binary(size_t level) {
    static const std::vector<std::vector<std::string_view>> levels = {
        {"||"}, {"&&"}, {"==", "!="}, {"<=", ">=", "<", ">"}, {"+", "-"}, {"*", "/", "%"}};
    if (level == levels.size()) return operand();
    const auto& names = levels[level];
    PluralTerm term = binary(level + 1);
    while (true) {
      const auto name =
          std::find_if(names.begin(), names.end(), [&](auto token) { return accept(token); });
      if (name == names.end()) return term;
      term = combinePluralTerms(term, *name, binary(level + 1));
    }
  }

  PluralTerm operand() {
    if (accept("!")) return combinePluralTerms(operand(), "==", PluralTerm::constant(0));
    if (accept("(")) {
      if (++depth_ > 32) throw Refusal("it is nested too deeply");
      PluralTerm term = choice();
      expect(")");
      --depth_;
      return term;
    }
    if (!accept("n")) return PluralTerm::constant(number());
    PluralTerm term{PluralTerm::Type::count, "n"};
    for (size_t i = 0; i < term.values.size(); ++i) term.values[i] = PluralTerm::countAt(i);
    return term;
  }

  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace

std::optional<PluralRule> parsePluralForms(const LocatedText& header, Diagnostics& diagnostics) {
  if (header.text.find("nplurals=INTEGER") != std::string::npos) return PluralRule{};  // a template
  try {
    return PluralParser(header.text).rule();
  } catch (const Refusal& error) {
    diagnostics.error(header.location,
                      fmt::format("the plural rule is not valid: {}", error.what()),
                      "write it like 'Plural-Forms: nplurals=2; plural=n != 1;'");
    return std::nullopt;
  }
}

}  // namespace glyphc::read
