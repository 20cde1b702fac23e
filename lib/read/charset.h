// Converts text in a legacy character set to UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace glyphc::read {

struct Converted {
  std::string text;
  bool complete = true;  // else the text ends where a byte is not of the character set
};

// Nothing if the system does not know the character set.
std::optional<Converted> convertToUtf8(std::string_view bytes, std::string_view charset);

}  // namespace glyphc::read
