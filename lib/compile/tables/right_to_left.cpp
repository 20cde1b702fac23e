// What the tables need for Hebrew and Arabic that arrive at run time.
#include <algorithm>

#include "base/utf8.h"
#include "compile/tables/build_tables.h"
#include "glyphc/detail/directions.h"
#include "glyphc/detail/joining.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

constexpr char32_t firstArabicLetter = 0x621;
constexpr char32_t lastArabicLetter = 0x6D3;
constexpr char32_t tatweel = 0x640;  // it joins on both sides, and has one form
constexpr char32_t dualLetter = U'ب';

// The shapes of these letters when they are written together.
std::u32string shaped(const std::u32string& letters) {
  std::u32string shapes;
  for (const text::Cluster& cluster : text::joined(text::clustersOf(toUtf8(letters)))) {
    shapes += cluster.text.front();
  }
  return shapes;
}

// From how a letter changes its neighbours, and they it.
uint8_t joiningOf(char32_t letter) {
  const char32_t alone = shaped({letter}).front();
  const char32_t dualAlone = shaped({dualLetter}).front();
  const std::u32string after = shaped({dualLetter, letter});
  const std::u32string before = shaped({letter, dualLetter});
  return (after.front() != dualAlone ? detail::joinsPrevious : 0) |
         (before.back() != dualAlone ? detail::joinsNext : 0) |
         (after.back() == alone + 1 ? detail::hasFinal : 0) |
         (before.front() == alone + 2 ? detail::hasInitial : 0);
}

void addForms(char32_t letter, CharacterSet& characters) {
  for (const std::u32string& word : {std::u32string{letter},
                                     {tatweel, letter},
                                     {letter, tatweel},
                                     {tatweel, letter, tatweel},
                                     {U'ل', letter},
                                     {tatweel, U'ل', letter}}) {
    for (const char32_t form : shaped(word)) characters.insert(form);
  }
}

}  // namespace

bool addForOrdering(CharacterSet& characters) {
  const auto has = [&](text::Script script) {
    return std::ranges::any_of(characters,
                               [&](char32_t one) { return text::scriptOf(one) == script; });
  };
  const bool hasHebrew = has(text::Script::hebrew);
  if (!hasHebrew && !has(text::Script::arabic)) return false;
  for (const char32_t character : CharacterSet(characters)) {
    characters.insert(text::mirrorOf(character));
    if (character >= firstArabicLetter && character <= lastArabicLetter)
      addForms(character, characters);
  }
  // These show as nothing, or as their plain equivalents.
  for (char32_t mark = 0x591; hasHebrew && mark <= 0x5C7; ++mark) {
    if (text::isMark(mark)) characters.insert(mark);
  }
  if (hasHebrew) characters.insert({U'־', U'׳', U'״'});
  characters.insert({0x200C, 0x200D, 0x200E, 0x200F, 0x202A, 0x202B, detail::endOfOverride,
                     detail::leftToRightOverride, 0x202E, 0x2066, 0x2067, 0x2068, 0x2069});
  return true;
}

void packJoins(Tables& tables) {
  for (char32_t letter = firstArabicLetter; letter <= lastArabicLetter; ++letter) {
    if (!tables.cellsOfCharacter.contains(letter) || !text::isAlphabetic(letter)) continue;
    const char32_t alone = shaped({letter}).front();
    tables.joins.add({static_cast<uint8_t>(letter), joiningOf(letter), static_cast<uint8_t>(alone),
                      highOf(alone)},
                     codePointName(letter));
  }
  tables.joins.add({0});
}

}  // namespace glyphc::compile
