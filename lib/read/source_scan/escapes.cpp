#include "base/strings.h"
#include "read/source_scan/tokens.h"

namespace glyphc::read {
namespace {

constexpr int pastUnicode = 0x110000;

std::string_view leadingDigits(std::string_view text, int base, size_t most) {
  text = text.substr(0, most);
  return text.substr(0, text.find_first_not_of(base == 8 ? "01234567" : "0123456789abcdefABCDEF"));
}

char32_t escapeValue(std::string_view digits, int base) {
  return parseDigits(digits, base).value_or(pastUnicode);
}

Escape readUnicodeEscape(std::string_view text) {
  const bool braced = text.starts_with("\\u{");
  const size_t wanted = text[1] == 'u' && !braced ? 4 : 8;
  const std::string_view digits = leadingDigits(text.substr(braced ? 3 : 2), 16, wanted);
  const bool whole =
      braced ? text.substr(3 + digits.size()).starts_with('}') : digits.size() == wanted;
  const char32_t value = escapeValue(digits, 16);
  if (!whole || value >= pastUnicode || (value >= 0xD800 && value <= 0xDFFF)) return {};
  return {Escape::Kind::character, value, digits.size() + (braced ? 4 : 2)};
}

}  // namespace

Escape readEscape(std::string_view text, size_t mostHexDigits) {
  constexpr std::string_view letters = "abefnrtv\\'\"?";
  constexpr std::string_view meanings = "\a\b\x1B\f\n\r\t\v\\'\"?";
  if (text.size() < 2) return {};
  if (const size_t index = letters.find(text[1]); index != std::string_view::npos) {
    return {Escape::Kind::character, static_cast<char32_t>(meanings[index]), 2};
  }
  if (text[1] == '\n') return {Escape::Kind::lineJoin, 0, 2};
  if (text[1] == 'u' || text[1] == 'U') return readUnicodeEscape(text);
  const bool hex = text[1] == 'x';
  const size_t start = hex ? 2 : 1;
  const int base = hex ? 16 : 8;
  const std::string_view digits = leadingDigits(text.substr(start), base, hex ? mostHexDigits : 3);
  if (digits.empty()) return {};
  return {Escape::Kind::byte, escapeValue(digits, base), start + digits.size()};
}

}  // namespace glyphc::read
