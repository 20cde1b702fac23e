// The headers of the one-line library, and the characters that each has.
#pragma once

#include <string>
#include <vector>

#include "model/font.h"

namespace glyphc::lint {

struct DropInHeader {
  std::string code;        // as in glyphc_CODE.h
  std::string characters;  // besides ASCII

  std::string name() const { return "glyphc_" + code + ".h"; }
};

// The languages from the smallest up, then the scripts. The last has every character of the others.
std::vector<DropInHeader> dropInHeaders();

}  // namespace glyphc::lint
