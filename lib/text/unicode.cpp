#include "text/unicode.h"

#include <fribidi.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>
#include <new>

#include "base/strings.h"
#include "base/utf8.h"

namespace glyphc::text {
namespace {

std::u32string normalizedPiece(std::u32string_view text, int options) {
  const std::string bytes = toUtf8(text);
  utf8proc_uint8_t* result = nullptr;
  const auto length = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                                   static_cast<utf8proc_ssize_t>(bytes.size()), &result,
                                   static_cast<utf8proc_option_t>(options | UTF8PROC_STABLE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
  if (length < 0) return std::u32string(text);
  return toUtf32({reinterpret_cast<const char*>(result), static_cast<size_t>(length)});
}

// Sorting a run of marks takes quadratic time, so a long one is cut as in Unicode's Stream-Safe
// Text Format. No language has such runs.
std::u32string normalized(std::u32string_view text, int options) {
  constexpr int longestRun = 30;
  std::u32string result;
  size_t start = 0;
  int run = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    run = isMark(text[at]) ? run + 1 : 0;
    if (run <= longestRun) continue;
    result += normalizedPiece(text.substr(start, at - start), options);
    start = at;
    run = 1;
  }
  return result + normalizedPiece(text.substr(start), options);
}

bool allBelow(std::u32string_view text, char32_t limit) {
  return std::all_of(text.begin(), text.end(), [&](char32_t c) { return c < limit; });
}

utf8proc_category_t categoryOf(char32_t character) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(character));
}

bool isAsciiAlphanumeric(char32_t character) {
  return character < 0x80 && (isAlphabetic(character) || (character >= '0' && character <= '9'));
}

std::string asciiLetters(char32_t character) {
  static const std::map<char32_t, std::string> unaccented{{U'ß', "ss"}, {U'æ', "ae"}, {U'œ', "oe"},
                                                          {U'ø', "o"},  {U'ł', "l"},  {U'đ', "d"},
                                                          {U'ı', "i"},  {U'þ', "th"}};
  if (isAsciiAlphanumeric(character)) return toUtf8(character);
  if (isMark(character)) return "";
  if (!isAlphabetic(character)) return "_";
  const auto found = unaccented.find(character);
  return found != unaccented.end() ? found->second : "u" + toHex(character, 4);
}

}  // namespace

Script scriptOf(char32_t character) {
  const auto within = [&](char32_t first, char32_t last) {
    return character >= first && character <= last;
  };
  if (within(0x3041, 0x30FA) || character == U'ー' || within(0xFF66, 0xFF9F)) return Script::kana;
  if (character < 0x386 || !isAlphabetic(character)) return Script::other;
  if (within(0x386, 0x3CE)) return Script::greek;
  if (within(0x400, 0x52F)) return Script::cyrillic;
  if (within(0x621, 0x6D3) || within(0xFB50, 0xFBFF) || within(0xFE80, 0xFEFC))
    return Script::arabic;
  return within(0x5D0, 0x5EA) ? Script::hebrew : Script::other;
}

char32_t unjoined(char32_t character) {
  if (scriptOf(character) != Script::arabic) return character;
  const std::u32string letters = compatibilityForm(character);
  return letters.size() == 1 ? letters.front() : character;
}

std::u32string composed(std::u32string_view text) {
  return allBelow(text, 0x300) ? std::u32string(text) : normalized(text, UTF8PROC_COMPOSE);
}

std::u32string decomposed(std::u32string_view text) {
  return allBelow(text, 0xC0) ? std::u32string(text) : normalized(text, UTF8PROC_DECOMPOSE);
}

std::u32string compatibilityForm(char32_t character) {
  return normalized({&character, 1}, UTF8PROC_COMPOSE | UTF8PROC_COMPAT);
}

std::string composedName(std::string_view utf8) {
  // A file's name may be in a legacy code page, and must still differ from its neighbours'.
  if (isAscii(utf8) || findInvalidUtf8(utf8) != std::string_view::npos) return std::string(utf8);
  return toUtf8(composed(toUtf32(utf8)));
}

std::vector<Cluster> clustersOf(std::string_view utf8) {
  std::vector<Cluster> clusters;
  for (size_t next = 0; next < utf8.size();) {
    const size_t offset = next;
    const char32_t character = nextCharacter(utf8, next);
    if (clusters.empty() || !isMark(character)) clusters.push_back({{}, offset});
    clusters.back().text += character;
  }
  for (Cluster& cluster : clusters) {
    // A lone character stays as typed: the ohm sign must not become a Greek letter.
    if (cluster.text.size() > 1) cluster.text = composed(cluster.text);
  }
  return clusters;
}

bool isAlphabetic(char32_t character) {
  const auto category = categoryOf(character);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

bool isLegible(char32_t character) {
  const auto category = categoryOf(character);
  const bool isNumber = category >= UTF8PROC_CATEGORY_ND && category <= UTF8PROC_CATEGORY_NO;
  return isAlphabetic(character) || isNumber || category == UTF8PROC_CATEGORY_SC;
}

bool isSpace(char32_t character) { return categoryOf(character) == UTF8PROC_CATEGORY_ZS; }

int terminalWidth(char32_t character) {
  return utf8proc_charwidth(static_cast<utf8proc_int32_t>(character));
}

bool isMark(char32_t character) {
  const auto category = categoryOf(character);
  return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

bool isInvisible(char32_t character) {
  return utf8proc_get_property(static_cast<utf8proc_int32_t>(character))->ignorable != 0;
}

char32_t upperCaseOf(char32_t character) {
  return utf8proc_toupper(static_cast<utf8proc_int32_t>(character));
}

char32_t lowerCaseOf(char32_t character) {
  return utf8proc_tolower(static_cast<utf8proc_int32_t>(character));
}

char32_t capitalOf(char32_t character) {
  if (scriptOf(character) != Script::greek) return upperCaseOf(character);
  std::u32string parts = decomposed({&character, 1});
  std::erase(parts, U'\u0301');
  parts.front() = upperCaseOf(parts.front());
  return composed(parts).front();
}

std::string asciiIdentifier(std::string_view name) {
  std::string identifier;
  for (const char32_t character : decomposed(toUtf32(name))) {
    const std::string letters = asciiLetters(character);
    // Leading and doubled underscores are the compiler's.
    if (letters != "_" || (!identifier.empty() && identifier.back() != '_')) identifier += letters;
  }
  if (identifier.empty()) {
    for (const char byte : name) identifier += "u" + toHex(static_cast<uint8_t>(byte), 4);
  }
  if (identifier.empty()) return "unnamed";
  return identifier.front() >= '0' && identifier.front() <= '9' ? "_" + identifier : identifier;
}

bool hasRightToLeft(std::u32string_view text) {
  constexpr char32_t firstRightToLeft = 0x590;
  return std::any_of(text.begin(), text.end(), [](char32_t character) {
    return character >= firstRightToLeft && FRIBIDI_IS_RTL(fribidi_get_bidi_type(character)) != 0;
  });
}

char32_t mirrorOf(char32_t character) {
  FriBidiChar mirror = character;
  fribidi_get_mirror_char(character, &mirror);
  return mirror;
}

std::vector<Cluster> joined(std::vector<Cluster> line) {
  const auto isArabic = [](const Cluster& cluster) { return cluster.text.front() >> 8U == 6; };
  if (std::ranges::none_of(line, isArabic)) return line;
  std::vector<FriBidiChar> letters;
  letters.reserve(line.size());
  for (const Cluster& cluster : line) letters.push_back(cluster.text.front());
  const auto length = static_cast<FriBidiStrIndex>(line.size());
  const std::vector<FriBidiLevel> rightToLeft(length, 1);
  std::vector<FriBidiCharType> types(length);
  std::vector<FriBidiArabicProp> joins(length);
  fribidi_get_bidi_types(letters.data(), length, types.data());
  fribidi_get_joining_types(letters.data(), length, joins.data());
  fribidi_join_arabic(types.data(), length, rightToLeft.data(), joins.data());
  fribidi_shape_arabic(FRIBIDI_FLAG_SHAPE_ARAB_PRES | FRIBIDI_FLAG_SHAPE_ARAB_LIGA,
                       rightToLeft.data(), length, joins.data(), letters.data());
  std::vector<Cluster> shaped;
  for (size_t i = 0; i < line.size(); ++i) {
    // The non-joiner has done its work, and the filler stands where a ligature took a letter.
    if (letters[i] == FRIBIDI_CHAR_FILL || letters[i] == FRIBIDI_CHAR_ZWNJ) continue;
    shaped.push_back(line[i]);
    shaped.back().text.front() = letters[i];
  }
  return shaped;
}

std::vector<Cluster> inDisplayOrder(std::vector<Cluster> line) {
  const auto isRightToLeft = [](const Cluster& cluster) { return hasRightToLeft(cluster.text); };
  if (std::none_of(line.begin(), line.end(), isRightToLeft)) return line;
  line = joined(std::move(line));
  const auto start = std::find_if(line.begin(), line.end(),
                                  [](const Cluster& cluster) { return cluster.text != U" "; });
  std::vector<FriBidiChar> logical;
  for (auto cluster = start; cluster != line.end(); ++cluster)
    logical.push_back(cluster->text.front());

  std::vector<FriBidiStrIndex> logicalIndex(logical.size());
  std::vector<FriBidiLevel> levels(logical.size());
  FriBidiParType direction = FRIBIDI_PAR_ON;  // the first letter decides
  if (fribidi_log2vis(logical.data(), static_cast<FriBidiStrIndex>(logical.size()), &direction,
                      nullptr, nullptr, logicalIndex.data(), levels.data()) == 0) {
    throw std::bad_alloc();
  }
  std::vector<Cluster> shown(line.begin(), start);
  for (const FriBidiStrIndex index : logicalIndex) {
    const char32_t character = logical[index];
    if (isInvisible(character)) continue;
    shown.push_back(start[index]);
    if (FRIBIDI_LEVEL_IS_RTL(levels[index]) != 0) shown.back().text.front() = mirrorOf(character);
  }
  return shown;
}

}  // namespace glyphc::text
