// The host's one parser of printf placeholders.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glyphc {

struct Placeholder {
  // A value's width or precision.
  struct Amount {
    bool isArgument = false;  // as in %*d
    int number = 0;           // the amount, or the position of that argument
  };

  size_t offset = 0;
  size_t length = 0;
  int position = 0;  // of its value among the arguments, from 1; 0 for the next one
  std::string flags;
  Amount width;
  std::optional<Amount> precision;
  std::string lengthModifier;
  char conversion = 0;       // '%' for %%
  bool afterNumber = false;  // these two tell prose, as in "100%ig"
  bool beforeWord = false;

  bool isSized() const;
  bool hasFlag(std::string_view anyOf) const;
  bool isOneOf(std::string_view conversions) const;
  std::string spelled() const;
};

// What starts at a percent sign, in the whole syntax of C and gettext: also %'d, %p and %<PRIu32>.
std::optional<Placeholder> placeholderAt(std::string_view text, size_t offset);

// Those that format() fills in, each with the positions of the arguments that it takes there. As on
// the device, "100% done" has none.
std::vector<Placeholder> findPlaceholders(std::string_view text);

// The text with what `replace` gives in place of each of those.
template <class Replace>
std::string replacePlaceholders(const std::string& text, Replace replace) {
  std::string result;
  size_t start = 0;
  for (const Placeholder& each : findPlaceholders(text)) {
    result += text.substr(start, each.offset - start) + replace(each);
    start = each.offset + each.length;
  }
  return result + text.substr(start);
}

// For a text that nothing marks as a format: whether it has one that cannot be prose,
// and is not for strftime().
bool looksLikeFormat(std::string_view text);

}  // namespace glyphc
