#include "import/names.h"

#include <algorithm>
#include <vector>

#include "base/numbers.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "text/identifier.h"
#include "text/unicode.h"

namespace glyphc::importer {
namespace {

bool belongsInName(char32_t character) {
  return text::isAlphabetic(character) || text::isMark(character) ||
         (character >= '0' && character <= '9');
}

std::vector<std::string> wordsOfComment(std::string_view comment) {
  std::vector<std::string> words(1);
  for (const char32_t character : toUtf32(comment)) {
    if (belongsInName(character)) {
      words.back() += toUtf8(character);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

// Equal for any two names that a writer could spell alike.
std::string identifierKey(std::string_view name) {
  std::string key = text::asciiIdentifier(name);
  if (key.ends_with('_')) key.pop_back();
  return key;
}

}  // namespace

std::string nameFromComment(std::string_view comment) {
  constexpr size_t longest = 60;
  constexpr size_t mostWords = 4;
  if (comment.size() > longest || comment.find("glyphc:") != comment.npos) return {};
  std::vector<std::string> words = wordsOfComment(comment);
  const auto isNumber = [](const std::string& word) {
    return parseNumber(word) || (word[0] == 'x' && parseDigits(word.substr(1), 16));
  };
  constexpr std::array counters{"slot", "char", "character", "position", "location", "row"};
  if (words.size() > 2 && isNumber(words[1]) &&
      std::count(counters.begin(), counters.end(), lowerAscii(words[0])) > 0) {
    words.erase(words.begin());
  }
  if (!words.empty() && isNumber(words[0])) words.erase(words.begin());
  const std::string name = join(words, "_");
  const bool isArt = name.size() > 1 && name.find_first_not_of("Xx01_") == name.npos;
  return words.size() > mostWords || isArt ? std::string() : name;
}

std::u32string letterNamed(std::string_view name) {
  const std::u32string letter = text::composed(toUtf32(name));
  if (letter.size() != 1 || letter[0] < 0xA1 || letter[0] == replacementCharacter) return {};
  return text::isMark(letter[0]) || text::isInvisible(letter[0]) || text::isSpace(letter[0])
             ? U""
             : letter;
}

std::string DistinctNames::take(std::string_view wanted) {
  constexpr size_t longest = 180;  // bytes, which leaves room for a number
  std::string name;
  for (const char32_t character : toUtf32(trim(wanted))) {
    if (name.size() >= longest) break;
    name += isControl(character) || character == replacementCharacter ? "_" : toUtf8(character);
  }
  if (name.empty()) name = "glyph";
  int& uses = uses_[identifierKey(name)];
  if (++uses == 1) return name;
  for (;; ++uses) {
    std::string numbered = name + "_" + std::to_string(uses);
    if (uses_.emplace(identifierKey(numbered), 1).second) return numbered;
  }
}

}  // namespace glyphc::importer
