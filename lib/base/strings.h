// Small operations on text.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glyphc {

std::string_view trim(std::string_view text);
std::string_view trimEnd(std::string_view text);
std::string lowerAscii(std::string_view text);
std::string upperAscii(std::string_view text);
// "pt_BR" gives "pt-br": the form in which language tags and the like are compared.
std::string lowerDashed(std::string_view text);
std::string capitalised(std::string_view text);
// The pieces point into `text`. A final newline does not start another line.
std::vector<std::string_view> splitLines(std::string_view text);
std::vector<std::string_view> splitWords(std::string_view text);
// Whether it is one of the words of `list`, which has spaces between them.
bool isListed(std::string_view word, std::string_view list);
// A star in the pattern stands for any text.
bool matchesWildcards(std::string_view name, std::string_view pattern);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string replaceAll(std::string text, std::string_view from, std::string_view to);

// Upper-case digits, padded with zeros.
std::string toHex(uint32_t value, int digits = 2);
// "#a4c639"
std::string cssColour(uint32_t rgb);
// "1 slot", "2 slots"
std::string counted(size_t count, std::string_view noun);

// Digits only: no sign, prefix or spaces.
std::optional<int> parseDigits(std::string_view text, int base = 10);
std::optional<double> parseDecimal(std::string_view text);
// True, yes or on, or their opposites, in any letter case.
std::optional<bool> parseBoolean(std::string_view text);

// Each takes 14, 0x0E, 0b01110 and 0o16 in either letter case, and Arduino's B01110.
enum class Notation {
  plain,      // 014 is fourteen
  code,       // C, Python, Rust and the like: 016 is octal; also 0b0_1110, 0b0'1110, 14u and 14_u8
  assembler,  // also BASIC: $0E, &H0E, 0Eh, %01110, &B01110, 01110b, b'01110' and #14
};

struct Number {
  int value = 0;
  int base = 10;  // in which it was written
};

// The whole word must be the number. It has no sign, and fits an int.
std::optional<Number> parseNumber(std::string_view word, Notation notation = Notation::plain);

// "did you mean 'x'?" if a candidate is near, else nothing.
std::string suggestNearest(std::string_view wrong, const std::vector<std::string>& candidates);
// The same, or failing that a list of the candidates if they are few.
std::string suggest(std::string_view wrong, const std::vector<std::string>& candidates);

}  // namespace glyphc
