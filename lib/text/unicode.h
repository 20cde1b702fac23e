// Unicode: normal forms, clusters, right-to-left order and identifiers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glyphc::text {

enum class Script { other, greek, cyrillic, kana, hebrew, arabic };

// The script of a letter that can be transliterated. Latin letters and signs are `other`.
Script scriptOf(char32_t character);

// The letter, if this is one of its joined Arabic forms; else the character itself.
char32_t unjoined(char32_t character);

// NFC and NFD. The compatibility forms would destroy ², µ and half-width kana.
std::u32string composed(std::u32string_view text);
std::u32string decomposed(std::u32string_view text);
std::u32string compatibilityForm(char32_t character);
// The form in which names are compared, so that both ways to type "é" match.
std::string composedName(std::string_view utf8);

// A character with the marks that follow it, composed, and its offset in the UTF-8 text.
struct Cluster {
  std::u32string text;
  size_t offset = 0;
};

std::vector<Cluster> clustersOf(std::string_view utf8);

bool isAlphabetic(char32_t character);
// Letters, digits and currency signs.
bool isLegible(char32_t character);
bool isSpace(char32_t character);
bool isMark(char32_t character);
// Joiners, soft hyphens, direction marks, variation selectors and the like.
bool isInvisible(char32_t character);
// Greek capitals drop their stress accent, as in any Greek text set in capitals.
char32_t capitalOf(char32_t character);
// The columns that it takes in a terminal.
int terminalWidth(char32_t character);
char32_t upperCaseOf(char32_t character);
char32_t lowerCaseOf(char32_t character);

// Puts right-to-left text into the order in which a display shows it.
bool hasRightToLeft(std::u32string_view text);

// The opposite bracket, or the character itself.
char32_t mirrorOf(char32_t character);

// Gives Arabic letters the forms in which they join their neighbours. Lam and alef become one.
std::vector<Cluster> joined(std::vector<Cluster> line);

// Joins and reorders one line, mirrors its brackets and drops its direction marks. Leading spaces
// stay at the left, since they are there to position the text. Other lines are left as they are.
std::vector<Cluster> inDisplayOrder(std::vector<Cluster> line);

// ASCII letters, digits and underscores: "wifi-off" is wifi_off, "größe" grosse and "1st" _1st.
std::string asciiIdentifier(std::string_view name);

}  // namespace glyphc::text
