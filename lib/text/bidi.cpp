#include <fribidi.h>

#include <algorithm>
#include <new>

#include "text/unicode.h"

namespace glyphc::text {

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
