#include "builtin/character_sets.h"

#include <set>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"

namespace glyphc::builtin {
namespace {

// The letters of the languages whose first letter lies in this stretch of Unicode.
std::string lettersWithin(char32_t first, char32_t last) {
  std::string letters;
  for (const Language& language : languages()) {
    // Vietnamese alone would add over half to the Latin letters.
    if (language.letters.empty() || language.code == "vi") continue;
    if (language.letters.front() >= first && language.letters.front() <= last) {
      letters += " " + toUtf8(language.letters);
    }
  }
  return letters;
}

}  // namespace

const Language& allLanguages() {
  static const Language all = [] {
    std::set<char32_t> characters;
    for (const auto& drawn : fallbackFont(shortCell - 1)) characters.insert(drawn.first);
    for (const auto& rule : substitutionRules().whenUsed) characters.insert(rule.first);
    for (const auto& icon : emojiIcons()) characters.insert(icon.first);
    for (const Language& language : drawnAndSpelledLanguages()) {
      if (language.code != "zh")
        characters.insert(language.letters.begin(), language.letters.end());
    }
    characters.erase(replacementCharacter);  // damaged text is to show as unknown
    return Language{std::string(allLanguagesCode),
                    "every alphabet",
                    {characters.upper_bound('~'), characters.end()}};
  }();
  return all;
}

const std::map<char32_t, std::string>& emojiIcons() {
  static const std::map<char32_t, std::string> icons = [] {
    std::map<char32_t, std::string> read;
    for (const std::string_view line : dataLines(embeddedFiles().find("fonts/emoji.txt")->bytes)) {
      const auto words = splitWords(line);
      for (const char32_t emoji : toUtf32(words.at(1))) read.emplace(emoji, words[0]);
    }
    return read;
  }();
  return icons;
}

// Few enough that the index of a Latin symbol stays one byte. Both forms of micro are here, and
// no three Greek letters are together, which would count as a word.
std::string commonSigns() {
  return "° € £ ¥ ¢ \u00B5 \u03BC Ω π ± × ÷ ² ³ ½ ≤ ≥ · • § ← ↑ → ↓ ◀ ▶ █ ♥ ✓";
}

std::vector<ScriptSet> scriptSets() {
  return {{"Latin", commonSigns() + lettersWithin(0x80, 0x2FF)},
          {"Cyrillic", commonSigns() + "№₽₴" + lettersWithin(0x400, 0x4FF)},
          {"Greek", commonSigns() + lettersWithin(0x370, 0x3FF)},
          {"Kana", commonSigns() + "円千万" + lettersWithin(0x30A0, 0x30FF)}};
}

}  // namespace glyphc::builtin
