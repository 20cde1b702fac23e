// Small string helpers that do not depend on the locale.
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

}  // namespace glyphc
