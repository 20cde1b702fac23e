#include "text/bidi.h"

#include <fribidi.h>

#include <algorithm>
#include <new>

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

std::vector<Cluster> inDisplayOrder(std::vector<Cluster> line) {
  const auto isRightToLeft = [](const Cluster& cluster) { return hasRightToLeft(cluster.text); };
  if (std::none_of(line.begin(), line.end(), isRightToLeft)) return line;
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
