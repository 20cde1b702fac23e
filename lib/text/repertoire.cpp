#include "text/repertoire.h"

#include "base/strings.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::text {
namespace {

constexpr char32_t combiningVoicing = 0x3099;  // U+309A, the next, is the semi-voicing mark
constexpr char32_t spacingVoicing = 0x309B;

bool isCombiningVoicing(char32_t character) {
  return character == combiningVoicing || character == combiningVoicing + 1;
}

template <class Map>
const typename Map::mapped_type* lookUp(const Map& map, char32_t character) {
  const auto found = map.find(character);
  return found == map.end() ? nullptr : &found->second;
}

// The character without its last accent, or nothing if it has none.
std::u32string withoutLastMark(char32_t character) {
  std::u32string parts = decomposed({&character, 1});
  if (parts.size() < 2 || !isMark(parts.back()) || !isAlphabetic(parts.front())) return {};
  parts.pop_back();
  return composed(parts);
}

}  // namespace

std::u32string Reading::shown() const {
  std::u32string text;
  for (const Part& part : parts) text += part.shape;
  return missing ? U"?" : text;
}

Repertoire::Repertoire(const Rom& rom, int cellHeight, Fonts fonts, const SubstitutionRules& rules)
    : rom_(&rom),
      index_(rom, cellHeight),
      cellHeight_(cellHeight),
      fonts_(std::move(fonts)),
      rules_(&rules) {}

std::optional<Shape> Repertoire::shapeOf(char32_t character) const {
  const Pattern* drawn = lookUp(fonts_.overriding, character);
  if (drawn == nullptr) drawn = lookUp(fonts_.overriding, unjoined(character));
  if (drawn == nullptr) {
    if (const auto code = index_.codeOf(character)) {
      return Shape{rom_->pattern(*code, cellHeight_), code};
    }
    // A slot is too dear for a curly quote.
    if (!rules_->always.contains(character)) drawn = lookUp(fonts_.extra, character);
  }
  if (drawn == nullptr) return std::nullopt;
  return Shape{*drawn, index_.codeOf(*drawn)};
}

Reading Repertoire::readAll(std::u32string_view characters, bool exact) const {
  Reading whole{.exact = exact};
  for (const char32_t character : characters) {
    const Reading one = read(character);
    if (one.missing) return {.exact = false, .missing = true};
    whole.parts.insert(whole.parts.end(), one.parts.begin(), one.parts.end());
    whole.exact = whole.exact && one.exact;
  }
  return whole;
}

// Other forms of the same letter: width, syllabary and voicing.
std::optional<Reading> Repertoire::readVariant(char32_t character) const {
  const auto as = [&](char32_t other, bool exact) { return readAll({&other, 1}, exact); };
  if (character >= firstFullWidth && character <= lastFullWidth) {
    return as(character - fullWidthAboveAscii, false);
  }
  if (character >= firstHiragana && character <= lastHiragana) {
    return as(character + hiraganaToKatakana, false);
  }
  if (character >= firstHalfWidth && character <= lastHalfWidth) {
    return readAll(compatibilityForm(character), true);
  }
  if (unjoined(character) != character) return as(unjoined(character), false);
  if (isCombiningVoicing(character)) return as(character - combiningVoicing + spacingVoicing, true);
  const std::u32string parts = decomposed({&character, 1});
  if (parts.size() != 2 || !isCombiningVoicing(parts.back())) return std::nullopt;
  Reading voiced = readAll(parts, true);
  if (voiced.parts.size() == 2) {
    voiced.parts.front().letter = character;
    voiced.parts.back().letter = parts.back();
  }
  return voiced;
}

Reading Repertoire::read(char32_t character) const {
  if (shapeOf(character)) return {.parts = {{character, character}}};
  const std::u32string itself(1, character);
  if (const std::u32string same = composed(itself); same != itself) return readAll(same, true);
  for (const auto* rules : {&rules_->always, &rules_->whenUsed}) {
    if (const auto* plainer = lookUp(*rules, character)) return readAll(*plainer, false);
  }
  if (const auto variant = readVariant(character)) return *variant;
  if (isInvisible(character) || isMark(character)) return {.exact = false};
  if (scriptOf(character) == Script::arabic && rules_->spellings.at("").contains(character)) {
    return {.parts = {{character, character}}, .exact = false};
  }
  if (const auto base = withoutLastMark(character); !base.empty()) return readAll(base, false);
  return {.exact = false, .missing = true};
}

std::string Repertoire::plainText(const Reading& reading) const {
  std::string text;
  for (const char32_t shape : reading.shown()) {
    const Spelling* spelling = shapeOf(shape) ? nullptr : lookUp(rules_->spellings.at(""), shape);
    text += spelling != nullptr ? spelling->full : toUtf8(shape);
  }
  return text;
}

std::optional<uint8_t> Repertoire::firstCode(std::u32string_view candidates) const {
  for (const char32_t candidate : candidates) {
    if (const auto code = index_.codeOf(candidate)) return code;
  }
  return std::nullopt;
}

std::optional<uint8_t> Repertoire::fallbackOf(char32_t character) const {
  if (const auto code = index_.codeOf(character)) return code;
  for (const auto* rules : {&rules_->lookAlikes, &rules_->fallbacks, &rules_->always}) {
    const auto* candidates = lookUp(*rules, character);
    if (const auto code = candidates != nullptr ? firstCode(*candidates) : std::nullopt)
      return code;
  }
  const std::u32string base = withoutLastMark(character);
  return base.empty() ? std::nullopt : fallbackOf(base.front());
}

std::string Repertoire::nameOfCode(uint8_t code) const {
  const std::u32string& characters = rom_->entries[code].characters;
  return characters.empty() ? "{0x" + toHex(code) + "}" : toUtf8(characters.front());
}

}  // namespace glyphc::text
