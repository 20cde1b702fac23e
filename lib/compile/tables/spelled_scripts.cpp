// The tables for scripts that are spelled in Latin, and the units in which the runtime reads text.
#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/render/host_tables.h"
#include "compile/tables/build_tables.h"
#include "text/speller.h"

namespace glyphc::compile {
namespace {

// The lines of fonts/pinyin.txt, as words.
using PinyinLines = std::vector<std::vector<std::string_view>>;

// The shortest come first. The first has the number 1.
std::vector<std::string_view> syllablesOf(const PinyinLines& lines) {
  std::vector<std::string_view> syllables;
  for (const auto& words : lines) {
    if (words.size() == 2) syllables.push_back(words[0]);
  }
  std::ranges::stable_sort(syllables, {}, [](std::string_view each) { return each.size(); });
  return syllables;
}

void addSyllables(const std::vector<std::string_view>& syllables, ByteTable& table) {
  for (size_t length = 1; length <= syllables.back().size(); ++length) {
    std::vector<uint8_t> row{0};
    for (const std::string_view syllable : syllables) {
      if (syllable.size() != length) continue;
      ++row[0];
      row.insert(row.end(), syllable.begin(), syllable.end());
    }
    table.add(row, "syllables of " + counted(length, "letter"));
  }
}

// In the form that glyphc/spelling/chinese.h describes.
ByteTable packPinyin(std::string_view file) {
  using spelling::chinese::characterCount;
  PinyinLines lines;
  for (const std::string_view line : splitLines(file)) {
    if (!line.empty() && line.front() != ';') lines.push_back(splitWords(line));
  }
  const std::vector<std::string_view> syllables = syllablesOf(lines);
  const auto numberOf = [&](std::string_view syllable) {
    return static_cast<char32_t>(std::ranges::find(syllables, syllable) - syllables.begin() + 1);
  };
  std::vector<uint8_t> numbers(characterCount + characterCount / 8);
  std::vector<uint8_t> pairs;
  for (const auto& words : lines) {
    const char32_t number = numberOf(words[0]);
    for (const char32_t character : words.size() == 2 ? toUtf32(words[1]) : U"") {
      const size_t index = character - spelling::chinese::firstCharacter;
      numbers[index] = static_cast<uint8_t>(number);
      numbers[characterCount + index / 8] |= (number >> 8) << index % 8;
    }
    for (size_t i = 2; i < words.size(); ++i) {
      for (const char32_t value : toUtf32(words[i]) + number + numberOf(words[1]))
        pairs.insert(pairs.end(), {static_cast<uint8_t>(value), static_cast<uint8_t>(value >> 8)});
    }
  }
  pairs.insert(pairs.end(), {0, 0});
  ByteTable table;
  table.add(numbers,
            "from the Unihan database, copyright Unicode, Inc.; see unicode.org/license.txt");
  table.add(pairs, "words");
  addSyllables(syllables, table);
  return table;
}

struct SpellingSink {
  std::string codes;

  void put(Cell cell) { codes += static_cast<char>(cell); }
};

}  // namespace

void chooseSpellers(const TableRequest& request, const text::Repertoire& repertoire,
                    CharacterSet& characters, Tables& tables) {
  for (const char32_t character : request.characters) {
    const uint8_t speller = text::spellerOfCharacter(character);
    // The same characters may be Japanese, for which pinyin would be wrong.
    if (speller != spelling::forChinese && !repertoire.shapeOf(character))
      tables.spellers |= speller;
  }
  if (std::ranges::count(request.languages, "zh") > 0) {
    tables.spellers |= spelling::forChinese;
    tables.pinyin = packPinyin(repertoire.rules().pinyin);
  }
  std::erase_if(characters, [&](char32_t character) {
    const uint8_t speller = text::spellerOfCharacter(character) & tables.spellers;
    if (speller == 0) return false;
    const bool isDrawn = repertoire.shapeOf(character) && request.drawn.contains(character);
    tables.drawsSpelled = tables.drawsSpelled || isDrawn;
    return !isDrawn;
  });
}

std::vector<Unit> Encoding::unitsOf(std::u32string_view text) const {
  const HostTables host(tables, target.display, target.slots);
  const std::string utf8 = toUtf8(text);
  std::vector<Unit> units;
  for (size_t at = 0; at < utf8.size();) {
    Text rest(&utf8[at]);
    SpellingSink sink;
    Unit& unit = units.emplace_back();
    if (spelling::takeSpelled(host, rest, sink)) unit.spelling = sink.codes;
    unit.shown = unit.spelling ? Text(&utf8[at]).next<char32_t>() : rest.nextShown<char32_t>();
    const size_t bytes = rest.position() - &utf8[at];
    unit.text = toUtf32(std::string_view(utf8).substr(at, bytes));
    at += bytes;
  }
  return units;
}

std::vector<text::Cluster> Encoding::clustersOf(std::string_view utf8) const {
  std::vector<text::Cluster> parts = text::clustersOf(utf8);
  if (isAscii(utf8)) return parts;
  std::u32string whole;
  for (const text::Cluster& part : parts) whole += part.text;
  std::vector<bool> startsUnit;
  for (const Unit& unit : unitsOf(whole)) {
    startsUnit.push_back(true);
    startsUnit.resize(startsUnit.size() + unit.text.size() - 1);
  }
  std::vector<text::Cluster> clusters;
  size_t at = 0;
  for (const text::Cluster& part : parts) {
    if (startsUnit[at]) clusters.push_back({{}, part.offset});
    clusters.back().text += part.text;
    at += part.text.size();
  }
  return clusters;
}

int Encoding::widthOf(const Unit& unit) const {
  if (unit.spelling) return static_cast<int>(unit.spelling->size());
  const auto found = tables.cellsOfCharacter.find(unit.shown);
  return found == tables.cellsOfCharacter.end() ? 1 : static_cast<int>(found->second.size());
}

int Encoding::widthOf(std::u32string_view text) const {
  int width = 0;
  for (const Unit& unit : unitsOf(text)) width += widthOf(unit);
  return width;
}

}  // namespace glyphc::compile
