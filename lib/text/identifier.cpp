#include <map>

#include "base/strings.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::text {
namespace {

bool isAsciiAlphanumeric(char32_t character) {
  return character < 0x80 && (isAlphabetic(character) || (character >= '0' && character <= '9'));
}

std::string asciiLetters(char32_t character) {
  static const std::map<char32_t, std::string> unaccented{{U'ß', "ss"}, {U'æ', "ae"}, {U'œ', "oe"},
                                                          {U'ø', "o"},  {U'ł', "l"},  {U'đ', "d"},
                                                          {U'ı', "i"},  {U'þ', "th"}};
  if (isAsciiAlphanumeric(character)) return toUtf8(character);
  if (isMark(character)) return "";
  if (!isAlphabetic(character)) return "_";
  const auto found = unaccented.find(character);
  return found != unaccented.end() ? found->second : "u" + toHex(character, 4);
}

}  // namespace

std::string asciiIdentifier(std::string_view name) {
  std::string identifier;
  for (const char32_t character : decomposed(toUtf32(name))) {
    const std::string letters = asciiLetters(character);
    // Leading and doubled underscores are the compiler's.
    if (letters != "_" || (!identifier.empty() && identifier.back() != '_')) identifier += letters;
  }
  if (identifier.empty()) {
    for (const char byte : name) identifier += "u" + toHex(static_cast<uint8_t>(byte), 4);
  }
  if (identifier.empty()) return "unnamed";
  return identifier.front() >= '0' && identifier.front() <= '9' ? "_" + identifier : identifier;
}

}  // namespace glyphc::text
