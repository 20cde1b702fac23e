#include "read/character_list.h"

#include <algorithm>

#include "core/strings.h"
#include "core/utf8.h"
#include "read/escapes.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

constexpr std::string_view listSeparators = " ,\t\n";

std::optional<char32_t> codePointOf(std::string_view word) {
  if (!word.starts_with("\\u") && !word.starts_with("\\U")) return parseCodePointName(word);
  const Escape escape = readEscape(word);
  const bool isWhole = escape.kind == Escape::Kind::character && escape.length == word.size();
  return isWhole ? std::optional(escape.value) : std::nullopt;
}

// Two may be a letter in both cases.
bool looksLikeWord(std::string_view word) {
  const auto isAlphanumeric = [](char32_t c) {
    return (c >= '0' && c <= '9') || (c < 0x80 && text::isAlphabetic(c));
  };
  return std::ranges::count_if(text::composed(toUtf32(word)), isAlphanumeric) > 2;
}

}  // namespace

std::string withCodePointsSpelled(std::string_view text) {
  std::string spelled;
  while (!text.empty()) {
    const std::string_view word =
        text.substr(0, std::max<size_t>(text.find_first_of(listSeparators), 1));
    const auto character = codePointOf(word);
    spelled += character ? toUtf8(*character) : std::string(word);
    text.remove_prefix(word.size());
  }
  return spelled;
}

std::u32string readBoundCharacters(const Written& list, Diagnostics& diagnostics) {
  if (list.text.size() == 1) return toUtf32(list.text);
  std::u32string characters;
  const std::string spaced = replaceAll(list.text, ",", " ");
  for (const std::string_view word : splitWords(spaced)) {
    if (const auto character = codePointOf(word)) {
      characters += *character;
    } else if (looksLikeWord(word)) {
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
