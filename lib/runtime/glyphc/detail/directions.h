// Decides which way each unit of a line runs, by Unicode's bidirectional algorithm (UAX 9).
//
// It has the rules for numbers (W1 to W7), brackets (N0) and neutrals (N1 and N2). Of the explicit
// controls it knows the two marks, and U+202D to U+202C around text that is already in order.
// It pairs (), [] and {} without regard to their kind, and mirrors those and other paired signs.
#pragma once

#include "../flash.h"

namespace glyphc {
namespace detail {

// UAX 9's names are L, R, AL, EN, AN, ES, CS, ET and ON.
enum class Way : uint8_t {
  left,
  overridden,  // left, whatever the character
  right,
  arabic,
  digit,
  arabicDigit,
  sign,
  separator,
  unit,
  opening,
  closing,
  neutral
};

const uint16_t leftToRightOverride = 0x202D;
const uint16_t endOfOverride = 0x202C;

constexpr bool isWithin(uint16_t character, uint16_t first, uint16_t last) {
  return character >= first && character <= last;
}

inline Way wayOfLatin(uint8_t code) {
  if (isWithin(code, '0', '9') || code == 0xB2 || code == 0xB3 || code == 0xB9) return Way::digit;
  if (isWithin(code | 0x20, 'a', 'z') || code == 0xAA || code == 0xB5 || code == 0xBA)
    return Way::left;
  if (code >= 0xC0) return (code | 0x20) == 0xF7 ? Way::neutral : Way::left;
  if (code == '+' || code == '-') return Way::sign;
  if (isWithin(code, ',', '/') || code == ':' || code == 0xA0) return Way::separator;
  if (isWithin(code, '#', '%') || isWithin(code, 0xA2, 0xA5) || (code | 1) == 0xB1)
    return Way::unit;
  if (code == '(' || (code | 0x20) == '{') return Way::opening;
  return code == ')' || (code | 0x20) == '}' ? Way::closing : Way::neutral;
}

// A character beyond U+FFFF comes as U+FFFD, and is neutral as emoji are.
inline Way wayOf(uint16_t character) {
  if (character < 0x100) return wayOfLatin(static_cast<uint8_t>(character));
  if (isWithin(character, 0x0590, 0x05FF) || character == 0x200F) return Way::right;
  if (isWithin(character, 0x06F0, 0x06F9)) return Way::digit;
  if (character == 0x066A || character == 0x2030 || isWithin(character, 0x20A0, 0x20CF))
    return Way::unit;
  if (isWithin(character, 0x0660, 0x066C)) return Way::arabicDigit;
  if (character == 0x060C) return Way::separator;
  // Variation selectors and East Asian punctuation lie between the two blocks of Arabic forms.
  if (isWithin(character, 0xFE00, 0xFE6F)) return Way::neutral;
  if (isWithin(character, 0x0600, 0x06FF) || isWithin(character, 0xFB50, 0xFEFC))
    return Way::arabic;
  if (character == 0x2212) return Way::sign;
  const bool isSign = isWithin(character, 0x2000, 0x3004) && character != 0x200E;
  return isSign || character == 0xFFFD ? Way::neutral : Way::left;
}

// The opposite bracket, or the character itself.
inline uint16_t mirrorOf(uint16_t character) {
  if ((character | 1) == ')' || (character | 1) == 0x2265) return character ^ 1;
  if ((character | 2) == '>') return character ^ 2;
  if ((character | 0x20) == '{' || (character | 0x20) == '}') return character ^ 6;
  return (character | 0x10) == 0xBB ? character ^ 0x10 : character;
}

// `ways` has one for each unit, and `base` is left or right. Afterwards each is left, right, or for
// a number in right-to-left text, digit.
class Directions {
 public:
  static void resolve(Way* ways, uint8_t count, Way base) {
    Directions line = {ways, count, base};
    line.resolveNumbers();
    line.resolveBrackets();
    line.resolveNeutrals();
  }

  Way* ways;
  uint8_t count;
  Way base;

 private:
  static bool isNumber(Way way) { return way == Way::digit || way == Way::arabicDigit; }
  // To a neutral, a number counts as right-to-left text.
  static Way sideOf(Way way) {
    return way <= Way::overridden ? Way::left : way <= Way::arabicDigit ? Way::right : Way::neutral;
  }

  void resolveNumbers() const {
    Way strong = base;
    for (uint8_t i = 0; i < count; ++i) {
      if (ways[i] <= Way::arabic) strong = ways[i];
      if (ways[i] == Way::digit && strong == Way::arabic) ways[i] = Way::arabicDigit;
      if (i < 2 || !isNumber(ways[i]) || ways[i - 2] != ways[i]) continue;
      const bool isInside =
          ways[i - 1] == Way::separator || (ways[i - 1] == Way::sign && ways[i] == Way::digit);
      if (isInside) ways[i - 1] = ways[i];
    }
    for (uint8_t i = 1; i < count; ++i) {
      if (ways[i] == Way::unit && ways[i - 1] == Way::digit) ways[i] = Way::digit;
      const uint8_t back = static_cast<uint8_t>(count - 1 - i);
      if (ways[back] == Way::unit && ways[back + 1] == Way::digit) ways[back] = Way::digit;
    }
    strong = base;
    for (uint8_t i = 0; i < count; ++i) {
      if (ways[i] <= Way::arabic) strong = sideOf(ways[i]);
      if (ways[i] == Way::digit && strong == Way::left) ways[i] = Way::left;
    }
  }

  // A pair runs as the line does if anything inside it does, and else as the text before it.
  void resolveBrackets() const {
    Way before = base;
    for (uint8_t open = 0; open < count; ++open) {
      Way inside = Way::neutral;
      uint8_t depth = ways[open] == Way::opening ? 1 : 0;
      for (uint8_t i = static_cast<uint8_t>(open + 1); depth > 0 && i < count; ++i) {
        if (inside != base && sideOf(ways[i]) != Way::neutral) inside = sideOf(ways[i]);
        if (ways[i] == Way::opening) ++depth;
        if (ways[i] != Way::closing || --depth > 0 || inside == Way::neutral) continue;
        ways[open] = ways[i] = inside == base ? base : before;
      }
      if (sideOf(ways[open]) != Way::neutral) before = sideOf(ways[open]);
    }
  }

  // Neutrals run as the text on both sides of them does, and else as the line does.
  void resolveNeutrals() const {
    Way before = base;
    uint8_t first = 0;
    for (uint8_t i = 0; i <= count; ++i) {
      const Way after = i == count ? base : sideOf(ways[i]);
      if (after == Way::neutral) continue;
      while (first < i) ways[first++] = before == after ? after : base;
      if (i < count) ways[first++] = isNumber(ways[i]) ? Way::digit : after;
      before = after;
    }
  }
};

}  // namespace detail
}  // namespace glyphc
