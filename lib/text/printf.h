// Finds the printf conversions in a text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glyphc {

struct Placeholder {
  size_t offset = 0;
  size_t length = 0;
  char conversion = 0;  // '%' for %%
  std::string lengthModifier;
  int position = 0;    // the 2 of %2$s, else 0
  int leastWidth = 0;  // the cells that it is sure to take; 0 only for a string without a width
};

// A percent sign in prose, such as "100% done" or "50%-os", is not a placeholder.
std::vector<Placeholder> findPlaceholders(std::string_view text);

}  // namespace glyphc
