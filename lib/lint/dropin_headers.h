// The headers of the one-line library, and the characters that each has.
#pragma once

#include <string>
#include <vector>

#include "model/project.h"

namespace glyphc::lint {

struct DropInHeader {
  std::string code;  // as in glyphc_CODE.h
  std::string about;
  std::string characters;              // besides ASCII
  const Language* language = nullptr;  // none for a script

  std::string name() const { return "glyphc_" + code + ".h"; }
  // Makes an empty project compile to this header's tables.
  void fill(Project& project) const;
};

// The languages from the most widely used down, then the scripts. The last has every character
// of the others.
std::vector<DropInHeader> dropInHeaders();

}  // namespace glyphc::lint
