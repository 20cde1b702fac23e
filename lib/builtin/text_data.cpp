#include <algorithm>
#include <stdexcept>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"

namespace glyphc::builtin {
namespace {

// These files are ours, so a malformed one is a bug, and throws.

std::u32string labelCharacters(std::string_view label) {
  if (!label.starts_with("U+")) return toUtf32(label);
  std::u32string characters;
  const std::string names = replaceAll(std::string(label), ",", " ");
  for (const std::string_view name : splitWords(names))
    characters += parseCodePointName(name).value();
  return characters;
}

Font readSheet(std::string_view bytes) {
  Font font;
  const auto lines = dataLines(bytes);
  for (size_t start = 0; start < lines.size(); start += 1 + shortCell) {
    const auto labels = splitWords(lines[start]);
    std::vector<Pattern> patterns(labels.size());
    for (int y = 0; y < shortCell; ++y) {
      const auto rows = splitWords(lines.at(start + 1 + y));
      for (size_t i = 0; i < labels.size(); ++i) patterns[i][y] = parseCellRow(rows.at(i)).value();
    }
    for (size_t i = 0; i < labels.size(); ++i) {
      for (const char32_t character : labelCharacters(labels[i])) font[character] = patterns[i];
    }
  }
  return font;
}

// For a ROM whose letters stand on the last dot row: moves down each glyph that has room.
void lowerWherePossible(Font& font) {
  for (auto& entry : font) {
    Pattern& pattern = entry.second;
    if (pattern[shortCell - 1] != 0) continue;
    std::rotate(pattern.begin(), pattern.begin() + shortCell - 1, pattern.begin() + shortCell);
  }
}

Font readFallbackSheets(bool isLow) {
  Font font;
  Font redrawn;
  for (const EmbeddedFile& file : embeddedFiles().in("fonts/fallback")) {
    const bool isLowSheet = file.path.ends_with("-low.font");
    if (!file.path.ends_with(".font") || (isLowSheet && !isLow)) continue;
    Font sheet = readSheet(file.bytes);
    // Boxes and Arabic must meet their neighbours, wherever the ROM's letters stand.
    const bool joins = file.path.ends_with("/boxes.font") || file.path.ends_with("/arabic.font");
    if (isLow && !isLowSheet && !joins) lowerWherePossible(sheet);
    (isLowSheet ? redrawn : font).merge(sheet);
  }
  redrawn.merge(font);
  return redrawn;
}

void addRule(std::string_view section, const std::vector<std::string_view>& words,
             SubstitutionRules& rules) {
  const std::string_view second = words.size() > 1 ? words[1] : "";
  for (const char32_t character : labelCharacters(words.front())) {
    if (section == "always") {
      rules.always[character] = labelCharacters(second);
    } else if (section == "when used") {
      rules.whenUsed[character] = labelCharacters(second);
    } else if (section == "fallback") {
      rules.fallbacks[character] = labelCharacters(second);
    } else if (section == "look-alike") {
      rules.lookAlikes[character] = labelCharacters(second);
    } else if (section == "accent order") {
      rules.accentOrder += character;
    } else {
      const char brief = second.empty() ? ' ' : words.back().front();
      rules.spellings.at(std::string(trim(section.substr(8))))[character] = {std::string(second),
                                                                             brief};
    }
  }
}

BigFont bigFontNamed(const std::string& name) {
  BigFont font;
  bool isInside = false;
  for (const std::string_view line :
       splitLines(embeddedFiles().find("fonts/big_fonts.txt")->bytes)) {
    const std::vector<std::string_view> words = splitWords(line);
    if (line.starts_with('[')) isInside = trim(line) == "[" + name + "]";
    if (!isInside || words.size() < 2) continue;
    if (words[0] == "spacing") {
      font.spacing = parseDigits(words[1]).value();
    } else if (words[0] == "tile") {
      Pattern dots{};
      for (int y = 0; y < shortCell; ++y) dots[y] = parseCellRow(words.at(2 + y)).value();
      font.tiles[words[1].front()] = dots;
    } else {
      auto& rows = font.characters[words[0] == "space" ? U' ' : toUtf32(words[0]).front()];
      for (size_t i = 1; i < words.size(); ++i) rows.push_back(toUtf32(words[i]));
    }
  }
  return font;
}

std::vector<Language> readAlphabets(std::initializer_list<const char*> files) {
  std::vector<Language> list;
  for (const char* file : files) {
    for (const std::string_view line : dataLines(embeddedFiles().find(file)->bytes)) {
      const size_t first = line.find('|');
      const size_t second = line.find('|', first + 1);
      list.push_back({std::string(trim(line.substr(0, first))),
                      std::string(trim(line.substr(first + 1, second - first - 1))),
                      toUtf32(trim(line.substr(second + 1)))});
    }
  }
  return list;
}

}  // namespace

Font fallbackFont(int baseline) {
  // Each of the two fonts is read when it is first wanted.
  if (baseline == shortCell) {
    static const Font low = readFallbackSheets(true);
    return low;
  }
  static const Font usual = readFallbackSheets(false);
  return usual;
}

const SubstitutionRules& substitutionRules() {
  static const SubstitutionRules all = [] {
    SubstitutionRules rules;
    rules.pinyin = embeddedFiles().find("fonts/pinyin.txt")->bytes;
    std::string_view section;
    for (const std::string_view line :
         dataLines(embeddedFiles().find("fonts/substitutions.txt")->bytes)) {
      if (!line.starts_with('[')) {
        addRule(section, splitWords(line.substr(0, line.find(" ;"))), rules);
        continue;
      }
      section = line.substr(1, line.find(']') - 1);
      if (section.starts_with("spelling")) rules.spellings[std::string(trim(section.substr(8)))];
    }
    return rules;
  }();
  return all;
}

const std::vector<Language>& languages() {
  static const std::vector<Language> all = readAlphabets({"fonts/alphabets.txt"});
  return all;
}

const std::vector<Language>& drawnAndSpelledLanguages() {
  static const std::vector<Language> all =
      readAlphabets({"fonts/alphabets.txt", "fonts/spelled_alphabets.txt"});
  return all;
}

const Language* findLanguage(std::string_view name) {
  const std::string wanted = lowerDashed(name);
  for (const Language& language : drawnAndSpelledLanguages()) {
    if (lowerAscii(language.code) == wanted || lowerAscii(language.name) == wanted)
      return &language;
  }
  // Another script, as in uz-Cyrl, is another alphabet; a region has at most three characters.
  const size_t dash = wanted.rfind('-');
  // Pinyin serves both scripts of Chinese.
  const bool hasRegion =
      dash != std::string::npos && (wanted.size() - dash <= 4 || wanted.starts_with("zh-han"));
  return hasRegion ? findLanguage(wanted.substr(0, dash)) : nullptr;
}

// The first three are in the order of WidgetKind.
const std::vector<std::string>& widgetNames() {
  static const std::vector<std::string> names{"hbar", "vbar", "sparkline",
                                              "big2", "big4", "narrow2"};
  return names;
}

std::optional<WidgetDef> widgetNamed(const LocatedText& name) {
  const auto found = std::ranges::find(widgetNames(), name.text);
  if (found == widgetNames().end()) return std::nullopt;
  const auto place = found - widgetNames().begin();
  if (place < static_cast<int>(WidgetKind::bigFont))
    return WidgetDef{name, static_cast<WidgetKind>(place)};
  return WidgetDef{name, WidgetKind::bigFont, bigFontNamed(name.text)};
}

}  // namespace glyphc::builtin
