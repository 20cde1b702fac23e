// What happens beyond the ROM, and beyond eight slots.
#include <random>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "support/catch.h"
#include "support/project.h"
#include "text/unicode.h"

namespace glyphc::test {
namespace {

// ROM codes as they are, and '#' for a slot.
std::string outline(const std::vector<uint8_t>& codes) {
  std::string text;
  for (const uint8_t code : codes) text += code < firstRomCode ? '#' : static_cast<char>(code);
  return text;
}

std::string outline(const Rendering& result) { return outline(result.frames[0].rows[0]); }

std::string changes(const Rendering& result) {
  std::vector<std::string> all;
  for (const Substitution& each : result.substitutions) all.push_back(each.from + ">" + each.to);
  return join(all, " ");
}

const char* const eightIcons =
    "glyphs: {a: [1, 9], b: [2, 9], c: [3, 9], d: [4, 9], e: [5, 9], f: [6, 9], g: [7, 9], h: [8, "
    "9]}\n";

// A row of text under eight icons, which leave it no slot.
std::string starved(const std::string& text, const std::string& project = "display: 20x2\n") {
  const Build result =
      build(project + eightIcons + "screens: {s: ['{a}{b}{c}{d}{e}{f}{g}{h}', '" + text + "']}");
  CHECK(outline(result.frame("s").rows[0]).starts_with("########"));
  return std::string(trimEnd(outline(result.frame("s").rows[1])));
}

}  // namespace

TEST_CASE("what a ROM lacks gets a slot, not whatever its code holds") {
  const auto [text, rom] = GENERATE(table<std::string, std::string>(
      {{"°{|}", "ru"}, {"\\~ÿ¶", "jp"}, {"█ÂÏ", "et"}, {"█", "a02"}}));
  const Rendering result = encode(text, rom);
  CHECK(outline(result) == std::string(toUtf32(text).size(), '#'));
  CHECK(result.substitutions.empty());
}

TEST_CASE("of nine Polish letters, one loses its accent and is named") {
  const Rendering result = encode("ąćęłńóśźż", "jp");
  CHECK(outline(result) == "#######z#");
  CHECK(changes(result) == "ź>z");
  CHECK_THAT(build("screens: {s: ąćęłńóśźż}").messages, ContainsSubstring("1:21: warning") &&
                                                            ContainsSubstring("9 slots") &&
                                                            ContainsSubstring("'ź'"));
}

TEST_CASE("pictures keep their slots before letters") {
  CHECK(starved("Zażółć 5€") == "Zazolc 5E");
}

TEST_CASE("a crowded Cyrillic screen tries capitals first") {
  const Rendering result = encode("Настройки выключены", "jp");
  CHECK(result.frames[0].dots == encode("НАСТРОЙКИ ВЫКЛЮЧЕНЫ", "jp").frames[0].dots);
  CHECK_THAT(changes(result), StartsWith("а>А с>С т>Т"));
  CHECK(encode("Настройки", "jp").substitutions.empty());
}

TEST_CASE("transliteration keeps the meaning, and grows only into spare cells") {
  CHECK(starved("Щука") == "SHCHUKA");
  CHECK(starved("Щука             100") == "SHCHUKA          100");
  CHECK(starved("Щука 123456789012345") == "WUKA 123456789012345");
  CHECK(starved("СТОП СТАРТ") == "STOP CTAPT");
  CHECK(starved("Гриб", "display: 20x2\nlanguages: [uk]\n") == "HRYB");
  CHECK(starved("Ψυχή") == "PSYCHI");
  CHECK(starved("שלום") == "SHLVM");
  CHECK(starved("ガス", "display: {size: 20x2, rom: et}\n") == "gasu");
}

TEST_CASE("units do not change their meaning") {
  CHECK(starved("10kΩ 5μF", "display: {size: 20x2, rom: ru}\n") == "10kR 5uF");
  CHECK_THAT(starved("Ψυχή 5μF"), EndsWith("5\xE4"
                                           "F"));
}

TEST_CASE("no word is half transliterated, and no letter turns into another") {
  const std::u32string letters = U"абвгдежийклмнопрстфхцшщыэюя";  // none has a look-alike
  std::mt19937 random(3);
  int mixed = 0;
  for (int round = 0; round < 25; ++round) {
    std::vector<std::string> words(5);
    for (std::string& word : words) {
      for (unsigned n = 2 + random() % 5; n > 0; --n)
        word += toUtf8(letters[random() % letters.size()]);
    }
    const Frame frame = encode(join(words, " "), "jp").frames[0];
    auto start = frame.rows[0].begin();
    int kept = 0;
    for (const std::string& word : words) {
      const auto end = std::find(start, frame.rows[0].end(), ' ');
      const auto first = frame.dots.cells.begin() + (start - frame.rows[0].begin());
      const std::vector<Pattern> dots(first, first + (end - start));
      std::u32string capitals = toUtf32(word);
      std::string spelled;
      for (char32_t& letter : capitals) {
        letter = text::upperCaseOf(letter);
        spelled += builtin::substitutionRules().spellings.at("").at(letter).full;
      }
      const bool isKept = dots == encode(word, "jp").frames[0].dots.cells ||
                          dots == encode(toUtf8(capitals), "jp").frames[0].dots.cells;
      CHECK((isKept || std::string(start, end) == spelled));
      kept += isKept ? 1 : 0;
      start = end == frame.rows[0].end() ? end : end + 1;
    }
    mixed += kept < 5 ? 1 : 0;
  }
  CHECK(mixed > 5);
}

TEST_CASE("sixteen Cyrillic letters in a row are spelled whole") {
  CHECK(outline(encode("бгджилпфцшщъыэюя", "jp")) == "BGDZHILPFTSSHSHCH\"YEYUYA");
}

TEST_CASE("a letter of a declared language never ends as a question mark") {
  for (const Language& language : builtin::languages()) {
    for (const char* rom : {"jp", "et", "a02", "ru", "he"}) {
      std::u32string letters = language.letters;
      std::erase_if(letters, [](char32_t letter) { return !text::isAlphabetic(letter); });
      const Rendering result = encode(toUtf8(letters), std::string(rom) + ", slots: 0");
      INFO(language.code << " on " << rom << ": " << changes(result));
      for (const Substitution& each : result.substitutions) {
        const bool isPunctuation = each.to.find_first_of("?#=|+_.:") != std::string::npos;
        CHECK((each.reason != Substitution::Reason::noShape && !isPunctuation));
      }
    }
  }
}

TEST_CASE("typographic forms become plain ones, and are reported") {
  const Rendering result = encode("“a”—b\u202F…Ｃ\u200B", "jp");
  CHECK(outline(result) == "\"a\"-b ...C");
  CHECK(result.substitutions.size() == 7);
}

TEST_CASE("Hebrew is reordered, with numbers and brackets the right way round") {
  CHECK(outline(encode("אב (12)", "he")) == "(12) \xA1\xA0");
  const Build result = build("display: {size: 8x1, rom: he}\nscreens: {s: 'אב: {t:3}'}");
  CHECK(outline(result.frame("s").rows[0]) == "    :\xA1\xA0 ");
  CHECK(result.compiled->screens[0].fields[0].field.column == 0);
}

}  // namespace glyphc::test
