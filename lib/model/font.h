// Shapes for characters, and the rules for characters that have no shape or no slot.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "model/picture.h"

namespace glyphc {

using Font = std::map<char32_t, Pattern>;

struct Language {
  std::string code;
  std::string name;
  std::u32string letters;  // beyond ASCII
};

// The code of the language that has every alphabet and sign.
constexpr std::string_view allLanguagesCode = "all";

struct Spelling {
  std::string full;  // ASCII, up to four characters
  char brief = 0;    // for when the row has no room to grow
};

// See fonts/substitutions.txt.
struct SubstitutionRules {
  std::map<char32_t, std::u32string> always;
  std::map<char32_t, std::u32string> whenUsed;
  std::map<char32_t, std::u32string> fallbacks;
  std::map<char32_t, std::u32string> lookAlikes;
  std::u32string accentOrder;
  std::map<std::string, std::map<char32_t, Spelling>> spellings;  // by language; "" for any
  std::string_view pinyin;                                        // fonts/pinyin.txt
};

}  // namespace glyphc
