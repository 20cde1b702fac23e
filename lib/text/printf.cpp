#include "text/printf.h"

#include <algorithm>

#include "base/strings.h"
#include "glyphc/detail/format_spec.h"

namespace glyphc {
namespace {

constexpr std::string_view printfDigits = "0123456789";

bool startsWithOneOf(std::string_view text, std::string_view set) {
  return !text.empty() && set.find(text[0]) != std::string_view::npos;
}

bool followsDigit(std::string_view text, size_t offset) {
  return offset > 0 && startsWithOneOf(text.substr(offset - 1), printfDigits);
}

bool startsWithLetter(std::string_view text) {
  const auto byte = static_cast<uint8_t>(text.empty() ? 0 : text[0]);
  return byte >= 0xC3 || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

std::string_view takeRun(std::string_view& rest, std::string_view set) {
  const std::string_view run = rest.substr(0, rest.find_first_not_of(set));
  rest.remove_prefix(run.size());
  return run;
}

bool takePrefix(std::string_view& rest, std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

int takeNumber(std::string_view& rest) {
  int number = 0;
  for (const char digit : takeRun(rest, printfDigits))
    number = std::min<int>(number * 10 + (digit - '0'), detail::largestAmount);
  return number;
}

Placeholder::Amount takeAmount(std::string_view& rest) {
  const Placeholder::Amount amount{takePrefix(rest, "*"), takeNumber(rest)};
  takePrefix(rest, "$");
  return amount;
}

// gettext's "<PRIu32>" is "lu". The sizes are those of the small chips.
bool takeMacro(std::string_view& rest, Placeholder& found) {
  constexpr size_t longest = sizeof "<PRIuLEAST32>";
  const std::string_view macro = rest.substr(0, rest.substr(0, longest).find('>') + 1);
  if (!macro.starts_with("<PRI")) return false;
  found.conversion = macro[4];
  if (macro.ends_with("32>")) found.lengthModifier = "l";
  if (macro.ends_with("64>") || macro.ends_with("MAX>")) found.lengthModifier = "ll";
  rest.remove_prefix(macro.size());
  return true;
}

// Whether format() fills it in on the device, by the rules of the runtime's PatternReader.
bool isFilledIn(const Placeholder& each, std::string_view written) {
  if (written.find_first_of("'IqZ<") != written.npos || each.isOneOf("aACmnp")) return false;
  return !each.hasFlag(" ") || each.hasFlag("+") || (each.isSized() && !each.afterNumber);
}

// Whether the text is for strftime(), as "%a %d %b" and "%H:%M" are.
bool namesTimeField(std::string_view text) {
  for (size_t at = text.find('%'); at != text.npos; at = text.find('%', at + 2)) {
    if (!followsDigit(text, at) && startsWithOneOf(text.substr(at + 1), "aAbBDHIjmMpRTyYZ") &&
        !startsWithLetter(text.substr(at + 2)))
      return true;
  }
  return false;
}

}  // namespace

bool Placeholder::isSized() const {
  const auto isGiven = [](Amount amount) { return amount.isArgument || amount.number != 0; };
  return isGiven(width) || isGiven(precision.value_or(Amount()));
}

bool Placeholder::hasFlag(std::string_view anyOf) const {
  return flags.find_first_of(anyOf) != std::string::npos;
}

bool Placeholder::isOneOf(std::string_view conversions) const {
  return conversions.find(conversion) != std::string_view::npos;
}

std::string Placeholder::spelled() const {
  const auto numbered = [](int number) { return number == 0 ? "" : std::to_string(number) + "$"; };
  const auto spell = [&](Amount amount) {
    return amount.isArgument ? "*" + numbered(amount.number) : std::to_string(amount.number);
  };
  return "%" + numbered(position) + flags + (spell(width) == "0" ? "" : spell(width)) +
         (precision ? "." + spell(*precision) : "") + lengthModifier + conversion;
}

std::optional<Placeholder> placeholderAt(std::string_view text, size_t offset) {
  std::string_view rest = text.substr(offset + 1);
  Placeholder found{.offset = offset, .position = takeNumber(rest)};
  if (found.position == 0 || !takePrefix(rest, "$")) {
    found.position = 0;
    rest = text.substr(offset + 1);
  }
  found.flags = takeRun(rest, "-+ #0'I");
  found.width = takeAmount(rest);
  if (takePrefix(rest, ".")) found.precision = takeAmount(rest);
  if (!takeMacro(rest, found)) {
    found.lengthModifier = takeRun(rest, "hlLqjzZt");
    if (rest.empty()) return std::nullopt;
    found.conversion = rest[0];
    rest.remove_prefix(1);
  }
  // S is avr-libc's text in flash.
  if (!found.isOneOf("diouxXeEfFgGaAcCsSpnm%")) return std::nullopt;
  found.length = text.size() - rest.size() - offset;
  found.afterNumber = followsDigit(text, offset);
  found.beforeWord = startsWithLetter(rest);
  return found;
}

std::vector<Placeholder> findPlaceholders(std::string_view text) {
  std::vector<Placeholder> all;
  int next = 0;
  const auto number = [&](int& position) { position = position == 0 ? ++next : position; };
  for (size_t at = text.find('%'); at != text.npos; at = text.find('%', at + 1)) {
    auto found = placeholderAt(text, at);
    if (!found || !isFilledIn(*found, text.substr(at, found->length))) continue;
    if (found->conversion != '%') {
      if (found->width.isArgument) number(found->width.number);
      if (found->precision && found->precision->isArgument) number(found->precision->number);
      number(found->position);
    }
    all.push_back(*found);
    at += found->length - 1;
  }
  return all;
}

bool looksLikeFormat(std::string_view text) {
  // Without a width, one may be prose if it has a dash, as in "50%-os", or stands between a number
  // and a word, as in "100%ig". So may the "%-10%" of "5%-10%".
  const auto mayBeProse = [](const Placeholder& each) {
    if (each.conversion == '%') return each.length > 2;
    return !each.isSized() && (each.hasFlag("-") || (each.afterNumber && each.beforeWord));
  };
  return !namesTimeField(text) && !std::ranges::all_of(findPlaceholders(text), mayBeProse);
}

}  // namespace glyphc
