#include "base/utf8.h"

#include <algorithm>

#include "base/strings.h"
#include "glyphc/utf8.h"

namespace glyphc {

char32_t nextCharacter(std::string_view text, size_t& offset) {
  if (offset < text.size() && static_cast<unsigned char>(text[offset]) < 0x80)
    return text[offset++];
  // The runtime's decoder, so that host and device agree on damaged input. It needs a terminator.
  char window[5] = {};
  text.copy(window, 4, offset);
  Text reader(window);
  const auto character = reader.next<uint32_t>();
  offset += reader.position() - window;
  return character;
}

bool isAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](uint8_t byte) { return byte < 0x80; });
}

size_t findInvalidUtf8(std::string_view text) {
  for (size_t offset = 0; offset < text.size();) {
    const size_t start = offset;
    if (nextCharacter(text, offset) == replacementCharacter &&
        text.substr(start, offset - start) != "\xEF\xBF\xBD") {
      return start;
    }
  }
  return std::string_view::npos;
}

std::u32string toUtf32(std::string_view text) {
  std::u32string characters;
  characters.reserve(text.size());
  for (size_t offset = 0; offset < text.size();) characters += nextCharacter(text, offset);
  return characters;
}

std::string toUtf8(char32_t character) {
  if (character < 0x80) return {static_cast<char>(character)};
  const int trailing = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  std::string bytes(1, static_cast<char>(0xFF80 >> trailing | character >> 6 * trailing));
  for (int i = trailing - 1; i >= 0; --i) {
    bytes += static_cast<char>(0x80 | (character >> 6 * i & 0x3F));
  }
  return bytes;
}

std::string toUtf8(std::u32string_view text) {
  std::string bytes;
  bytes.reserve(text.size());
  for (const char32_t character : text) bytes += toUtf8(character);
  return bytes;
}

std::string codePointName(char32_t character) { return "U+" + toHex(character, 4); }

std::optional<char32_t> parseCodePointName(std::string_view name) {
  if (!name.starts_with("U+") && !name.starts_with("u+")) return std::nullopt;
  const auto value = parseDigits(name.substr(2), 16);
  if (!value || *value > 0x10FFFF || (*value >= 0xD800 && *value <= 0xDFFF)) return std::nullopt;
  return *value;
}

bool isControl(char32_t character) {
  return character < 0x20 || (character >= 0x7F && character < 0xA0);
}

}  // namespace glyphc
