#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

constexpr std::string_view listSeparators = " ,\t\n";

std::optional<char32_t> codePointOf(std::string_view word) {
  const bool isEscape = (word.starts_with("\\u") && word.size() == 6) ||
                        (word.starts_with("\\U") && word.size() == 10);
  if (!isEscape) return parseCodePointName(word);
  return parseCodePointName("U+" + std::string(word.substr(word.size() == 6 ? 2 : 4)));
}

// As "heart", "0x01", "°C" or "ł/Ł" do. Two may be a letter in both cases.
bool looksLikeText(std::string_view word) {
  const std::u32string characters = text::composed(toUtf32(word));
  const size_t ascii = std::ranges::count_if(characters, [](char32_t c) { return c < 0x80; });
  const auto isAlphanumeric = [](char32_t c) {
    return (c >= '0' && c <= '9') || (c < 0x80 && text::isAlphabetic(c));
  };
  return (ascii > 0 && ascii < characters.size()) ||
         std::ranges::count_if(characters, isAlphanumeric) > 2;
}

// The letters of "а-я" or "U+0410-U+044F". No list needs a hyphen, since ASCII always works.
std::optional<std::string> lettersOfRange(std::string_view word) {
  constexpr char32_t mostLetters = 256;
  const size_t dash = word.find('-');
  if (dash == std::string_view::npos) return std::nullopt;
  const auto letterOf = [](std::string_view end) -> char32_t {
    const std::u32string typed = text::composed(toUtf32(end));
    const char32_t character = codePointOf(end).value_or(typed.size() == 1 ? typed.front() : 0);
    return character >= 0x80 && text::isAlphabetic(character) ? character : 0;
  };
  const char32_t first = letterOf(word.substr(0, dash));
  const char32_t last = letterOf(word.substr(dash + 1));
  if (first == 0 || last < first || last - first >= mostLetters) return std::nullopt;
  std::string letters;
  for (char32_t each = first; each <= last; ++each) {
    if (text::isAlphabetic(each)) letters += toUtf8(each);
  }
  return letters;
}

}  // namespace

LocatedText spelledOut(const LocatedText& list, Diagnostics& diagnostics) {
  std::string_view text = list.text;
  std::string spelled;
  while (!text.empty()) {
    const std::string_view word =
        text.substr(0, std::max<size_t>(text.find_first_of(listSeparators), 1));
    const auto character = codePointOf(word);
    spelled += character ? toUtf8(*character) : lettersOfRange(word).value_or(std::string(word));
    text.remove_prefix(word.size());
    if (!limits::textBytes.admits(spelled.size(), list.location, diagnostics, "these ranges are"))
      return {"", list.location};
  }
  return {spelled, list.location};
}

std::u32string readBoundCharacters(const LocatedText& list, Diagnostics& diagnostics) {
  if (list.text.size() == 1) return toUtf32(list.text);
  // A comma at either end separates nothing, and so is meant.
  std::string spaced(trim(list.text));
  if (spaced.size() > 2) std::replace(spaced.begin() + 1, spaced.end() - 1, ',', ' ');
  std::u32string characters;
  for (const std::string_view word : splitWords(spaced)) {
    if (const auto character = codePointOf(word)) {
      characters += *character;
    } else if (looksLikeText(word)) {
      diagnostics.error(list.location,
                        quote(word) + " would give each of its characters this glyph",
                        "write the character itself, or its code point as U+20AC; if several are "
                        "meant, put spaces between them");
    } else {
      characters += toUtf32(word);
    }
  }
  return characters;
}

}  // namespace glyphc::read
