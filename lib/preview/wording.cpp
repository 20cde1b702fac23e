#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "preview/preview_item.h"
#include "text/unicode.h"

namespace glyphc::preview {

std::string printable(std::string_view text) {
  std::u32string characters = toUtf32(text);
  for (char32_t& character : characters) {
    const bool barredFromXml = character == 0xFFFE || character == 0xFFFF;
    if (isControl(character) || barredFromXml) character = replacementCharacter;
  }
  return toUtf8(characters);
}

std::string visibleName(char32_t character) {
  const bool hidden = isControl(character) || text::isInvisible(character) ||
                      text::isMark(character) || text::isSpace(character);
  return hidden ? codePointName(character) : toUtf8(character);
}

std::string escapeXml(std::string_view text) {
  std::string out = replaceAll(printable(text), "&", "&amp;");
  out = replaceAll(replaceAll(out, "<", "&lt;"), ">", "&gt;");
  return replaceAll(replaceAll(out, "\"", "&quot;"), "'", "&#39;");
}

int columnsOf(std::string_view text) {
  int columns = 0;
  for (const char32_t character : toUtf32(text)) {
    columns += text::terminalWidth(character);
  }
  return columns;
}

std::string padded(std::string_view text, int columns) {
  return std::string(text) + std::string(std::max(0, columns - columnsOf(text)), ' ');
}

std::string shortened(std::string_view text, int columns) {
  if (columnsOf(text) <= columns) return std::string(text);
  std::string kept;
  for (const char32_t character : toUtf32(text)) {
    if (columnsOf(kept + toUtf8(character)) >= columns) break;
    kept += toUtf8(character);
  }
  return kept + "…";
}

std::vector<std::string> wrapped(const std::vector<std::string>& pieces, std::string_view separator,
                                 int columns) {
  std::vector<std::string> lines;
  for (const std::string& piece : pieces) {
    const std::string more = std::string(separator) + piece;
    if (!lines.empty() && columnsOf(lines.back() + more) <= columns) {
      lines.back() += more;
    } else {
      lines.push_back(shortened(piece, columns));
    }
  }
  return lines;
}

std::vector<std::string> wrapped(std::string_view text, int columns) {
  const std::vector<std::string_view> words = splitWords(text);
  return wrapped(std::vector<std::string>(words.begin(), words.end()), " ", columns);
}

}  // namespace glyphc::preview
