// Makes users' text safe to show, and measures it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glyphc::preview {

// Valid UTF-8 without control characters, which a terminal would obey and XML forbids.
std::string printable(std::string_view text);
// The character itself, or "U+00A0" for one that shows nothing by itself.
std::string visibleName(char32_t character);
// For the text and attributes of SVG and HTML.
std::string escapeXml(std::string_view text);

// In a terminal, where kana are two columns wide and accents none.
int columnsOf(std::string_view text);
std::string padded(std::string_view text, int columns);
// Ends in an ellipsis if it had to be cut.
std::string shortened(std::string_view text, int columns);
// Joins the pieces into lines, breaking only between pieces.
std::vector<std::string> wrapped(const std::vector<std::string>& pieces, std::string_view separator,
                                 int columns);
// The same for the words of a text.
std::vector<std::string> wrapped(std::string_view text, int columns);

}  // namespace glyphc::preview
