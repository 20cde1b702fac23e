// The sources of the one-line library: its classes, and a header of tables for each language.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

struct DropInLanguage {
  std::string code;                     // as in glyphc_CODE.h
  std::string about;                    // for its opening comment
  std::vector<compile::Compiled> roms;  // the last is for any ROM
};

// By file name.
std::map<std::string, std::string> dropInSources(const std::vector<DropInLanguage>& languages);

}  // namespace glyphc::emit
