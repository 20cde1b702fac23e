// Converts text from one character set to another. This is the one place that calls iconv.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace glyphc {

struct Converted {
  std::string text;
  bool complete = true;  // else the text ends where a byte is not of the character set
};

// Nothing if the system does not know a character set.
std::optional<Converted> convertText(std::string_view bytes, std::string_view charset,
                                     const char* to = "UTF-8");

inline bool isKnownCharset(std::string_view name) { return convertText("", name).has_value(); }

}  // namespace glyphc
