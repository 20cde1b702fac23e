#include <algorithm>
#include <array>
#include <charconv>
#include <string>

#include "base/strings.h"

namespace glyphc {
namespace {

// What stands around the digits.
struct NumberForm {
  std::string_view prefix;
  std::string_view suffix;
  int base = 10;
  std::optional<Notation> only = {};
};

// The first that fits is taken.
constexpr std::array<NumberForm, 13> numberForms{{
    {"0x", "", 16},
    {"0b", "", 2},
    {"0o", "", 8},
    {"b", "", 2},
    {"0", "", 8, Notation::code},
    {"", "", 10},
    {"$", "", 16, Notation::assembler},
    {"&h", "", 16, Notation::assembler},
    {"%", "", 2, Notation::assembler},
    {"&b", "", 2, Notation::assembler},
    {"b'", "'", 2, Notation::assembler},
    {"", "h", 16, Notation::assembler},
    {"", "b", 2, Notation::assembler},
}};

// Without digit separators, and without a type's suffix such as UL, u8 or isize.
std::string bareCodeNumber(std::string text) {
  std::erase_if(text, [](char c) { return c == '_' || c == '\''; });
  const size_t suffix = std::min(text.find_first_of("uli"), text.size());
  if (text.find_first_not_of("ulisze123468", suffix) == text.npos) text.resize(suffix);
  return text;
}

}  // namespace

std::optional<int> parseDigits(std::string_view text, int base) {
  int value = 0;
  const char* end = text.data() + text.size();
  if (text.empty() || text.front() == '-') return std::nullopt;
  const auto result = std::from_chars(text.data(), end, value, base);
  if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
  return value;
}

std::optional<double> parseDecimal(std::string_view text) {
  const size_t point = std::min(text.find('.'), text.size());
  const auto whole = parseDigits(text.substr(0, point));
  if (!whole) return std::nullopt;
  double fraction = 0;
  for (size_t i = text.size(); i > point + 1; --i) {
    if (text[i - 1] < '0' || text[i - 1] > '9') return std::nullopt;
    fraction = (fraction + (text[i - 1] - '0')) / 10;
  }
  return *whole + fraction;
}

std::optional<Number> parseNumber(std::string_view word, Notation notation) {
  if (notation == Notation::assembler && word.starts_with('#')) word.remove_prefix(1);
  if (word.empty()) return std::nullopt;
  const bool startsWithDigit = word[0] >= '0' && word[0] <= '9';
  // In code, b1 and _1 are names.
  if (notation == Notation::code && !startsWithDigit && word[0] != 'B') return std::nullopt;
  const std::string text =
      notation == Notation::code ? bareCodeNumber(lowerAscii(word)) : lowerAscii(word);
  for (const auto& [prefix, suffix, base, only] : numberForms) {
    const size_t marks = prefix.size() + suffix.size();
    const bool fits = text.size() > marks && text.starts_with(prefix) && text.ends_with(suffix);
    if (!fits || only.value_or(notation) != notation) continue;
    if (prefix.empty() && !startsWithDigit) continue;  // "each" is a word, and 0EACh a number
    const std::string_view digits =
        std::string_view(text).substr(prefix.size(), text.size() - marks);
    if (const auto value = parseDigits(digits, base)) return Number{*value, base};
  }
  return std::nullopt;
}

}  // namespace glyphc
